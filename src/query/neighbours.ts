/** `imports` and `importers` are one question, asked in two directions. */
import type { QueryContext } from './context.js';
import { filesIn, moduleNamed } from './paths.js';
import type { Request, Row } from './query.js';
import type { QueryResults } from './results.js';
import { along, importFlags, reach } from './walk.js';

type Import = QueryResults['imports'];

export function neighboursOf(
  context: QueryContext,
  { subject, depth: maxDepth = 1 }: Pick<Request, 'subject' | 'depth'>,
  direction: 'upstream' | 'downstream',
): Import[] {
  const { index } = context;
  const starts = filesIn(index, moduleNamed(context, subject)).map(({ path }) => path);
  return [...reach(starts, along(index, direction), maxDepth)].flatMap(([path, { depth, via }]) => {
    if (via === undefined) return [];
    const flags = direction === 'upstream' ? importFlags(index, via, path) : importFlags(index, path, via);
    return [{ path, depth, via, ...flags }];
  });
}

export function importRows({ path, depth, via, typeOnly, lazy }: Import): Row[] {
  return [{ path, depth, via: depth > 1 ? via : undefined, typeOnly, lazy }];
}
