/** Keeps the last index on disk, so that a question about an unchanged tree neither resolves it nor reads all its facts. */
import { compareText } from '../base/collections.js';
import type { Index, SkippedFile } from '../model/repository.js';
import type { CacheMode } from '../store/cache.js';
import { IndexFile, writeIndexFile } from '../store/index-file.js';
import type { SourceStore, Sources } from './sources.js';
import { currentDigest, type Survey } from './survey.js';

/** A workspace that stays open stores its index once edits have paused for this long. */
const STORE_AFTER_MS = 1000;

export interface Provenance {
  digest: string;
  manifests: string[];
  /** The digest leaves this out, since writing the map changes it. */
  defaultName: string;
  /** The files that the parser did not survive. */
  unparsed: readonly string[];
}

interface Head extends Provenance {
  /** Those that were left out for their content. The scan finds the others again. */
  skipped: readonly SkippedFile[];
  folderSummaries?: [folder: string, summary: string][];
  /** Whatever else an index holds must be plain data. */
  rest: Omit<Index, 'files' | 'skipped' | 'folderSummaries'>;
}

function headOf(index: Index, sources: Sources, provenance: Provenance): Head {
  const { files, skipped, folderSummaries, ...rest } = index;
  return { ...provenance, skipped: sources.skipped, folderSummaries: folderSummaries && [...folderSummaries], rest };
}

export function allSkipped(survey: Survey, forContent: readonly SkippedFile[]): SkippedFile[] {
  return [...survey.skipped, ...forContent].sort((left, right) => compareText(left.path, right.path));
}

export class IndexStore {
  readonly #root: string;
  readonly #mode: CacheMode;
  readonly #sources: SourceStore;
  #waiting: { timer: NodeJS.Timeout; write(): void } | undefined;
  #isDamaged = false;

  constructor(root: string, mode: CacheMode, sources: SourceStore) {
    this.#root = root;
    this.#mode = mode;
    this.#sources = sources;
  }

  /** Gives nothing if the stored index is not that of this tree, or proves to be damaged while `work` reads it. */
  async consult<Result>(
    survey: Survey,
    work: (index: Index, provenance: Provenance, isSound: () => boolean) => Promise<Result>,
  ): Promise<{ result: Result } | undefined> {
    if (this.#mode === 'off') return undefined;
    const file = new IndexFile<Head>(this.#root);
    try {
      if (!file.head || !this.#isCurrent(file.head, survey)) return undefined;
      const result = await work(this.#indexIn(file, file.head, survey), file.head, () => !file.isDamaged);
      return file.isDamaged ? undefined : { result };
    } catch (error) {
      if (file.isDamaged) return undefined;
      throw error;
    } finally {
      this.#isDamaged ||= file.isDamaged;
      file.close();
    }
  }

  /** Stores the index a little later, or at `flush`, so that nobody waits for it. */
  keep(index: Index, sources: Sources, provenance: Provenance): void {
    this.discard();
    if (this.#mode !== 'write') return;
    const head = headOf(index, sources, provenance);
    const write = (): void => {
      if (this.#isDamaged || !this.#isStored(head)) writeIndexFile(this.#root, head, index, sources.files);
      this.#isDamaged = false;
    };
    this.#waiting = { write, timer: setTimeout(() => this.flush(), STORE_AFTER_MS).unref() };
  }

  flush(): void {
    try {
      this.#waiting?.write();
    } catch {
      // The stored index only saves time.
    }
    this.discard();
  }

  /** Gives up an index that is waiting to be stored. */
  discard(): void {
    clearTimeout(this.#waiting?.timer);
    this.#waiting = undefined;
  }

  #indexIn(file: IndexFile<Head>, head: Head, survey: Survey): Index {
    const unparsed = new Set(head.unparsed);
    return {
      ...head.rest,
      ...file.contents(({ path, hash }) => this.#sources.cachedFacts(path, hash, unparsed.has(path))),
      skipped: allSkipped(survey, head.skipped),
      folderSummaries: head.folderSummaries && new Map(head.folderSummaries),
    };
  }

  #isCurrent(head: Head, survey: Survey): boolean {
    return (
      (survey.defaultName === head.defaultName || survey.defaultName === head.rest.project) &&
      head.unparsed.every((path) => this.#sources.isLeftUnparsed(path)) &&
      head.digest === currentDigest(this.#root, survey, head.manifests)
    );
  }

  #isStored(head: Head): boolean {
    const file = new IndexFile<Head>(this.#root);
    file.close();
    return JSON.stringify(file.head) === JSON.stringify(head);
  }
}
