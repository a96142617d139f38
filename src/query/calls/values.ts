/** What an expression may stand for, and the values that a written type describes. No value at all means unknown. */
import { memoizeWeakly } from '../../base/collections.js';
import { basesOf, declaredTypes, hostsOf } from './hierarchy.js';
import { isImported, type Named, typesNamed } from './names.js';
import { readType, typeParametersIn } from './type-syntax.js';
import { type Entity, isType, lastSegment, outward, segmentsOf, type Unit } from './units.js';

export interface Instance {
  kind: 'instance';
  type: Entity;
  /** Its type arguments. */
  parts: Value[][];
}

/** Of a type that the repository does not declare. */
export interface Foreign {
  kind: 'foreign';
  /** All that is got from a `sealed` value is foreign too. */
  form: 'named' | 'collection' | 'tuple' | 'function' | 'sealed';
  name?: string;
  parts: Value[][];
  /** For a member: those in the repository that it may yet be, by an extension or a subtype. */
  perhaps?: Entity[];
}

/** A member, with the object that it was found on. */
export interface Bound {
  kind: 'bound';
  member: Entity;
  receiver: Instance;
  /** Named on the type itself, so that no override can take its place. */
  isExact?: boolean;
}

export type Value = Named | Instance | Foreign | Bound;

export const FOREIGN: Foreign = { kind: 'foreign', form: 'named', parts: [] };

/** Where a type or an expression is written. */
export interface Place {
  unit: Unit;
  owner?: Entity;
  /** The object whose member `owner` is, which gives type parameters their meaning. */
  receiver?: Instance;
}

const MOST_VALUES = 16;
const DEEPEST_TYPE = 6;
const SELF_TYPES = /^(?:this|Self|self|static)$/;
const NO_VALUE = /^(?:null|undefined|None|nil|void|never|false)$/;
const ANY_TYPE =
  /^(?:[aA]ny|AnyObject|unknown|[oO]bject|dynamic|mixed|term|module|atom|auto|var|interface|id|const|_|[A-Z]\d?)$/;

export function instanceOf(type: Entity, parts: Value[][] = []): Instance {
  return { kind: 'instance', type, parts };
}

export function anyOf(alternatives: readonly Value[][]): Value[] {
  return [...new Set(alternatives.flat())].slice(0, MOST_VALUES);
}

export function foreignIn({ scoping }: Unit): Foreign {
  return scoping.sealsForeign ? { ...FOREIGN, form: 'sealed' } : FOREIGN;
}

export function functionOf(parameters: Value[][], result: Value[]): Foreign {
  return { kind: 'foreign', form: 'function', parts: [...parameters, result] };
}

export function entityIn(value: Value): Entity | undefined {
  return value.kind === 'bound' ? value.member : value.kind === 'symbol' ? value : undefined;
}

/** The objects that `this` may be inside a symbol. */
export function selfAt(owner: Entity | undefined): Instance[] {
  const type = outward(owner).find(isType);
  return type ? hostsOf(type).map((host) => instanceOf(host)) : [];
}

const parametersOf = memoizeWeakly(({ symbol }: Entity) => typeParametersIn(symbol.signature, symbol.name));

function typeParameter(name: string, place: Place, depth: number): Value[] | undefined {
  for (const declarer of outward(place.owner).flatMap(hostsOf)) {
    const position = parametersOf(declarer).findIndex((parameter) => parameter.name === name);
    if (position < 0) continue;
    const given = place.receiver?.type === declarer ? place.receiver.parts[position] : undefined;
    // A bound may name its own parameter, so it is read only as far as its arguments.
    const bound = parametersOf(declarer)[position]?.bound;
    return given?.length ? given : valuesOfType(bound, place, Math.max(depth + 1, DEEPEST_TYPE - 2));
  }
  return undefined;
}

function valuesOfName(name: string, parts: Value[][], place: Place, depth: number): Value[] {
  const { unit, owner, receiver } = place;
  if (SELF_TYPES.test(name)) return receiver ? [receiver] : selfAt(owner);
  if (name === unit.scoping.parent)
    return selfAt(owner)
      .flatMap(({ type }) => basesOf(type).known.slice(0, 1))
      .map((base) => instanceOf(base));
  const parameter = typeParameter(name, place, depth);
  if (parameter) return parameter;
  const bare = lastSegment(name);
  if (parts.length > 0 && unit.scoping.wrappers?.includes(bare)) return anyOf(parts);
  const types = typesNamed(unit, owner, name);
  if (types.length > 0) return types.map((type) => instanceOf(type, parts));
  if (NO_VALUE.test(name) || ANY_TYPE.test(name) || bare === 'Any') return [];
  const [head = ''] = segmentsOf(name);
  const isExternal = isImported(unit, head) && !unit.links.has(head);
  const ours = isExternal || unit.scoping.sealsForeign ? [] : declaredTypes(unit, bare);
  // A type may be announced in place of an include, and a program has only one of each name.
  if (ours.length === 1 && unit.scoping.prototypes && head === name) return ours.map((type) => instanceOf(type, parts));
  if (parts.length > 0) return [{ ...FOREIGN, name: bare, parts }];
  const isAssociated =
    head !== name && (SELF_TYPES.test(head) || ANY_TYPE.test(head) || typesNamed(unit, owner, head).length > 0);
  return ours.length > 0 || isAssociated ? [] : [{ ...foreignIn(unit), name: bare }];
}

export function valuesOfType(written: string | undefined, place: Place, depth: number = 0): Value[] {
  const shape = written && depth < DEEPEST_TYPE ? readType(written) : undefined;
  if (!shape) return [];
  const parts = shape.parts.map((part) => valuesOfType(part, place, depth + 1));
  if (shape.form === 'named') return valuesOfName(shape.name, parts, place, depth);
  if (shape.form === 'union' || (shape.form === 'tuple' && parts.length === 1)) return anyOf(parts);
  return [{ kind: 'foreign', form: shape.form, parts }];
}

/** What a type alias, or a type that is defined as another, stands for. */
export function underlying(value: Instance): Value[] {
  const { type } = value;
  if (type.symbol.kind !== 'type') return [];
  return valuesOfType(type.symbol.type, { unit: type.unit, owner: type, receiver: value });
}
