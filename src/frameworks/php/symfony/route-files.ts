/** The YAML files that declare routes, and that import other files or folders of controllers under a prefix. */
import { folderOf, resolveFrom } from '../../../base/paths.js';
import { entriesAt, parseYaml, stringAt, stringsAt, valueAt } from '../../../languages/common/manifest.js';
import type { Location } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import type { Project } from '../../framework.js';
import { joinPaths } from '../../routing/paths.js';

export interface Prefixes {
  path: string;
  name: string;
}

export interface WrittenRoute extends Location {
  name: string;
  paths: string[];
  methods: string[];
  controller?: string;
}

export interface RouteFiles {
  routes: WrittenRoute[];
  /** Each with the file or folder of controllers that it is for. */
  imports: (Prefixes & { of: string })[];
}

const DEEPEST_IMPORT = 6;
const MOST_IMPORTS = 1000;

/** One for each language, where a path is translated. */
function pathsAt(entry: unknown, key: string): string[] {
  const single = valueAt(entry, key);
  return typeof single === 'string' ? [single] : entriesAt(entry, key).map(([, path]) => String(path));
}

/** `@ShopBundle/Resources/a.yml` is in the folder of that name. What is no path stands for all controllers. */
function resourceOf(entry: unknown, from: string, { files }: Project): string | undefined {
  const written = stringAt(entry, 'resource') ?? stringAt(entry, 'resource', 'path');
  if (written === 'routing.controllers') return from.replace(/\/?config\/.*/, '');
  const relative = written?.replace(/\/?\*.*/, '');
  if (!relative?.startsWith('@')) return relative && resolveFrom(folderOf(from), relative);
  const ending = `/${relative.slice(1).replace(/\/$/, '')}`;
  const inside = files.find(({ path }) => path.includes(ending))?.path;
  return inside?.slice(0, inside.indexOf(ending) + ending.length);
}

export function readRouteFiles(project: Project): RouteFiles {
  const files = project.files.filter(({ language }) => language !== 'php');
  const found: RouteFiles = { routes: [], imports: [] };
  let imports = 0;
  const read = (file: IndexedFile, outer: Prefixes, depth: number): void => {
    const text = project.read(file);
    const lines = new Map(text.split('\n').map((line, at) => [line.replace(/:\s*$/, ''), at + 1]));
    for (const [name, entry] of entriesAt(parseYaml(text))) {
      const paths = pathsAt(entry, 'path').map((path) => joinPaths(outer.path, path));
      const methods = stringsAt(entry, 'methods').flatMap((method) => method.split('|'));
      const controller = stringAt(entry, 'controller') ?? stringAt(entry, 'defaults', '_controller');
      found.routes.push({
        name: outer.name + name,
        paths,
        methods,
        controller,
        path: file.path,
        line: lines.get(name) ?? 1,
      });
      const resource = resourceOf(entry, file.path, project);
      if (resource === undefined || depth === DEEPEST_IMPORT || ++imports > MOST_IMPORTS) continue;
      const imported = files.find(({ path }) => path === resource);
      for (const prefix of valueAt(entry, 'prefix') ? pathsAt(entry, 'prefix') : ['']) {
        const inner = {
          path: joinPaths(outer.path, prefix),
          name: outer.name + (stringAt(entry, 'name_prefix') ?? ''),
        };
        if (imported) read(imported, inner, depth + 1);
        else found.imports.push({ ...inner, of: resource });
      }
    }
  };
  const isLoaded = ({ path }: IndexedFile): boolean =>
    /(?<!Resources\/)config\/(?:routes(?:\/[^/]+)?|routing)\.ya?ml$/.test(path);
  for (const file of files.filter(isLoaded)) read(file, { path: '', name: '' }, 0);
  return found;
}
