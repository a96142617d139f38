/** Which implementations of traits apply to a value, among those that are no part of a declared type. */
import { memoizeWeakly } from '../../base/collections.js';
import { linksOf } from '../links.js';
import { mentionsWord } from '../name-index.js';
import { candidatesIn, looseHostsOf, looseImplementers } from './extensions.js';
import { withBounds } from './generics.js';
import { hostsOf, inherits } from './hierarchy.js';
import type { Search } from './members.js';
import { receiverParameterOf } from './signatures.js';
import { type Inferred, unify } from './unify.js';
import { type Entity, is, type Unit } from './units.js';
import { type Found, isOutside, typeNameOf, type Value, type Values, valuesOf } from './values.js';

/** Implementations that depend on others are followed through so many steps. */
const MOST_STEPS = 4;

function traitsAmong(values: Values): Entity[] {
  return values.flatMap((value) => (value.kind === 'instance' ? value.type : []));
}

/** The traits that an `impl` block implements, or the trait itself. */
export function traitsOfHolder(holder: Entity): Values {
  if (is(holder, 'interface')) return [{ kind: 'instance', type: holder, arguments: [] }];
  return holder.kind === 'extension' ? (holder.bases ?? []).flatMap((base) => valuesOf(holder.unit, base)) : [];
}

/** References are not followed, so an implementation for `&T` where `T` has the same trait adds nothing. */
function onlyPassesOn(host: Value, traits: readonly Entity[]): boolean {
  return host.kind === 'placeholder' && traitsAmong(withBounds([host])).some((bound) => traits.includes(bound));
}

function hasTrait(value: Value, trait: Entity, steps: number): boolean {
  if (traitsAmong(withBounds([value])).some((type) => inherits(type, trait))) return true;
  // The library lists few of the traits that its types have, and none of a foreign type.
  if (trait.unit.isLibrary) return isOutside(value);
  return looseImplementers(trait).some((host) => !onlyPassesOn(host, [trait]) && isFor(host, value, steps + 1));
}

function meetsBound(value: Value, bound: Value, steps: number): boolean {
  if (bound.kind === 'instance') return hasTrait(value, bound.type, steps);
  const facets = withBounds([value]);
  if (bound.kind === 'function') return facets.some(({ kind }) => kind === 'function');
  // Which types have a foreign trait is not known, but a type parameter has only those that it names.
  return (
    value.kind !== 'placeholder' || bound.kind !== 'foreign' || facets.some((each) => typeNameOf(each) === bound.name)
  );
}

function argumentsOf(value: Value): readonly Values[] {
  return value.kind === 'tuple' ? value.parts : 'arguments' in value ? value.arguments : [];
}

/** Whether an implementation for `host` is one for the value. What is not known of a type argument is taken to fit. */
function isFor(host: Value, value: Value, steps: number = 0): boolean {
  if (steps > MOST_STEPS) return false;
  if (steps > 0 && withBounds([value]).some(({ kind }) => kind === 'unknown')) return true;
  if (host.kind === 'placeholder') return withBounds([host]).every((bound) => meetsBound(value, bound, steps));
  // A number that is written out may be of any of the types of numbers.
  if (steps > 0 && value.kind === 'foreign' && value.isExact && host.kind === 'foreign') return true;
  if (host.kind !== value.kind || host.kind === 'unknown' || typeNameOf(host) !== typeNameOf(value)) return false;
  if (host.kind === 'instance' && value.kind === 'instance' && host.type !== value.type) return false;
  if (host.kind === 'tuple' && host.parts.length !== argumentsOf(value).length) return false;
  return argumentsOf(host).every(([wanted], at) => {
    const [given] = argumentsOf(value)[at] ?? [];
    return !wanted || !given || isFor(wanted, given, steps + 1);
  });
}

const hasGlob = memoizeWeakly(({ program, file }: Unit): boolean =>
  linksOf(program.index, file).opened.some((path) => path !== file.path),
);

/** A trait's methods can be called only where the trait is in scope. */
function isInScope(trait: Entity, user: Unit): boolean {
  return trait.unit.isLibrary || mentionsWord(user.file, trait.name) || hasGlob(user);
}

/** The wrapper around `Self` that a method takes as its object, as in `self: Pin<&mut Self>`. */
export function wrapperTakenBy(method: Entity): string | undefined {
  const [taken] = valuesOf(method.unit, receiverParameterOf(method)?.type);
  if (taken?.kind !== 'instance' || !isOutside(taken) || !method.parent) return undefined;
  const isSelf = (content: Value): boolean =>
    (content.kind === 'instance' && content.isSelf) || hostsOf(method.parent as Entity).includes(content);
  return taken.arguments[0]?.some(isSelf) ? taken.type.name : undefined;
}

function hostsFitting(member: Entity, receiver: Value, user: Unit): Values {
  const traits = member.parent ? traitsAmong(traitsOfHolder(member.parent)) : [];
  if (!traits.every((trait) => isInScope(trait, user))) return [];
  const hosts = looseHostsOf(member).filter((host) => !onlyPassesOn(host, traits) && isFor(host, receiver));
  // Such a method of `Pin<P>` needs a `Pin<Pin<P>>`, so a `Pin<P>` calls that of `P`.
  const wrapper = hosts.length > 0 ? wrapperTakenBy(member) : undefined;
  return wrapper !== undefined && wrapper === typeNameOf(receiver) ? [] : hosts;
}

/** The members that a value has by an implementation for a foreign type, or for all types with some bounds. */
export function implementedMembers(receiver: Value, { name, user, fits }: Search): Found[] {
  const found = candidatesIn(user)(name).flatMap((entity) => {
    const hosts = (fits?.(entity) ?? true) ? hostsFitting(entity, receiver, user) : [];
    const types: Inferred = new Map();
    unify(hosts, [receiver], types);
    return hosts.length > 0 ? { entity, receiver, bindings: { types, self: receiver } } : [];
  });
  // An implementation comes before the trait's own declaration.
  const implemented = found.filter(({ entity }) => entity.parent?.kind === 'extension');
  // Only one can apply. If several seem to, too little is known of the value, and each is left as a guess.
  if (new Set(implemented.map(({ entity }) => entity.target)).size > 1) return [];
  return implemented.length > 0 ? implemented : found;
}
