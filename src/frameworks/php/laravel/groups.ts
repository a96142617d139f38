/** What a group of routes gives to those inside it. */
import { UNKNOWN_PART } from '../../../model/application.js';
import { argumentsOf, type CallSite, chainAfter, chainUpTo, lastNameOf } from '../../reading/calls.js';
import { optionOf, textOf } from '../../reading/literals.js';
import type { Origin } from '../../reading/origins.js';
import { joinPaths } from '../../routing/paths.js';
import { classAt, type NamedClass } from '../classes.js';

export interface Group {
  prefix: string;
  name: string;
  /** Where the controllers are that strings name. */
  namespace: string;
  controller?: NamedClass;
}

export const NO_GROUP: Group = { prefix: '', name: '', namespace: 'App\\Http\\Controllers' };

/** The calls before and after this one in its chain that have one of the names. */
export function chained(call: CallSite, ...names: string[]): CallSite[] {
  return [...chainUpTo(call), ...chainAfter(call)].filter((each) => names.includes(lastNameOf(each)));
}

/** Each is set by a call in the chain, or by a key of an array that the call is given. */
export function attributesOf(call: CallSite, ...names: string[]): Origin[] {
  const fluent = chained(call, ...names).flatMap((each) => argumentsOf(each).slice(0, 1));
  return [...fluent, optionOf(call, ...names) ?? []].flat();
}

function joinNamespaces(outer: string, inner: string): string {
  return /^(?:\\|App\\)/.test(inner) || (outer === NO_GROUP.namespace && inner.includes('\\Controllers'))
    ? inner
    : `${outer}\\${inner}`;
}

/** The group around a call, with what the call's own attributes add. */
export function groupAt(call: CallSite, outer: Group): Group {
  const texts = (...names: string[]): string[] => attributesOf(call, ...names).map((each) => textOf(each) ?? '');
  const namespace = texts('namespace')
    .filter((each) => !each.includes(UNKNOWN_PART))
    .reduce(joinNamespaces, outer.namespace);
  return {
    prefix: joinPaths(outer.prefix, ...texts('prefix')),
    name: outer.name + texts('as', 'name').join(''),
    namespace,
    controller: classAt(call.unit, attributesOf(call, 'controller')[0], namespace) ?? outer.controller,
  };
}
