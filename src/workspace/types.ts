import type { FileCode } from '../model/code.js';
import type { BriefCommit } from '../model/commits.js';
import type { FileFacts } from '../model/facts.js';
import type { ProgressListener } from '../model/progress.js';
import type { Index, SourceFile } from '../model/repository.js';
import type { DerivedName } from './derived.js';
import type { PartName, PartValue } from './parts.js';
import type { RunnerStarter } from './runner.js';
import type { Survey } from './survey.js';

/** The config, checked, with flags laid over it and defaults filled in. */
export interface Settings {
  /** The map's path: root-relative when it comes from the config, absolute when it comes from a flag. See `isShellPath`. */
  output: string;
  ignore: string[];
  include: string[];
  /** `Infinity` lifts the cap. */
  maxTokens: number;
  /** In bytes. */
  maxFileSize: number;
  model: string;
  summarize: false | 'files' | 'symbols';
}

export interface WorkspaceOptions {
  /** The folder to map. */
  root: string;
  /** Where the map is written, in place of the config's `output`. */
  output?: string;
  /** Only files that match, in gitignore syntax, in place of the config's `include`. */
  include?: string[];
  /** Files to leave out, in gitignore syntax, beside the config's `ignore`. */
  exclude?: string[];
  /** How many files are parsed at once. All cores by default. */
  workers?: number;
  /** `false` neither reads nor writes the cache; `'read'` leaves the disk untouched. */
  cache?: boolean | 'read';
  /** In place of worker threads. Tests run tasks in their own process, from the source. */
  startRunner?: RunnerStarter;
}

/** A repository that is being mapped. It holds worker threads, so close it. */
export interface Workspace {
  readonly root: string;
  /** As the last `refresh()` read them. */
  readonly settings: Settings;
  /** The manifests that the last `refresh()` looked for, which may be ignored files. */
  readonly manifests: ReadonlySet<string>;
  /** Identifies all that the last index was made from. */
  readonly digest: string | undefined;
  /** The first, cheap half of a refresh. */
  survey(): Promise<Survey>;
  /**
   * The repository as it is now. Parses only what changed; overlapping calls take turns.
   * One that is aborted keeps what it has parsed.
   */
  refresh(onProgress?: ProgressListener, survey?: Survey, signal?: AbortSignal): Promise<Index>;
  /**
   * Asks one question of the repository as it is now. If nothing has changed, `work` gets the stored index, which is read
   * by need and is good only until `work` ends. Should that prove to be damaged, `work` runs again, so it must print nothing.
   */
  consult<Result>(work: (index: Index) => Promise<Result>, onProgress?: ProgressListener): Promise<Result>;
  /** A file's text with `\n` line ends and no redaction, or nothing when it has gone. */
  read(file: SourceFile): string | undefined;
  /** A per-file analysis that a plain build does not pay for, by path. Cached like the facts. */
  analyze<Part extends PartName>(
    part: Part,
    files: Iterable<SourceFile>,
    onProgress?: ProgressListener,
  ): Promise<Map<string, PartValue<Part>>>;
  /** Plain data that `compute` works out from the whole index. Kept on disk for as long as the tree stays the same. */
  derive<Value>(index: Index, name: DerivedName, compute: () => Promise<Value>): Promise<Value>;
  /** The declarations of a language's standard library, if it has any. Cached like the parts. */
  libraryCode(language: string): Promise<FileCode | undefined>;
  /** The facts of texts that are not in the tree, such as old versions, in order. Empty for what a scan would skip. */
  extract(files: readonly { path: string; text: string }[]): Promise<FileFacts[]>;
  /** Likewise their code, by path. Lacks those that the parser did not survive. */
  extractCode(files: readonly { path: string; text: string }[]): Promise<Map<string, FileCode>>;
  /** The latest commits, newest first, or none where there is no history. Cached like the parts. */
  recentCommits(): Promise<BriefCommit[]>;
  close(): Promise<void>;
}
