import { appendFileSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { writeAtomically } from '../files.js';
import { packageFile } from '../installation.js';
import { cacheFolderOf, ensureCacheFolder } from './cache-folder.js';

export type CacheMode = 'write' | 'read' | 'off';

const CHECKSUM_LENGTH = 8;
const CHUNK_LENGTH = 1 << 20;
const NEWLINE = 10;

/**
 * Values by key, kept as a log with one entry a line, so that a small change is a small append.
 * Each line's checksum is seeded by this build of optimo and this checkout. A torn line, an older cache and one that
 * came with a clone therefore all fail in the same way, and are computed again.
 */
export class Cache<Value> {
  readonly #root: string;
  readonly #name: string;
  readonly #mode: CacheMode;
  readonly #entries = new Map<string, Value>();
  readonly #unsaved = new Set<string>();
  #seed = 0;
  #linesOnDisk = 0;
  #isDamaged = false;

  constructor(root: string, name: string, mode: CacheMode) {
    this.#root = root;
    this.#name = `${name}.log`;
    this.#mode = mode;
    try {
      if (mode !== 'off') this.#load();
    } catch {
      this.#isDamaged = true;
    }
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  set(key: string, value: Value): void {
    this.#entries.set(key, value);
    this.#unsaved.add(key);
  }

  /** Forgets the entries that `isLive` rejects and stores the new ones. The cache only saves time, so this never throws. */
  save(isLive: (key: string) => boolean): void {
    for (const key of this.#entries.keys()) if (!isLive(key)) this.#entries.delete(key);
    const fresh = [...this.#unsaved].filter((key) => this.#entries.has(key));
    this.#unsaved.clear();
    if (this.#mode !== 'write' || (fresh.length === 0 && !this.#isDamaged)) return;
    try {
      const path = join(ensureCacheFolder(this.#root), this.#name);
      const isBloated = this.#linesOnDisk + fresh.length > 1.5 * this.#entries.size + 50;
      if (this.#isDamaged || isBloated || !lstatSync(path, { throwIfNoEntry: false })?.isFile()) {
        writeAtomically(path, this.#chunks(this.#entries.keys()));
        this.#linesOnDisk = this.#entries.size;
        this.#isDamaged = false;
      } else {
        for (const chunk of this.#chunks(fresh)) appendFileSync(path, chunk);
        this.#linesOnDisk += fresh.length;
      }
    } catch {
      this.#isDamaged = true;
    }
  }

  #checksum(json: string | Buffer): string {
    return crc32(json, this.#seed).toString(16).padStart(CHECKSUM_LENGTH, '0');
  }

  *#chunks(keys: Iterable<string>): Generator<string> {
    let chunk = '';
    for (const key of keys) {
      const json = JSON.stringify([key, this.#entries.get(key)]);
      chunk += `${this.#checksum(json)}${json}\n`;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }

  #load(): void {
    this.#seed = crc32(`${readFileSync(packageFile('dist/fingerprint'))} ${statSync(this.#root).ino} ${this.#root}`);
    const folder = cacheFolderOf(this.#root);
    if (!folder || !lstatSync(join(folder, this.#name), { throwIfNoEntry: false })?.isFile()) return;
    const log = readFileSync(join(folder, this.#name));
    let start = 0;
    for (let end = log.indexOf(NEWLINE); end >= 0; end = log.indexOf(NEWLINE, start)) {
      const json = log.subarray(start + CHECKSUM_LENGTH, end);
      if (json.length > 0 && log.toString('latin1', start, start + CHECKSUM_LENGTH) === this.#checksum(json)) {
        const [key, value] = JSON.parse(json.toString()) as [string, Value];
        this.#entries.set(key, value);
      } else this.#isDamaged = true;
      this.#linesOnDisk++;
      start = end + 1;
    }
    this.#isDamaged ||= start < log.length;
  }
}
