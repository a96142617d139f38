import { join } from 'node:path';
import { readOptionalFile } from '../base/regular-file.js';
import type { Checkout } from './checkout.js';
import { readGitConfig } from './config.js';
import { runGit } from './run.js';

/** What a checkout's index lists. Paths are relative to its top. */
export interface Tracked {
  paths: string[];
  links: string[];
  submodules: string[];
  /** Those that git does not expect on disk, as in a sparse checkout. */
  sparse: string[];
}

const HEADER_SIZE = 12;
const MODE_OFFSET = 24;
const STAT_SIZE = 40;
const EXTENDED_FLAG = 0x4000;
const SKIP_WORKTREE_FLAG = 0x4000;
const LINK_MODE = 0o120000;
const SUBMODULE_MODE = 0o160000;

export function nothingTracked(): Tracked {
  return { paths: [], links: [], submodules: [], sparse: [] };
}

function addEntry(tracked: Tracked, path: string, mode: number, isSparse: boolean): void {
  tracked.paths.push(path);
  if (mode === LINK_MODE) tracked.links.push(path);
  if (mode === SUBMODULE_MODE) tracked.submodules.push(path);
  if (isSparse) tracked.sparse.push(path);
}

/** How many bytes of the previous path a version 4 entry drops, and where the rest of its path starts. */
function readDropCount(index: Buffer, start: number): [count: number, next: number] {
  let at = start;
  let count = index.readUInt8(at) & 0x7f;
  while (index.readUInt8(at++) & 0x80) count = (count + 1) * 128 + (index.readUInt8(at) & 0x7f);
  return [count, at];
}

/** Reads the format of gitformat-index(5). Nothing for an unknown version, or an index that is split over two files. */
function parseIndex(index: Buffer, hashSize: number): Tracked | undefined {
  const version = index.readUInt32BE(4);
  if (index.toString('latin1', 0, 4) !== 'DIRC' || version < 2 || version > 4) return undefined;
  const tracked = nothingTracked();
  const shared = Buffer.alloc(4096);
  let sharedLength = 0;
  let at = HEADER_SIZE;
  for (let left = index.readUInt32BE(8); left > 0; left--) {
    const flagsAt = at + STAT_SIZE + hashSize;
    const isExtended = (index.readUInt16BE(flagsAt) & EXTENDED_FLAG) !== 0;
    const isSparse = isExtended && (index.readUInt16BE(flagsAt + 2) & SKIP_WORKTREE_FLAG) !== 0;
    const mode = index.readUInt32BE(at + MODE_OFFSET);
    const pathAt = flagsAt + (isExtended ? 4 : 2);
    const [dropped, start] = version === 4 ? readDropCount(index, pathAt) : [0, pathAt];
    const end = index.indexOf(0, start);
    if (end < 0) return undefined;
    if (version === 4) {
      const kept = sharedLength - dropped;
      sharedLength = kept + index.copy(shared, kept, start, end);
      addEntry(tracked, shared.toString('utf8', 0, sharedLength), mode, isSparse);
      at = end + 1;
    } else {
      addEntry(tracked, index.toString('utf8', start, end), mode, isSparse);
      at += (end - at + 8) & ~7;
    }
  }
  for (; at + 8 + hashSize <= index.length; at += 8 + index.readUInt32BE(at + 4)) {
    if (index.toString('latin1', at, at + 4) === 'link') return undefined;
  }
  return tracked;
}

function askGit(checkout: Checkout): Tracked {
  const tracked = nothingTracked();
  for (const record of String(runGit(checkout.top, ['ls-files', '-z', '--stage', '-t'])).split('\0')) {
    const [, status, mode = '', path] = /^(.) (\d+) [^\t]*\t(.*)$/s.exec(record) ?? [];
    if (path) addEntry(tracked, path, Number.parseInt(mode, 8), status === 'S');
  }
  return tracked;
}

/**
 * The index is read directly, which is quicker than starting git and works without it; git is asked only for the rare
 * forms. Throws when the index is damaged.
 */
export function readTracked(checkout: Checkout): Tracked {
  const index = readOptionalFile(join(checkout.gitFolder, 'index'));
  if (!index) return nothingTracked();
  const hashSize = readGitConfig(checkout).get('extensions.objectformat') === 'sha256' ? 32 : 20;
  return parseIndex(index, hashSize) ?? askGit(checkout);
}
