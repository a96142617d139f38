/** Real code to measure on, downloaded from package registries into an ignored folder. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { errorMessage, OptimoError } from '../src/base/errors.js';
import { packageFile } from '../src/base/installation.js';
import { fetchPackages, unpack } from './corpora/registries.js';
import { CORPUS_SOURCES, type CorpusSource } from './corpora/sources.js';

export type CorpusName = keyof typeof CORPUS_SOURCES;
export const CORPUS_NAMES = Object.keys(CORPUS_SOURCES) as CorpusName[];
export const CORPORA_FOLDER = packageFile('bench/.work/corpora');

/** The regular files below a folder, as sorted relative paths. */
export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

function expandVersion(path: string): string {
  if (!path.endsWith('*')) return path;
  const prefix = basename(path).slice(0, -1);
  return join(dirname(path), readdirSync(dirname(path)).find((name) => name.startsWith(prefix)) ?? prefix);
}

/** Builds a corpus under `scratch` and returns its folder. */
function assemble({ registry, packages, archive, root = '.', keep }: CorpusSource, scratch: string): string {
  const unpacked = fetchPackages(registry, packages, scratch);
  const contents = archive === undefined ? unpacked : join(scratch, 'archive');
  if (archive !== undefined) unpack(join(unpacked, archive), contents);
  const folder = expandVersion(join(contents, root));
  if (keep === undefined) return folder;
  const kept = join(scratch, 'kept');
  for (const path of filesBelow(folder).filter((path) => keep.test(path))) {
    mkdirSync(dirname(join(kept, path)), { recursive: true });
    renameSync(join(folder, path), join(kept, path));
  }
  return kept;
}

/** The root folder of a corpus, downloaded on first use. It appears whole, so several processes may ask at once. */
export function corpus(name: CorpusName): string {
  const target = join(CORPORA_FOLDER, name);
  if (existsSync(target)) return realpathSync(target);
  const source: CorpusSource = CORPUS_SOURCES[name];
  mkdirSync(dirname(target), { recursive: true });
  const scratch = mkdtempSync(join(dirname(target), `.${name}-`));
  try {
    renameSync(assemble(source, scratch), target);
  } catch (error) {
    const anotherProcessWon = existsSync(target);
    if (!anotherProcessWon) {
      throw new OptimoError(
        `Cannot download the ${name} corpus (${source.packages.join(', ')}): ${errorMessage(error).trim()}\n` +
          `Check that the ${source.registry} client is installed and that its package lists are current.`,
        { cause: error },
      );
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return realpathSync(target);
}
