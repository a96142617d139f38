/** What depends directly on a declaration or a file. */

import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { isSetUpFile, isSetUpFunction, testsSetUpBy } from '../../frameworks/conventions/test-runners.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { counterpartsOf, isHeader } from '../exports.js';
import { closest, declaredFacts, type Entity, is } from '../inference/units.js';
import { scopingOf } from '../links.js';
import { answerOne, type SemanticContext } from '../program.js';
import { referencesTo } from '../references/references.js';
import { implementersOf } from '../references/subtypes.js';
import { isAddressable } from '../references/users.js';
import type { Reference } from '../references/verdict.js';
import { entitiesFor } from '../symbols.js';
import { targetsIn } from '../targets.js';
import {
  isCalledUnnamed,
  lookedUpByName,
  namedInStrings,
  ownersInRepository,
  standInsFor,
  usersOfWholeModule,
} from './dynamic.js';
import { isIdleLink, onlyLoads, usersByFrameworks } from './frameworks.js';

/** A whole file needs no reading, so it is no entity. */
export type Node = Entity | IndexedFile;

export type Reason = NonNullable<Reference['doubt']> | 'dynamic';

/** Surest first. What can be reached in several ways counts by its surest. */
export const REASONS: readonly (Reason | undefined)[] = [
  undefined,
  'alias',
  'override',
  'dynamic',
  'unread',
  'same name',
  'text',
];

export interface Dependent {
  node: Node;
  /** Why it is only a guess. */
  reason?: Reason;
  /** For a guess about a method: the types of which an object has to exist for it to be right. */
  needs?: readonly Entity[];
  /** It stands in for users that cannot be found. */
  isWidened?: boolean;
}

export interface Inquiry {
  /** Only what can make the code run matters, and nothing that can may be missed. */
  forTests: boolean;
  /** The node is one that the user asked about. */
  isStart: boolean;
}

export function isFile(node: Node): node is IndexedFile {
  return 'path' in node;
}

export function fileOf(node: Node): IndexedFile {
  return isFile(node) ? node : node.unit.file;
}

/** A member of an anonymous class counts as the code that it stands in. */
function nodeOf(entity: Entity): Node {
  const around = closest(entity, isAddressable) as Entity;
  return around.kind === 'file' ? around.unit.file : around;
}

function filesAt(index: Index, paths: readonly string[]): IndexedFile[] {
  return paths.flatMap((path) => index.files.get(path) ?? []);
}

/** Methods of a type that is declared elsewhere are used by files that do not import theirs. */
async function usersOfAddedMembers(context: SemanticContext, file: IndexedFile): Promise<Dependent[]> {
  const added = targetsIn(file).filter(({ parent }) => parent?.kind === 'extension');
  const dependents: Dependent[] = [];
  for (const member of await entitiesFor(context, added)) {
    const references = await referencesTo(context, member);
    for (const { user, doubt } of references) dependents.push({ node: user.unit.file, reason: doubt });
    const types = await answerOne(context, () =>
      isCalledUnnamed(member, references.length > 0) ? ownersInRepository(member) : [],
    );
    for (const { unit } of types) dependents.push({ node: unit.file, reason: 'dynamic', isWidened: true });
  }
  return dependents;
}

async function dependentsOfFile(context: SemanticContext, file: IndexedFile, inquiry: Inquiry): Promise<Dependent[]> {
  const { index } = context;
  // Those who include a function's prototype use its body.
  const bodies = scopingOf(file).prototypes && !isHeader(file) ? targetsIn(file) : [];
  const headers = filesAt(index, [
    ...new Set(bodies.flatMap((body) => counterpartsOf(index, body).map(({ path }) => path))),
  ]);
  const importers = [file, ...headers]
    .flatMap(({ downstream }) => filesAt(index, downstream))
    .filter((importer) => inquiry.isStart || !onlyLoads(importer, file));
  const tests = isSetUpFile(file) ? testsSetUpBy(index, file) : [];
  return [
    ...[...importers, ...tests].map((node) => ({ node })),
    ...(await usersOfAddedMembers(context, file)),
    ...(await usersByFrameworks(context, file, inquiry.forTests)).map(({ user, doubt }) => ({
      node: isFile(user) ? user : nodeOf(user),
      reason: doubt,
    })),
  ];
}

/**
 * An import only passes a name on. Where types are not checked, one in a plain function's signature runs nothing; elsewhere
 * it may make an object, as it does for a field of a model or a parameter that a framework fills.
 */
function matters({ kind, user, isStandalone, isLink }: Reference, { forTests, isStart }: Inquiry): boolean {
  if (forTests && isIdleLink(isLink, user.unit.file)) return false;
  if (forTests && isStandalone && user.unit.file.role !== 'test') return false;
  const isInert = kind === 'type' && user.unit.scoping.duckTyped && user.kind !== 'variable' && !user.annotations;
  return kind !== 'import' && !(isInert && forTests && !isStart);
}

