/** What a member means where types get their methods from traits. */
import { memoizeWeakly } from '../../base/collections.js';
import { type Call, isMention, type Mention, pathOf } from '../../model/code.js';
import { callOf } from './contexts.js';
import { expectedAt } from './expected.js';
import { candidatesIn } from './extensions.js';
import { withBounds } from './generics.js';
import { hostsOf, libraryEntities } from './hierarchy.js';
import { implementedMembers, traitsOfHolder, wrapperTakenBy } from './implementations.js';
import { declaredMembers, membersOf, type Search, withForwarded } from './members.js';
import { receiverParameterOf } from './signatures.js';
import { type Entity, entityAt, is, isWithin, type Site } from './units.js';
import { isInPath } from './uses.js';
import {
  FOREIGN,
  type Found,
  instanceOf,
  isKnown,
  isOutside,
  isUnknown,
  type Meaning,
  typeNameOf,
  UNKNOWN_MEANING,
  UNKNOWN_VALUE,
  type Value,
  type Values,
  valuesOf,
  widened,
} from './values.js';

type MemberSite = Site<Mention & { form: 'member' }>;

/** The trait in `Trait::method`. Any foreign name may be one. */
function traitNamed({ unit, expression }: MemberSite, [qualifier]: Values): Value | undefined {
  if (!isMention(unit.code.expressions[expression.of])) return undefined;
  if (qualifier?.kind === 'foreign') return qualifier.isName ? qualifier : undefined;
  const named = qualifier?.kind === 'class' ? qualifier.of : undefined;
  return named?.kind === 'instance' && is(named.type, 'interface') ? widened(named) : undefined;
}

/** What chooses the implementation for `Trait::method(…)`: the first argument, or else the type that is expected. */
function subjectOf(call: Site<Call>, [declared]: readonly Found[]): Values {
  const takesObject = declared
    ? receiverParameterOf(declared.entity) !== undefined
    : call.expression.arguments.length > 0;
  return takesObject ? valuesOf(call.unit, call.expression.arguments[0]) : expectedAt(call);
}

function meaningThroughTrait(site: MemberSite, trait: Value, declared: Meaning, search: Search): Meaning {
  const belongsToTrait = ({ parent }: Entity): boolean =>
    parent !== undefined && traitsOfHolder(parent).some((each) => typeNameOf(each) === typeNameOf(trait));
  const call = callOf(site);
  const hasImplementations = trait.kind !== 'foreign' || candidatesExist(search, belongsToTrait);
  if (!hasImplementations) return declared;
  const subjects = call ? subjectOf(call, declared.found) : [];
  const classes = subjects.map((of): Value => ({ kind: 'class', of }));
  const chosen = membersOf(classes, { ...search, fits: belongsToTrait });
  if (chosen.found.length > 0) return chosen;
  const isSettled = subjects.length > 0 && subjects.every(isOutside);
  return isSettled ? declared : { ...declared, receivers: [trait] };
}

function candidatesExist({ user, name }: Search, test: (entity: Entity) => boolean): boolean {
  return candidatesIn(user)(name).some(test);
}

/** A type's own method hides that of a trait. */
function inherentFirst(found: readonly Found[]): readonly Found[] {
  const hasInherent = (receiver: Value | undefined): boolean =>
    found.some((each) => each.receiver === receiver && each.entity.kind === 'function' && !is(each.entity, 'override'));
  return found.filter(({ entity, receiver }) => !is(entity, 'override') || !hasInherent(receiver));
}

/** `impl From<Cart> for String` is one among many that are not known, so only a `Cart` as the argument shows it. */
function ownTypesAskedBy({ entity: { parent } }: Found): Entity[] {
  if (parent?.kind !== 'extension' || !hostsOf(parent).every(isOutside)) return [];
  const asked = traitsOfHolder(parent).flatMap((trait) =>
    isOutside(trait) && 'arguments' in trait ? (trait.arguments[0] ?? []) : [],
  );
  return asked.flatMap((value) => (value.kind === 'instance' && !isOutside(value) ? value.type : []));
}

function withoutOtherConversions(site: MemberSite, meaning: Meaning): Meaning {
  if (!meaning.found.some((each) => ownTypesAskedBy(each).length > 0)) return meaning;
  const given = withBounds(valuesOf(site.unit, callOf(site)?.expression.arguments.at(-1)));
  const isGiven = (type: Entity): boolean => given.some((value) => value.kind === 'instance' && value.type === type);
  const found = meaning.found.filter((each) => ownTypesAskedBy(each).every(isGiven));
  return found.length > 0 || isKnown(given) ? { ...meaning, found, receivers: undefined } : UNKNOWN_MEANING;
}

