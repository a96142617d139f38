import { foldersAbove, nameOf, resolveFrom } from '../../../base/paths.js';
import { ANY_METHOD, UNKNOWN_PART } from '../../../model/application.js';
import { childrenOfKind, type Entity, fileEntity, type Site, type Unit } from '../../../semantic/inference/units.js';
import type { FoundRoute, Framework, Project } from '../../framework.js';
import {
  argumentOf,
  argumentsOf,
  type CallSite,
  chainUpTo,
  isCall,
  labelledArgumentOf,
  lastNameOf,
  receiverOf,
} from '../../reading/calls.js';
import { allTextsOf, entryOf, itemsOf, knownTextOf, oneOrMany, textOf, textsOf } from '../../reading/literals.js';
import { functionBehind, isSite, type Origin, originsOf } from '../../reading/origins.js';
import {
  blocksOf,
  type DeclaredRoute,
  functionsIn,
  type Opened,
  routesOfBlocks,
  type Step,
} from '../../routing/blocks.js';
import { handlerAt } from '../../routing/handlers.js';
import { fromBraces, HTTP_METHODS, joinPaths, withoutFinalSlash } from '../../routing/paths.js';
import { classAt, classCalled, INVOKED, methodFields } from '../classes.js';
import { chained, type Group, groupAt, NO_GROUP } from './groups.js';
import { RESOURCE_CALL, routesOfResources } from './resources.js';
import { bladeViewNamed } from './views.js';

const ROUTER = /^(?:Route|Volt|\$?router)$/;
const ROUTES_FILE = /(?:^|\/)[Rr]outes(?:\/|\.php$)/;
const METHODS: ReadonlyMap<string, string> = new Map([
  ...HTTP_METHODS.map((method) => [method.toLowerCase(), method] as const),
  ...['view', 'inertia', 'livewire', 'route', 'fallback'].map((name) => [name, 'GET'] as const),
  ...['any', 'redirect', 'permanentRedirect'].map((name) => [name, ANY_METHOD] as const),
]);

interface Files {
  units: ReadonlyMap<string, Unit>;
  /** Some file is loaded under a prefix, and the code does not show which. */
  isPrefixOpen: boolean;
}

function handlerFieldsOf(call: CallSite, given: Origin | undefined, group: Group): Partial<DeclaredRoute> {
  const { unit } = call;
  const action = entryOf(given, 'uses') ?? given;
  const closure = functionBehind(action);
  if (closure) return { handler: handlerAt(closure) };
  if (/redirect/i.test(lastNameOf(call))) return { handlerName: 'redirect' };
  const text = knownTextOf(action);
  if (/^(?:view|inertia|route)$/.test(lastNameOf(call))) {
    const view = bladeViewNamed(unit, lastNameOf(call) === 'route' ? `livewire.${text}` : (text ?? ''));
    return view ? { handler: { path: view.path, line: 1 } } : { handlerName: text };
  }
  if (text !== undefined) {
    const [first = '', method] = text.split('@');
    if (group.controller && method === undefined) return methodFields(unit, group.controller, first);
    return methodFields(unit, classCalled(unit, first, group.namespace), method ?? INVOKED);
  }
  const [owner = action, method] = itemsOf(action);
  const type = classAt(unit, owner);
  const fields = type ? methodFields(unit, type, textOf(method) ?? INVOKED) : {};
  // A Livewire component is a page by itself.
  const whole = !method &&
    type?.target && { path: type.target.path, qualifiedName: type.name, line: type.target.symbol.line };
  return !fields.handler && whole ? { handler: whole } : fields;
}

/** A parameter whose pattern takes slashes takes the rest of the path. */
function withPatterns(route: string, call: CallSite): string {
  return chained(call, 'where').reduce((path, where) => {
    const [name, pattern = ''] = argumentsOf(where).map((each) => textOf(each));
    return /\.[*+]\)?\$?$/.test(pattern)
      ? path.replace(`{${name}?}`, `{${name}}`).replace(`{${name}}`, `{*${name}}`)
      : path;
  }, route);
}

function routesOfVerb(call: CallSite, outer: Group): DeclaredRoute[] {
  const verb = lastNameOf(call);
  const at = verb === 'match' ? 1 : 0;
  const listed = verb === 'match' ? allTextsOf(argumentOf(call, 0, 'methods')) : [METHODS.get(verb) as string];
  const paths = verb === 'fallback' ? ['{*path}'] : textsOf(argumentOf(call, at, 'uri'));
  const group = groupAt(call, outer);
  const action =
    argumentOf(call, verb === 'fallback' ? 0 : at + 1, 'action') ?? argumentsOf(chained(call, 'uses')[0])[0];
  const common = { ...handlerFieldsOf(call, action, group), name: group.name === outer.name ? undefined : group.name };
  return paths
    .map((path) => withPatterns(withoutFinalSlash(fromBraces(joinPaths(group.prefix, path))), call))
    .flatMap((route) => listed.map((method) => ({ ...common, method: method.toUpperCase(), route })));
}

