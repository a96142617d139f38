/** Tells whether `dist/` was built from the files as they are now. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageFile } from '../src/base/installation.js';

const STAMP = packageFile('node_modules/.cache/optimo-build');
const INPUT_FOLDERS = ['src', 'scripts', 'grammars'];
/** The last is npm's record of what is installed. */
const INPUT_FILES = ['package.json', 'tsconfig.json', 'node_modules/.package-lock.json'];

function filesBelow(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

export function hashOfInputs(): string {
  const paths = [
    ...INPUT_FILES.map(packageFile).filter(existsSync),
    ...INPUT_FOLDERS.map(packageFile).flatMap(filesBelow),
  ];
  const hash = createHash('sha256');
  for (const path of paths) hash.update(`\0${path}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

/** Lists the outputs too, so that one which was removed or changed is built again. */
function stampFor(inputsHash: string): string {
  const outputs = filesBelow(packageFile('dist')).map((path) => `${path} ${statSync(path).mtimeMs}`);
  return [inputsHash, ...outputs].join('\n');
}

export function isBuilt(inputsHash: string): boolean {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stampFor(inputsHash);
}

/** Takes the hash from before the build, so that an edit made meanwhile is not taken as built. */
export function recordBuild(inputsHash: string): void {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stampFor(inputsHash));
}
