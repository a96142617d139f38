/** Remix, and React Router as a framework. */
import { childOf, folderOf, nameOf, resolveFrom } from '../../../base/paths.js';
import type { SymbolPlace } from '../../../model/application.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import { siteAt, type Unit } from '../../../semantic/inference/units.js';
import { mentionsAny } from '../../detect.js';
import type { Framework, Project } from '../../framework.js';
import { argumentsOf, type CallSite, callsIn, lastNameOf } from '../../reading/calls.js';
import { itemsOf, knownTextOf, optionOf, textOf } from '../../reading/literals.js';
import { callsBehind, isSite, type Origin } from '../../reading/origins.js';
import { type Answer, filesByRoot, placedIn, routesAt } from '../../routing/folders.js';
import { exportedHandler, exportedValue, exportsName, placesLoaded } from '../modules.js';
import { spellPath } from '../servers/verbs.js';
import { unitOfFile } from './answers.js';
import { type Convention, flat, hybrid, nested, segmentsOfParts } from './remix-names.js';
import { remixRoots } from './roots.js';

interface RouteModule {
  file: IndexedFile;
  /** Absent for a layout. */
  segments?: string[];
}

const MODULE_FILE = /^(?!.*\.(?:server|client|d)\.\w+$).*\.(?:[jt]sx?|mdx?)$/;
const EXPORTS = `loader action clientLoader clientAction middleware clientMiddleware meta links headers handle ErrorBoundary
  HydrateFallback Layout shouldRevalidate streamTimeout handleError handleDataRequest`;

/** For `route(path, file, children)`, `index(file)`, `layout(file, children)` and `prefix(path, children)`. */
function modulesListed(
  list: Origin | undefined,
  outer: string[],
  fileAt: (path: string) => IndexedFile | undefined,
  seen: Set<Origin> = new Set(),
): RouteModule[] {
  const inCall = (call: CallSite): RouteModule[] => {
    const name = lastNameOf(call);
    if (seen.has(call) || !/^(?:route|index|layout|prefix)$/.test(name)) return [];
    seen.add(call);
    const given = argumentsOf(call);
    const segments = name === 'route' || name === 'prefix' ? [...outer, spellPath(textOf(given[0]) ?? '')] : outer;
    const file = name === 'prefix' ? undefined : fileAt(knownTextOf(given[name === 'route' ? 1 : 0]) ?? '');
    const own = file ? [{ file, segments: name === 'layout' ? undefined : segments }] : [];
    return [...own, ...modulesListed(given.at(-1), segments, fileAt, seen)];
  };
  const spread = (item: Origin): Origin =>
    isSite(item) && item.expression.form === 'part' ? siteAt(item.unit, item.expression.of) : item;
  return itemsOf(list).flatMap((item) => callsBehind(spread(item)).flatMap(inCall));
}

function conventionOf(config: Unit | undefined, files: readonly IndexedFile[]): Convention | undefined {
  if (config && mentionsAny(config.file, ['autoRoutes', 'createRoutesFromFolders'])) return nested;
  if (config && !mentionsAny(config.file, ['flatRoutes'])) return undefined;
  if (files.some(({ path }) => path.includes('+/')) || config?.file.external.includes('remix-flat-routes'))
    return hybrid;
  return !config && files.some(({ path }) => /\/routes\/(?:index\.|__)/.test(`/${path}`)) ? nested : flat;
}

function modulesIn(project: Project, root: string, files: readonly IndexedFile[]): RouteModule[] {
  const fileAt = (path: string): IndexedFile | undefined => project.index.files.get(resolveFrom(root, path) ?? '');
  const config = unitOfFile(project, fileAt('routes.ts') ?? fileAt('routes.js'));
  const convention = conventionOf(config, files);
  const [search] = config ? callsIn(config, ['flatRoutes', 'autoRoutes']) : [];
  const folder = knownTextOf(optionOf(search, 'rootDirectory', 'routesDir')) ?? 'routes';
  const found = placedIn(files, childOf(root, folder)).flatMap((placed) => {
    const parts = MODULE_FILE.test(placed.file.path) ? convention?.(placed) : undefined;
    return parts ? { file: placed.file, segments: segmentsOfParts(parts) } : [];
  });
  return [...found, ...modulesListed(config && exportedValue(config, 'default'), [], fileAt)];
}

function routeModulesOf(project: Project): RouteModule[] {
  return [...filesByRoot(project.files, remixRoots(project.index))].flatMap(([root, files]) =>
    modulesIn(project, root, files),
  );
}

/** An action takes every method but GET. A form sends POST. */
function answersOf(index: Index, file: IndexedFile): Answer[] {
  const has = (name: string): boolean => exportsName(index, file, name);
  const isPage = has('loader') || has('default') || !has('action');
  const read: Answer[] = isPage ? [['GET', exportedHandler(index, file, has('loader') ? 'loader' : 'default')]] : [];
  return has('action') ? [...read, ['POST', exportedHandler(index, file, 'action')]] : read;
}

function started(project: Project): SymbolPlace[] {
  const roots = new Set(remixRoots(project.index));
  const entries = project.files.filter(
    ({ path }) => roots.has(folderOf(path)) && /^(?:root|routes|entry\.\w+)\.\w+$/.test(nameOf(path)),
  );
  return [...entries, ...routeModulesOf(project).map(({ file }) => file)].flatMap((file) =>
    placesLoaded(project.index, file, EXPORTS),
  );
}

export const framework: Framework = {
  routes: (project) =>
    routeModulesOf(project).flatMap(({ file, segments }) =>
      segments ? routesAt(file, { segments, answers: answersOf(project.index, file) }) : [],
    ),
  started,
};
