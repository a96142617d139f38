/** The questions that the semantic layer answers about the map's symbols. `docs/references.md` has the rules. */
import type { IndexedFile } from '../model/repository.js';
import { type Entity, entitiesOf, holdsMembers } from './inference/units.js';
import { mentionsWord } from './name-index.js';
import { answerOne, type SemanticContext } from './program.js';
import { type Callee, calleesOf } from './references/callees.js';
import { referencesTo } from './references/references.js';
import { implementersOf, overridesOf } from './references/subtypes.js';
import { qualifiedNameOf } from './references/users.js';
import type { Reference, ReferenceKind } from './references/verdict.js';
import { bareName, type Target } from './targets.js';

export type { ReferenceKind };
export type GuessReason = NonNullable<Reference['doubt']>;

export interface SymbolUse {
  path: string;
  line: number;
  /** The symbol whose code it is in. Absent outside any. */
  symbol?: string;
  kind: ReferenceKind;
  /** It makes the symbol's code run. */
  runs: boolean;
  /** Absent when it is certain. */
  reason?: GuessReason;
  /** Whether its file imports the symbol's, or names the symbol's type. That makes a guess likelier. */
  isNear: boolean;
}

export interface Implementer {
  path: string;
  line: number;
  symbol: string;
  signature: string;
  guess: boolean;
}

/** One for each sort of thing that has the symbol's name, such as an interface and a constant. */
export function entitiesFor(context: SemanticContext, targets: readonly Target[]): Promise<Entity[]> {
  return answerOne(context, (program) => targets.flatMap((target) => entitiesOf(program, [target]).slice(0, 1)));
}

function isNear({ file }: Entity['unit'], { unit, target }: Entity): boolean {
  const typeName = target?.parent && bareName(target.parent.name);
  return (
    file === unit.file ||
    file.upstream.includes(unit.file.path) ||
    (typeName !== undefined && mentionsWord(file, typeName))
  );
}

function useOf({ user, line, kind, runs, doubt }: Reference, entity: Entity): SymbolUse {
  return {
    path: user.unit.file.path,
    line,
    symbol: qualifiedNameOf(user),
    kind,
    runs,
    reason: doubt,
    isNear: isNear(user.unit, entity),
  };
}

/** `alsoIn` are files to search though the index does not record the name in their code. */
export async function usesOf(
  context: SemanticContext,
  targets: readonly Target[],
  alsoIn?: readonly IndexedFile[],
): Promise<SymbolUse[]> {
  const uses: SymbolUse[][] = [];
  for (const entity of await entitiesFor(context, targets))
    uses.push((await referencesTo(context, entity, alsoIn)).map((reference) => useOf(reference, entity)));
  return uses.flat();
}

export async function callersOf(context: SemanticContext, targets: readonly Target[]): Promise<SymbolUse[]> {
  return (await usesOf(context, targets)).filter(({ runs }) => runs);
}

/** A member's overrides, as uses of it: each has to change when it does. */
export async function overridingUsesOf(context: SemanticContext, targets: readonly Target[]): Promise<SymbolUse[]> {
  const members = (await entitiesFor(context, targets)).filter((entity) => !holdsMembers(entity));
  return answerOne(context, () =>
    members.flatMap((member) =>
      [...overridesOf(member)].map(([user, isGuess]) =>
        useOf(
          { user, line: user.line, kind: 'subtype', runs: false, doubt: isGuess ? 'same name' : undefined },
          member,
        ),
      ),
    ),
  );
}

export async function calleesOfSymbols(context: SemanticContext, targets: readonly Target[]): Promise<Callee[]> {
  const callees: Callee[][] = [];
  for (const entity of await entitiesFor(context, targets)) callees.push(await calleesOf(context, entity));
  return callees.flat();
}

function implementerOf(entity: Entity, guess: boolean): Implementer {
  const { unit, line, target, name } = entity;
  const signature = target?.symbol.signature ?? (name || '(anonymous)');
  return {
    path: unit.file.path,
    line: target?.symbol.line ?? line,
    symbol: qualifiedNameOf(entity) ?? signature,
    signature,
    guess,
  };
}

export async function implementationsOf(context: SemanticContext, targets: readonly Target[]): Promise<Implementer[]> {
  const entities = await entitiesFor(context, targets);
  return answerOne(context, (program) =>
    entities
      .flatMap((entity) => (entity.target ? entitiesOf(program, [entity.target]) : []))
      .flatMap((entity) => [...implementersOf(entity)].map(([found, guess]) => implementerOf(found, guess))),
  );
}
