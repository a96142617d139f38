/** What depends directly on a declaration or a file. */
import { isRunnableTest, isSetUpFile, isSetUpFunction, testsSetUpBy } from '../../frameworks/test-runners.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { counterpartsOf, isHeader } from '../exports.js';
import { declaredFacts, type Entity, holdsMembers } from '../inference/units.js';
import { scopingOf } from '../links.js';
import { answerOne, type SemanticContext } from '../program.js';
import { type Reference, referencesTo } from '../references/references.js';
import { implementersOf } from '../references/subtypes.js';
import { entitiesFor } from '../symbols.js';
import { targetsIn } from '../targets.js';
import { lookedUpByName, namedInStrings, widenedTo } from './dynamic.js';

/** A whole file needs no reading, so it is no entity. */
export type Node = Entity | IndexedFile;

export type Reason = NonNullable<Reference['doubt']> | 'dynamic' | 'text';

export interface Dependent {
  node: Node;
  /** Why it is only a guess. */
  reason?: Reason;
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

function nodeOf(entity: Entity): Node {
  return entity.kind === 'file' ? entity.unit.file : entity;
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
    const widened = await answerOne(context, () => widenedTo(member, references.length > 0));
    for (const { unit } of widened) dependents.push({ node: unit.file, reason: 'dynamic' });
  }
  return dependents;
}

async function dependentsOfFile(context: SemanticContext, file: IndexedFile): Promise<Dependent[]> {
  const { index } = context;
  // Those who include a function's prototype use its body.
  const bodies = scopingOf(file).prototypes && !isHeader(file) ? targetsIn(file) : [];
  const headers = filesAt(index, [
    ...new Set(bodies.flatMap((body) => counterpartsOf(index, body).map(({ path }) => path))),
  ]);
  const importers = [file, ...headers].flatMap(({ downstream }) => filesAt(index, downstream));
  const tests = isSetUpFile(file) ? testsSetUpBy(index, file) : [];
  return [...[...importers, ...tests].map((node) => ({ node })), ...(await usersOfAddedMembers(context, file))];
}

/** An import only passes a name on. A mention as a type runs nothing, unless that type is what changes. */
function matters({ kind }: Reference, { forTests, isStart }: Inquiry, entity: Entity): boolean {
  return kind !== 'import' && (kind !== 'type' || !forTests || isStart || !holdsMembers(entity));
}

function indirectDependents(
  entity: Entity,
  references: readonly Reference[],
  { forTests, isStart }: Inquiry,
): Dependent[] {
  const { program, file } = entity.unit;
  const isTestItself = file.role === 'test' && isRunnableTest(file) && !holdsMembers(entity.parent);
  const hasUsers = isTestItself || references.some(({ user }) => user !== entity);
  const tests =
    entity.kind === 'function' && isSetUpFunction(file, declaredFacts(entity)) ? testsSetUpBy(program.index, file) : [];
  const inStrings = isStart || !hasUsers ? namedInStrings(entity) : [];
  const byName = entity.kind === 'function' ? lookedUpByName(entity, hasUsers) : [];
  const isExplained = hasUsers || tests.length > 0 || byName.length > 0;
  const heirs = isStart && !forTests ? [...implementersOf(entity)] : [];
  const widened = widenedTo(entity, isExplained || !forTests);
  return [
    ...tests.map((node) => ({ node })),
    ...heirs.map(([node, isGuess]): Dependent => ({ node, reason: isGuess ? 'same name' : undefined })),
    ...[...byName, ...widened].map((each): Dependent => ({ node: nodeOf(each), reason: 'dynamic' })),
    ...inStrings.map((node): Dependent => ({ node, reason: 'text' })),
  ];
}

export async function dependentsOf(context: SemanticContext, node: Node, inquiry: Inquiry): Promise<Dependent[]> {
  if (isFile(node)) return dependentsOfFile(context, node);
  const references = (await referencesTo(context, node)).filter((reference) => matters(reference, inquiry, node));
  const direct = references.map(({ user, doubt }) => ({ node: nodeOf(user), reason: doubt }));
  return [...direct, ...(await answerOne(context, () => indirectDependents(node, references, inquiry)))];
}
