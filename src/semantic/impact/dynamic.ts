/** Code that reaches a declaration without referring to it: by a string, by a computed name, or because the language calls it. */
import { appendTo, memoizeWeakly } from '../../base/collections.js';
import type { Expression } from '../../model/code.js';
import { wordsIn } from '../../syntax/words.js';
import { ancestryOf, hostTypesOf, partsOf } from '../inference/hierarchy.js';
import { type Entity, fileEntity, holdsMembers, is, type Site, siteAt, type Unit } from '../inference/units.js';
import { valuesOf } from '../inference/values.js';
import { userAt } from '../references/users.js';

type TextSite = Site<Expression & { form: 'text' }>;
type ComputedSite = Site<Expression & { form: 'computed' }>;

/** A shorter start of a name, such as `do`, is in too many strings to mean anything. */
const SHORTEST_PREFIX = 3;

const sitesIn = memoizeWeakly((unit: Unit) => {
  const byWord = new Map<string, TextSite[]>();
  const computed: ComputedSite[] = [];
  unit.code.expressions.forEach((expression, id) => {
    if (expression.form === 'computed') computed.push(siteAt(unit, id));
    else if (expression.form === 'text')
      for (const [word] of wordsIn(expression.value)) appendTo(byWord, word, siteAt(unit, id));
  });
  return { byWord, computed };
});

function userOf({ unit, id, expression }: TextSite | ComputedSite): Entity {
  return userAt(unit, id, expression);
}

/** In its own file, and in those that import that. */
export function namedInStrings(entity: Entity): Entity[] {
  const { program, file } = entity.unit;
  const importers = file.downstream.flatMap((path) => program.index.files.get(path) ?? []);
  const sites = program.unitsOf([file, ...importers]).flatMap((unit) => sitesIn(unit).byWord.get(entity.name) ?? []);
  return sites.map(userOf).filter((user) => user !== entity && user.kind !== 'file' && user.name !== '__all__');
}

function ownersOf({ parent }: Entity): Entity[] {
  return holdsMembers(parent) ? hostTypesOf(parent) : [];
}

/** The code that looks up members of the type by computed names, if that could be how it finds this one. */
export function lookedUpByName(member: Entity, hasOtherUsers: boolean): Entity[] {
  const types = ownersOf(member).flatMap((owner) => ancestryOf(owner).lineage.map(({ type }) => type));
  const units = new Set(types.flatMap(partsOf).map(({ unit }) => unit));
  return [...units].flatMap((unit) => {
    const { byWord, computed } = sitesIn(unit);
    const isOnType = ({ expression }: ComputedSite): boolean =>
      valuesOf(unit, expression.of).some((value) => {
        const object = value.kind === 'class' ? value.of : value;
        return object.kind === 'instance' && types.includes(object.type);
      });
    const sites = computed.filter(isOnType);
    const startsName = (word: string): boolean => word.length >= SHORTEST_PREFIX && member.name.startsWith(word);
    return sites.length > 0 && (!hasOtherUsers || [...byWord.keys()].some(startsName)) ? sites.map(userOf) : [];
  });
}

/** A foreign base class calls what overrides it, as the language calls an operator. */
function isCalledFromOutside(member: Entity, owner: Entity): boolean {
  const { lineage, opaque } = ancestryOf(owner);
  const inLibrary = lineage.some(
    ({ type }) => type.unit.isLibrary && type.children.some(({ name }) => name === member.name),
  );
  return !is(member, 'constructor') && (inLibrary || (opaque.length > 0 && is(member, 'override')));
}

/**
 * The type or file whose users stand in for those that cannot be found. A declaration with no users is either dead or
 * reached in a way that is not known, and the safe reading is the second.
 */
export function widenedTo(entity: Entity, hasUsers: boolean): Entity[] {
  if (entity.kind !== 'function' && !(entity.kind === 'type' && !hasUsers)) return [];
  const owners = ownersOf(entity).filter(({ unit }) => !unit.isLibrary);
  if (owners.length === 0) return hasUsers ? [] : [fileEntity(entity.unit)];
  return owners.filter((owner) => !hasUsers || is(entity, 'operator') || isCalledFromOutside(entity, owner));
}
