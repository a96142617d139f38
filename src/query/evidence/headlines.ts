/** What a reply says before its code, so that the reader need not search to be sure. */
import { memoizeWeakly } from '../../base/collections.js';
import { nameOf, withoutExtension } from '../../base/paths.js';
import { isRunnableTest } from '../../frameworks/conventions/test-runners.js';
import type { IndexedFile } from '../../model/repository.js';
import type { QueryContext } from '../context.js';
import type { CallPath } from './call-path.js';
import type { Material } from './gather.js';
import type { Shown } from './listings.js';
import type { Occurrences } from './occurrences.js';
import { accountOf, nearNamesOf } from './other-places.js';

const MOST_TESTS = 2;
const TESTED_FILES = 2;

function callPathText({ from, to, hops }: CallPath): string {
  if (hops.length === 0) return `No chain of calls was found from ${from} to ${to}.`;
  return hops.map(({ target, guess }) => target.qualifiedName + (guess ? ' (may call)' : '')).join(' > ');
}

/** The tests that run or import a file, or that are named after it. The likeliest for the task come first. */
function testsOf({ index }: QueryContext, { ranked, centres }: Material, file: IndexedFile): IndexedFile[] {
  const stem = withoutExtension(nameOf(file.path)).toLowerCase();
  const isNamedAfter = ({ path }: IndexedFile): boolean =>
    nameOf(path)
      .toLowerCase()
      .replace(/^test_|[._-]?(?:tests?|spec)?\.\w+$/g, '') === stem;
  const callers = centres.find(({ page }) => page.file === file)?.callers?.map(({ path }) => path) ?? [];
  const linked = [...callers, ...file.downstream].flatMap((path) => index.files.get(path) ?? []);
  const known = [...ranked.filter((each) => linked.includes(each) || isNamedAfter(each)), ...linked].filter(
    isRunnableTest,
  );
  return [...known.filter(isNamedAfter), ...known.filter(({ path }) => callers.includes(path)), ...known];
}

const missingText = memoizeWeakly((context: QueryContext) =>
  memoizeWeakly(({ key }: Occurrences) => {
    const near = nearNamesOf(context.index, key.name);
    return `not in the repository${near.length > 0 ? `; near: ${near.join(' ')}` : ''}`;
  }),
);

export function headlinesOf(context: QueryContext, material: Material, shown: readonly Shown[]): object {
  const { names, callPath, ranked, isWeak } = material;
  const isShown = (file: IndexedFile, line: number): boolean =>
    shown.some(({ page, lines }) => page.file === file && lines.has(line - 1));
  const uses = names.map((each) => [
    each.key.name,
    each.fileCount > 0 ? accountOf(each, isShown) : missingText(context)(each),
  ]);
  const leading = ranked.slice(0, TESTED_FILES).filter(({ role }) => role === 'source');
  const tests = [...new Set(leading.flatMap((file) => testsOf(context, material, file).slice(0, 1)))].slice(
    0,
    MOST_TESTS,
  );
  return {
    ...(ranked.length === 0 && { note: 'No file has the words of this task. Try those that the code would use.' }),
    ...(isWeak && { note: 'A weak match: no file stands out. Try the words that the code would use.' }),
    ...(callPath && { calls: callPathText(callPath) }),
    ...(uses.length > 0 && { uses: Object.fromEntries(uses) }),
    ...(tests.length > 0 && { tests: tests.map(({ path }) => path).join(' ') }),
  };
}
