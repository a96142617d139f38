/**
 * A file of numbered blocks in named sections, which is written whole and read a block at a time. Each block starts with
 * its checksum. The last one is the directory of the others, and the file ends with that one's length.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { writeAtomically } from '../base/files.js';
import { CACHE_FOLDER, ensureCacheFolder } from './folder.js';
import { OpenFile } from './open-file.js';

export type Sections = Record<string, Iterable<string | Uint8Array>>;

/** For each section, where each of its blocks starts and where the last one ends. */
type Directory = Record<string, number[]>;

const NUMBER_BYTES = 4;
const BYTES_PER_WRITE = 1 << 20;
const LONGEST_DIRECTORY = 64 << 20;

function bytesOfNumber(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(NUMBER_BYTES);
  bytes.writeUInt32LE(value);
  return bytes;
}

function* chunksOf(sections: Sections, seed: number): Generator<Buffer> {
  const directory: Directory = {};
  const waiting: Uint8Array[] = [];
  let length = 0;
  let written = 0;
  const add = (block: string | Uint8Array): number => {
    const bytes = typeof block === 'string' ? Buffer.from(block) : block;
    waiting.push(bytesOfNumber(checksumOf(bytes, seed)), bytes);
    length += NUMBER_BYTES + bytes.length;
    return length;
  };
  for (const [name, blocks] of Object.entries(sections)) {
    const bounds = [length];
    for (const block of blocks) {
      bounds.push(add(block));
      if (length - written < BYTES_PER_WRITE) continue;
      yield Buffer.concat(waiting.splice(0));
      written = length;
    }
    directory[name] = bounds;
  }
  const directoryStart = length;
  const directoryLength = add(JSON.stringify(directory)) - directoryStart;
  yield Buffer.concat([...waiting, bytesOfNumber(directoryLength)]);
}

/** zlib ignores the seed when it is given no bytes. */
function checksumOf(bytes: Uint8Array, seed: number): number {
  return bytes.length === 0 ? seed : crc32(bytes, seed);
}

/** A pack is of no use without the logs, and must not bring back a cache that the user has just removed. */
export function writePack(root: string, name: string, seed: number, sections: Sections): void {
  if (!existsSync(join(root, CACHE_FOLDER))) return;
  writeAtomically(join(ensureCacheFolder(root), name), chunksOf(sections, seed));
}

export class Pack {
  readonly #file: OpenFile;
  readonly #seed: number;
  readonly #directory: Directory;

  /** Nothing if there is no such file. One that is damaged or foreign has no blocks. */
  static inCache(root: string, name: string, seed: number): Pack | undefined {
    const file = OpenFile.inCache(root, name);
    return file && new Pack(file, seed);
  }

  private constructor(file: OpenFile, seed: number) {
    this.#file = file;
    this.#seed = seed;
    const end = Math.max(0, file.size - NUMBER_BYTES);
    const ending = file.read(end, file.size);
    const length = ending.length === NUMBER_BYTES ? ending.readUInt32LE() : 0;
    const directory = length <= Math.min(end, LONGEST_DIRECTORY) ? this.#between(end - length, end) : undefined;
    this.#directory = JSON.parse(directory?.toString() || '{}');
  }

  countOf(section: string): number {
    return (this.#directory[section]?.length ?? 1) - 1;
  }

  /** Nothing for a block that is missing or damaged. */
  bytes(section: string, number: number = 0): Buffer | undefined {
    const [start, end] = this.#directory[section]?.slice(number, number + 2) ?? [];
    return start === undefined || end === undefined ? undefined : this.#between(start, end);
  }

  json<Value>(section: string, number: number = 0): Value | undefined {
    const bytes = this.bytes(section, number);
    return bytes && JSON.parse(bytes.toString());
  }

  close(): void {
    this.#file.close();
  }

  #between(start: number, end: number): Buffer | undefined {
    const block = this.#file.read(start, end);
    const bytes = block.subarray(NUMBER_BYTES);
    return block.length >= NUMBER_BYTES && block.readUInt32LE() === checksumOf(bytes, this.#seed) ? bytes : undefined;
  }
}
