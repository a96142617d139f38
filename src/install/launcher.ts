/**
 * The one script that every written command goes through. The name `optimo` on npm is another project's, and a bare
 * `optimo` is neither on PATH for a project's dependency nor startable without a shell on Windows.
 */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readText } from '../scan/read.js';
import { STATE_FOLDER } from '../store/folder.js';
import { type Edit, wholeFileEdit } from './edit.js';

export const LAUNCHER_FILE = `${STATE_FOLDER}/run.mjs`;

const HEADER = '// Written by `optimo install`, which also replaces and removes it.';

const SCRIPT = String.raw`${HEADER}
// Starts the optimo-context package: this project's own copy, or else one on PATH. It downloads nothing.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));

// pnpm, Yarn and Windows put a small script on PATH, which names the real one relative to its own folder.
function behindShim(shim) {
  const text = statSync(shim).size < 65536 ? readFileSync(shim, 'utf8') : '';
  const [, ownFolder, path] = /"(\$basedir|%~?dp0%?)?([^"\n]*optimo\.js)"/.exec(text);
  return ownFolder ? join(dirname(shim), path.replaceAll('\\', '/')) : path;
}

const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
const commands = folders.flatMap((folder) => [join(folder, 'optimo'), join(folder, 'optimo.cmd')]);
const guesses = [
  () => join(dirname(createRequire(import.meta.url).resolve('optimo-context/package.json')), 'bin', 'optimo.js'),
  ...commands.flatMap((command) => [() => command, () => behindShim(command)]),
];

// Another package has a command called optimo too, so nothing runs until its manifest has been read.
function verified(guess) {
  try {
    const script = realpathSync(guess());
    const home = dirname(dirname(script));
    const { name, bin } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
    return name === 'optimo-context' && resolve(home, bin.optimo) === script ? script : undefined;
  } catch {
    return undefined;
  }
}

// Yarn Plug'n'Play has no node_modules. Its packages can be found and read only by a Node that starts with its hooks.
function plugAndPlayOptions(folder) {
  const [runtime, loader] = [join(folder, '.pnp.cjs'), join(folder, '.pnp.loader.mjs')];
  if (!existsSync(runtime)) return dirname(folder) === folder ? undefined : plugAndPlayOptions(dirname(folder));
  if (!existsSync(loader) || !readFileSync(runtime, 'utf8').includes('optimo-context')) return undefined;
  return ['--require', JSON.stringify(runtime), '--no-warnings', '--experimental-loader', pathToFileURL(loader)].join(' ');
}

const options = process.versions.pnp ? undefined : plugAndPlayOptions(root);
const script = guesses.reduce((found, guess) => found ?? verified(guess), undefined);
if (options && process.argv[2] === '--which') {
  console.log("Yarn Plug'n'Play");
} else if (options && !process.env.NODE_OPTIONS?.includes(options)) {
  const env = { ...process.env, NODE_OPTIONS: [process.env.NODE_OPTIONS ?? '', options].join(' ') };
  const child = spawn(process.execPath, process.argv.slice(1), { env, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
} else if (!script) {
  console.error("error: the optimo-context package was not found, in this project's dependencies or on PATH.");
  console.error("Install the project's dependencies, or run: npm install --global <its tarball or built folder>");
  process.exitCode = 1;
} else if (process.argv[2] === '--which') {
  console.log(script);
} else {
  if (!(process.cwd() + sep).startsWith(root + sep)) process.chdir(root);
  process.argv[1] = script;
  await import(pathToFileURL(script));
}
`;

export const launcherEdit: Edit = wholeFileEdit('starts optimo on any machine', HEADER, SCRIPT);

/** Asks the launcher, unless a repository has put other code in its place. `--which` starts nothing. */
export function launcherMissesPackage(root: string): boolean {
  if (readText(root, LAUNCHER_FILE) !== SCRIPT) return false;
  return spawnSync(process.execPath, [join(root, LAUNCHER_FILE), '--which']).status !== 0;
}
