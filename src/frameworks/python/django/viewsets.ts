/** The routes that a router of the REST framework makes for its viewsets. */
import { UNKNOWN_PART } from '../../../model/application.js';
import type { Entity, Site, Unit } from '../../../semantic/inference/units.js';
import {
  annotationsOf,
  argumentOf,
  type CallSite,
  callsIn,
  dottedNameOf,
  labelledArgumentOf,
  lastNameOf,
  receiverOf,
} from '../../reading/calls.js';
import { inEachCase } from '../../reading/cases.js';
import { allTextsOf, isFalse, isTrue, knownTextOf, textOf } from '../../reading/literals.js';
import { callsBehind, type Origin } from '../../reading/origins.js';
import { memberNamed, membersOf } from '../../reading/types.js';
import { attributeOf, classAt, foreignBasesOf, foreignNamesOf } from '../classes.js';
import { fromRegex } from './regexes.js';
import { type Answer, allowedAnswers } from './views.js';

export interface Endpoint {
  path: string;
  answers: Answer[];
  name?: string;
  at: Site;
}

/** Each action's method, whether it is about one object, and the names of the bases that bring it. */
const STANDARD_ACTIONS: readonly [action: string, method: string, isDetail: boolean, bases: RegExp][] = [
  ['list', 'GET', false, /ModelViewSet$|^List\w*(?:Mixin|APIView)$/],
  ['create', 'POST', false, /(?<!ReadOnly)ModelViewSet$|Create\w*(?:Mixin|APIView)$/],
  ['retrieve', 'GET', true, /ModelViewSet$|^Retrieve\w*(?:Mixin|APIView)$/],
  ['update', 'PUT', true, /(?<!ReadOnly)ModelViewSet$|Update\w*(?:Mixin|APIView)$/],
  ['partial_update', 'PATCH', true, /(?<!ReadOnly)ModelViewSet$|Update\w*(?:Mixin|APIView)$/],
  ['destroy', 'DELETE', true, /(?<!ReadOnly)ModelViewSet$|Destroy\w*(?:Mixin|APIView)$/],
];
const DEEPEST_NESTING = 6;

interface Action {
  isDetail: boolean;
  path: string;
  name: string;
  answers: Answer[];
}

function standardActionsOf(viewset: Site, type: Entity | undefined): Action[] {
  const bases = type ? foreignBasesOf(type) : ['ModelViewSet'];
  return STANDARD_ACTIONS.flatMap(([action, method, isDetail, bringing]) => {
    const handler =
      (type && memberNamed(type, action)) ?? (bases.some((base) => bringing.test(base)) && (type ?? viewset));
    return handler
      ? { isDetail, path: '', name: isDetail ? 'detail' : 'list', answers: [[method, handler] as Answer] }
      : [];
  });
}

/** Those of `@action`, with the further methods that `@name.mapping.delete` adds. */
function extraActionsOf(type: Entity): Action[] {
  const members = membersOf(type);
  const mappedTo = ({ name }: Entity): Answer[] =>
    members.flatMap((other) =>
      annotationsOf(other).flatMap((each): Answer[] =>
        dottedNameOf(each).startsWith(`${name}.mapping.`) ? [[lastNameOf(each).toUpperCase(), other]] : [],
      ),
    );
  return members.flatMap((member) =>
    annotationsOf(member, 'action', 'detail_route', 'list_route').map((action) => {
      const listed = allTextsOf(argumentOf(action, 0, 'methods'));
      const answers = (listed.length > 0 ? listed : ['get']).map((method): Answer => [method.toUpperCase(), member]);
      return {
        isDetail: lastNameOf(action) === 'detail_route' || isTrue(argumentOf(action, 1, 'detail')),
        path: fromRegex(textOf(labelledArgumentOf(action, 'url_path')) ?? member.name),
        name: knownTextOf(labelledArgumentOf(action, 'url_name')) ?? member.name.replaceAll('_', '-'),
        answers: [...answers, ...mappedTo(member)],
      };
    }),
  );
}

