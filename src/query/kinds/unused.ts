import { appendTo } from '../../collections.js';
import { reexportsOf } from '../../graph/references.js';
import { languageNamed } from '../../languages/registry.js';
import type { CodeSymbol, Index, IndexedFile } from '../../model.js';
import { folderOf, foldersAbove } from '../../paths.js';
import type { QueryContext } from '../context.js';
import { filesAt, isIndexFile } from '../paths.js';
import type { Query } from '../query.js';
import type { QueryResults } from '../results.js';
import { along, reach } from '../walk.js';

type Unused = QueryResults['unused'];

const NOTE =
  'A hint, not proof: code that is loaded by name, by a framework or by another project looks unused. Check before you delete.';

/** Only where imports are resolved does a missing importer mean anything. */
function isJudged(file: IndexedFile): boolean {
  return file.role === 'source' && languageNamed(file.language).ecosystem !== undefined;
}

function unreachedFiles(index: Index): Set<IndexedFile> {
  const files = [...index.files.values()];
  // With no entry point to start from, nothing can be said of a file that has an importer.
  const isStart = (file: IndexedFile): boolean =>
    !isJudged(file) || (index.entryPoints.length === 0 && file.downstream.length > 0);
  const starts = [...index.entryPoints, ...files.filter(isStart).map(({ path }) => path)];
  const loaded = new Set([...reach(starts, along(index, 'upstream')).keys()].flatMap(foldersAbove));
  // A package's index file runs, or is its front door, whenever something in the package is used.
  const doors = files.filter((file) => isIndexFile(file) && (loaded.has(folderOf(file.path)) || file.size === 0));
  const reached = reach([...starts, ...doors.map(({ path }) => path)], along(index, 'upstream'));
  return new Set(files.filter((file) => !reached.has(file.path)));
}

/** The files that mention each of these names. */
function mentioners(index: Index, names: ReadonlySet<string>): Map<string, IndexedFile[]> {
  const found = new Map<string, IndexedFile[]>();
  for (const file of index.files.values()) {
    for (const name of file.mentions.split(' ')) if (names.has(name)) appendTo(found, name, file);
  }
  return found;
}

function unusedExports({ index, workspace }: QueryContext, files: readonly IndexedFile[]): Unused[] {
  const exportsOf = (file: IndexedFile): CodeSymbol[] =>
    file.symbols.filter(({ exported, kind }) => exported && !['extension', 'module', 'target'].includes(kind));
  const users = mentioners(index, new Set(files.flatMap(exportsOf).map(({ name }) => name)));
  return files.flatMap((file) => {
    const importers = new Set(file.downstream);
    const renamed = new Set(Object.values(file.exportAliases ?? {}));
    const isUser = (other: IndexedFile, name: string): boolean =>
      other !== file && (importers.has(other.path) || !other.symbols.some((own) => own.name === name));
    const suspects = exportsOf(file).filter(
      ({ name }) => users.has(name) && !renamed.has(name) && !users.get(name)?.some((other) => isUser(other, name)),
    );
    if (suspects.length === 0) return [];
    const lastLines = new Map<string, number>();
    const firstLines = new Map<string, number>();
    (workspace.read(file) ?? '').split('\n').forEach((text, at) => {
      for (const word of text.match(/[\p{L}\p{N}_$]+/gu) ?? []) {
        lastLines.set(word, at + 1);
        if (!firstLines.has(word)) firstLines.set(word, at + 1);
      }
    });
    return suspects
      .filter(({ name, line, endLine }) => (firstLines.get(name) ?? 0) >= line && (lastLines.get(name) ?? 0) <= endLine)
      .map(({ name, kind, line }) => ({ path: file.path, line, kind, name, reason: 'never mentioned' }));
  });
}

export const query: Query<'unused'> = {
  find(context, { subject }) {
    const { index } = context;
    const files = filesAt(context, subject).filter(isJudged);
    const unreached = unreachedFiles(index);
    const published = new Set(index.entryPoints.flatMap((path) => [path, ...reexportsOf(index)(path)]));
    const dead = files
      .filter((file) => unreached.has(file))
      .sort((left, right) => Math.sign(left.downstream.length) - Math.sign(right.downstream.length))
      .map(
        ({ path, downstream }): Unused => ({
          path,
          line: undefined,
          kind: 'file',
          name: undefined,
          reason: downstream.length === 0 ? 'never imported' : 'imported only by unused files',
        }),
      );
    const live = files.filter((file) => !unreached.has(file) && !published.has(file.path));
    return { results: [...dead, ...unusedExports(context, live)], note: NOTE };
  },
};
