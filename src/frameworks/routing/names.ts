/** Code and templates that ask for a route's URL by its name, as `edit_post_path` and `route('posts.edit')` do. */
import { groupBy } from '../../base/collections.js';
import { nearestAmong } from '../../languages/common/nearest.js';
import type { FrameworkUse, Route } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import type { SemanticContext } from '../../semantic/program.js';
import { lineFinder } from '../../syntax/words.js';
import { placeOfTarget } from '../reading/places.js';
import { FRAMEWORKS } from '../registry.js';

/** Flask's `.index` lies in the blueprint that is answering, which is taken to be the one nearest to the file. */
function routesOfOwnBlueprint(name: string, path: string, byName: ReadonlyMap<string | undefined, Route[]>): Route[] {
  const candidates = [...byName].flatMap(([full, routes]) => (full?.endsWith(name) ? routes : []));
  const inFile = candidates.filter((route) => route.path === path);
  const nearest = nearestAmong(candidates.map((route) => route.path))(path);
  const chosen = inFile.length > 0 ? inFile : candidates.filter((route) => nearest.includes(route.path));
  return new Set(chosen.map((route) => route.name)).size === 1 ? chosen : [];
}

/** One name may stand for a path with several methods. A link leads to its GET, and a form perhaps to another. */
function usesIn(
  { path }: IndexedFile,
  text: string,
  pattern: RegExp,
  byName: ReadonlyMap<string | undefined, Route[]>,
): FrameworkUse[] {
  const named = (name: string = ''): Route[] =>
    name.startsWith('.') ? routesOfOwnBlueprint(name, path, byName) : (byName.get(name) ?? []);
  const matches = [...text.matchAll(pattern)].filter(([, name]) => named(name).length > 0);
  const lineAt = lineFinder(matches.length > 0 ? text : '');
  return matches.flatMap(({ 1: name, index }) => {
    const routes = named(name);
    const pages = routes.filter(({ method }) => method === 'GET').map(({ handler }) => handler?.qualifiedName);
    return routes.flatMap(({ handler }) => {
      const guess = pages.length > 0 && !pages.includes(handler?.qualifiedName);
      return handler
        ? {
            path,
            line: lineAt(index),
            target: placeOfTarget(handler),
            runs: true,
            isLink: true,
            guess,
          }
        : [];
    });
  });
}

/** It reads text and no code, so that any sort of template counts. */
export function usesOfRouteNames({ index, workspace }: SemanticContext, routes: readonly Route[]): FrameworkUse[] {
  return FRAMEWORKS.flatMap(({ name: framework, urlByName }) => {
    if (!urlByName) return [];
    const { pattern, paths } = urlByName;
    const byName = groupBy(
      routes.filter((route) => route.framework === framework && route.name),
      ({ name }) => name,
    );
    const files =
      byName.size > 0
        ? [...index.files.values()].filter(({ path, role }) => paths.test(path) && role !== 'vendored')
        : [];
    return files.flatMap((file) => usesIn(file, workspace.read(file) ?? '', pattern, byName));
  });
}
