/** What a Nest application's start-up code says about the paths of its controllers. */
import { memoize } from '../../../base/collections.js';
import { closureOf } from '../../../languages/common/closure.js';
import { nearestAmong } from '../../../languages/common/nearest.js';
import { UNKNOWN_PART } from '../../../model/application.js';
import type { Index } from '../../../model/repository.js';
import type { Site, Unit } from '../../../semantic/inference/units.js';
import { mentionsAny } from '../../detect.js';
import { argumentsOf, type CallSite, callsIn, lastNameOf, resultsOf } from '../../reading/calls.js';
import { entryOf, isFalse, itemsOf, knownTextOf, textOf } from '../../reading/literals.js';
import { callsBehind, isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';

export interface Exclusion {
  path: string;
  /** Absent for all of them. */
  method?: string;
}

export interface Application {
  prefix: string;
  /** The routes that do not get the prefix. */
  excluded: Exclusion[];
  /** Absent unless versions are part of the path. */
  versioning?: { prefix: string; byDefault?: Origin };
}

/** `config.get('app.prefix')` is the key `prefix` of what `registerAs('app', …)` gives, or else its own default. */
function configuredValue(call: CallSite, units: readonly Unit[]): Origin | undefined {
  const [key, fallback] = argumentsOf(call);
  const [namespace, ...keys] = knownTextOf(key)?.split('.') ?? [];
  const registered = units
    .flatMap((unit) => callsIn(unit, ['registerAs']))
    .find((each) => knownTextOf(argumentsOf(each)[0]) === namespace);
  const [factory] = originsOf(argumentsOf(registered)[1]).filter(isEntity);
  const [config] = factory ? resultsOf(factory) : [];
  return keys.reduce<Origin | undefined>((table, each) => entryOf(table, each), config) ?? fallback;
}

function settingText(given: Site | undefined, units: readonly Unit[]): string {
  const calls = callsBehind(given);
  const getter = calls.find((call) => /^get(?:OrThrow)?$/.test(lastNameOf(call)));
  return knownTextOf(given) ?? knownTextOf(getter && configuredValue(getter, units)) ?? textOf(given) ?? UNKNOWN_PART;
}

function exclusionOf(item: Site): Exclusion[] {
  const path = knownTextOf(entryOf(item, 'path') ?? item);
  const written = entryOf(item, 'method');
  const method = isSite(written) ? lastNameOf(written) : 'ALL';
  return path === undefined ? [] : [{ path, method: method === 'ALL' ? undefined : method }];
}

function versioningOf(call: CallSite): Application['versioning'] {
  const [options] = argumentsOf(call);
  const [type, prefix] = [entryOf(options, 'type'), entryOf(options, 'prefix')];
  if (isSite(type) && lastNameOf(type) !== 'URI') return undefined;
  return { prefix: isFalse(prefix) ? '' : (textOf(prefix) ?? 'v'), byDefault: entryOf(options, 'defaultVersion') };
}

function applicationIn(units: readonly Unit[]): Application {
  const firstCall = (name: string): CallSite | undefined => units.flatMap((unit) => callsIn(unit, [name]))[0];
  const [prefix, options] = argumentsOf(firstCall('setGlobalPrefix'));
  const versioning = firstCall('enableVersioning');
  return {
    prefix: prefix ? settingText(prefix, units) : '',
    excluded: itemsOf(entryOf(options, 'exclude')).flatMap(exclusionOf),
    versioning: versioning && versioningOf(versioning),
  };
}

/** A repository may have several. A file belongs to those whose start-up code imports it in the end, or else to the nearest. */
export function applicationFinder(index: Index, units: readonly Unit[]): (path: string) => Application[] {
  const starts = units.filter(({ file }) => mentionsAny(file, ['NestFactory'])).map(({ file }) => file.path);
  const reachedFrom = memoize((start: string) => closureOf([start], (path) => index.files.get(path)?.upstream ?? []));
  const startedBy = memoize((start: string) =>
    applicationIn(units.filter(({ file }) => reachedFrom(start).has(file.path))),
  );
  const nearest = nearestAmong(starts);
  return (path) => {
    const reaching = starts.filter((start) => reachedFrom(start).has(path));
    const candidates = (reaching.length > 0 ? reaching : nearest(path)).map(startedBy);
    // A script or a worker may start the same modules, and set nothing.
    const configured = candidates.filter(({ prefix, versioning }) => prefix || versioning);
    return configured.length > 0 ? configured : [{ prefix: '', excluded: [] }];
  };
}
