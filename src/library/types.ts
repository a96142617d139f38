/** The library's public types. They name nothing internal, so the inside is free to change. */
import type { Detail, Format } from '../map/format.js';
import type { Diagnostic } from '../model/repository.js';
import type { Answer, QueryKind, QueryOptions, QueryResults } from '../query/results.js';
import type { Stats, StatsOptions } from '../stats/types.js';

export interface WorkspaceOptions {
  /** The folder to map. Its `.optimo.json` and ignore files apply. */
  root: string;
  /** Only files that match, in gitignore syntax, in place of the config's `include`. */
  include?: string[];
  /** Files to leave out, in gitignore syntax, beside the config's `ignore`. */
  exclude?: string[];
  /** How many files are parsed at once. All cores by default. */
  workers?: number;
  /** `false` neither reads nor writes `.optimo/cache/`. */
  cache?: boolean;
}

export interface MapOptions {
  /** By default, that of the config's `output`, which is TOON. */
  format?: Format;
  /** A hard cap in o200k tokens; `Infinity` lifts it. By default the config's, and none for JSON. */
  maxTokens?: number;
  /** Shows every symbol at this level. */
  detail?: Detail;
}

export interface BuiltMap {
  text: string;
  /** The size of `text` in o200k tokens. */
  tokens: number;
  /** Whether nothing was left out. */
  complete: boolean;
  /** What went wrong without stopping the work. */
  diagnostics: Diagnostic[];
}

export interface WatchOptions extends Omit<MapOptions, 'format'> {
  /** The quiet spell that ends a burst of changes, in milliseconds. 2000 by default. */
  debounce?: number;
  /** Compares the tree at intervals, for a file system that sends no events. */
  poll?: boolean;
  /** After each build, the first included. `written` is false when the file already held this map, or was left as git has it. */
  onBuild?(map: BuiltMap & { written: boolean }): void;
  /** A rebuild failed, or watching fell back to polling. It goes on. */
  onWarning?(message: string): void;
}

export interface Watcher {
  close(): Promise<void>;
}

/** A repository. Every call reflects its files as they are at that moment. */
export interface Workspace {
  /** Real and absolute. */
  readonly root: string;
  /** Gives the map that `optimo build` would write, and does not write it. */
  buildMap(options?: MapOptions): Promise<BuiltMap>;
  /** Answers as `optimo query <kind> --json` does. Paths are relative to the root. */
  query<Kind extends QueryKind>(
    kind: Kind,
    argument?: string | readonly string[],
    options?: QueryOptions,
  ): Promise<Answer<QueryResults[Kind]>>;
  /** Gives what `optimo stats --json` prints. */
  stats(options?: StatsOptions): Promise<Stats>;
  /** Writes the map and keeps it current, as `optimo watch` does. Resolves after the first build. */
  watch(options?: WatchOptions): Promise<Watcher>;
  /** Stops the watchers and the workers. */
  close(): Promise<void>;
}