/** What nearly every type has, such as `clone`, once nothing else is found. */
function withFallback(meaning: Meaning, receivers: Values, search: Search): Meaning {
  const [type] = libraryEntities(search.user, search.user.scoping.fallbackType ?? '');
  const members = type && meaning.found.length === 0 ? declaredMembers(instanceOf(type), search) : [];
  const found = receivers.flatMap((receiver) => {
    const self = receiver.kind === 'class' ? receiver.of : receiver;
    const isObject = self.kind !== 'module' && !isUnknown(self) && !(self.kind === 'foreign' && self.isName);
    return isObject ? members.map(({ entity }) => ({ entity, receiver, bindings: { types: new Map(), self } })) : [];
  });
  return found.length > 0 ? { ...meaning, found, others: meaning.others.filter(isUnknown) } : meaning;
}

/** Functions and tuples have no declared type, and may have traits all the same. */
function membersOfAny(receivers: Values, search: Search): Meaning {
  const isPlain = receivers.length > 0 && receivers.every(({ kind }) => kind === 'function' || kind === 'tuple');
  if (!isPlain) return membersOf(receivers, search);
  const found = receivers.flatMap((receiver) => implementedMembers(receiver, search));
  return { found, others: found.length > 0 ? [] : [FOREIGN], receivers };
}

/** A method that takes `Pin<&mut Self>` gives way to another of its name, where the object is in no such wrapper. */
function callableOn(receivers: Values, search: Search): Meaning {
  const meaning = membersOfAny(receivers, search);
  const lacksWrapper = (method: Entity): boolean => {
    const wrapper = wrapperTakenBy(method);
    const isThere = (value: Value): boolean => value.kind === 'class' || typeNameOf(value) === wrapper;
    return wrapper !== undefined && !receivers.flatMap(withForwarded).some(isThere);
  };
  if (!meaning.found.some(({ entity }) => lacksWrapper(entity))) return meaning;
  const other = membersOf(receivers, {
    ...search,
    fits: (each) => (search.fits?.(each) ?? true) && !lacksWrapper(each),
  });
  return other.found.some(({ entity }) => !entity.unit.isLibrary) ? other : meaning;
}

/** As in `fn id(&self) { self.id() }`. */
const callsOwnNameOnSelf = memoizeWeakly((method: Entity): boolean => {
  const { unit, name } = method;
  const { expressions } = unit.code;
  const self = receiverParameterOf(method)?.name;
  if (self === undefined) return false;
  return expressions.some(
    (each) =>
      each.form === 'member' &&
      each.name === name &&
      pathOf(expressions, each.of)?.join() === self &&
      isWithin(entityAt(unit, each.within), method),
  );
});

/**
 * An implementation for a foreign type that seems to call itself calls that type's own method of the name. That method
 * then hides it in all other code too.
 */
function withoutHidden(site: MemberSite, found: readonly Found[]): readonly Found[] {
  const within = entityAt(site.unit, site.expression.within);
  const isForeign = (value: Value | undefined): boolean =>
    (value?.kind === 'class' ? value.of : value)?.kind === 'foreign';
  const hasOwnMethod =
    !isInPath(site) &&
    found.some(({ entity, receiver }) => isForeign(receiver) && is(entity, 'override') && callsOwnNameOnSelf(entity));
  return found.filter(({ entity, receiver }) => !(isForeign(receiver) && (hasOwnMethod || isWithin(within, entity))));
}

/** An object that is known only by its name may have been declared by a macro, with any type. */
function asObject(value: Value): Value {
  return value.kind === 'foreign' && value.isName && value.name !== undefined ? UNKNOWN_VALUE : value;
}

export function meaningWithTraits(site: MemberSite, qualifiers: Values, search: Search): Meaning {
  const receivers = isInPath(site) ? qualifiers : qualifiers.map(asObject);
  const declared = callableOn(receivers, search);
  const trait = site.expression.use === 'type' ? undefined : traitNamed(site, receivers);
  const meaning = trait ? meaningThroughTrait(site, trait, declared, search) : declared;
  const found = withoutHidden(site, inherentFirst(meaning.found));
  return withFallback(withoutOtherConversions(site, { ...meaning, found }), receivers, search);
}
