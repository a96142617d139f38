import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { locateInRoot } from '../base/files.js';
import { readOptionalFile, readRegularFile } from '../base/regular-file.js';
import { decodeText } from './decode.js';

/** The content of a scanned file. Throws when it has since gone, or become a link or a pipe. */
export function readBytes(root: string, path: string): Buffer {
  return readRegularFile(join(root, path));
}

/** The text at any path that the repository names. Nothing unless that is a regular file inside the root. */
export function readText(root: string, path: string): string | undefined {
  let location: string;
  try {
    location = locateInRoot(root, realpathSync.native(join(root, path)));
  } catch {
    return undefined;
  }
  const bytes = readOptionalFile(location);
  return bytes && decodeText(bytes);
}
