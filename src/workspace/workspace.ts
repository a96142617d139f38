import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { sumOf } from '../base/collections.js';
import { realLocation } from '../base/files.js';
import { buildIndex } from '../graph/build.js';
import type { FileCode } from '../model/code.js';
import type { BriefCommit } from '../model/commits.js';
import type { FileFacts } from '../model/facts.js';
import type { ProgressListener } from '../model/progress.js';
import type { Index, SourceFile } from '../model/repository.js';
import { decodeText } from '../scan/decode.js';
import { readBytes, readText } from '../scan/read.js';
import { findRoot } from '../scan/root.js';
import { Cache, type CacheMode, type CacheOpener } from '../store/cache.js';
import { applySummaries } from '../summarize/apply.js';
import { AnalysisStore } from './analyses.js';
import { loadSettings } from './config.js';
import { type DerivedName, DerivedStore } from './derived.js';
import { type HashedFile, HashStore } from './hashes.js';
import { readLibrary } from './libraries.js';
import type { PartName, PartValue } from './parts.js';
import { Pool } from './pool.js';
import { SourceStore } from './sources.js';
import { allSkipped, IndexStore, type Provenance } from './stored-index.js';
import { currentDigest, digestOf, type Survey, surveyTree } from './survey.js';
import { codeOfTexts, type FileText, factsOfTexts } from './texts.js';
import type { Settings, Workspace, WorkspaceOptions } from './types.js';

const HUGE_TREE_BYTES = 200e6;

/**
 * On a large machine V8 lets a heap grow to four times what is live, which for a huge tree is gigabytes.
 * Only such a tree gets this, since changing a flag makes V8 discard its cached code.
 */
async function restrainHeap({ files }: Survey): Promise<void> {
  if (sumOf(files, (file) => file.size) <= HUGE_TREE_BYTES) return;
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
  readonly #hashes: HashStore;
  readonly #options: WorkspaceOptions;
  readonly #origin: Origin | undefined;
  readonly #pool: Pool;
  readonly #libraries: Cache<FileCode | null>;
  readonly #commits: Cache<BriefCommit>;
  readonly #sources: SourceStore;
  readonly #analyses: AnalysisStore;
  readonly #stored: IndexStore;
  readonly #derived: DerivedStore;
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
    // A snapshot shares single files with its origin, and nothing that describes a whole tree.
    const treeMode = origin ? 'off' : mode;
    this.#hashes = new HashStore(this.root, treeMode, openCache);
    this.#stored = new IndexStore(this.root, treeMode, this.#sources);
    this.#derived = new DerivedStore(this.root, treeMode);
    this.#analyses = new AnalysisStore(this.root, this.#pool, openCache);
    this.#libraries = openCache('libraries');
    this.#commits = openCache('commits');
  }

  async survey(): Promise<Survey> {
    this.settings = await loadSettings(this.#options);
    return surveyTree(this.root, this.settings, this.#hashes, this.#origin?.root);
  }

  refresh(onProgress?: ProgressListener, survey?: Survey, signal?: AbortSignal): Promise<Index> {
    const refreshed = this.#turn.then(async () => this.#indexOf(survey ?? (await this.survey()), onProgress, signal));
    this.#turn = refreshed.catch(() => {});
    return refreshed;
  }

  async consult<Result>(work: (index: Index) => Promise<Result>, onProgress?: ProgressListener): Promise<Result> {
    const survey = await this.survey();
    await restrainHeap(survey);
    const consulted = await this.#stored.consult(survey, (index, provenance, isSound) => {
      this.#files = index.files;
      this.#allowDeriving(index, provenance, isSound);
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

  derive<Value>(index: Index, name: DerivedName, compute: () => Promise<Value>): Promise<Value> {
    return this.#derived.valueFor(index, name, compute);
  }

  async libraryCode(language: string): Promise<FileCode | undefined> {
    const code = await readLibrary(language, this.#pool, this.#libraries);
    if (code === undefined) this.#analyses.hasGaps = true;
    return code ?? undefined;
  }

  extract(files: readonly FileText[]): Promise<FileFacts[]> {
    return factsOfTexts(this.#pool, files);
  }

  extractCode(files: readonly FileText[]): Promise<Map<string, FileCode>> {
    return codeOfTexts(this.#pool, files);
  }

  async recentCommits(): Promise<BriefCommit[]> {
    return (await import('./recent-commits.js')).readRecentCommits(this.root, this.#commits);
  }

  async close(): Promise<void> {
    this.#pool.close();
    for (const cache of this.#caches) cache.close();
    this.#stored.flush();
  }

  #allowDeriving(index: Index, { digest, manifests, unparsed }: Provenance, isSound = (): boolean => true): void {
    const isUnchanged = (): boolean =>
      digest === currentDigest(this.root, surveyTree(this.root, this.settings, this.#hashes), manifests);
    this.#derived.register(index, {
      key: JSON.stringify([digest, unparsed]),
      isIntact: () => isSound() && !this.#analyses.hasGaps && isUnchanged(),
    });
  }

  async #indexOf(survey: Survey, onProgress?: ProgressListener, signal?: AbortSignal): Promise<Index> {
    const { root } = this;
    // Keeping the index keeps what was derived from it, such as rank and the call graph.
    const isSameTree = this.digest !== undefined && this.digest === currentDigest(root, survey, this.manifests);
    if (this.#index && isSameTree && !this.#sources.hasRetryDue) return this.#index;
    this.#index = this.#files = this.digest = undefined;
    this.#stored.discard();
    await restrainHeap(survey);
    const scanned = new Map(survey.files.map((file) => [file.path, file]));
    // A file without a stamp counts as new, so work that is cut short is only kept if each file is stamped at once.
    const onRead = (path: string, hash: string): void =>
      this.#hashes.record(scanned.get(path) as HashedFile, hash, survey.time);
    const sources = await this.#sources.update(survey.files, { onProgress, onRead, signal });
    this.#hashes.save(survey.files);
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
      const provenance = {
        digest: this.digest,
        manifests: [...this.manifests],
        defaultName: survey.defaultName,
        unparsed: sources.unparsed,
      };
      this.#allowDeriving(this.#index, provenance);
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
