/** What `init` checks on this machine. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, errorMessage } from '../../base/errors.js';
import { writeAtomically } from '../../base/files.js';
import { plural } from '../../base/text.js';
import { tryGit } from '../../git/run.js';
import { LANGUAGES } from '../../languages/registry.js';
import { CACHE_FOLDER, ensureCacheFolder } from '../../store/folder.js';
import type { Workspace } from '../../workspace/types.js';

const OLDEST_NODE = '20.19';

export interface Check {
  name: string;
  /** Maps can be built without what is merely `missing`. */
  status: 'ok' | 'missing' | 'failed';
  /** What was found; for a fault, its cause and fix. */
  detail: string;
}

export function checkNode(): Check {
  const { node } = process.versions;
  if (node.localeCompare(OLDEST_NODE, 'en', { numeric: true }) >= 0)
    return { name: 'node', status: 'ok', detail: node };
  return { name: 'node', status: 'failed', detail: `${node} is too old. Install Node ${OLDEST_NODE} or later.` };
}

/** Parses a blank file of each language, in the workers that a build uses. */
export async function checkGrammars(workspace: Workspace): Promise<Check> {
  const languages = LANGUAGES.filter(({ grammar, extensions }) => grammar && extensions.length > 0);
  const facts = await workspace.extract(languages.map(({ extensions }) => ({ path: `a${extensions[0]}`, text: '\n' })));
  const broken = languages.filter((_, at) => facts[at]?.parsed === 'none').map(({ name }) => name);
  if (broken.length === 0)
    return { name: 'grammars', status: 'ok', detail: `${plural(languages.length, 'language')} loaded` };
  return { name: 'grammars', status: 'failed', detail: `${broken.join(', ')} did not load. Reinstall optimo.` };
}

export function checkGit(root: string): Check {
  try {
    if (tryGit(root, ['rev-parse', '--git-dir']).ok) return { name: 'git', status: 'ok', detail: 'a repository' };
    const detail = 'git finds no repository here. Run `git init` for history queries, --changed and hooks.';
    return { name: 'git', status: 'missing', detail };
  } catch (error) {
    return { name: 'git', status: 'missing', detail: errorMessage(error) };
  }
}

export function checkCache(root: string): Check {
  try {
    const probe = join(ensureCacheFolder(root), `probe-${process.pid}`);
    writeAtomically(probe, '');
    rmSync(probe);
    return { name: 'cache', status: 'ok', detail: `${CACHE_FOLDER} is writable` };
  } catch (error) {
    const code = errorCode(error);
    const detail = code ? `Cannot make ${CACHE_FOLDER} (${code}). Make the project writable.` : errorMessage(error);
    return { name: 'cache', status: 'failed', detail };
  }
}
