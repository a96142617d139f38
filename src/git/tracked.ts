import { join } from 'node:path';
import { readOptionalFile } from '../base/regular-file.js';
import type { Checkout } from './checkout.js';
import { readGitConfig } from './config.js';
import { runGit } from './run.js';

const HEADER_SIZE = 12;
const STAT_SIZE = 40;
const EXTENDED_FLAG = 0x4000;

/** How many bytes of the previous path a version 4 entry drops, and where the rest of its path starts. */
function readDropCount(index: Buffer, start: number): [count: number, next: number] {
  let at = start;
  let count = index.readUInt8(at) & 0x7f;
  while (index.readUInt8(at++) & 0x80) count = (count + 1) * 128 + (index.readUInt8(at) & 0x7f);
  return [count, at];
}

/** Reads the format of gitformat-index(5). Nothing for an unknown version, or an index that is split over two files. */
function parseIndex(index: Buffer, hashSize: number): string[] | undefined {
  const version = index.readUInt32BE(4);
  if (index.toString('latin1', 0, 4) !== 'DIRC' || version < 2 || version > 4) return undefined;
  const paths: string[] = [];
  const shared = Buffer.alloc(4096);
  let sharedLength = 0;
  let at = HEADER_SIZE;
  for (let left = index.readUInt32BE(8); left > 0; left--) {
    const flagsAt = at + STAT_SIZE + hashSize;
    const pathAt = flagsAt + (index.readUInt16BE(flagsAt) & EXTENDED_FLAG ? 4 : 2);
    const [dropped, start] = version === 4 ? readDropCount(index, pathAt) : [0, pathAt];
    const end = index.indexOf(0, start);
    if (end < 0) return undefined;
    if (version === 4) {
      const kept = sharedLength - dropped;
      sharedLength = kept + index.copy(shared, kept, start, end);
      paths.push(shared.toString('utf8', 0, sharedLength));
      at = end + 1;
    } else {
      paths.push(index.toString('utf8', start, end));
      at += (end - at + 8) & ~7;
    }
  }
  for (; at + 8 + hashSize <= index.length; at += 8 + index.readUInt32BE(at + 4)) {
    if (index.toString('latin1', at, at + 4) === 'link') return undefined;
  }
  return paths;
}

/**
 * The paths in a checkout's index, relative to its top. Read directly, which is quicker than starting git and works
 * without it; git is asked only for the rare forms. Throws when the index is damaged.
 */
export function trackedPaths(checkout: Checkout): string[] {
  const index = readOptionalFile(join(checkout.gitFolder, 'index'));
  if (!index) return [];
  const hashSize = readGitConfig(checkout).get('extensions.objectformat') === 'sha256' ? 32 : 20;
  return parseIndex(index, hashSize) ?? runGit(checkout.top, ['ls-files', '-z']).toString().split('\0').slice(0, -1);
}
