/** The tables that a repository's SQL and changelogs leave, each schema in one dialect. */
import { memoize } from '../../../base/collections.js';
import { foldersAbove, isInside, resolveFrom } from '../../../base/paths.js';
import type { FoundModel, Framework, Project } from '../../framework.js';
import { compareVersions, type TableChange, tablesAfter } from '../migrations.js';
import { changesInSql } from './changes.js';
import { historiesOf } from './histories.js';
import { type Inclusion, stepsOfChangelog } from './liquibase.js';

type Step = TableChange | Inclusion;

function isInclusion(step: Step): step is Inclusion {
  return 'includes' in step;
}

/** A changelog names a file from its own folder or from the class path, which is some folder above it. */
function pathsIncluded({ index, files }: Project, from: string, { includes, isFolder }: Inclusion): string[] {
  const written = includes.replace(/^classpath\*?:\/?|^\//, '');
  for (const folder of foldersAbove(from)) {
    const target = resolveFrom(folder, written) ?? '';
    if (index.files.has(target)) return [target];
    const inside = isFolder ? files.map(({ path }) => path).filter((path) => isInside(path, target)) : [];
    if (inside.length > 0) return inside.sort(compareVersions);
  }
  return [];
}

function tablesOf(project: Project): FoundModel[] {
  const stepsIn = memoize((path: string): Step[] => {
    const file = project.index.files.get(path);
    return file ? (file.language === 'sql' ? changesInSql : stepsOfChangelog)(path, project.read(file)) : [];
  });
  const tablesFrom = (history: readonly string[]): FoundModel[] => {
    const changes: TableChange[] = [];
    const seen = new Set<string>();
    const due: (string | TableChange)[] = history.toReversed();
    for (let next = due.pop(); next !== undefined; next = due.pop()) {
      if (typeof next !== 'string') changes.push(next);
      else if (!seen.has(next)) {
        const path = next;
        seen.add(path);
        for (const step of stepsIn(path).toReversed())
          due.push(...(isInclusion(step) ? pathsIncluded(project, path, step).reverse() : [step]));
      }
    }
    return tablesAfter(changes);
  };

  const paths = project.files.map(({ path }) => path).filter((path) => stepsIn(path).length > 0);
  const inclusionsOf = (path: string): string[] =>
    stepsIn(path).flatMap((step) => (isInclusion(step) ? pathsIncluded(project, path, step) : []));
  const included = new Set(paths.flatMap(inclusionsOf));
  return historiesOf(paths.filter((path) => !included.has(path))).flatMap((dialects) =>
    dialects.map(tablesFrom).reduce((best, tables) => (tables.length > best.length ? tables : best)),
  );
}

export const framework: Framework = { models: tablesOf };
