/** Where a reader should start: the application, and not the release script. */

import { sortedDistinct } from '../base/collections.js';
import { applicationFiles } from '../frameworks/conventions/applications.js';
import { CHORE } from '../frameworks/conventions/loaded.js';
import { startedByCommands } from '../frameworks/conventions/start-commands.js';
import { closureOf } from '../languages/common/closure.js';
import type { Repository } from '../languages/language.js';
import type { IndexedFile } from '../model/repository.js';

/** An application that only presents the project. */
const SHOWCASE = /(?:^|\/)(?:www|website|site|docs?|storybook)\//;
/** Beside an application, a program with such a name is another part of it, such as the server behind a page. */
const MAIN_PROGRAM = /(?:^|\/)(?:[mM]ain|Program|server|app|\w*(?:App|Application|Activity))\.\w+$/;
/** A `main` here is a generator, or one platform's way into an application that starts elsewhere. */
const INNER = /(?:^|\/)(?:internal|Platforms)\//;
/** Beside an application, a program in such a folder or with such a name serves its build. */
const BUILD_TOOL = /(?:^|\/)(?:tools?|codegen|generators?)\/|[a-z]Generator\.\w+$/;
/** Each costs a walk of the graph, and of so many none is the one to start from. */
const MOST_WEIGHED = 40;

function shallowestFirst(paths: readonly string[]): string[] {
  return sortedDistinct(paths).sort((left, right) => left.split('/').length - right.split('/').length);
}

/** By how many files each leads to, in powers of two, so that one more import seldom changes the order. */
function largestFirst(paths: readonly string[], files: ReadonlyMap<string, IndexedFile>): string[] {
  const sorted = shallowestFirst(paths);
  if (sorted.length > MOST_WEIGHED) return sorted;
  const reachOf = (start: string): number => closureOf([start], (path) => files.get(path)?.upstream ?? []).size;
  return sorted
    .map((path) => ({ path, size: Math.floor(Math.log2(reachOf(path))) }))
    .sort((left, right) => right.size - left.size)
    .map(({ path }) => path);
}

/** Best first. `declared` are those that manifests name. */
export function entryPointsOf(
  files: ReadonlyMap<string, IndexedFile>,
  declared: readonly string[],
  repository: Repository,
): string[] {
  const all = [...files.values()];
  const isOwn = (path: string): boolean => files.get(path)?.role === 'source' && !files.get(path)?.purpose;
  const isProduct = (path: string): boolean => isOwn(path) && !CHORE.test(path);
  const programs = all.flatMap(({ path, entry }) => (entry ? path : []));
  const started = [...applicationFiles(all, repository), ...startedByCommands(all, repository)].filter(isProduct);
  const applications = started.filter((path) => !SHOWCASE.test(path));
  const isProgram = (path: string): boolean => isProduct(path) && !(applications.length > 0 && BUILD_TOOL.test(path));
  const mains = [...declared, ...programs].filter(
    (path) => MAIN_PROGRAM.test(path) && !INNER.test(path) && isProgram(path),
  );
  const best = [
    ...largestFirst(applications.length > 0 ? [...applications, ...mains] : [], files),
    // What a manifest declares is surer than a `main` in some script.
    ...shallowestFirst(declared.filter(isProduct)),
    ...shallowestFirst(programs.filter(isProgram)),
    ...shallowestFirst([...started, ...declared.filter(isOwn)]),
  ];
  return best.length > 0 ? [...new Set(best)] : shallowestFirst(programs.filter(isOwn));
}
