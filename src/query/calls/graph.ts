/** Who calls a symbol, what it calls, and what implements it. `docs/calls.md` has the rules. */
import { compareText, sortedDistinct } from '../../base/collections.js';
import { isCallable } from '../../model/symbols.js';
import { rangesOf, type Target } from '../symbols.js';
import { filesMentioning, spellingsOf } from './candidates.js';
import { constructorsOf, hostsOf } from './hierarchy.js';
import { twinsOf } from './names.js';
import { mayMean, type Outcome } from './resolve.js';
import { type CallContext, callsByName, resolveSites } from './sites.js';
import { implementersOf, overrides } from './subtypes.js';
import { type Entity, entityOf, isType, namesakes, type Unit, unitAt } from './units.js';

export interface Call {
  /** Only a path for code outside any symbol. */
  caller: Pick<Target, 'path'> & Partial<Target>;
  callee: Target;
  line: number;
  /** Matched by name alone, or reached only if the object is of a subtype. */
  guess: boolean;
}

/** A name that more symbols have, such as `get`, says nothing about which of them is called. */
const MOST_GUESSED_CALLEES = 3;

function targetOf({ path, symbol, qualifiedName }: Entity): Target {
  return { path, symbol, qualifiedName };
}

function callOf({ unit, site, caller }: Outcome, callee: Entity, guess: boolean): Call {
  const from = caller ? targetOf(caller) : { path: unit.file.path };
  return { caller: from, callee: targetOf(callee), line: site.line, guess };
}

/** The symbols whose call runs this one: itself, and for a constructor the types that it makes. */
function entrancesOf(entity: Entity): Entity[] {
  const types = entity.parent ? hostsOf(entity.parent) : [];
  const made = types.filter((type) => constructorsOf(type).includes(entity));
  const heirs = made.flatMap((type) => [...implementersOf(type).keys()]);
  return [entity, ...made, ...heirs.filter((heir) => constructorsOf(heir).includes(entity))];
}

function unitsNaming({ unit }: Entity, names: readonly string[]): Unit[] {
  const { index, file } = unit;
  const paths = [file.path, ...names.flatMap((name) => filesMentioning(index, name))];
  const units = sortedDistinct(paths).map((path) => unitAt(index, path));
  return units.filter(({ ecosystem }) => ecosystem === unit.ecosystem);
}

function mayReach(outcome: Outcome, entity: Entity): boolean {
  const { site, isOpen, perhaps, receivers } = outcome;
  if (site.name !== entity.symbol.name) return false;
  if (receivers.some((type) => overrides(entity, type))) return true;
  return (isOpen || perhaps.includes(entity)) && mayMean(outcome, entity);
}

export async function callersOf(context: CallContext, target: Target): Promise<Call[]> {
  const entity = entityOf(context.index, target);
  if (!entity) return [];
  const entrances = new Set(entrancesOf(entity));
  const names = [...new Set([...entrances].flatMap((each) => [...spellingsOf(each)]))];
  const { instantiator, parent = 'super' } = entity.unit.scoping;
  const called = new Set([...names, ...([...entrances].some(isType) ? [instantiator ?? parent, parent] : [])]);
  const outcomes = await resolveSites(context, unitsNaming(entity, names), (usage) =>
    [...called].flatMap((name) => callsByName(usage).get(name) ?? []).sort((left, right) => left.offset - right.offset),
  );
  return outcomes.flatMap((outcome) => {
    const isSure = outcome.callees.some((callee) => entrances.has(callee));
    return isSure || mayReach(outcome, entity) ? callOf(outcome, entity, !isSure) : [];
  });
}

/** A prototype says less than its definition, which no file includes. */
function withoutPrototypes(callees: readonly Entity[]): Entity[] {
  const isIncluded = ({ unit }: Entity): boolean => unit.file.downstream.length > 0;
  return callees.filter((callee) => !isIncluded(callee) || twinsOf(callee).every(isIncluded));
}

function calleesAt(outcome: Outcome): Call[] {
  const { unit, site, callees, isOpen, perhaps } = outcome;
  if (callees.length > 0) return withoutPrototypes(callees).map((callee) => callOf(outcome, callee, false));
  const possible = (isOpen ? namesakes(unit, site.name) : perhaps).filter(
    (entity) => (isCallable(entity.symbol) || isType(entity)) && mayMean(outcome, entity),
  );
  const guesses = withoutPrototypes(possible);
  return guesses.length > MOST_GUESSED_CALLEES ? [] : guesses.map((callee) => callOf(outcome, callee, true));
}

export async function calleesOf(context: CallContext, target: Target): Promise<Call[]> {
  const entity = entityOf(context.index, target);
  const calls: Call[][] = [];
  for (const { unit, symbol } of entity ? [entity, ...twinsOf(entity)] : []) {
    const ranges = [symbol, ...symbol.members].flatMap(rangesOf);
    const outcomes = await resolveSites(context, [unit], (usage) =>
      usage.calls.filter((call) => ranges.some(({ line, endLine }) => line <= call.line && call.line <= endLine)),
    );
    calls.push(outcomes.flatMap(calleesAt));
  }
  return calls.flat();
}

export async function implementationsOf(
  context: CallContext,
  target: Target,
): Promise<(Target & { guess: boolean })[]> {
  const entity = entityOf(context.index, target);
  return [...(entity ? implementersOf(entity) : [])]
    .map(([found, guess]) => ({ ...targetOf(found), guess }))
    .sort((left, right) => compareText(left.path, right.path) || left.symbol.line - right.symbol.line);
}
