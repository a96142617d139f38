/** Which methods a Django view takes, and what answers each. */
import { ANY_METHOD } from '../../../model/application.js';
import type { Entity, Site } from '../../../semantic/inference/units.js';
import {
  annotationsOf,
  argumentOf,
  argumentsOf,
  type CallSite,
  isCall,
  labelledArgumentOf,
  lastNameOf,
  receiverOf,
} from '../../reading/calls.js';
import { allTextsOf, entriesOf, knownTextOf } from '../../reading/literals.js';
import { type Nesting, nestingUpTo } from '../../reading/nesting.js';
import { isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { memberNamed } from '../../reading/types.js';
import { attributeOf, classAt, foreignBasesOf, foreignNamesOf, handlersByMethod } from '../classes.js';

export type Answer = [method: string, handler: Origin];

const DEEPEST_DECORATOR = 6;

/** What the generic views of Django and of the REST framework take, by their names. */
const GENERIC_METHODS: readonly [RegExp, string][] = [
  [/(?:Template|List|Detail|Archive|ArchiveIndex|Filter|Table|Done|Complete)View$/, 'GET'],
  [/(?:Form|Create|Update|Login|Wizard)View$|^Password(?:Change|Reset|ResetConfirm)View$/, 'GET POST PUT'],
  [/^RedirectView$/, 'GET POST PUT PATCH DELETE'],
  [/DeleteView$/, 'GET POST DELETE'],
  [/^(?:LogoutView|ObtainAuthToken|Token\w+View)$|Create\w*APIView$/, 'POST'],
  [/(?:List|Retrieve)\w*APIView$/, 'GET'],
  [/Update\w*APIView$/, 'PUT PATCH'],
  [/DestroyAPIView$/, 'DELETE'],
];

const METHODS_OF_DECORATOR: Readonly<Record<string, string[]>> = {
  require_GET: ['GET'],
  require_safe: ['GET'],
  require_POST: ['POST'],
  api_view: ['GET'],
  require_http_methods: [],
};

function methodsOfDecorator(decorator: Site): string[] {
  const name = lastNameOf(decorator);
  if (!Object.hasOwn(METHODS_OF_DECORATOR, name)) return [];
  const listed =
    name === 'api_view' || name === 'require_http_methods'
      ? allTextsOf(argumentOf(decorator, 0, 'http_method_names', 'request_method_list'))
      : [];
  return listed.length > 0 ? listed.map((method) => method.toUpperCase()) : (METHODS_OF_DECORATOR[name] ?? []);
}

/** Leaves out what `http_method_names` does not list. */
export function allowedAnswers(answers: readonly Answer[], allowed: Site | undefined): Answer[] {
  const listed = allTextsOf(allowed);
  const isKnown = listed.length > 0 && listed.every((method) => /^\w+$/.test(method));
  return answers.filter(([method]) => !isKnown || method === ANY_METHOD || listed.includes(method.toLowerCase()));
}

function answersOfClass(asView: CallSite): Answer[] {
  const named = receiverOf(asView) as Site;
  const type = classAt(named);
  const whole = type ?? named;
  const actions = entriesOf(argumentOf(asView, 0, 'actions'));
  if (actions.length > 0)
    return actions.map(([method, action]) => [
      method.toUpperCase(),
      (type && memberNamed(type, knownTextOf(action) ?? '')) ?? whole,
    ]);
  const bases = type ? foreignBasesOf(type) : foreignNamesOf(named);
  const inherited = GENERIC_METHODS.flatMap(([pattern, methods]) =>
    bases.some((base) => pattern.test(base)) ? methods.split(' ') : [],
  );
  const answers = new Map<string, Origin>([
    ...inherited.map((method): Answer => [method, whole]),
    ...(type ? handlersByMethod(type) : []),
  ]);
  const allowed = labelledArgumentOf(asView, 'http_method_names') ?? attributeOf(type, 'http_method_names');
  if (answers.size === 0 || (bases.includes('RedirectView') && !allowed)) return [[ANY_METHOD, whole]];
  return allowedAnswers([...answers], allowed);
}

function answersOfFunction(view: Entity): Answer[] {
  return annotationsOf(view)
    .flatMap(methodsOfDecorator)
    .map((method) => [method, view]);
}

/** Empty where the view does not say. */
function declaredAnswers(view: Site | undefined, nesting: Nesting): Answer[] {
  const deeper = nesting.deeper();
  if (!deeper) return [];
  return originsOf(view, { results: false }).flatMap((origin) => {
    if (isEntity(origin)) return answersOfFunction(origin);
    if (!isSite(origin) || !isCall(origin)) return [];
    return lastNameOf(origin) === 'as_view' && receiverOf(origin)
      ? answersOfClass(origin)
      : declaredAnswers(argumentsOf(origin)[0], deeper);
  });
}

export function answersOf(view: Site): Answer[] {
  const answers = declaredAnswers(view, nestingUpTo(DEEPEST_DECORATOR));
  return answers.length > 0 ? answers : [[ANY_METHOD, view]];
}
