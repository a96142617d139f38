/**
 * A package that the source imports is left to npm if package.json lists it under `dependencies`, and bundled if not.
 * The large ones are bundled, because optimo loads a small part of what they would install.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import type { Metafile, Plugin } from 'esbuild';
import { sortedDistinct } from '../src/base/collections.js';
import { packageFile } from '../src/base/installation.js';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(?:licen[sc]e|notice)/i;
const COPYRIGHT = /Copyright \(c\).*/;

function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(packageFile(`${folder}/package.json`), 'utf8'));
}

export function installedPackages(): string[] {
  return Object.keys(manifestIn('.').dependencies ?? {});
}

export const bundledPackages: Plugin = {
  name: 'bundled-packages',
  setup(bundler) {
    // A bundled CommonJS package has no `require` with which to reach Node's own modules.
    bundler.onResolve({ filter: /^[\w:/]+$/ }, ({ kind, path }) =>
      kind === 'require-call' && isBuiltin(path) ? { path, namespace: 'builtin' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
    // With DEV=true in the environment, ink would look for React's debugger.
    bundler.onLoad({ filter: /[\\/]ink[\\/]build[\\/]devtools\.js$/ }, () => ({ contents: '' }));
  },
};

/** A package that ships no licence file has its copyright line at the head of its sources. */
function noticeOf(folder: string, sources: readonly string[]): string {
  const read = (path: string): string => readFileSync(packageFile(path), 'utf8').trim();
  const { name, version, license } = manifestIn(folder);
  const files = readdirSync(packageFile(folder)).filter((file) => LICENCE_FILE.test(file));
  const texts =
    files.length > 0
      ? files.map((file) => read(`${folder}/${file}`))
      : sortedDistinct(sources.flatMap((source) => COPYRIGHT.exec(read(source)) ?? []));
  if (texts.length === 0) throw new Error(`${name} is bundled, and has no licence text to ship with it.`);
  return [`== ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licence of each package that has code in the bundle. */
export function licenceNotices({ outputs }: Metafile): string {
  const sources = Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = sortedDistinct(sources.flatMap((source) => PACKAGE_FOLDER.exec(source) ?? []));
  const notices = folders.map((folder) =>
    noticeOf(
      folder,
      sources.filter((source) => source.startsWith(`${folder}/`)),
    ),
  );
  return `The scripts in this folder include code from these packages.\n\n${notices.join('\n\n')}\n`;
}
