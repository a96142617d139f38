import { appendFileSync, closeSync, lstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { writeAtomically } from '../base/files.js';
import { packageFile } from '../base/installation.js';
import { cacheFolderOf, ensureCacheFolder } from './cache-folder.js';

export type CacheMode = 'write' | 'read' | 'off';
export type CacheOpener = <Value>(name: string, onLoad?: (value: Value) => void) => Cache<Value>;

const CHECKSUM_LENGTH = 8;
const CHUNK_LENGTH = 1 << 20;
const NEWLINE = 10;
const LONGEST_PARSED_AT_ONCE = 1000;
const KEY = /^\[("(?:[^"\\]|\\.)*"),/;
/** Keeping a value's JSON until the save spares writing it again, but doubles its memory. */
const MOST_KEPT_JSON = 5000;
/** Long work is stored as it goes, so a process that is killed loses no more of it than this. */
const FLUSH_AFTER_MS = 1000;

/** Each line with its line break, if it has one. Read in pieces, since a log can be as large as what it holds. */
function* linesOf(path: string): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    let buffer = Buffer.allocUnsafe(4 * CHUNK_LENGTH);
    let length = 0;
    for (let read = 1; read > 0; ) {
      if (length === buffer.length) buffer = Buffer.concat([buffer], 2 * length);
      read = readSync(descriptor, buffer, length, buffer.length - length, null);
      const filled = buffer.subarray(0, length + read);
      let start = 0;
      for (let end = filled.indexOf(NEWLINE); end >= 0; end = filled.indexOf(NEWLINE, start)) {
        yield filled.subarray(start, end + 1);
        start = end + 1;
      }
      length = filled.copy(buffer, 0, start);
    }
    if (length > 0) yield buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Values by key, kept as a log with one entry a line, so that a small change is a small append.
 * Each line's checksum is seeded by this build of optimo and this checkout. A torn line, an older cache and one that
 * came with a clone therefore all fail in the same way, and are computed again.
 */
export class Cache<Value> {
  readonly #root: string;
  readonly #name: string;
  readonly #mode: CacheMode;
  readonly #onLoad: ((value: Value) => void) | undefined;
  /** A long value stays as its JSON until it is asked for, since a query needs few of them. */
  readonly #entries = new Map<string, Value | Buffer>();
  /** With the value's JSON, where the caller had it. */
  readonly #unsaved = new Map<string, string | undefined>();
  #isLoaded = false;
  #seed = 0;
  #linesOnDisk = 0;
  #isDamaged = false;
  #flushTimer: NodeJS.Timeout | undefined;

  /** `onLoad` sees each value as soon as it is read. */
  constructor(root: string, name: string, mode: CacheMode, onLoad?: (value: Value) => void) {
    this.#onLoad = onLoad;
    this.#root = root;
    this.#name = `${name}.log`;
    this.#mode = mode;
  }

  get(key: string): Value | undefined {
    const stored = this.#loaded().get(key);
    if (!Buffer.isBuffer(stored)) return stored;
    const value: Value = JSON.parse(stored.toString());
    this.#entries.set(key, value);
    return value;
  }

  set(key: string, value: Value, json?: string): void {
    this.#loaded().set(key, value);
    if (this.#mode !== 'write') return;
    this.#unsaved.set(key, this.#unsaved.size < MOST_KEPT_JSON ? json : undefined);
    this.#flushTimer ??= setTimeout(() => this.flush(), FLUSH_AFTER_MS).unref();
  }

  /** Stores what has been set since the last save. */
  flush(): void {
    if (this.#flushTimer) this.save(() => true);
  }

  /** Forgets the entries that `isLive` rejects and stores the new ones. The cache only saves time, so this never throws. */
  save(isLive: (key: string) => boolean): void {
    clearTimeout(this.#flushTimer);
    this.#flushTimer = undefined;
    for (const key of this.#loaded().keys()) if (!isLive(key)) this.#entries.delete(key);
    const fresh = [...this.#unsaved.keys()].filter((key) => this.#entries.has(key));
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
    this.#unsaved.clear();
  }

  #loaded(): Map<string, Value | Buffer> {
    try {
      if (!this.#isLoaded && this.#mode !== 'off') this.#load();
    } catch {
      this.#isDamaged = true;
    }
    this.#isLoaded = true;
    return this.#entries;
  }

  #checksum(json: string | Buffer): string {
    return crc32(json, this.#seed).toString(16).padStart(CHECKSUM_LENGTH, '0');
  }

  *#chunks(keys: Iterable<string>): Generator<string> {
    let chunk = '';
    for (const key of keys) {
      const stored = this.#entries.get(key);
      const value = this.#unsaved.get(key) ?? (Buffer.isBuffer(stored) ? stored.toString() : JSON.stringify(stored));
      const json = `[${JSON.stringify(key)},${value}]`;
      chunk += `${this.#checksum(json)}${json}\n`;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }

  /** `json` is `[key,value]`, in a buffer that is about to be used again. */
  #keep(json: Buffer): void {
    const isPutOff = !this.#onLoad && json.length > LONGEST_PARSED_AT_ONCE;
    const key = isPutOff ? KEY.exec(json.toString('utf8', 0, LONGEST_PARSED_AT_ONCE))?.[1] : undefined;
    if (key) {
      this.#entries.set(JSON.parse(key), Buffer.from(json.subarray(Buffer.byteLength(`[${key},`), -1)));
      return;
    }
    const entry = JSON.parse(json.toString()) as [string, Value];
    this.#onLoad?.(entry[1]);
    this.#entries.set(entry[0], entry[1]);
  }

  #load(): void {
    this.#seed = crc32(`${readFileSync(packageFile('dist/fingerprint'))} ${statSync(this.#root).ino} ${this.#root}`);
    const folder = cacheFolderOf(this.#root);
    if (!folder || !lstatSync(join(folder, this.#name), { throwIfNoEntry: false })?.isFile()) return;
    for (const line of linesOf(join(folder, this.#name))) {
      const json = line.subarray(CHECKSUM_LENGTH, -1);
      if (
        json.length > 0 &&
        line.at(-1) === NEWLINE &&
        line.toString('latin1', 0, CHECKSUM_LENGTH) === this.#checksum(json)
      ) {
        this.#keep(json);
      } else this.#isDamaged = true;
      this.#linesOnDisk++;
    }
  }
}
