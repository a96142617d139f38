/** Flask and Quart, with the `Api` and resources of Flask-RESTful, Flask-RESTX and flask-smorest. */
import type { Entity, Site } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import {
  annotatedBy,
  argumentOf,
  argumentsOf,
  type CallSite,
  labelledArgumentOf,
  lastNameOf,
  receiverOf,
} from '../reading/calls.js';
import { allTextsOf, knownTextOf, textsOf } from '../reading/literals.js';
import { type Nesting, nestingUpTo } from '../reading/nesting.js';
import { callsBehind, isEntity, type Origin } from '../reading/origins.js';
import { HTTP_METHODS } from '../routing/paths.js';
import { type Added, type Mount, makersOf, type RouterRules, routesOfRouters } from '../routing/routers.js';
import { attributeOf, classAt, foreignNamesOf, handlersByMethod, isDeclaredAs } from './classes.js';
import { fromConverters } from './converters.js';
import { decoratedBy } from './decorators.js';

const ROUTER = /^(?:(?:API)?(?:Flask|Blueprint)|Quart|Api|Namespace)$/;
const DEEPEST_DECORATOR = 4;

function routerClassOf(call: CallSite): string | undefined {
  return /^_?[A-Z]/.test(lastNameOf(call)) ? foreignNamesOf(call).find((name) => ROUTER.test(name)) : undefined;
}

function prefixesIn(given: Site | undefined): string[] {
  return given && given.expression.form !== 'nothing' ? textsOf(given) : [''];
}

/** With no path, a namespace goes by its name. */
function prefixesOfNamespace(call: CallSite): string[] {
  return prefixesIn(argumentOf(call, 2, 'path') ?? argumentOf(call, 0, 'name'));
}

function mountOf(child: Site | undefined, prefix: Site | undefined): Mount[] {
  return [{ child, prefixes: prefixesIn(prefix), replacesOwn: prefix !== undefined }];
}

/** The call of `as_view` that a view is, inside any decorators. */
function asViewCallIn(view: Site | undefined, nesting: Nesting = nestingUpTo(DEEPEST_DECORATOR)): CallSite | undefined {
  const deeper = nesting.deeper();
  if (!deeper) return undefined;
  return callsBehind(view, { results: false })
    .map((call) => (lastNameOf(call) === 'as_view' ? call : asViewCallIn(argumentsOf(call)[0], deeper)))
    .find(Boolean);
}

interface View {
  handler: Origin;
  type?: Entity;
  endpoint?: string;
}

function viewOf(given: Origin): View {
  if (isEntity(given))
    return given.kind === 'type'
      ? { handler: given, type: given, endpoint: given.name }
      : { handler: given, endpoint: given.name };
  const asView = asViewCallIn(given);
  if (!asView) return { handler: given, type: classAt(given), endpoint: lastNameOf(given) };
  const type = classAt(receiverOf(asView));
  return { handler: type ?? given, type, endpoint: knownTextOf(argumentOf(asView, 0, 'name')) };
}

/** As `url_for` takes it: after the name of its blueprint. */
function endpointNameOf(call: CallSite, { endpoint }: View): string | undefined {
  const written =
    lastNameOf(call) === 'add_url_rule' ? argumentOf(call, 1, 'endpoint') : labelledArgumentOf(call, 'endpoint');
  const own = knownTextOf(written) ?? endpoint;
  const [maker] = makersOf(receiverOf(call), RULES);
  const isBlueprint = maker && routerClassOf(maker)?.endsWith('Blueprint');
  return own && isBlueprint ? `${knownTextOf(argumentOf(maker, 0, 'name'))}.${own}` : own;
}

function routesTo(given: Origin, written: readonly (Site | undefined)[], call: CallSite): Added[] {
  const view = viewOf(given);
  const common = { paths: written.flatMap((each) => textsOf(each)), name: endpointNameOf(call, view) };
  const listed = allTextsOf(labelledArgumentOf(call, 'methods') ?? attributeOf(view.type, 'methods')).map((each) =>
    each.toUpperCase(),
  );
  const byMethod = view.type ? [...handlersByMethod(view.type)] : [];
  if (byMethod.length > 0)
    return byMethod.flatMap(([method, handler]) =>
      listed.length === 0 || listed.includes(method) ? { ...common, methods: [method], handler } : [],
    );
  const shorthand = HTTP_METHODS.find((method) => method === lastNameOf(call).toUpperCase());
  return [{ ...common, methods: listed.length > 0 ? listed : [shorthand ?? 'GET'], handler: view.handler }];
}

function adds(call: CallSite): Added[] | undefined {
  const name = lastNameOf(call);
  const [first, ...rest] = argumentsOf(call);
  if (name === 'add_resource') return first && routesTo(first, rest, call);
  if (name === 'add_url_rule') {
    const view = argumentOf(call, 2, 'view_func') ?? argumentOf(call, 1, 'endpoint');
    return view && routesTo(view, [argumentOf(call, 0, 'rule')], call);
  }
  const isDecorator = name === 'route' || name === 'resource' || HTTP_METHODS.includes(name.toUpperCase());
  const view = isDecorator ? (annotatedBy(call) ?? decoratedBy(call)) : undefined;
  return view && routesTo(view, [argumentOf(call, 0, 'rule'), ...rest], call);
}

/** An `Api` is handed the application or the blueprint that it goes under. */
function isHandedParent(call: CallSite): boolean {
  const isApi = (each: CallSite): boolean => routerClassOf(each) === 'Api';
  return lastNameOf(call) === 'init_app' ? makersOf(receiverOf(call), RULES).some(isApi) : isApi(call);
}

const RULES: RouterRules = {
  makes(call) {
    const made = routerClassOf(call);
    if (made === 'Namespace') return prefixesOfNamespace(call);
    return made ? prefixesIn(labelledArgumentOf(call, 'url_prefix', 'prefix')) : undefined;
  },
  groups: (call) => (lastNameOf(call) === 'namespace' ? prefixesOfNamespace(call) : undefined),
  routerOf: (call) => (isHandedParent(call) ? argumentOf(call, 0, 'app') : undefined),
  mounts(call) {
    const name = lastNameOf(call);
    if (name === 'register_blueprint')
      return mountOf(argumentOf(call, 0, 'blueprint'), labelledArgumentOf(call, 'url_prefix'));
    if (name === 'add_namespace') return mountOf(argumentOf(call, 0, 'ns'), argumentOf(call, 1, 'path'));
    if (!isHandedParent(call) || !argumentOf(call, 0, 'app')) return undefined;
    return mountOf(name === 'init_app' ? receiverOf(call) : call, undefined);
  },
  adds,
  // A plugin is handed the application by code outside the repository.
  isRouter: (origin) =>
    isDeclaredAs(origin, ROUTER) || /^(?:current_)?app$/.test(isEntity(origin) ? origin.name : lastNameOf(origin)),
  spell: fromConverters,
};

export const framework: Framework = { routes: (project) => routesOfRouters(project.units(), RULES) };
