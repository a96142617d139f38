/**
 * A log has one entry a line: a checksum, then `[key,value]` in JSON. The last line with a key counts. Beside a long log
 * lies a table of where its entries are, so that a reader checks only the lines that it uses and those added since.
 */
import { crc32 } from 'node:zlib';
import { OpenFile } from './open-file.js';
import { Pack, writePack } from './pack.js';

interface Table {
  /** How many bytes and lines of the log it covers. */
  length: number;
  lines: number;
  /** The checksum of the last of those bytes, which tells a log that was written anew from one that has grown. */
  ending: number;
  keys: string[];
  /** The start and the end of each key's line. */
  bounds: number[];
}

/** Checking this much of a log takes about as long as reading a table. */
export const LONGEST_UNTABLED = 256 << 10;
const CHECKSUM_LENGTH = 8;
const ENDING_LENGTH = 4096;
const CHUNK_LENGTH = 4 << 20;
const [NEWLINE, QUOTE, BACKSLASH] = Buffer.from('\n"\\') as unknown as [number, number, number];

function checksumOf(json: string | Buffer, seed: number): string {
  return crc32(json, seed).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

export function lineOf(entry: string, seed: number): string {
  return `${checksumOf(entry, seed)}${entry}\n`;
}

function keyOf(entry: Buffer): string {
  let end = 2;
  while (end < entry.length && entry[end] !== QUOTE) end += entry[end] === BACKSLASH ? 2 : 1;
  return JSON.parse(entry.toString('utf8', 1, end + 1));
}

export class LogReader {
  /** With those that are damaged or outdated. */
  lines = 0;
  isDamaged = false;
  /** How many bytes at the end the table does not cover. */
  untabled = 0;
  readonly #root: string;
  readonly #name: string;
  readonly #seed: number;
  readonly #file: OpenFile | undefined;
  /** For each key, where its start stands in `#bounds`. */
  readonly #places = new Map<string, number>();
  #bounds: number[] = [];

  constructor(root: string, name: string, seed: number) {
    this.#root = root;
    this.#name = name;
    this.#seed = seed;
    this.#file = OpenFile.inCache(root, `${name}.log`);
    if (this.#file) this.#scan(this.#file, this.#readTable(this.#file));
  }

  keys(): Iterable<string> {
    return this.#places.keys();
  }

  /** The JSON of `[key,value]`. */
  entry(key: string): string | undefined {
    if (!this.#file || !this.#places.has(key)) return undefined;
    const entry = this.#entryAt(this.#file, key);
    if (entry !== undefined) return entry;
    // Either the log or its table is at fault, and only the whole log can tell.
    this.#places.clear();
    this.#bounds = [];
    this.lines = 0;
    this.#scan(this.#file, 0);
    return this.#entryAt(this.#file, key);
  }

  writeTable(): void {
    if (!this.#file || this.isDamaged) return;
    const length = this.#file.size;
    const keys = [...this.#places.keys()];
    const bounds = [...this.#places.values()].flatMap((place) => this.#bounds.slice(place, place + 2));
    const table: Table = { length, lines: this.lines, ending: this.#endingOf(this.#file, length), keys, bounds };
    writePack(this.#root, `${this.#name}.offsets`, this.#seed, { table: [JSON.stringify(table)] });
  }

  close(): void {
    this.#file?.close();
  }

  #entryAt(file: OpenFile, key: string): string | undefined {
    const place = this.#places.get(key);
    if (place === undefined) return undefined;
    const entry = this.#checked(file.read(this.#bounds[place] as number, this.#bounds[place + 1] as number));
    return entry && keyOf(entry) === key ? entry.toString() : undefined;
  }

  #checked(line: Buffer): Buffer | undefined {
    const entry = line.subarray(CHECKSUM_LENGTH, -1);
    const isWhole = entry.length > 0 && line[line.length - 1] === NEWLINE;
    return isWhole && line.toString('latin1', 0, CHECKSUM_LENGTH) === checksumOf(entry, this.#seed) ? entry : undefined;
  }

  #endingOf(file: OpenFile, length: number): number {
    return crc32(file.read(Math.max(0, length - ENDING_LENGTH), length));
  }

  /** Gives how many bytes of the log the table covers. */
  #readTable(file: OpenFile): number {
    const pack = Pack.inCache(this.#root, `${this.#name}.offsets`, this.#seed);
    const table = pack?.json<Table>('table');
    pack?.close();
    if (!table || table.length > file.size || table.ending !== this.#endingOf(file, table.length)) return 0;
    table.keys.forEach((key, at) => void this.#places.set(key, 2 * at));
    this.#bounds = table.bounds;
    this.lines = table.lines;
    return table.length;
  }

  /** Reads in pieces, since a log can be as large as what it holds. */
  #scan(file: OpenFile, from: number): void {
    this.untabled = file.size - from;
    let start = from;
    for (let length = CHUNK_LENGTH; start < file.size; ) {
      const chunk = file.read(start, start + length);
      const used = this.#addLines(chunk, start);
      start += used;
      if (chunk.length < length) break;
      if (used === 0) length *= 2;
    }
    if (start < file.size) this.isDamaged = true;
  }

  /** Gives how many of the chunk's bytes are whole lines. */
  #addLines(chunk: Buffer, offset: number): number {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE) + 1; end > 0; end = chunk.indexOf(NEWLINE, start) + 1) {
      const entry = this.#checked(chunk.subarray(start, end));
      if (entry) this.#places.set(keyOf(entry), this.#bounds.push(offset + start, offset + end) - 2);
      else this.isDamaged = true;
      this.lines++;
      start = end;
    }
    return start;
  }
}
