/** The requests that HTTP clients send, also through a repository's own wrappers. */
import { type Location, type Request, UNKNOWN_PART } from '../../../model/application.js';
import type { Entity } from '../../../semantic/inference/units.js';
import type { Framework } from '../../framework.js';
import { type CallSite, callsIn, lastNameOf, locationOf } from '../../reading/calls.js';
import { inEachCase } from '../../reading/cases.js';
import { knownTextOf } from '../../reading/literals.js';
import { pathOfUrl } from '../../routing/matching.js';
import { FETCHERS } from '../users.js';
import { partsOf, requestOfChain } from './sending.js';
import { baseOf, hasWords, urlsOf, withBase } from './urls.js';

/** The parameters through which a wrapper is given a request. One named `id` only fills a part of its own URL. */
const REQUEST_PARAMETER =
  /url|uri|path|endpoint|route|resource|input|method|verb|options|opts|config|init|^key$|^\{\}$/i;

/** A key of a cache may have a slash too, and then mostly a colon before it. */
const HAS_PATH = /^[^:]*\/|:\/\//;

function requestsAt(call: CallSite): Request[] {
  const { url, method, client, needsSlash } = partsOf(call) ?? {};
  const verb = (typeof method === 'string' ? method : knownTextOf(method))?.toUpperCase();
  // Any client but `fetch` may be given a base elsewhere.
  const base = baseOf(client) ?? (client && !FETCHERS.includes(lastNameOf(client)) ? UNKNOWN_PART : undefined);
  const urls = urlsOf(url).filter((each) => !needsSlash || HAS_PATH.test(each) || !hasWords(each));
  return urls.map((each) => ({ ...locationOf(call), method: verb, url: withBase(base, each) }));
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

function lineKeyOf({ path, line }: Location): string {
  return `${path}:${line}`;
}

/** A call of a wrapper may look like a request itself, but the wrapper knows the base and the method. */
function requestsIn(calls: readonly CallSite[]): Request[] {
  const found = calls.filter(partsOf).flatMap((call) =>
    requestsOf(call)
      .filter(({ url }) => hasWords(url))
      .map((request) => ({ request, isWrapped: lineKeyOf(request) !== lineKeyOf(locationOf(call)) })),
  );
  const wrapped = new Set(found.flatMap(({ request, isWrapped }) => (isWrapped ? lineKeyOf(request) : [])));
  return found.flatMap(({ request, isWrapped }) => (isWrapped || !wrapped.has(lineKeyOf(request)) ? request : []));
}

export const framework: Framework = {
  requests(project) {
    const calls = project.units().flatMap((unit) => callsIn(unit));
    return [...requestsIn(calls), ...calls.flatMap(requestOfChain)];
  },
};
