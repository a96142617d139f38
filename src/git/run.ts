import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { OptimoError } from '../base/errors.js';
import { findProgram } from '../base/programs.js';

/** A repository's own settings can name programs for git to run. These switch off each one that our commands could reach. */
const SAFE_SETTINGS = [
  'core.fsmonitor=false',
  'core.quotePath=false',
  'log.showSignature=false',
  'protocol.allow=never',
  'submodule.recurse=false',
  'color.ui=false',
];

function checkoutTopOf(folder: string): string {
  return existsSync(join(folder, '.git')) || dirname(folder) === folder ? folder : checkoutTopOf(dirname(folder));
}

/** A hook's variables describe the repository that it runs in, relative to its top. */
function environmentFor(root: string): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = process.env;
  const isHookRepository = GIT_INDEX_FILE !== undefined && checkoutTopOf(root) === checkoutTopOf(process.cwd());
  return {
    ...inherited,
    ...(isHookRepository && { GIT_INDEX_FILE: resolve(checkoutTopOf(root), GIT_INDEX_FILE) }),
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_LAZY_FETCH: '1',
    GIT_ALLOW_PROTOCOL: '',
    LC_ALL: 'C',
  };
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

/**
 * Runs git in `root`, with no shell. Use only commands that read objects, refs and the index: one that reads or
 * writes the working tree (`status`, `diff` without two revisions, `checkout`, `archive`) runs the repository's filters.
 * `log` and `diff` also need `--no-ext-diff --no-textconv`, and a user's revision goes after `--end-of-options`.
 */
export function tryGit(root: string, args: readonly string[], input?: string | Uint8Array): GitResult {
  const git = findProgram('git');
  if (!git) throw new OptimoError('git is not installed. Install it and try again.');
  const settings = SAFE_SETTINGS.flatMap((setting) => ['-c', setting]);
  const result = spawnSync(git, ['-C', root, '--no-pager', '--literal-pathspecs', ...settings, ...args], {
    input,
    maxBuffer: 2 ** 31 - 1,
    windowsHide: true,
    env: environmentFor(root),
  });
  return { ok: result.status === 0, stdout: result.stdout ?? Buffer.alloc(0), stderr: String(result.stderr ?? '') };
}

/** Like `tryGit`, for a command that has to succeed. */
export function runGit(root: string, args: readonly string[], input?: string | Uint8Array): Buffer {
  const result = tryGit(root, args, input);
  if (result.ok) return result.stdout;
  if (result.stderr.includes('not a git repository')) {
    throw new OptimoError(`${root} is not in a git repository, and this needs one. Run it inside a checkout.`);
  }
  if (result.stderr.includes('dubious ownership')) {
    throw new OptimoError(
      `git will not read ${checkoutTopOf(root)}, which belongs to another user. If you trust it, add it to git's safe.directory setting.`,
    );
  }
  throw new OptimoError(`git ${args[0]} failed: ${result.stderr.trim().split('\n')[0]}`);
}
