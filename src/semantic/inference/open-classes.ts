/** Members where classes are objects with methods of their own, and any file can reopen one. */
import type { Mention } from '../../model/code.js';
import { namesakes } from '../name-index.js';
import { ancestryOf, partsOf } from './hierarchy.js';
import { declaredMembers, membersOf } from './members.js';
import { lookUpName, type NameSearch } from './scopes.js';
import { type Entity, is, type Site } from './units.js';
import {
  FOREIGN,
  type Found,
  joinMeanings,
  type Meaning,
  meaningOfValues,
  typeNameOf,
  UNKNOWN_MEANING,
  type Value,
  type Values,
  valuesOf,
} from './values.js';

type MemberSite = Site<Mention & { form: 'member' }>;

function isCalled({ expression: { use } }: MemberSite): boolean {
  return use === 'call' || use === 'method-reference';
}

/** Whether the member is named on the current object or class, with no receiver or with `self`. */
function isOnSelf({ unit: { code }, expression }: MemberSite): boolean {
  let of = code.expressions[expression.of];
  if (of?.form === 'either') of = code.expressions[of.parts[0] ?? 0];
  if (of?.form === 'class') of = code.expressions[of.of];
  return of?.form === 'self';
}

/** A call means a method or an attribute. A field that is only assigned has neither. */
function fitsSort(site: MemberSite, entity: Entity): boolean {
  if (isCalled(site)) return !is(entity, 'implicit');
  return entity.kind !== 'function' || (site.expression.use !== 'write' && !isOnSelf(site));
}

/** A mixin lends its methods to an object, or to a class that it extends. */
function isOnSide(entity: Entity, receiver: Value): boolean {
  if (receiver.kind !== 'class') return !is(entity, 'static');
  return is(entity, 'static') || entity.kind === 'type' || (entity.parent !== undefined && is(entity.parent, 'mixin'));
}

function prependedMembers(receiver: Value, search: NameSearch): Found[] {
  if (receiver.kind !== 'instance' || receiver.isSuper) return [];
  return ancestryOf(receiver.type)
    .lineage.flatMap(({ type }) => partsOf(type))
    .flatMap(({ unit, prepended = [] }) => prepended.flatMap((id) => valuesOf(unit, id)))
    .flatMap((mixin) => (mixin.kind === 'instance' ? declaredMembers(mixin, search) : []));
}

/** Whether the repository adds a member of this name to the foreign class, or to one from which all inherit. */
function mayBeAdded(receiver: Value, { user, name }: NameSearch): boolean {
  const hosts = [typeNameOf(receiver), ...(user.scoping.openClasses?.roots ?? [])];
  return namesakes(user.program.index, name, user.file).some(({ parent }) => parent && hosts.includes(parent.name));
}

function memberOn(receiver: Value, site: MemberSite, search: NameSearch): Meaning {
  if (receiver.kind === 'foreign' && mayBeAdded(receiver, search)) return UNKNOWN_MEANING;
  if (receiver.kind === 'foreign' && receiver.isName && search.name === search.user.scoping.instantiator)
    return meaningOfValues([receiver]);
  const fits = (entity: Entity): boolean => fitsSort(site, entity) && (!isCalled(site) || isOnSide(entity, receiver));
  const meaning = membersOf([receiver], { ...search, fits });
  const ownSide = meaning.found.filter(({ entity }) => is(entity, 'static') === (receiver.kind === 'class'));
  const prepended = isCalled(site) ? prependedMembers(receiver, { ...search, fits }) : [];
  return { ...meaning, found: [...prepended, ...(ownSide.length > 0 ? ownSide : meaning.found)] };
}

/** A function that is defined outside any class is a method of every object. */
function topLevelFunction(site: MemberSite, search: NameSearch): Found[] {
  const fits = ({ kind, parent }: Entity): boolean => kind === 'function' && parent?.kind === 'file';
  return isCalled(site) && isOnSelf(site)
    ? lookUpName({ ...search, fits }).found.filter(({ entity }) => fits(entity))
    : [];
}

export function meaningInOpenClass(site: MemberSite, receivers: Values, search: NameSearch): Meaning {
  if (receivers.length === 0) return UNKNOWN_MEANING;
  const meanings = receivers.map((receiver) => memberOn(receiver, site, search));
  const found = meanings.flatMap((each) => each.found);
  const meaning = joinMeanings(meanings);
  if (found.length > 0) return isOnSelf(site) ? { ...meaning, others: [] } : meaning;
  const functions = topLevelFunction(site, search);
  if (functions.length > 0) return { ...meaning, found: functions, others: [] };
  // What a writer method takes is no use of the reader of the same name.
  const isWriter =
    site.expression.use === 'write' &&
    membersOf(receivers, { ...search, name: `${search.name}=`, fits: undefined }).found.length > 0;
  return isWriter ? meaningOfValues([FOREIGN]) : leftOpen(meaning);
}

/** A class of the repository may pass a member that it lacks to any other object, whatever its bases are. */
export function leftOpen(meaning: Meaning): Meaning {
  const isOurs = meaning.receivers?.some((each) => each.kind === 'instance' && !each.isSuper);
  const isMaking = meaning.others.some(({ kind }) => kind === 'class');
  return isOurs && !isMaking ? { ...UNKNOWN_MEANING, receivers: meaning.receivers } : meaning;
}

/** A file may open a class only to put others in it. A mention there means the parts that the map lists. */
export function withListedParts(meaning: Meaning): Meaning {
  const isUnlisted = ({ entity }: Found): boolean => entity.fullName !== undefined && !entity.target;
  if (!meaning.found.some(isUnlisted)) return meaning;
  const listed = (each: Found): Found => ({
    ...each,
    entity: partsOf(each.entity).find(({ target }) => target) ?? each.entity,
  });
  return { ...meaning, found: meaning.found.map((each) => (isUnlisted(each) ? listed(each) : each)) };
}
