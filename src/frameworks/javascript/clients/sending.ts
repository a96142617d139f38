/** Knows the calls of `fetch`, and of the HTTP clients that work like it or like axios. */
import { type Request, UNKNOWN_PART } from '../../../model/application.js';
import { childrenNamed, entityAt, type Site } from '../../../semantic/inference/units.js';
import {
  argumentsOf,
  type CallSite,
  chainUpTo,
  computedNameOf,
  dottedNameOf,
  lastNameOf,
  locationOf,
  mentionOf,
  receiverOf,
} from '../../reading/calls.js';
import { entryOf, knownTextOf } from '../../reading/literals.js';
import { declarationsAt, functionBehind, isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { declaredTypeOf } from '../../reading/types.js';
import { HTTP_METHODS } from '../../routing/paths.js';
import { FETCHERS } from '../users.js';

/** Where one call has the parts of its request. */
export interface Parts {
  url?: Origin;
  /** An expression for it, or the method itself. */
  method?: Origin | string;
  /** The instance that it is sent with. */
  client?: Site;
  /** The call may also take a mere key, so only a text with a slash is a URL. */
  needsSlash?: boolean;
}

const PACKAGES = [
  'axios',
  'ky',
  'ky-universal',
  'got',
  'ofetch',
  'superagent',
  'supertest',
  'openapi-fetch',
  'redaxios',
];
const CLIENT_NAME = /http|api|axios|(?:client|request|agent|fetch)$|^\$$/i;
const CLIENT_TYPE = /^(?:HttpClient|AxiosInstance|KyInstance)$/;

function isClient(site: Site | undefined): boolean {
  const origins = originsOf(site)
    .filter(isSite)
    .map((origin) => chainUpTo(origin)[0] ?? origin);
  const types = declarationsAt(site).map(declaredTypeOf);
  return (
    [site, ...origins].some((each) => isFromPackage(each, ...PACKAGES)) ||
    [...types, ...origins.flatMap(argumentsOf)].some((type) => CLIENT_TYPE.test(lastNameOf(type)))
  );
}

function verbOf(call: CallSite): Parts['method'] {
  const name = lastNameOf(call).replace(/^\$/, '').toUpperCase();
  return computedNameOf(call) ?? HTTP_METHODS.find((method) => method === name);
}

function hasKeyInPlace({ unit, expression }: Site, key: string): boolean {
  return expression.form === 'declared' && childrenNamed(entityAt(unit, expression.declaration), key).length > 0;
}

/** For `request({ method, url })`, as generated clients write it. With a handler, it declares a route. */
function partsInObject(call: CallSite): Parts | undefined {
  const options = argumentsOf(call).find((each) => hasKeyInPlace(each, 'url'));
  if (!options || hasKeyInPlace(options, 'handler')) return undefined;
  const method =
    entryOf(options, 'method') ??
    verbOf(call) ??
    (/axios|ajax|request|inject/i.test(lastNameOf(call)) ? 'GET' : undefined);
  return method ? { url: entryOf(options, 'url'), method, client: receiverOf(call) ?? mentionOf(call) } : undefined;
}

/** Options that cannot be read may hold any method. */
function methodIn(options: Site | undefined): Parts['method'] {
  const isOpen = originsOf(options).some(
    (origin) => !isEntity(origin) || origin.kind === 'parameter' || (origin.bases?.length ?? 0) > 1,
  );
  return entryOf(options, 'method') ?? (isOpen ? undefined : 'GET');
}

/** For `fetch(url, options)` and for the functions that are like it. */
function partsOfFunction(call: CallSite): Parts | undefined {
  const [url, options] = argumentsOf(call);
  const name = lastNameOf(call);
  if (name.startsWith('useSWR'))
    return { url, method: name === 'useSWRMutation' ? undefined : 'GET', needsSlash: true };
  if (name === 'EventSource' || name === 'WebSocket') return { url, method: 'GET' };
  if (name === 'sendBeacon') return { url, method: 'POST' };
  const client = mentionOf(call);
  const isKnown = FETCHERS.includes(name) || (CLIENT_NAME.test(name) && name !== 'request' && isClient(client));
  return isKnown || /[a-z]Fetch$/.test(name)
    ? { url, method: methodIn(options), client, needsSlash: !isKnown }
    : undefined;
}

/** For `client.get(url)`. A router has the same methods, and is given a function. */
function partsOfVerb(call: CallSite, client: Site): Parts | undefined {
  const given = argumentsOf(call);
  const isKnown = isClient(client);
  const isSent = (isKnown || CLIENT_NAME.test(lastNameOf(client))) && !functionBehind(given.at(-1), { results: false });
  return isSent ? { url: given[0], method: verbOf(call), client, needsSlash: !isKnown } : undefined;
}

/** For Angular's `http.request('GET', url)`. */
function partsWithMethodFirst(call: CallSite): Parts | undefined {
  const [method, url] = argumentsOf(call);
  const isSent = lastNameOf(call) === 'request' && HTTP_METHODS.includes(knownTextOf(method)?.toUpperCase() ?? '');
  return isSent && url ? { url, method, client: receiverOf(call) } : undefined;
}

/** For Hono's `client.carts[':id'].$get()`, whose path is the chain of names. */
export function requestOfChain(call: CallSite): Request[] {
  const isChain = /^\$(?:get|post|put|patch|delete)$/.test(lastNameOf(call));
  const segments = isChain ? dottedNameOf(call).split('.').slice(1, -1) : [];
  const path = segments.map((name) => (name.startsWith(':') ? UNKNOWN_PART : name)).filter((name) => name !== 'index');
  const method = lastNameOf(call).slice(1).toUpperCase();
  // Nuxt's `this.$axios.$get(url)` has a name of that shape, and no path in it.
  const hasPath = path.length > 0 && !path.some((name) => name.startsWith('$'));
  return hasPath ? [{ ...locationOf(call), method, url: [UNKNOWN_PART, ...path].join('/') }] : [];
}

/** Nothing for a call that sends no request. */
export function partsOf(call: CallSite): Parts | undefined {
  if (argumentsOf(call).length === 0) return undefined;
  const receiver = verbOf(call) ? receiverOf(call) : undefined;
  return (
    partsInObject(call) ??
    partsWithMethodFirst(call) ??
    (receiver ? partsOfVerb(call, receiver) : partsOfFunction(call))
  );
}
