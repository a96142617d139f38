import { sortedDistinct } from '../../base/collections.js';
import type { Index } from '../../model/repository.js';
import { filesAt } from '../paths.js';
import type { Query } from '../query.js';
import type { QueryResults } from '../results.js';
import {
  chainTo,
  componentsOf,
  IMPORT_KINDS,
  type ImportKind,
  importKind,
  type Neighbours,
  packageOf,
  reach,
} from '../walk.js';

const MOST_SHOWN = 20;

function sharePackage(index: Index, left: string, right: string): boolean {
  const [ours, theirs] = [left, right].map((path) => packageOf(index.files.get(path)));
  return ours !== undefined && ours === theirs;
}

/** The imports of this kind, and those that take effect sooner. */
function importsUpTo(index: Index, kind: ImportKind): Neighbours {
  const kinds: readonly unknown[] = IMPORT_KINDS.slice(0, IMPORT_KINDS.indexOf(kind) + 1);
  return (path) =>
    (index.files.get(path)?.upstream ?? []).filter(
      (target) => !sharePackage(index, path, target) && kinds.includes(importKind(index, path, target)),
    );
}

/** The shortest loop through the first import in the tangle that `isNew` accepts. */
function loopIn(files: readonly string[], next: Neighbours, isNew: (from: string, to: string) => boolean): string[] {
  const members = new Set(files);
  const inside: Neighbours = (path) => next(path).filter((target) => members.has(target));
  for (const start of files) {
    const firstSteps = inside(start).filter((target) => isNew(start, target));
    if (firstSteps.length > 0) return [start, ...chainTo(reach(firstSteps, inside), start).slice(0, -1)];
  }
  return [];
}

export const query: Query<'cycles'> = {
  find(context, { subject }) {
    const { index } = context;
    const wanted = new Set(filesAt(context, subject).map(({ path }) => path));
    const results: QueryResults['cycles'][] = [];
    const earlierTangles = new Map<string, readonly string[]>();
    for (const kind of IMPORT_KINDS) {
      const next = importsUpTo(index, kind);
      const isNew = (from: string, to: string): boolean =>
        importKind(index, from, to) === kind && (earlierTangles.get(from) ?? from) !== earlierTangles.get(to);
      const tangles = componentsOf(wanted, next).filter((files) => files.length > 1);
      for (const files of tangles.map(sortedDistinct).sort((left, right) => right.length - left.length)) {
        const cycle = loopIn(files, next, isNew);
        const [path] = cycle;
        if (path !== undefined && files.some((each) => wanted.has(each))) results.push({ path, kind, cycle, files });
        for (const each of files) earlierTangles.set(each, files);
      }
    }
    return { results };
  },
  rows: ({ path, kind, cycle, files }) => [
    {
      kind,
      files: files.length,
      cycle: [...cycle.slice(0, MOST_SHOWN), ...(cycle.length > MOST_SHOWN ? ['…'] : []), path].join(' > '),
    },
  ],
};