/** With no `basename`, the routes are named after the model that the viewset's `queryset` starts from. */
function basenameOf(register: CallSite, type: Entity | undefined): string | undefined {
  let start = attributeOf(type, 'queryset');
  while (receiverOf(start) && !classAt(start)) start = receiverOf(start);
  return knownTextOf(argumentOf(register, 2, 'basename', 'base_name')) ?? (start && lastNameOf(start).toLowerCase());
}

export function routersAt(site: Origin | undefined): CallSite[] {
  const calls = callsBehind(site, { arguments: true });
  return calls.filter((call) => foreignNamesOf(call).some((name) => name.endsWith('Router')));
}

/** A router of drf-nested-routers stands under one object of its parent's viewset. */
function nestingOf(router: CallSite | undefined, depth: number = 0): string {
  if (!router || !lastNameOf(router).startsWith('Nested') || depth === DEEPEST_NESTING) return '';
  const outer = nestingOf(routersAt(argumentOf(router, 0, 'parent_router'))[0], depth + 1);
  const prefix = fromRegex(textOf(argumentOf(router, 1, 'parent_prefix')) ?? UNKNOWN_PART);
  return `${outer}${prefix}/{${knownTextOf(labelledArgumentOf(router, 'lookup')) ?? 'parent'}_pk}/`;
}

/** In drf-extensions, `register` gives a router that stands under one object of the viewset. */
function prefixOf(register: CallSite, depth: number = 0): string {
  const own = fromRegex(textOf(argumentOf(register, 0, 'prefix')) ?? UNKNOWN_PART);
  const outer = depth < DEEPEST_NESTING ? registrationAt(receiverOf(register)) : undefined;
  return outer ? `${prefixOf(outer, depth + 1)}/{parent}/${own}` : own;
}

function registrationAt(site: Site | undefined): CallSite | undefined {
  return callsBehind(site, { results: false }).find((call) => lastNameOf(call) === 'register');
}

function isRegisteredOn(router: CallSite, register: CallSite, depth: number = 0): boolean {
  const outer = depth < DEEPEST_NESTING ? registrationAt(receiverOf(register)) : undefined;
  return outer ? isRegisteredOn(router, outer, depth + 1) : routersAt(receiverOf(register)).includes(router);
}

function endpointsOfViewset(register: CallSite, router: CallSite): Endpoint[] {
  const viewset = argumentOf(register, 1, 'viewset');
  if (!viewset) return [];
  const type = classAt(viewset);
  const lookup =
    knownTextOf(attributeOf(type, 'lookup_url_kwarg')) ?? knownTextOf(attributeOf(type, 'lookup_field')) ?? 'pk';
  const prefix = nestingOf(router) + prefixOf(register);
  const basename = basenameOf(register, type);
  const end = isFalse(labelledArgumentOf(router, 'trailing_slash')) ? '' : '/';
  return [...standardActionsOf(viewset, type), ...(type ? extraActionsOf(type) : [])].map(
    ({ isDetail, path, name, answers }) => {
      const joined = [prefix, isDetail ? `{${lookup}}` : '', path].filter(Boolean).join('/');
      return {
        path: joined && joined + end,
        answers: allowedAnswers(answers, attributeOf(type, 'http_method_names')),
        name: basename && `${basename}-${name}`,
        at: register,
      };
    },
  );
}

/** The router, and those that `router.registry.extend(other.registry)` adds to it. */
function withAdded(router: CallSite, units: readonly Unit[]): Set<CallSite> {
  const extensions = units
    .flatMap((unit) => callsIn(unit, ['extend']))
    .filter((call) => lastNameOf(receiverOf(call)) === 'registry');
  const routers = new Set([router]);
  for (const each of routers)
    for (const call of extensions.filter((one) => routersAt(receiverOf(receiverOf(one))).includes(each)))
      for (const added of routersAt(receiverOf(argumentOf(call, 0)))) routers.add(added);
  return routers;
}

export function endpointsOfRouter(router: CallSite, units: readonly Unit[]): Endpoint[] {
  const routers = [...withAdded(router, units)];
  const registrations = units
    .flatMap((unit) => callsIn(unit, ['register']))
    .filter((call) => argumentOf(call, 1, 'viewset'));
  return registrations
    .filter((register) => routers.some((each) => isRegisteredOn(each, register)))
    .flatMap((register) => inEachCase(() => endpointsOfViewset(register, router)));
}
