import type { Encoding } from '../../tokens/count.js';

export interface StatsFlags {
  list?: 'partial' | 'regex' | 'unparsed' | 'skipped' | 'unresolved';
  encoding?: Encoding;
  maxTokens?: number;
  full?: boolean;
  diff?: string;
  format?: 'text' | 'markdown';
  cache: boolean;
}