/** Nothing for a class whose objects a framework may make, since no code shows where that happens. */
function typesNeededFor(member: Entity): Entity[] | undefined {
  const owners = member.kind === 'function' && !is(member, 'static') ? ownersInRepository(member) : [];
  const isMadeInCode = (owner: Entity): boolean =>
    owner.kind === 'type' &&
    isAddressable(owner) &&
    !is(owner, 'interface') &&
    (!owner.annotations || Boolean(owner.unit.scoping.duckTyped));
  return owners.length > 0 && owners.every(isMadeInCode) ? owners : undefined;
}

function widenedTo(standIn: Entity): Dependent {
  return { node: nodeOf(standIn), reason: 'dynamic', isWidened: true };
}

function indirectDependents(entity: Entity, hasUsers: boolean, { forTests, isStart }: Inquiry): Dependent[] {
  const { program, file } = entity.unit;
  const isFunction = entity.kind === 'function';
  const tests = isFunction && isSetUpFunction(file, declaredFacts(entity)) ? testsSetUpBy(program.index, file) : [];
  const inStrings = isStart || !hasUsers ? namedInStrings(entity) : [];
  const byName = isFunction
    ? [...lookedUpByName(entity, hasUsers), ...(forTests ? usersOfWholeModule(entity) : [])]
    : [];
  const heirs = isStart && !forTests ? [...implementersOf(entity)] : [];
  const isExplained = hasUsers || tests.length > 0 || byName.length > 0;
  // A field's first value is made for all who use its class, and a class that is passed as a value is made out of sight.
  const goesWithType = forTests && (is(entity, 'constructor') || (entity.kind === 'variable' && !isStart));
  const widened = goesWithType
    ? ownersInRepository(entity)
    : isCalledUnnamed(entity, isExplained || !forTests)
      ? standInsFor(entity)
      : [];
  return [
    ...tests.map((node) => ({ node })),
    ...heirs.map(([heir, isGuess]): Dependent => ({ node: nodeOf(heir), reason: isGuess ? 'same name' : undefined })),
    ...byName.map((user): Dependent => ({ node: nodeOf(user), reason: 'dynamic' })),
    ...widened.map(widenedTo),
    ...inStrings.map((user): Dependent => ({ node: nodeOf(user), reason: 'text' })),
  ];
}

/**
 * In a copied library each common name leads to the next, and so through all of it. Its type or file stands in for those
 * guesses, as it does for the calls of a library that is not in the repository.
 */
function withoutGuessesAmongVendored(entity: Entity, dependents: Dependent[]): Dependent[] {
  if (entity.unit.file.role !== 'vendored') return dependents;
  const kept = dependents.filter(
    ({ node, reason, isWidened }) => !reason || isWidened || fileOf(node).role !== 'vendored',
  );
  return kept.length === dependents.length ? kept : [...kept, ...standInsFor(entity).map(widenedTo)];
}

async function dependentsOfEntity(context: SemanticContext, entity: Entity, inquiry: Inquiry): Promise<Dependent[]> {
  const references = (await referencesTo(context, entity)).filter((reference) => matters(reference, inquiry));
  const direct = references.map(
    ({ user, doubt, isLink }): Dependent => ({
      node: nodeOf(user),
      reason: isIdleLink(isLink, user.unit.file) ? 'text' : doubt,
    }),
  );
  // The uses that a framework is known to make are seldom all of them.
  const hasUsers = references.some(({ user, isByFramework }) => !isByFramework && nodeOf(user) !== entity);
  return answerOne(context, () => {
    const needs = typesNeededFor(entity);
    const found = [...direct, ...indirectDependents(entity, hasUsers, inquiry)];
    const all = inquiry.forTests ? withoutGuessesAmongVendored(entity, found) : found;
    return all.map((dependent) => (dependent.reason && !dependent.isWidened ? { ...dependent, needs } : dependent));
  });
}

/** The surest way to each. */
function distinct(dependents: readonly Dependent[]): Dependent[] {
  const surestLast = dependents.toSorted((left, right) => REASONS.indexOf(right.reason) - REASONS.indexOf(left.reason));
  const keyOf = ({ isWidened }: Dependent): boolean => isWidened ?? false;
  return [...groupBy(surestLast, keyOf).values()].flatMap((group) => [
    ...new Map(group.map((each) => [each.node, each])).values(),
  ]);
}

const knownDependents = memoizeWeakly((_node: Node) => new Map<string, readonly Dependent[]>());

export async function dependentsOf(
  context: SemanticContext,
  node: Node,
  inquiry: Inquiry,
): Promise<readonly Dependent[]> {
  const key = `${inquiry.forTests} ${inquiry.isStart}`;
  const dependents =
    knownDependents(node).get(key) ??
    distinct(
      await (isFile(node) ? dependentsOfFile(context, node, inquiry) : dependentsOfEntity(context, node, inquiry)),
    );
  knownDependents(node).set(key, dependents);
  return dependents;
}
