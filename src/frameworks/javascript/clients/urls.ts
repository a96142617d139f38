/** The URLs that a client's code spells out. */
import { UNKNOWN_PART } from '../../../model/application.js';
import type { Site } from '../../../semantic/inference/units.js';
import { argumentsOf, lastNameOf, receiverOf, resultsOf } from '../../reading/calls.js';
import { itemsOf, optionOf, textOf, textsOf } from '../../reading/literals.js';
import { callsBehind, isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';

const MOST_STEPS = 100;

/** Also for `new URL(path, base)` and its text, and for SWR's keys: a function that gives one, or a list that starts with one. */
export function urlsOf(given: Origin | undefined, seen: Set<Origin> = new Set()): string[] {
  const innerOf = (origin: Origin): Origin[] => {
    if (isEntity(origin)) return origin.kind === 'function' ? resultsOf(origin) : [];
    const name = lastNameOf(origin);
    if (/^(?:toString|href|replace)$/.test(name)) return [receiverOf(origin) ?? []].flat();
    return (/^(?:URL|Request|encodeURI)$/.test(name) ? argumentsOf(origin) : itemsOf(origin)).slice(0, 1);
  };
  const urls = originsOf(given).flatMap((origin) => {
    if (seen.has(origin)) return [];
    seen.add(origin);
    const isJoined = isSite(origin) && origin.unit.code.spellings?.[origin.id]?.joins;
    const inner = seen.size < MOST_STEPS && !isJoined ? innerOf(origin) : [];
    return inner.length > 0 ? inner.flatMap((each) => urlsOf(each, seen)) : textsOf(origin);
  });
  return [...new Set(urls)];
}

/** The base of an instance, as from `axios.create({ baseURL })`. */
export function baseOf(client: Site | undefined): string | undefined {
  const makers = callsBehind(client);
  return textOf(makers.flatMap((call) => optionOf(call, 'baseURL', 'baseUrl', 'prefixUrl') ?? [])[0]);
}

export function withBase(base: string | undefined, url: string): string {
  const whole = !base || /^\w+:\/\//.test(url) ? url : `${base}/${url}`;
  return whole.replace(/(?<=[^:/])\/{2,}/g, '/');
}

/** Whether any of its path is known. */
export function hasWords(url: string): boolean {
  return url === '/' || /\w/.test(url.replaceAll(UNKNOWN_PART, '').split('?')[0] ?? '');
}
