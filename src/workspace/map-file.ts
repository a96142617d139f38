/** The map on disk. */
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { errorCode, errorMessage, OptimoError, UsageError } from '../base/errors.js';
import { locateInRoot, writeAtomically } from '../base/files.js';
import { isMapText } from '../map/format.js';
import { decodeText } from '../scan/decode.js';
import { CONFIG_FILE } from './config.js';
import { isShellPath } from './shell-path.js';
import type { Workspace } from './types.js';

type Located = Pick<Workspace, 'root' | 'settings'>;

/** Where the map really goes. Only a flag, which gives an absolute path, can put it outside the root. */
export function mapLocationIfAny({ root, settings: { output } }: Located): string | undefined {
  if (isShellPath(output)) return undefined;
  return isAbsolute(output) ? output : locateInRoot(root, output);
}

export function mapLocation(workspace: Located): string {
  const location = mapLocationIfAny(workspace);
  if (location !== undefined) return location;
  const { output } = workspace.settings;
  const cause =
    output === '-' ? 'which is stdout, and this needs a file' : 'and a config cannot place the map outside the project';
  throw new UsageError(
    `${CONFIG_FILE}: "output" is ${JSON.stringify(output)}, ${cause}. Name a path inside the project there, or any path with --output.`,
  );
}

function startOf(location: string): string {
  const descriptor = openSync(location, 'r');
  try {
    const start = Buffer.alloc(1024);
    return decodeText(start.subarray(0, readSync(descriptor, start)));
  } finally {
    closeSync(descriptor);
  }
}

/** What is at a map's location. An empty file counts as nothing, since there is nothing in it to lose. */
export function inspectMapFile(
  location: string,
  isOurs: (start: string) => boolean = isMapText,
): 'missing' | 'map' | 'other' {
  try {
    const stats = statSync(location);
    if (!stats.isFile()) return 'other';
    return stats.size === 0 ? 'missing' : isOurs(startOf(location)) ? 'map' : 'other';
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return 'missing';
    throw new OptimoError(
      `Cannot read ${location} (${errorCode(error) ?? errorMessage(error)}). Check its permissions or choose another path.`,
    );
  }
}

export function assertReplaceable(location: string): void {
  if (inspectMapFile(location) !== 'other') return;
  throw new OptimoError(
    `${location} is not an optimo map, so it was left alone. Move it, or choose another path with --output.`,
  );
}

/** The stored map with `\n` line ends, if there is one. */
export function readMapFile(location: string): string | undefined {
  return inspectMapFile(location) === 'map' ? decodeText(readFileSync(location)) : undefined;
}

/** A checkout that turns line ends into CRLF has not made the map stale. */
export function isMapCurrent(location: string, chunks: readonly string[]): boolean {
  if (inspectMapFile(location) !== 'map') return false;
  const bytes = readFileSync(location);
  const stored = bytes.includes('\r') ? Buffer.from(decodeText(bytes)) : bytes;
  let offset = 0;
  for (const chunk of chunks) {
    const expected = Buffer.from(chunk);
    if (!expected.equals(stored.subarray(offset, offset + expected.length))) return false;
    offset += expected.length;
  }
  return offset === stored.length;
}

/** Writes the map unless it is already there, and tells whether it did. */
export function writeMapFile(location: string, chunks: readonly string[]): boolean {
  assertReplaceable(location);
  if (isMapCurrent(location, chunks)) return false;
  writeAtomically(location, chunks);
  return true;
}