/** The start of such a path is a folder around the caller: `__DIR__`, or the one that `base_path()` gives. */
function fileNamedBy(given: Site, { units }: Files): Entity | undefined {
  const [origin] = originsOf(given);
  const written = isSite(origin) && isCall(origin) ? argumentsOf(origin).at(-1) : given;
  const relative = (textOf(written) ?? '').replace(/^(?:\{\?\}|\/)+/, '');
  const paths = foldersAbove(given.unit.file.path).map((folder) => resolveFrom(folder, relative) ?? '');
  const unit = paths.map((path) => units.get(path)).find(Boolean);
  return unit && fileEntity(unit);
}

/** `given` is a closure, a file's path, or a list of them. */
function loading(given: Site | undefined, scope: Group, files: Files): Opened<Group>[] {
  return (given ? oneOrMany(given) : []).flatMap((each) => {
    const closure = functionBehind(each);
    const body = closure ?? fileNamedBy(each, files);
    files.isPrefixOpen ||= !body && joinPaths(scope.prefix) !== '/';
    return body ? { body, scope } : [];
  });
}

function readWithRouting(call: CallSite, group: Group, files: Files): Step<Group> {
  const option = (name: string): Site | undefined => labelledArgumentOf(call, name);
  const health = knownTextOf(option('health'));
  return {
    routes: health ? [{ method: 'GET', route: joinPaths(health) }] : [],
    opens: [
      ...loading(option('web'), group, files),
      ...loading(option('api'), { ...group, prefix: textOf(option('apiPrefix')) ?? 'api' }, files),
      ...blocksOf(call).map((body) => ({ body, scope: group })),
    ],
  };
}

function readCall(call: CallSite, group: Group, files: Files): Step<Group> | undefined {
  const name = lastNameOf(call);
  if (name === 'withRouting') return readWithRouting(call, group, files);
  if (/^(?:(?:require|include)(?:_once)?|loadRoutesFrom)$/.test(name))
    return { opens: loading(argumentsOf(call)[0], group, files) };
  const chain = chainUpTo(call);
  if (
    !ROUTER.test(lastNameOf(receiverOf(chain[0]))) ||
    chain.some((each) => /^(?:getRoutes|current)/.test(lastNameOf(each)))
  )
    return undefined;
  if (name === 'macro') return {};
  if (name === 'group') return { opens: loading(argumentsOf(call).at(-1), groupAt(call, group), files) };
  if (RESOURCE_CALL.test(name))
    return { routes: routesOfResources(call, { ...groupAt(call, group), name: group.name }) };
  return METHODS.has(name) || name === 'match' ? { routes: routesOfVerb(call, group) } : undefined;
}

/** Providers come first, since they say under which prefix each file of routes is loaded. */
function* startsIn(units: readonly Unit[], files: Files): Generator<Opened<Group>> {
  const loaders = units.filter(({ file }) => !ROUTES_FILE.test(file.path));
  const methods = functionsIn(loaders);
  const byParameters = methods.toSorted(
    (left, right) => childrenOfKind(left, 'parameter').length - childrenOfKind(right, 'parameter').length,
  );
  for (const body of [...loaders.map(fileEntity), ...byParameters]) yield { body, scope: NO_GROUP };
  const includesOthers = ({ file }: Unit): number => (/^(?:web|api)\.php$/.test(nameOf(file.path)) ? 1 : 0);
  for (const unit of units.toSorted((left, right) => includesOthers(right) - includesOthers(left))) {
    const conventional = nameOf(unit.file.path) === 'api.php' ? 'api' : '';
    yield { body: fileEntity(unit), scope: { ...NO_GROUP, prefix: files.isPrefixOpen ? UNKNOWN_PART : conventional } };
  }
}

function routesIn(project: Project): FoundRoute[] {
  const units = project.units();
  const files: Files = { units: new Map(units.map((unit) => [unit.file.path, unit])), isPrefixOpen: false };
  return routesOfBlocks(units, startsIn(units, files), (call, group) => readCall(call, group, files));
}

export const framework: Framework = { routes: routesIn };
