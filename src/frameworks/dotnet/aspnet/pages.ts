/** Razor Pages and Blazor components, which `@page` makes routes of. */
import type { Handler } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import { targetsIn } from '../../../semantic/targets.js';
import type { FoundRoute, Project } from '../../framework.js';
import { fromBraces, joinPaths, withoutFinalSlash } from '../../routing/paths.js';

const DIRECTIVE = /^\uFEFF?\s*@page\b(?:\s+"([^"]*)")?/;
const PAGE_PATH = /(?:^|\/)(?:Areas\/([^/]+)\/)?Pages\/(.+)\.cshtml$/;
const PAGE_HANDLER = /^On(Get|Post|Put|Patch|Delete)(?![a-z])/;

/** A page is at its file's path, and an index also at its folder's. */
function pathsOf({ path }: IndexedFile, template: string): string[] {
  const [, area = '', name] = PAGE_PATH.exec(path) ?? [];
  if (name === undefined || /^~?\//.test(template)) return [template.replace(/^~/, '')];
  return [...new Set([name.replace(/(?:^|\/)Index$/, ''), name])].map((each) => joinPaths(area, each, template));
}

/** The methods of the model beside a page. A page is shown though none takes a GET. */
function handlersOf(file: IndexedFile, { index }: Project): [method: string, handler: Handler][] {
  const model = file.path.endsWith('.cshtml') ? index.files.get(`${file.path}.cs`) : undefined;
  const handlers = (model ? targetsIn(model) : []).flatMap(({ path, qualifiedName, symbol }): [string, Handler][] => {
    const verb = PAGE_HANDLER.exec(symbol.name)?.[1];
    return verb ? [[verb.toUpperCase(), { path, qualifiedName, line: symbol.line }]] : [];
  });
  return handlers.some(([method]) => method === 'GET')
    ? handlers
    : [['GET', { path: file.path, line: 1 }], ...handlers];
}

export function pageRoutes(files: readonly IndexedFile[], project: Project): readonly FoundRoute[] {
  return files.flatMap((file) =>
    project
      .read(file)
      .split('\n')
      .flatMap((text, at) => {
        const directive = DIRECTIVE.exec(text);
        const routes = (directive ? pathsOf(file, directive[1] ?? '') : []).map((path) =>
          withoutFinalSlash(fromBraces(joinPaths(path))),
        );
        return routes.flatMap((route) =>
          handlersOf(file, project).map(([method, handler]) => {
            const { path, line } = handler.qualifiedName ? handler : { path: file.path, line: at + 1 };
            return { method, route, handler, path, line };
          }),
        );
      }),
  );
}
