/** Whether a mention that is not known to mean a declaration may still mean it. */

import { folderOf, nameOf, withoutExtension } from '../../base/paths.js';
import { type Mention, pathOf, UNKNOWN } from '../../model/code.js';
import type { IndexedFile } from '../../model/repository.js';
import { isBuiltWith } from '../inference/builds.js';
import { callOf } from '../inference/contexts.js';
import { looseHostsOf } from '../inference/extensions.js';
import { genericInstance } from '../inference/generics.js';
import { ancestryOf, basesOf, inherits, ownersOf } from '../inference/hierarchy.js';
import { declaredMembers } from '../inference/members.js';
import { isInOpenedScope } from '../inference/scopes.js';
import { acceptsCount, openParameters, parametersOf } from '../inference/signatures.js';
import { isLiteralObject } from '../inference/structural/shapes.js';
import { closest, type Entity, entityAt, holdsMembers, is, type Site } from '../inference/units.js';
import { fitsUse, isInPath } from '../inference/uses.js';
import {
  hasMeaning,
  type Instance,
  instanceOf,
  isOutside,
  isUnknown,
  type Meaning,
  typeNameOf,
  type Value,
} from '../inference/values.js';
import { withDependents } from '../links.js';
import { mentionsWord } from '../name-index.js';
import { fulfils } from './structural.js';
import { subtypesOf } from './subtypes.js';

/** `override`: it runs if the object is of a subtype. `same name`: nothing shows what the name means. */
export type Doubt = 'override' | 'same name';

function suitsUse(site: Site<Mention>, entity: Entity): boolean {
  const { use, form } = site.expression;
  // A literal's key declares a member of that literal, and refers to none of another.
  if (form === 'label')
    return entity.kind === 'variable' && holdsMembers(entity.parent) && !isLiteralObject(instanceOf(entity.parent));
  if (site.unit.scoping.separateFieldNames && !fitsUse(site)(entity)) return false;
  if (entity.kind !== 'function' || is(entity, 'macro') || is(entity, 'getter') || is(entity, 'setter')) return true;
  const { duckTyped, anyArgumentCount, typesAreValues } = entity.unit.scoping;
  if (use === 'type' || use === 'subtype') return typesAreValues ?? false;
  if (use === 'write') return duckTyped ?? false;
  const call = callOf(site)?.expression;
  // A decorator may give a function other parameters.
  if (!call || anyArgumentCount || (duckTyped && entity.annotations)) return true;
  return acceptsCount(openParameters({ entity }), call) || acceptsCount(parametersOf(entity), call);
}

function isVisibleFrom(user: IndexedFile, entity: Entity): boolean {
  const { path } = user;
  const { file, scoping } = entity.unit;
  if (path === file.path) return true;
  const isBeside = folderOf(path) === folderOf(file.path);
  // Where nothing enforces it, tests get around privacy by a cast.
  if (is(entity, 'private') && scoping.duckTyped) return user.role === 'test';
  if (is(entity, 'private'))
    return scoping.prototypes || (isBeside && entity.parent !== undefined && is(entity.parent, 'partial'));
  if (entity.target?.symbol.exported !== false || is(entity, 'macro')) return true;
  if (scoping.seesPrivateOf) return scoping.seesPrivateOf(user, file);
  if (scoping.privateToFolder) return isBeside;
  return holdsMembers(entity.parent) || isBeside || !scoping.prototypes;
}

/** Where types are checked, code can only use a type that its imports lead to in the end. */
function importsLeadTo({ unit }: Site, entity: Entity): boolean {
  const { duckTyped, importsReachTypes } = unit.scoping;
  if (duckTyped || !importsReachTypes || unit.file.unresolved.length > 0) return true;
  const types = ownersOf(entity).filter(({ kind }) => kind !== 'module');
  const owners = types.flatMap((owner) => ancestryOf(owner).lineage.map(({ type }) => type));
  const homes = [entity, ...owners].map((each) => each.unit).filter(({ isLibrary }) => !isLibrary);
  return homes.some(({ file }) => withDependents(unit.program.index, file.path).has(unit.file.path));
}

/** Neither in a test file, nor in the tests that a source file holds. */
function isInProduct({ unit, expression }: Site<Mention>): boolean {
  const isInlineTests = ({ target }: Entity): boolean => target?.symbol.folded ?? false;
  return unit.file.role === 'source' && !closest(entityAt(unit, expression.within), isInlineTests);
}

