/** How much of a repository optimo could read. */
import { tally } from '../base/collections.js';
import { isCode } from '../graph/roles.js';
import type { Index } from '../model/repository.js';
import type { Stats } from './types.js';

export type CoverageCount = keyof Stats['coverage'];

/** The rows behind a count. */
export function listCoverage(index: Index, count: CoverageCount): object[] {
  const files = [...index.files.values()];
  if (count === 'skipped') return [...index.skipped];
  if (count === 'unresolved')
    return files.flatMap(({ path, unresolved }) => unresolved.map((specifier) => ({ path, specifier })));
  return files
    .filter(({ parsed, role }) => (count === 'unparsed' ? parsed === 'none' && isCode(role) : parsed === count))
    .map(({ path, language }) => ({ path, language }));
}

export function coverageOf(index: Index): Stats['coverage'] {
  const countOf = (count: CoverageCount): number => listCoverage(index, count).length;
  return {
    full: countOf('full'),
    partial: countOf('partial'),
    regex: countOf('regex'),
    unparsed: countOf('unparsed'),
    unresolved: countOf('unresolved'),
    skipped: Object.fromEntries(tally(index.skipped.map((file) => file.reason))),
  };
}
