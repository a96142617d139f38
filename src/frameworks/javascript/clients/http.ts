/** Calls of `fetch`, of the HTTP clients that work like it or like axios, and of a repository's wrappers around them. */
import { type Location, type Request, UNKNOWN_PART } from '../../../model/application.js';
import { childrenNamed, type Entity, entityAt, type Site } from '../../../semantic/inference/units.js';
import type { Framework } from '../../framework.js';
import {
  argumentsOf,
  type CallSite,
  callsIn,
  chainUpTo,
  lastNameOf,
  locationOf,
  mentionOf,
  receiverOf,
} from '../../reading/calls.js';
import { inEachCase } from '../../reading/cases.js';
import { entryOf, knownTextOf } from '../../reading/literals.js';
import { declarationsAt, isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { declaredTypeOf } from '../../reading/types.js';
import { pathOfUrl } from '../../routing/matching.js';
import { HTTP_METHODS } from '../../routing/paths.js';
import { FETCHERS } from '../users.js';
import { baseOf, hasWords, urlsOf, withBase } from './urls.js';

/** Where one call has the parts of its request. */
interface Parts {
  url?: Origin;
  /** An expression for it, or the method itself. */
  method?: Origin | string;
  /** The instance that it is sent with. */
  client?: Site;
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
const CLIENT_NAME = /http|api|axios|client|request|agent|fetch|^\$$/i;
const CLIENT_TYPE = /^(?:HttpClient|AxiosInstance|KyInstance)$/;
/** The parameters through which a wrapper is given a request. One named `id` only fills a part of its own URL. */
const REQUEST_PARAMETER =
  /url|uri|path|endpoint|route|resource|input|method|verb|options|opts|config|init|^key$|^\{\}$/i;

function isFunction(given: Site | undefined): boolean {
  const origins = originsOf(given, { results: false });
  return origins.some((origin) => isEntity(origin) && origin.kind === 'function');
}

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
  return HTTP_METHODS.find((method) => method === name);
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

function partsOf(call: CallSite): Parts | undefined {
  const given = argumentsOf(call);
  const [url, options] = given;
  const [name, receiver, verb] = [lastNameOf(call), receiverOf(call), verbOf(call)];
  const inObject = url && partsInObject(call);
  if (!url || inObject) return inObject;
  if (/^useSWR|^EventSource$|^WebSocket$/.test(name))
    return { url, method: name === 'useSWRMutation' ? undefined : 'GET' };
  if (name === 'sendBeacon') return { url, method: 'POST' };
  if (FETCHERS.includes(name) || /[a-z]Fetch$/.test(name))
    return { url, method: methodIn(options), client: mentionOf(call) };
  if (verb && receiver) {
    // A router has the same methods, and is given a function.
    const isSent = (CLIENT_NAME.test(lastNameOf(receiver)) || isClient(receiver)) && !isFunction(given.at(-1));
    return isSent ? { url, method: verb, client: receiver } : undefined;
  }
  if (
    name === 'request' &&
    isClient(receiver) &&
    options &&
    HTTP_METHODS.includes(knownTextOf(url)?.toUpperCase() ?? '')
  )
    return { url: options, method: url, client: receiver };
  const isInstance = CLIENT_NAME.test(name) && name !== 'request' && isClient(mentionOf(call));
  return isInstance ? { url, method: methodIn(options), client: mentionOf(call) } : undefined;
}

function requestsAt(call: CallSite): Request[] {
  const { url, method, client } = partsOf(call) ?? {};
  const verb = (typeof method === 'string' ? method : knownTextOf(method))?.toUpperCase();
  // Any client but `fetch` may be given a base elsewhere.
  const base = baseOf(client) ?? (client && !FETCHERS.includes(lastNameOf(client)) ? UNKNOWN_PART : undefined);
  return urlsOf(url).map((each) => ({ ...locationOf(call), method: verb, url: withBase(base, each) }));
}

/** A wrapper's request is made where its URL is written. */
function requestsOf(call: CallSite): Request[] {
  const own = requestsAt(call);
  const isOpen = ({ url }: Request): boolean => pathOfUrl(url).endsWith(UNKNOWN_PART);
  if (!own.some(isOpen)) return own;
  const isBare = !urlsOf(partsOf(call)?.url).some(hasWords);
  const follows = ({ name }: Entity): boolean => REQUEST_PARAMETER.test(name) && (isBare || name !== '{}');
  const atCallers = inEachCase((calls) => {
    const found = requestsAt(call);
    const place = locationOf([...calls].at(-1) ?? call);
    return found.filter(({ url }) => !own.some((each) => each.url === url)).map((each) => ({ ...each, ...place }));
  }, follows);
  return atCallers.length > 0 || isBare ? atCallers : own;
}

export const framework: Framework = {
  requests(project) {
    const calls = project.units().flatMap((unit) => callsIn(unit).filter(partsOf));
    const found = calls.map((call) => ({ call, requests: requestsOf(call).filter(({ url }) => hasWords(url)) }));
    const placeOf = ({ path, line }: Location): string => `${path}:${line}`;
    // A call of a wrapper may look like a request itself, but the wrapper knows the base and the method.
    const wrapped = new Set(
      found.flatMap(({ call, requests }) =>
        requests.map(placeOf).filter((place) => place !== placeOf(locationOf(call))),
      ),
    );
    return found.flatMap(({ call, requests }) =>
      requests.filter((each) => placeOf(each) !== placeOf(locationOf(call)) || !wrapped.has(placeOf(each))),
    );
  },
};