function couldBeNamed(site: Site<Mention>, entity: Entity): boolean {
  const { unit, expression } = site;
  const { file } = entity.unit;
  if (file.role !== 'source' && file.role !== 'vendored' && isInProduct(site)) return false;
  if (!isVisibleFrom(unit.file, entity) || !importsLeadTo(site, entity)) return false;
  if (is(entity, 'macro')) return true;
  if (is(entity, 'case') && mentionsWord(unit.file, entity.parent?.name ?? '')) return true;
  const isMember = holdsMembers(entity.parent) || is(entity, 'extension');
  // Markup also sees the members that a mixin lends to its component.
  const isNear = unit === entity.unit || unit.file.upstream.includes(file.path);
  if (isMember && isNear && unit.scoping.closedModules && isInOpenedScope(entityAt(unit, expression.within)))
    return true;
  if (
    expression.form === 'name' &&
    unit.scoping.closedModules &&
    unit !== entity.unit &&
    !entity.target?.symbol.exported
  )
    return false;
  if (expression.form === 'name')
    return !isMember || holdsMembers(entity) || entity.parent?.kind === 'module' || Boolean(unit.scoping.implicitSelf);
  if (isMember || holdsMembers(entity) || expression.form !== 'member') return true;
  // A name that is passed on as a word may be looked up anywhere.
  if (expression.of === UNKNOWN && expression.use === 'method-reference') return true;
  if (entity.parent && is(entity.parent, 'global')) return true;
  // A path may lead back to its own file, by another name for that module.
  if (unit === entity.unit && unit.scoping.traits && isInPath({ ...site, expression })) return true;
  // Only a module has a free function as its member, and a module is mostly named like its file or folder.
  const qualifier = pathOf(unit.code.expressions, expression.of)?.at(-1);
  const moduleNames = [withoutExtension(file.path), folderOf(file.path)].map(nameOf);
  return (qualifier !== undefined && moduleNames.includes(qualifier)) || unit.file.upstream.includes(file.path);
}

/** Whether some class puts the member and a type together, as it does with a mixin. */
function meetInSubtype(member: Entity, owner: Entity, declared: Entity): boolean {
  const hasMember = (type: Entity): boolean =>
    declaredMembers(genericInstance(type), { name: member.name }).some(({ entity }) => entity === member);
  const isDeclared = (type: Entity): boolean =>
    owner.unit.scoping.embedsBases ? fulfils(type, declared) : inherits(type, declared);
  return [...subtypesOf(owner).keys()].some(
    (type) => isDeclared(type) && (hasMember(type) || !inherits(declared, owner)),
  );
}

function mayRunOnOurs(receiver: Instance, member: Entity, owner: Entity): boolean {
  const { type, isExact, isSuper } = receiver;
  const { embedsBases, duckTyped } = owner.unit.scoping;
  if (type === owner) return false;
  // With several bases, `super` may be a class that stands beside this one.
  if (isExact) return Boolean(isSuper && duckTyped) && !inherits(owner, type) && meetInSubtype(member, owner, type);
  if (embedsBases && !is(type, 'interface')) return false;
  return (
    (!embedsBases && inherits(owner, type)) ||
    fulfils(owner, type) ||
    (!is(owner, 'interface') && meetInSubtype(member, owner, type))
  );
}

function mayRunOnForeign(receiver: Value, member: Entity, owner: Entity): boolean {
  const name = typeNameOf(receiver);
  if (name === undefined || ('isExact' in receiver && receiver.isExact)) return false;
  const { lineage, opaque } = ancestryOf(owner);
  // A type that the library describes is one of those that it names, and `mayRunOnOurs` has looked at them.
  const hasUndescribedBase = ({ type }: Instance): boolean =>
    !type.unit.isLibrary && basesOf(type).some(({ kind }) => kind !== 'instance');
  if (owner.unit.scoping.overloads && receiver.kind === 'instance' && !lineage.some(hasUndescribedBase))
    return lineage.some(({ type }) => type.unit.isLibrary && type.name === name);
  // What a foreign base inherits from in turn is not known.
  const { traits, duckTyped = false, structuralTypes } = owner.unit.scoping;
  const mayOverrideAny = structuralTypes
    ? is(member, 'override') && receiver.kind === 'foreign'
    : (is(member, 'override') && !traits) || duckTyped;
  return opaque.some((base) => mayOverrideAny || typeNameOf(base) === name);
}

function mayRunInstead({ receivers = [] }: Meaning, member: Entity): boolean {
  if (is(member, 'private') || is(member, 'constructor') || holdsMembers(member)) return false;
  const holder =
    member.parent?.kind === 'extension' && ownersOf(member).every(({ unit }) => unit.isLibrary)
      ? [member.parent]
      : ownersOf(member);
  return holder.some((owner) =>
    receivers.some(
      (receiver) =>
        (receiver.kind === 'instance' && mayRunOnOurs(receiver, member, owner)) ||
        (isOutside(receiver) && mayRunOnForeign(receiver, member, owner)),
    ),
  );
}

/** As in `declare module 'server' { interface Request { … } }`. */
function addsToForeign({ receivers = [] }: Meaning, { parent: owner, unit }: Entity): boolean {
  if (!unit.scoping.structuralTypes || owner?.parent?.kind !== 'module') return false;
  return receivers.some((receiver) => isOutside(receiver) && typeNameOf(receiver) === owner.name);
}

function isOpen(meaning: Meaning, entity: Entity): boolean {
  if (!hasMeaning(meaning) || addsToForeign(meaning, entity) || meaning.others.some(isUnknown)) return true;
  // An extension of one foreign type may serve another, since how those relate is not known.
  const isOnForeign = meaning.found.length === 0 && (meaning.receivers?.length ?? 0) > 0;
  return isOnForeign && Boolean(entity.unit.scoping.extensions) && looseHostsOf(entity).length > 0;
}

export function doubtAbout(site: Site<Mention>, meaning: Meaning, entity: Entity): Doubt | undefined {
  if (!suitsUse(site, entity) || !isBuiltWith(site, entity)) return undefined;
  if (mayRunInstead(meaning, entity)) return 'override';
  return isOpen(meaning, entity) && couldBeNamed(site, entity) ? 'same name' : undefined;
}
