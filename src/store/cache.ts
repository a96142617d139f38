import { appendFileSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../base/files.js';
import { ensureCacheFolder } from './folder.js';
import { LONGEST_UNTABLED, LogReader, lineOf } from './log.js';
import { seedOf } from './open-file.js';

export type CacheMode = 'write' | 'read' | 'off';
export type CacheOpener = <Value>(name: string, onLoad?: (value: Value) => void) => Cache<Value>;

const CHUNK_LENGTH = 1 << 20;
/** Keeping a value's JSON until the save spares writing it again, but doubles its memory. */
const MOST_KEPT_JSON = 5000;
/** Long work is stored as it goes, so a process that is killed loses no more of it than this. */
const FLUSH_AFTER_MS = 1000;

/**
 * Values by key, kept as a log, so that a small change is a small append. A value is read when it is first asked for, and
 * one that is damaged or foreign is simply not there. The cache only saves time, so nothing here throws.
 */
export class Cache<Value> {
  readonly #root: string;
  readonly #name: string;
  readonly #mode: CacheMode;
  readonly #onLoad: ((value: Value) => void) | undefined;
  /** Those that have been read or set. */
  readonly #values = new Map<string, Value>();
  /** With the value's JSON, where the caller had it. */
  readonly #unsaved = new Map<string, string | undefined>();
  #seed: number | undefined;
  #log: LogReader | undefined;
  #added = { lines: 0, length: 0 };
  #hasFailedToSave = false;
  #flushTimer: NodeJS.Timeout | undefined;

  /** `onLoad` sees each value as soon as it is read. */
  constructor(root: string, name: string, mode: CacheMode, onLoad?: (value: Value) => void) {
    this.#onLoad = onLoad;
    this.#root = root;
    this.#name = name;
    this.#mode = mode;
  }

  get(key: string): Value | undefined {
    const known = this.#values.get(key);
    if (known !== undefined || this.#mode === 'off') return known;
    try {
      const entry = this.#opened().entry(key);
      if (entry === undefined) return undefined;
      const value: Value = JSON.parse(entry)[1];
      this.#onLoad?.(value);
      this.#values.set(key, value);
      return value;
    } catch {
      return undefined;
    }
  }

  set(key: string, value: Value, json?: string): void {
    this.#values.set(key, value);
    if (this.#mode !== 'write') return;
    this.#unsaved.set(key, this.#unsaved.size < MOST_KEPT_JSON ? json : undefined);
    this.#flushTimer ??= setTimeout(() => this.save(() => true), FLUSH_AFTER_MS).unref();
  }

  /** Forgets the entries that `isLive` rejects and stores the new ones. */
  save(isLive: (key: string) => boolean): void {
    clearTimeout(this.#flushTimer);
    this.#flushTimer = undefined;
    for (const key of this.#values.keys()) if (!isLive(key)) this.#values.delete(key);
    const fresh = [...this.#unsaved.keys()].filter((key) => this.#values.has(key));
    if (this.#mode !== 'write' || (fresh.length === 0 && !this.#log?.isDamaged && !this.#hasFailedToSave)) return;
    try {
      this.#write(fresh, isLive);
      this.#hasFailedToSave = false;
    } catch {
      this.#hasFailedToSave = true;
    }
    this.#unsaved.clear();
  }

  /** Stores what has been set since the last save, and leaves the log so that the next process can open it quickly. */
  close(): void {
    if (this.#flushTimer) this.save(() => true);
    const untabled = (this.#log?.untabled ?? 0) + this.#added.length;
    try {
      if (this.#added.length > 0) this.#closeLog();
      if (this.#mode === 'write' && untabled > LONGEST_UNTABLED) this.#opened().writeTable();
    } catch {
      // The next reader checks more of the log.
    }
    this.#closeLog();
  }

  #opened(): LogReader {
    this.#seed ??= seedOf(this.#root, 'fingerprint');
    this.#log ??= new LogReader(this.#root, this.#name, this.#seed);
    return this.#log;
  }

  #closeLog(): void {
    this.#log?.close();
    this.#log = undefined;
    this.#added = { lines: 0, length: 0 };
  }

  #write(fresh: readonly string[], isLive: (key: string) => boolean): void {
    const log = this.#opened();
    const path = join(ensureCacheFolder(this.#root), `${this.#name}.log`);
    const keys = new Set([...[...log.keys()].filter(isLive), ...this.#values.keys()]);
    const isSound = !log.isDamaged && !this.#hasFailedToSave && lstatSync(path, { throwIfNoEntry: false })?.isFile();
    if (isSound) {
      for (const chunk of this.#chunks(fresh)) {
        appendFileSync(path, chunk);
        this.#added.length += chunk.length;
      }
      this.#added.lines += fresh.length;
    }
    const isBloated = log.lines + this.#added.lines > 1.5 * keys.size + 50;
    if (!isSound || isBloated) writeAtomically(path, this.#replacement(keys));
  }

  /** Lets go of the old log before the new one takes its place, since Windows does not replace a file that is open. */
  *#replacement(keys: Iterable<string>): Generator<string> {
    let length = 0;
    for (const chunk of this.#chunks(keys)) {
      length += chunk.length;
      yield chunk;
    }
    this.#closeLog();
    this.#added.length = length;
  }

  *#chunks(keys: Iterable<string>): Generator<string> {
    let chunk = '';
    for (const key of keys) {
      const entry = this.#values.has(key)
        ? `[${JSON.stringify(key)},${this.#unsaved.get(key) ?? JSON.stringify(this.#values.get(key))}]`
        : this.#opened().entry(key);
      if (entry !== undefined) chunk += lineOf(entry, this.#seed as number);
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }
}
