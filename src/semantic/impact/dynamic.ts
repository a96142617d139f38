/** Code that reaches a declaration without referring to it: by a string, by a computed name, or because the language calls it. */

import { appendTo, memoizeWeakly } from '../../base/collections.js';
import { isSetUpMethod } from '../../frameworks/conventions/test-runners.js';
import type { Expression, Mention } from '../../model/code.js';
import { isQualifier } from '../../model/code.js';
import type { IndexedFile } from '../../model/repository.js';
import { wordsIn } from '../../syntax/words.js';
import { ancestryOf, ownersOf, partsOf } from '../inference/hierarchy.js';
import {
  childrenNamed,
  declaredFacts,
  type Entity,
  fileEntity,
  is,
  type Site,
  siteAt,
  type Unit,
} from '../inference/units.js';
import { valuesOf } from '../inference/values.js';
import { mentionsNamed, userAt } from '../references/users.js';
import { bareName } from '../targets.js';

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

export function ownersInRepository(member: Entity): Entity[] {
  return ownersOf(member).filter(({ unit }) => !unit.isLibrary);
}

/** The code that looks up members by computed names, if that could be how it finds this one. */
export function lookedUpByName(member: Entity, hasOtherUsers: boolean): Entity[] {
  const { program, file } = member.unit;
  const types = ownersInRepository(member).flatMap((owner) => ancestryOf(owner).lineage.map(({ type }) => type));
  if (types.length === 0) return [];
  // A visitor's methods are found by the nodes that it imports.
  const imported = hasOtherUsers ? [] : file.upstream.flatMap((path) => program.index.files.get(path) ?? []);
  const units = new Set([...types.flatMap(partsOf).map(({ unit }) => unit), ...program.unitsOf(imported)]);
  return [...units].flatMap((unit) => {
    const { byWord, computed } = sitesIn(unit);
    const startsName = (word: string): boolean => word.length >= SHORTEST_PREFIX && member.name.startsWith(word);
    const hasPrefix = computed.length > 0 && [...byWord.keys()].some(startsName);
    const mayFindIt = ({ expression }: ComputedSite): boolean =>
      valuesOf(unit, expression.of).some((value) => {
        const object = value.kind === 'class' ? value.of : value;
        return object.kind === 'instance' ? types.includes(object.type) : object.kind === 'unknown' && hasPrefix;
      });
    return hasPrefix || !hasOtherUsers ? computed.filter(mayFindIt).map(userOf) : [];
  });
}

/** The code that takes a function's whole module as a value, and so may pick any function from it. */
export function usersOfWholeModule({ unit: { program, file }, parent }: Entity): Entity[] {
  const importers =
    parent?.kind === 'file' ? file.downstream.flatMap((path) => program.index.files.get(path) ?? []) : [];
  const namesIn = (importer: IndexedFile): string[] =>
    importer.links.flatMap(({ target, local, name }) =>
      target === file.path && local && !name ? bareName(local) : [],
    );
  const isTakenWhole = ({ unit, id, expression }: Site<Mention>): boolean => {
    return (
      !expression.use &&
      !isQualifier(unit.code.expressions, id) &&
      valuesOf(unit, id).some((value) => value.kind === 'module' && value.file === file)
    );
  };
  return program
    .unitsOf(importers.filter((importer) => namesIn(importer).length > 0))
    .flatMap((unit) => namesIn(unit.file).flatMap((name) => mentionsNamed(unit, name)))
    .filter(isTakenWhole)
    .map(({ unit, id, expression }) => userAt(unit, id, expression));
}

/** Whether a base from outside the repository may call a member, as a framework does with the methods that it defines. */
function mayOverrideOutside(member: Entity, owner: Entity, hasUsers: boolean): boolean {
  const { lineage, opaque } = ancestryOf(owner);
  const isInLibrary = lineage.some(({ type }) => type.unit.isLibrary && childrenNamed(type, member.name).length > 0);
  // Where an override need not say that it is one, any public method may be.
  const mayBeUnmarked = Boolean(owner.unit.scoping.duckTyped) && member.target?.symbol.exported !== false;
  return isInLibrary || (opaque.length > 0 && (is(member, 'override') || mayBeUnmarked || !hasUsers));
}

/**
 * Whether it may run though no code names it: the language calls an operator, a foreign base its overrides, and a
 * framework or a test runner what is annotated for it or stands among its tests.
 */
export function isCalledUnnamed(entity: Entity, hasUsers: boolean): boolean {
  const { kind, annotations, unit } = entity;
  if (kind !== 'function' && kind !== 'type') return false;
  const isMethod = kind === 'function' && !is(entity, 'constructor');
  if (
    isMethod &&
    ownersInRepository(entity).some((owner) => is(entity, 'operator') || mayOverrideOutside(entity, owner, hasUsers))
  )
    return true;
  // A subclass that does not call the set-up of its base gets it all the same.
  const isInTestClass = unit.file.role === 'test' && ownersInRepository(entity).length > 0;
  const isCalledByHeirs = is(entity, 'constructor') && Boolean(unit.scoping.overloads);
  if (isInTestClass && (isCalledByHeirs || isSetUpMethod(declaredFacts(entity)))) return true;
  if (hasUsers) return false;
  if (unit.file.role === 'test') return isInTestClass;
  if (ownersInRepository(entity).length === 0)
    return annotations !== undefined || Boolean(unit.file.entry) || sitesIn(unit).computed.length > 0;
  // A template or generated code may call a method, or a foreign interface that its type fulfils without saying so.
  return annotations !== undefined || Boolean(unit.scoping.duckTyped || unit.scoping.embedsBases);
}

/** The types or the file whose users stand in for those of a declaration. */
export function standInsFor(entity: Entity): Entity[] {
  const owners = entity.kind === 'function' ? ownersInRepository(entity) : [];
  return owners.length > 0 ? owners : [fileEntity(entity.unit)];
}
