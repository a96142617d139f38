import type { CoverageCount } from '../../stats/coverage.js';
import type { Encoding } from '../../tokens/count.js';

export interface StatsFlags {
  list?: CoverageCount;
  encoding?: Encoding;
  maxTokens?: number;
  full?: boolean;
  diff?: string;
  format?: 'text' | 'markdown';
  cache: boolean;
}
