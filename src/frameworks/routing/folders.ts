/** Routes that follow from where a file lies. */
import { childOf, foldersAbove, withoutExtension } from '../../base/paths.js';
import type { Handler } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import type { FoundRoute } from '../framework.js';
import { joinPaths, withoutFinalSlash } from './paths.js';

/** A file in a folder that a framework searches. */
export interface PlacedFile {
  file: IndexedFile;
  /** Those between the searched folder and the file. */
  folders: string[];
  /** Without its extension. */
  name: string;
}

/** A method that a file takes, and the code that answers it. */
export type Answer = [method: string, handler: Handler];

export interface FileRoute {
  /** In the shared spelling. Empty ones are left out. */
  segments: readonly string[];
  answers: readonly Answer[];
}

/** What one folder of an application means to its framework. */
export interface RoutedFolder {
  /** From the application's root. The first that has a file counts. */
  paths: readonly string[];
  /** Nothing for a file that is no route. */
  routeOf(placed: PlacedFile): FileRoute | undefined;
}

/** Applications may lie inside one another, and a file belongs to the nearest. */
export function filesByRoot(files: readonly IndexedFile[], roots: readonly string[]): Map<string, IndexedFile[]> {
  const byRoot = new Map(roots.map((root): [string, IndexedFile[]] => [root, []]));
  for (const file of files) {
    const root = foldersAbove(file.path).find((folder) => byRoot.has(folder));
    if (root !== undefined) byRoot.get(root)?.push(file);
  }
  return byRoot;
}

export function placedIn(files: readonly IndexedFile[], folder: string): PlacedFile[] {
  const start = childOf(folder, '');
  return files
    .filter(({ path }) => path.startsWith(start))
    .map((file) => {
      const folders = file.path.slice(start.length).split('/');
      return { file, name: withoutExtension(folders.pop() ?? ''), folders };
    });
}

/** A route is declared by its file, on the line of its handler if that is there. */
export function routesAt(
  file: IndexedFile,
  { segments, answers }: FileRoute,
  base: string = '',
): readonly FoundRoute[] {
  const route = withoutFinalSlash(joinPaths(base, ...segments));
  return answers.map(([method, handler]) => ({
    method,
    route,
    path: file.path,
    line: handler.path === file.path ? handler.line : 1,
    handler,
  }));
}

export function routesOfFolders(
  files: readonly IndexedFile[],
  { root, base }: { root: string; base?: string },
  folders: readonly RoutedFolder[],
): readonly FoundRoute[] {
  return folders.flatMap(({ paths, routeOf }) => {
    const placed = paths.map((path) => placedIn(files, childOf(root, path))).find(({ length }) => length > 0) ?? [];
    return placed.flatMap((each) => {
      const route = routeOf(each);
      return route ? routesAt(each.file, route, base) : [];
    });
  });
}

/** For `[id]`, `[id=number]`, `[[lang]]`, `[...rest]` and `[[...rest]]`. A `(group)` is no part of the path. */
export function fromBrackets(segment: string): string {
  if (/^\(.*\)$/.test(segment)) return '';
  return segment.replace(/\[(\[)?(\.\.\.)?([\w-]*)(?:=\w+)?\]\]?/g, (_, optional, rest, name) =>
    rest ? `{*${name}}` : `{${name}${optional ? '?' : ''}}`,
  );
}
