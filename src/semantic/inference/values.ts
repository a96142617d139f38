/** What an expression may stand for. An expression has a list of these; an empty list is `null`, or a cycle. */
import { type ExpressionId, UNKNOWN } from '../../model/code.js';
import type { IndexedFile } from '../../model/repository.js';
import { type Entity, siteAt, type Unit } from './units.js';

export type Values = readonly Value[];

/** What type parameters, and `self`, stand for. */
export interface Bindings {
  types: ReadonlyMap<Entity, Values>;
  self?: Value;
}

export interface Instance {
  kind: 'instance';
  type: Entity;
  arguments: readonly Values[];
  /** Those of the code around a type that is written in place. */
  outer?: Bindings;
  /** It is of this very type, so no override can run. */
  isExact?: boolean;
  /** The current object. A caller puts its own object in its place. */
  isSelf?: boolean;
  /** As `super` sees it, without the members of `type` itself. */
  isSuper?: boolean;
}

/** Something that the repository does not declare. */
export interface Foreign {
  kind: 'foreign';
  /** Of its type. */
  name?: string;
  arguments: readonly Values[];
  /** A module, class or function that is only named, and not an object of a known type. */
  isName?: boolean;
  /** The literals that it is one of, where those are types. */
  texts?: readonly string[];
  isExact?: boolean;
}

export interface FunctionValue {
  kind: 'function';
  entity: Entity;
  bindings?: Bindings;
  /** The object or class that it was found on. */
  receiver?: Value;
  /** A declared type names it, as `typeof f` does, so the value may be any function with its signature. */
  isSignature?: boolean;
}

/** A value of a type parameter, or of a type that waits to be computed. */
export interface Placeholder {
  kind: 'placeholder';
  entity: Entity;
  /** For an associated type such as `I::Item`, the placeholder for `I`. */
  of?: Value;
  /** For a computed type, those that its operands have got so far. */
  bindings?: Bindings;
}

export type Value =
  | { kind: 'unknown' }
  | { kind: 'module'; file: IndexedFile }
  | { kind: 'class'; of: Value }
  | { kind: 'tuple'; parts: readonly Values[] }
  | Placeholder
  | Instance
  | Foreign
  | FunctionValue;

/** A declaration that a name refers to, with what the way to it has shown. */
export interface Found extends Omit<FunctionValue, 'kind'> {
  /** In place of its own type, when it was found through a type that maps it. */
  holds?: Values;
}

/** What a mention refers to. */
export interface Meaning {
  found: readonly Found[];
  /** What else it may be: a module, something foreign, or something unknown. */
  others: Values;
  /** For a member: the objects that it was sought on. */
  receivers?: Values;
}

const MOST_VALUES = 12;

export const UNKNOWN_VALUE: Value = { kind: 'unknown' };
export const UNKNOWN_VALUES: Values = [UNKNOWN_VALUE];
export const FOREIGN: Foreign = { kind: 'foreign', arguments: [] };

export const NO_MEANING: Meaning = { found: [], others: [] };
export const UNKNOWN_MEANING: Meaning = { found: [], others: UNKNOWN_VALUES };

export function meaningOfEntities(entities: readonly Entity[]): Meaning {
  return { found: entities.map((entity) => ({ entity })), others: [] };
}

export function meaningOfValues(others: Values): Meaning {
  return { found: [], others };
}

export function hasMeaning({ found, others }: Meaning): boolean {
  return found.length > 0 || others.length > 0;
}

export function joinMeanings(meanings: readonly Meaning[]): Meaning {
  if (meanings.length === 1) return meanings[0] as Meaning;
  return {
    found: meanings.flatMap(({ found }) => found),
    others: anyOf(meanings.flatMap(({ others }) => others)),
    receivers: meanings.flatMap(({ receivers }) => receivers ?? []),
  };
}

/** What the expression may be, or nothing known when there is none. */
export function valuesOf(unit: Unit, id: ExpressionId | undefined): Values {
  return id === undefined || id === UNKNOWN ? UNKNOWN_VALUES : unit.program.evaluate(siteAt(unit, id));
}

export function instanceOf(type: Entity, typeArguments: readonly Values[] = []): Instance {
  return { kind: 'instance', type, arguments: typeArguments };
}

export function isUnknown({ kind }: Value): boolean {
  return kind === 'unknown';
}

export function isKnown(values: Values): boolean {
  return values.some((value) => !isUnknown(value));
}

export function isComputed(value: Value): value is Placeholder & { entity: { kind: 'alias' } } {
  return value.kind === 'placeholder' && value.entity.operation !== undefined;
}

/** Literals of one type are one value, so that a long union of them stays short. */
function withTextsOf(kept: Value, repeat: Value): Value {
  if (kept.kind !== 'foreign' || repeat.kind !== 'foreign' || !kept.texts || kept === repeat) return kept;
  return repeat.texts ? { ...kept, texts: [...new Set([...kept.texts, ...repeat.texts])] } : repeat;
}

function isRepeat(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (left.kind === 'foreign' && right.kind === 'foreign')
    return (
      left.name === right.name && left.isName === right.isName && left.arguments.length + right.arguments.length === 0
    );
  if (left.kind !== 'instance' || right.kind !== 'instance' || left.type !== right.type) return false;
  if (left.outer !== right.outer && left.type.unit.scoping.structuralTypes) return false;
  return left.isExact === right.isExact && left.isSelf === right.isSelf && right.arguments.length === 0;
}

/** Without repeats. Past a dozen alternatives, the rest count as unknown. */
export function anyOf(values: Values): Values {
  if (values.length < 2) return values;
  const distinct: Value[] = [];
  for (const value of values) {
    const at = distinct.findIndex((other) => isRepeat(other, value));
    if (at >= 0) {
      distinct[at] = withTextsOf(distinct[at] as Value, value);
      continue;
    }
    if (distinct.length === MOST_VALUES)
      return distinct.includes(UNKNOWN_VALUE) ? distinct : [...distinct, UNKNOWN_VALUE];
    distinct.push(value);
  }
  return distinct;
}

/** The same object under a declared type, which its subtypes also fit. */
export function widened(value: Value): Value {
  return (value.kind === 'instance' || value.kind === 'foreign') && value.isExact
    ? { ...value, isExact: false }
    : value;
}

/** The bare name of a value's type. */
export function typeNameOf(value: Value): string | undefined {
  return value.kind === 'instance' ? value.type.name : value.kind === 'foreign' ? value.name : undefined;
}

/** Of a type from outside the repository, whether or not the language's library describes it. */
export function isOutside(value: Value): boolean {
  return value.kind === 'foreign' || value.kind === 'tuple' || (value.kind === 'instance' && value.type.unit.isLibrary);
}

const DEEPEST_ARGUMENT = 4;

/** Whether foreign code that is given the value could hand back one of the repository's objects. */
export function mayHoldOurs(value: Value, depth: number = 0): boolean {
  if (!isOutside(value) || depth > DEEPEST_ARGUMENT) return true;
  const parts = value.kind === 'tuple' ? value.parts : (value as Instance | Foreign).arguments;
  return parts.some((values) => values.some((each) => mayHoldOurs(each, depth + 1)));
}
