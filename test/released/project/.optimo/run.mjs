// Written by `optimo install`, which also replaces and removes it.
// Starts the optimo-context package: this project's own copy, or else one on PATH. It downloads nothing.
import { readFileSync, realpathSync, statSync } from 'node:fs';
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

const script = guesses.reduce((found, guess) => found ?? verified(guess), undefined);
if (!script) {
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
