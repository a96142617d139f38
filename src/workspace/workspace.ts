import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { compareText, memoize, sumOf } from '../base/collections.js';
import { realLocation } from '../base/files.js';
import { buildIndex } from '../graph/build.js';
import { languageOf } from '../languages/registry.js';
import type { FileCode } from '../model/code.js';
import { emptyFacts, type FileFacts } from '../model/facts.js';
import type { ProgressListener } from '../model/progress.js';
import type { Index, SourceFile } from '../model/repository.js';
import { decodeText } from '../scan/decode.js';
import { readBytes, readText } from '../scan/read.js';
import { findRoot } from '../scan/root.js';
import { applySummaries } from '../summarize/apply.js';
import { Cache, type CacheMode } from './cache.js';
import { loadSettings } from './config.js';
import { recordHash, type Stamps } from './hashes.js';
import { readLibrary } from './libraries.js';
import { PARTS, type PartName, type PartValue } from './parts.js';
import { Pool } from './pool.js';
import { SourceStore } from './sources.js';
import { currentDigest, digestOf, type Survey, surveyTree } from './survey.js';
import type { Reading, Task } from './task.js';
import type { Settings, Workspace, WorkspaceOptions } from './types.js';

const HUGE_TREE_BYTES = 200e6;

/**
 * On a large machine V8 lets a heap grow to four times what is live, which for a huge tree is gigabytes.
 * Only such a tree gets this, since changing a flag makes V8 discard its cached code.
 */
async function restrainHeap(): Promise<void> {
  (await import('node:v8')).setFlagsFromString('--heap-growing-percent=30');
}

/** The checkout that a snapshot was copied from. */
interface Origin {
  root: string;
}

class OpenWorkspace implements Workspace {
  readonly root: string;
  settings: Settings;
  manifests = new Set<string>();
  digest: string | undefined;
  readonly #stamps: Stamps;
  readonly #options: WorkspaceOptions;
  readonly #origin: Origin | undefined;
  readonly #pool: Pool;
  readonly #libraries: Cache<FileCode | null>;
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
    this.#pool = new Pool(options.workers ?? availableParallelism(), options.startRunner);
    this.#sources = new SourceStore(this.root, this.#pool, cacheRoot, mode);
    this.#stamps = new Cache(cacheRoot, 'stamps', mode);
    this.#libraries = new Cache(cacheRoot, 'libraries', mode);
    this.#cacheOf = memoize((part) => new Cache(cacheRoot, part, mode));
  }

  async survey(): Promise<Survey> {
    this.settings = await loadSettings(this.#options);
    const survey = surveyTree(this.root, this.settings, this.#stamps, this.#origin?.root);
    this.#saveStamps(survey);
    return survey;
  }

  refresh(onProgress?: ProgressListener, survey?: Survey): Promise<Index> {
    const refreshed = this.#turn.then(async () => this.#indexOf(survey ?? (await this.survey()), onProgress));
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

  libraryCode(language: string): Promise<FileCode | undefined> {
    return readLibrary(language, this.#pool, this.#libraries);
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

  #saveStamps({ files }: Survey): void {
    const paths = new Set(files.map((file) => file.path));
    this.#stamps.save((path) => paths.has(path));
  }

  async #indexOf(survey: Survey, onProgress?: ProgressListener): Promise<Index> {
    const { root } = this;
    // Keeping the index keeps what was derived from it, such as rank and the call graph.
    if (this.#index && this.digest && this.digest === currentDigest(root, survey, this.manifests)) return this.#index;
    this.#index = this.digest = undefined;
    if (sumOf(survey.files, (file) => file.size) > HUGE_TREE_BYTES) await restrainHeap();
    const sources = await this.#sources.update(survey.files, onProgress);
    for (const file of survey.files) if (file.hash) recordHash(this.#stamps, file, file.hash, survey.time);
    this.#saveStamps(survey);
    const summarized = applySummaries(root, sources.files);
    const manifests = new Map<string, string | undefined>();
    this.#index = buildIndex({
      files: summarized.files,
      skipped: [...survey.skipped, ...sources.skipped].sort((left, right) => compareText(left.path, right.path)),
      diagnostics: [...survey.diagnostics, ...sources.diagnostics, ...summarized.diagnostics],
      readManifest: (path) => manifests.set(path, readText(root, path)).get(path),
      defaultName: survey.defaultName,
    });
    this.manifests = new Set(manifests.keys());
    this.digest = digestOf(survey, manifests);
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
