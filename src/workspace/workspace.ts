import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { sumOf } from '../base/collections.js';
import { realLocation } from '../base/files.js';
import { buildIndex } from '../graph/build.js';
import { languageOf } from '../languages/registry.js';
import type { FileCode } from '../model/code.js';
import type { BriefCommit } from '../model/commits.js';
import { emptyFacts, type FileFacts } from '../model/facts.js';
import type { ProgressListener } from '../model/progress.js';
import type { Index, SourceFile } from '../model/repository.js';
import { decodeText } from '../scan/decode.js';
import { readBytes, readText } from '../scan/read.js';
import { findRoot } from '../scan/root.js';
import { Cache, type CacheMode, type CacheOpener } from '../store/cache.js';
import { applySummaries } from '../summarize/apply.js';
import { AnalysisStore } from './analyses.js';
import { loadSettings } from './config.js';
import { type HashedFile, recordHash, type Stamps } from './hashes.js';
import { readLibrary } from './libraries.js';
import type { PartName, PartValue } from './parts.js';
import { Pool } from './pool.js';
import { SourceStore } from './sources.js';
import { allSkipped, IndexStore } from './stored-index.js';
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
  readonly #commits: Cache<BriefCommit>;
  readonly #sources: SourceStore;
  readonly #analyses: AnalysisStore;
  readonly #stored: IndexStore;
  readonly #caches: { close(): void }[] = [];
  #index: Index | undefined;
  /** Those of the last index that was given out, whether it was resolved or stored. */
  #files: Index['files'] | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(options: WorkspaceOptions, settings: Settings, origin?: Origin) {
    const mode: CacheMode = options.cache === false ? 'off' : options.cache === 'read' || origin ? 'read' : 'write';
    const cacheRoot = origin?.root ?? options.root;
    this.#origin = origin;
    this.root = options.root;
    this.settings = settings;
    this.#options = options;
    this.#pool = new Pool(options.workers ?? availableParallelism(), options.startRunner);
    const openCache: CacheOpener = (name, onLoad) => {
      const cache = new Cache(cacheRoot, name, mode, onLoad);
      this.#caches.push(cache);
      return cache;
    };
    this.#sources = new SourceStore(this.root, this.#pool, openCache);
    this.#stored = new IndexStore(this.root, origin ? 'off' : mode, this.#sources);
    this.#analyses = new AnalysisStore(this.root, this.#pool, openCache);
    this.#stamps = openCache('stamps');
    this.#libraries = openCache('libraries');
    this.#commits = openCache('commits');
  }

  async survey(): Promise<Survey> {
    this.settings = await loadSettings(this.#options);
    const survey = surveyTree(this.root, this.settings, this.#stamps, this.#origin?.root);
    this.#saveStamps(survey);
    return survey;
  }

  refresh(onProgress?: ProgressListener, survey?: Survey, signal?: AbortSignal): Promise<Index> {
    const refreshed = this.#turn.then(async () => this.#indexOf(survey ?? (await this.survey()), onProgress, signal));
    this.#turn = refreshed.catch(() => {});
    return refreshed;
  }

  async consult<Result>(work: (index: Index) => Promise<Result>, onProgress?: ProgressListener): Promise<Result> {
    const survey = await this.survey();
    const consulted = await this.#stored.consult(survey, (index) => {
      this.#files = index.files;
      return work(index);
    });
    return consulted ? consulted.result : work(await this.refresh(onProgress, survey));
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
    const isLive = (path: string): boolean => this.#files?.has(path) ?? true;
    return (await this.#analyses.values(part, files, isLive, onProgress)) as Map<string, PartValue<Part>>;
  }

  libraryCode(language: string): Promise<FileCode | undefined> {
    return readLibrary(language, this.#pool, this.#libraries);
  }

  async extract(files: readonly { path: string; text: string }[]): Promise<FileFacts[]> {
    const readings = await this.#performOnTexts<Reading>('facts', files);
    return files.map(({ path }, at) => {
      const reading = readings[at];
      return reading && 'facts' in reading ? reading.facts : emptyFacts(languageOf(path).name);
    });
  }

  async extractCode(files: readonly { path: string; text: string }[]): Promise<Map<string, FileCode>> {
    const codes = await this.#performOnTexts<FileCode>('code', files);
    return new Map(files.flatMap(({ path }, at) => (codes[at] ? [[path, codes[at]]] : [])));
  }

  async recentCommits(): Promise<BriefCommit[]> {
    return (await import('./recent-commits.js')).readRecentCommits(this.root, this.#commits);
  }

  async close(): Promise<void> {
    this.#pool.close();
    for (const cache of this.#caches) cache.close();
    this.#stored.flush();
  }

  /** In order, with nothing for a task that failed. */
  async #performOnTexts<Value>(
    job: Task['job'],
    files: readonly { path: string; text: string }[],
  ): Promise<(Value | undefined)[]> {
    const tasks = files.map(({ path, text }): Task => ({ job, root: this.root, path, size: text.length, text }));
    const values = new Map<Task, Value>();
    await this.#pool.run(tasks, (task, result) => {
      if ('json' in result) values.set(task, JSON.parse(result.json));
    });
    return tasks.map((task) => values.get(task));
  }

  #saveStamps({ files }: Survey): void {
    const paths = new Set(files.map((file) => file.path));
    this.#stamps.save((path) => paths.has(path));
  }

  async #indexOf(survey: Survey, onProgress?: ProgressListener, signal?: AbortSignal): Promise<Index> {
    const { root } = this;
    // Keeping the index keeps what was derived from it, such as rank and the call graph.
    const isSameTree = this.digest !== undefined && this.digest === currentDigest(root, survey, this.manifests);
    if (this.#index && isSameTree && !this.#sources.hasRetryDue) return this.#index;
    this.#index = this.#files = this.digest = undefined;
    this.#stored.discard();
    if (sumOf(survey.files, (file) => file.size) > HUGE_TREE_BYTES) await restrainHeap();
    const scanned = new Map(survey.files.map((file) => [file.path, file]));
    // A file without a stamp counts as new, so work that is cut short is only kept if each file is stamped at once.
    const onRead = (path: string, hash: string): void =>
      recordHash(this.#stamps, scanned.get(path) as HashedFile, hash, survey.time);
    const sources = await this.#sources.update(survey.files, { onProgress, onRead, signal });
    this.#saveStamps(survey);
    const summarized = applySummaries(root, sources.files);
    const manifests = new Map<string, string | undefined>();
    const index = buildIndex({
      files: summarized.files,
      skipped: allSkipped(survey, sources.skipped),
      diagnostics: [...survey.diagnostics, ...sources.diagnostics, ...summarized.diagnostics],
      readManifest: (path) => manifests.set(path, readText(root, path)).get(path),
      defaultName: survey.defaultName,
    });
    this.#index = { ...index, folderSummaries: summarized.folders };
    this.manifests = new Set(manifests.keys());
    this.#files = this.#index.files;
    this.digest = digestOf(survey, manifests);
    if (this.digest !== undefined) {
      const provenance = { digest: this.digest, manifests: [...this.manifests], defaultName: survey.defaultName };
      this.#stored.keep(this.#index, sources, provenance);
    }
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
