/** What `optimo stats --json` prints and the library gives. */
import type { Encoding } from '../tokens/count.js';

export interface StatsOptions {
  /** The tokenizer; o200k by default. */
  encoding?: Encoding;
  /** The cap of the map to report on; `Infinity` lifts it. By default the config's. */
  maxTokens?: number;
}

export interface Weight {
  files: number;
  sourceTokens: number;
  /** In the complete map. */
  mapTokens: number;
}

export interface Share extends Weight {
  name: string;
}

export interface Totals {
  files: number;
  symbols: number;
  sourceTokens: number;
  /** The map as `build` writes it. */
  mapTokens: number;
  completeMapTokens: number;
}

export interface Stats extends Totals {
  project: string;
  encoding: Encoding;
  /** From all files to the complete map, from 0 to 1: what a budget drops is not compression. */
  reduction: number;
  /** Source, tests, examples and vendored code. The map's header and folder lines are charged to it. */
  code: Weight & { reduction: number };
  /** Documents, config, data and fixtures, which the map only names or counts. */
  other: Weight;
  /** The complete map's facts as minified JSON. */
  jsonTokens: number;
  map: { path: string; state: 'current' | 'stale' | 'missing' };
  languages: Share[];
  folders: Share[];
  heaviest: { path: string; sourceTokens: number; mapTokens: number }[];
  coverage: Record<'full' | 'partial' | 'regex' | 'unparsed' | 'unresolved', number> & {
    skipped: Record<string, number>;
  };
}
