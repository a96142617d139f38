/** Walks Django's lists of URL patterns. */
import { ANY_METHOD } from '../../../model/application.js';
import {
  childrenNamed,
  type Entity,
  fileEntity,
  type Site,
  siteAt,
  type Unit,
} from '../../../semantic/inference/units.js';
import {
  argumentsOf,
  type CallSite,
  isCall,
  labelledArgumentOf,
  lastNameOf,
  receiverOf,
  resultsOf,
  sitesAt,
} from '../../reading/calls.js';
import { isFalse, itemsOf, knownTextOf } from '../../reading/literals.js';
import { declarationsAt, isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { ownAttributeOf } from '../classes.js';
import { moduleNamed } from '../modules.js';
import { type Included, isUrls, patternsAt } from './patterns.js';
import { type Endpoint, endpointsOfRouter, routersAt } from './viewsets.js';

/** What a walk learns beside its endpoints. */
export interface Walk {
  units: readonly Unit[];
  unitOf(file: Unit['file']): Unit | undefined;
  /** The files whose patterns it has read. */
  reached: Set<Unit>;
  hasComputedInclude: boolean;
  budget: { steps: number };
}

/** Where in the tree of patterns a list stands. */
interface Surroundings {
  walk: Walk;
  /** What is being read around it, which ends a ring of includes. */
  open: readonly Origin[];
}

const DEEPEST_NESTING = 40;
const PATTERN = /^(?:path|re_path|url)$/;

function under(prefix: string, namespace: string | undefined, endpoints: readonly Endpoint[]): Endpoint[] {
  return endpoints.map(({ path, name, ...rest }) => ({
    ...rest,
    path: prefix + path,
    name: name && namespace ? `${namespace}:${name}` : name,
  }));
}

/** Stands for all the patterns of a package, such as the admin site's. */
function foreignPatterns(at: Site): Endpoint[] {
  return [{ path: '{*rest}', answers: [[ANY_METHOD, at]], at }];
}

function endpointsOfModule(module: Entity, around: Surroundings, namespace?: string): Endpoint[] {
  const endpoints = childrenNamed(module, 'urlpatterns').flatMap((patterns) => endpointsIn(patterns, around));
  return under('', namespace ?? knownTextOf(ownAttributeOf(module, 'app_name')), endpoints);
}

function endpointsOfIncluded({ patterns, moduleName, namespace }: Included, around: Surroundings): Endpoint[] {
  if (isEntity(patterns) && patterns.kind === 'file') return endpointsOfModule(patterns, around, namespace);
  if (moduleName === undefined || !isSite(patterns)) {
    const endpoints = endpointsIn(patterns, around);
    around.walk.hasComputedInclude ||= endpoints.length === 0 && itemsOf(patterns).length === 0;
    return under('', namespace, endpoints);
  }
  const file = moduleNamed(patterns.unit.program.index, moduleName, patterns.unit.file);
  if (!file) return foreignPatterns(patterns);
  const unit = around.walk.unitOf(file);
  return unit ? endpointsOfModule(fileEntity(unit), around, namespace) : [];
}

function endpointsOfPattern(call: CallSite, around: Surroundings): Endpoint[] {
  const helperCalls = around.open.filter(isSite).filter(isCall);
  return patternsAt(call, helperCalls).flatMap(({ paths, name, answers, included }) => {
    const own = answers.length > 0 ? [{ path: '', answers, name, at: call }] : [];
    const inner = [...own, ...included.flatMap((each) => endpointsOfIncluded(each, around))];
    return paths.flatMap((path) => under(path, undefined, inner));
  });
}

function endpointsOfCall(call: CallSite, around: Surroundings): Endpoint[] {
  const name = lastNameOf(call);
  if (PATTERN.test(name)) return endpointsOfPattern(call, around);
  const results = declarationsAt(call).flatMap(resultsOf);
  const own = results.flatMap((each) => endpointsIn(each, around));
  if (own.length > 0) return own;
  // Any other function, such as `format_suffix_patterns`, is taken to give the patterns that it is handed.
  const handed = argumentsOf(call).flatMap((each) => endpointsIn(each, around));
  const hasLanguage = name === 'i18n_patterns' && !isFalse(labelledArgumentOf(call, 'prefix_default_language'));
  return under(hasLanguage ? '{language}/' : '', undefined, handed);
}

/** For `router.urls` and `admin.site.urls`. */
function endpointsOfUrls(urls: Site, { walk }: Surroundings): Endpoint[] {
  const routers = routersAt(receiverOf(urls));
  return routers.length > 0
    ? routers.flatMap((router) => endpointsOfRouter(router, walk.units))
    : foreignPatterns(urls);
}

/** The items of a list, the sides of a `+`, what is spread, or the body of a comprehension. */
function partsOf({ unit, id, expression }: Site): Site[] {
  const spelling = unit.code.spellings?.[id];
  if (spelling) return sitesAt(unit, spelling.joins ?? spelling.items);
  if (expression.form === 'part') return [siteAt(unit, expression.of)];
  return sitesAt(
    unit,
    expression.form === 'tuple' ? expression.parts : expression.form === 'builtin' ? expression.arguments : [],
  );
}

function listsAt(start: Origin): Origin[] {
  return isSite(start) && isUrls(start) ? [start] : originsOf(start, { results: false });
}

function endpointsIn(start: Origin, { walk, open }: Surroundings): Endpoint[] {
  // Each `+=` in a branch leads back to all that came before it, so one list is read once.
  const origins = new Set(listsAt(start));
  const endpoints: Endpoint[] = [];
  for (const origin of origins) {
    if (isEntity(origin) || open.includes(origin) || open.length > DEEPEST_NESTING || walk.budget.steps-- < 0) continue;
    const around = { walk, open: [...open, origin] };
    if (isUrls(origin)) endpoints.push(...endpointsOfUrls(origin, around));
    else if (isCall(origin)) endpoints.push(...endpointsOfCall(origin, around));
    else for (const part of partsOf(origin)) for (const each of listsAt(part)) origins.add(each);
    walk.reached.add(origin.unit);
  }
  return endpoints;
}

export function endpointsFrom(patterns: Entity, walk: Walk): Endpoint[] {
  return endpointsIn(patterns, { walk, open: [] });
}
