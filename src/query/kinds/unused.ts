import { folderOf, foldersAbove } from '../../base/paths.js';
import { languageNamed } from '../../languages/registry.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { withReexports } from '../../semantic/links.js';
import type { QueryContext } from '../context.js';
import { namedElsewhere } from '../named-files.js';
import { filesAt, isIndexFile } from '../paths.js';
import type { Query } from '../query.js';
import type { QueryResults } from '../results.js';
import { unusedExports } from '../unused-exports.js';
import { along, packageOf, reach } from '../walk.js';

type Unused = QueryResults['unused'];

const NOTE =
  'A hint, not proof: code that is loaded by name, by a framework or by another project looks unused. Check before you delete.';

/** Only where imports are resolved does a missing importer mean anything. */
function isJudged(file: IndexedFile): boolean {
  return file.role === 'source' && languageNamed(file.language).ecosystem !== undefined;
}

/** Tools find these by their names: `vite.config.ts`, `.eslintrc.js`, `globals.d.ts`. */
const FOUND_BY_NAME = /\.(?:config|d)\.\w+$|(?:^|\/)(?:\.[^/]+|build\.rs)$/;

/** Files that are run or loaded without an import. */
function startedFiles(context: QueryContext): string[] {
  const orphans = [...context.index.files.values()].filter((file) => isJudged(file) && file.downstream.length === 0);
  const named = namedElsewhere(context, orphans);
  const isStarted = (file: IndexedFile): boolean =>
    file.entry ||
    named.has(file.path) ||
    FOUND_BY_NAME.test(file.path) ||
    (context.workspace.read(file) ?? '').startsWith('#!');
  return orphans.filter(isStarted).map(({ path }) => path);
}

function unreachedFiles(index: Index, started: readonly string[]): Set<IndexedFile> {
  const files = [...index.files.values()];
  // With no entry point to start from, nothing can be said of a file that has an importer.
  const isStart = (file: IndexedFile): boolean =>
    !isJudged(file) || (index.entryPoints.length === 0 && file.downstream.length > 0);
  const starts = [...index.entryPoints, ...started, ...files.filter(isStart).map(({ path }) => path)];
  const imported = [...reach(starts, along(index, 'upstream')).keys()];
  const folders = new Set(imported.flatMap(foldersAbove));
  const packages = new Set(imported.flatMap((path) => packageOf(index.files.get(path)) ?? []));
  // A folder's index file, and every file of a package, is loaded along with whatever is used there.
  const isLoaded = (file: IndexedFile): boolean =>
    packages.has(packageOf(file) ?? '') || (isIndexFile(file) && (folders.has(folderOf(file.path)) || file.size === 0));
  const reached = reach([...starts, ...files.filter(isLoaded).map(({ path }) => path)], along(index, 'upstream'));
  return new Set(files.filter((file) => !reached.has(file.path)));
}

export const query: Query<'unused'> = {
  async find(context, { subject }) {
    const { index } = context;
    const files = filesAt(context, subject).filter(isJudged);
    const started = startedFiles(context);
    const unreached = unreachedFiles(index, started);
    const published = withReexports(index, [...index.entryPoints, ...started]);
    const dead = (isImported: boolean, reason: string): Unused[] =>
      files
        .filter((file) => unreached.has(file) && file.downstream.length > 0 === isImported)
        .map(({ path }) => ({ path, line: undefined, kind: 'file', name: undefined, reason }));
    const live = files.filter((file) => !unreached.has(file) && !published.has(file.path));
    // One entry point that no manifest names makes all that it imports look unused, so those come last.
    const results = [
      ...dead(false, 'never imported'),
      ...(await unusedExports(context, live)),
      ...dead(true, 'imported only by unused files'),
    ];
    return { results, note: NOTE };
  },
};
