import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageFile } from '../../base/installation.js';
import { findProgram } from '../../base/programs.js';

/** An opener that finds no browser ends at once. One that is still running after this has started it. */
const FAILURE_WAIT_MS = 500;

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION, CI } = process.env;
  if (process.platform === 'darwin' || process.platform === 'win32') return !SSH_CONNECTION && !CI;
  return Boolean(DISPLAY || WAYLAND_DISPLAY);
}

function openerFor(url: string): [program: string | undefined, ...args: string[]] {
  if (process.platform === 'darwin') return [findProgram('open'), url];
  if (process.platform !== 'win32') return [findProgram('xdg-open'), url];
  // `start` needs a shell, which would read the path as commands.
  return [
    join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'rundll32.exe'),
    'url.dll,FileProtocolHandler',
    url,
  ];
}

/** Tells whether it worked, as far as can be known without waiting for the browser. */
export function openInBrowser(location: string): Promise<boolean> {
  const [program, ...args] = openerFor(pathToFileURL(location).href);
  if (!program) return Promise.resolve(false);
  // The opener starts programs too, and must not find one of the repository's in its current folder.
  const child = spawn(program, args, { cwd: packageFile('bin'), detached: true, stdio: 'ignore' });
  child.unref();
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, FAILURE_WAIT_MS, true);
    const end = (opened: boolean): void => {
      clearTimeout(timer);
      resolve(opened);
    };
    child.on('error', () => end(false)).on('exit', (code) => end(code === 0));
  });
}
