import { availableParallelism } from 'node:os';
import { basename, resolve } from 'node:path';
import { compareText, memoize } from '../collections.js';
import { realLocation, relativeToRoot } from '../files.js';
import { remoteName } from '../git/remote.js';
import { buildIndex } from '../graph/build.js';
import { languageOf } from '../languages/registry.js';
import { emptyFacts, type FileFacts, type Index, type ProgressListener, type SourceFile } from '../model.js';
import { decodeText } from '../scan/decode.js';
import { readBytes, readText } from '../scan/read.js';
import { findRoot } from '../scan/root.js';
import { type ScanRules, scanTree } from '../scan/scan.js';
import { applySummaries } from '../summarize/apply.js';
import { Cache, type CacheMode } from './cache.js';
import { loadSettings } from './config.js';
import { PARTS, type PartName, type PartValue } from './parts.js';
import { Pool } from './pool.js';
import { SourceStore } from './sources.js';
import type { Reading, Task } from './task.js';
import type { Settings, Workspace, WorkspaceOptions } from './types.js';

export function scanRulesOf(root: string, settings: Settings): ScanRules {
  const { ignore, include, maxFileSize } = settings;
  const output = relativeToRoot(root, resolve(root, settings.output));
  return { ignore, include, maxFileSize, outputs: output ? [output] : [] };
}

function defaultName(root: string): string {
  return remoteName(root) ?? (basename(root) || 'root');
}

/** The checkout that a snapshot was copied from. */
interface Origin {
  root: string;
}

class OpenWorkspace implements Workspace {
  readonly root: string;
  settings: Settings;
  manifests = new Set<string>();
  readonly #options: WorkspaceOptions;
  readonly #origin: Origin | undefined;
  readonly #pool: Pool;
  readonly #sources: SourceStore;
  readonly #cacheOf: (part: PartName) => Cache<[hash: string, value: unknown]>;
  #index: Index | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(options: WorkspaceOptions, settings: Settings, origin?: Origin) {
    const mode: CacheMode = options.cache === false ? 'off' : options.cache === 'read' || origin ? 'read' : 'write';
    const cacheRoot = origin?.root ?? options.root;
    this.#origin = origin;
    this.root = options.root;
    this.settings = settings;
    this.#options = options;
    this.#pool = new Pool(options.workers ?? availableParallelism());
    this.#sources = new SourceStore(this.root, this.#pool, (name) => new Cache(cacheRoot, name, mode));
    this.#cacheOf = memoize((part) => new Cache(cacheRoot, part, mode));
  }

  refresh(onProgress?: ProgressListener): Promise<Index> {
    const refreshed = this.#turn.then(() => this.#refreshNow(onProgress));
    this.#turn = refreshed.catch(() => {});
    return refreshed;
  }

  read(file: SourceFile): string | undefined {
    try {
      return decodeText(readBytes(this.root, file.path));
    } catch {
      return undefined;
    }
  }

  async analyze<Part extends PartName>(
    part: Part,
    files: Iterable<SourceFile>,
    onProgress?: ProgressListener,
  ): Promise<Map<string, PartValue<Part>>> {
    const cache = this.#cacheOf(part);
    const values = new Map<string, unknown>();
    const tasks: Task[] = [];
    for (const { path, size, hash, symbols } of files) {
      const [knownHash, value] = cache.get(path) ?? [];
      // Every path goes in now, so the order of the result does not depend on which worker is quicker.
      values.set(path, value);
      if (knownHash !== hash)
        tasks.push({ job: part, root: this.root, path, size, symbols: PARTS[part].needsSymbols ? symbols : undefined });
    }
    let done = 0;
    await this.#pool.run(tasks, ({ path }, result) => {
      if ('json' in result) {
        values.set(path, JSON.parse(result.json));
        cache.set(path, [result.hash, values.get(path)]);
      } else values.delete(path);
      onProgress?.({ phase: 'Reading', done: ++done, total: tasks.length });
    });
    cache.save((path) => this.#index?.files.has(path) ?? true);
    return values as Map<string, PartValue<Part>>;
  }

  async extract(files: readonly { path: string; text: string }[]): Promise<FileFacts[]> {
    const tasks = files.map(
      ({ path, text }): Task => ({ job: 'facts', root: this.root, path, size: text.length, text }),
    );
    const readings = new Map<Task, Reading>();
    await this.#pool.run(tasks, (task, result) => {
      if ('json' in result) readings.set(task, JSON.parse(result.json));
    });
    return tasks.map((task) => {
      const reading = readings.get(task);
      return reading && 'facts' in reading ? reading.facts : emptyFacts(languageOf(task.path).name);
    });
  }

  async close(): Promise<void> {
    this.#pool.close();
  }

  async #refreshNow(onProgress?: ProgressListener): Promise<Index> {
    const { root } = this;
    this.settings = await loadSettings(this.#options);
    const scanTime = Date.now();
    const scan = scanTree(root, { ...scanRulesOf(root, this.settings), allTracked: this.#origin !== undefined });
    const sources = await this.#sources.update(scan.files, scanTime, onProgress);
    const summarized = applySummaries(root, sources.files);
    this.manifests = new Set();
    this.#index = buildIndex({
      files: summarized.files,
      skipped: [...scan.skipped, ...sources.skipped].sort((left, right) => compareText(left.path, right.path)),
      diagnostics: [...scan.diagnostics, ...sources.diagnostics, ...summarized.diagnostics],
      readManifest: (path) => {
        this.manifests.add(path);
        return readText(root, path);
      },
      defaultName: () => defaultName(this.#origin?.root ?? root),
    });
    return this.#index;
  }
}

export async function openWorkspace(given: WorkspaceOptions): Promise<Workspace> {
  const root = findRoot(process.cwd(), given.root);
  const options = { ...given, root, output: given.output && realLocation(resolve(given.output)) };
  return new OpenWorkspace(options, await loadSettings(options));
}

export async function openSnapshotWorkspace(options: WorkspaceOptions, origin: Origin): Promise<Workspace> {
  return new OpenWorkspace(options, await loadSettings(options), origin);
}
