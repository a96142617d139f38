import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../base/errors.js';
import { locateInRoot } from '../base/files.js';
import { readOptionalFile, readRegularFile } from '../base/regular-file.js';
import { asLinkTarget, followLinks } from '../git/links.js';
import { decodeText } from './decode.js';

/** Where a path lies when the disk spells a part of it otherwise. `fold` gives two spellings of a name one form. */
function locateOtherSpelling(root: string, path: string, fold: (name: string) => string): string {
  return path.split('/').reduce((folder, name) => {
    if (existsSync(join(folder, name))) return join(folder, name);
    const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => !entry.isSymbolicLink());
    return join(folder, entries.find((entry) => fold(entry.name) === fold(name))?.name ?? name);
  }, root);
}

/** The content of a scanned file, under the name that the scan gave it. Throws when it has since gone, or become a link or a pipe. */
export function readBytes(root: string, path: string): Buffer {
  try {
    return readRegularFile(join(root, path));
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    return readRegularFile(locateOtherSpelling(root, path, (name) => name.toLowerCase().normalize()));
  }
}

function readInRoot(root: string, path: string): Buffer | undefined {
  const hasAccents = path !== path.normalize('NFD');
  const location = hasAccents ? locateOtherSpelling(root, path, (name) => name.normalize()) : join(root, path);
  const read = (from: string): Buffer | undefined => readOptionalFile(locateInRoot(root, from));
  try {
    const bytes = read(realpathSync.native(location));
    if (asLinkTarget(bytes) === undefined) return bytes;
  } catch (error) {
    // A stand-in for a link to a folder is a file in the middle of the path.
    if (errorCode(error) !== 'ENOTDIR') throw error;
  }
  return read(followLinks(location));
}

/** The text at any path that the repository names. Nothing unless that is a regular file inside the root. */
export function readText(root: string, path: string): string | undefined {
  try {
    const bytes = readInRoot(root, path);
    return bytes && decodeText(bytes);
  } catch {
    return undefined;
  }
}

/** The lines of an ignore or attributes file. Like git, this follows no link. */
export function readRuleLines(location: string): string[] {
  const bytes = readOptionalFile(location);
  return bytes ? decodeText(bytes).split('\n') : [];
}
