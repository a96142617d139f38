/** git as the user has set it up, with filters and signing. Only a hook that the user installed may run it so. */
import { spawnSync } from 'node:child_process';
import { OptimoError } from '../../base/errors.js';
import { findProgram } from '../../base/programs.js';

interface GitOptions {
  input?: Uint8Array;
  env?: NodeJS.ProcessEnv;
}

/** `top` is where git starts its hooks, so the paths in their variables are relative to it. */
export function ownGit(top: string, args: readonly string[], { input, env }: GitOptions = {}): string {
  const git = findProgram('git');
  if (!git) throw new OptimoError('git is not installed. Install it and try again.');
  const { status, stdout, stderr } = spawnSync(git, ['--literal-pathspecs', ...args], {
    cwd: top,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    windowsHide: true,
  });
  if (status !== 0) throw new OptimoError(`git ${args[0]} failed: ${stderr?.trim().split('\n')[0]}`);
  return stdout.trim();
}
