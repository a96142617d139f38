/** What an expression may stand for, and the values that a written type describes. No value at all means unknown. */
import { memoizeWeakly } from '../../collections.js';
import { hostsOf } from './hierarchy.js';
import { isImported, type Named, typesNamed } from './names.js';
import { readType, typeParametersIn } from './type-syntax.js';
import { type Entity, isType, lastSegment, namesakes, outward, segmentsOf, type Unit } from './units.js';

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
}

/** A member, with the object that it was found on. */
export interface Bound {
  kind: 'bound';
  member: Entity;
  receiver: Instance;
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

const DEEPEST_TYPE = 6;
const SELF_TYPES = /^(?:this|Self|self|static)$/;
const NO_VALUE = /^(?:null|undefined|None|nil|void|never|false)$/;
const ANY_TYPE = /^(?:[aA]ny|AnyObject|unknown|[oO]bject|dynamic|mixed|auto|var|interface|id|const|_|[A-Z]\d?)$/;

export function instanceOf(type: Entity, parts: Value[][] = []): Instance {
  return { kind: 'instance', type, parts };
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
    return given?.length ? given : valuesOfType(parametersOf(declarer)[position]?.bound, place, depth + 1);
  }
  return undefined;
}

function valuesOfName(name: string, parts: Value[][], place: Place, depth: number): Value[] {
  const { unit, owner, receiver } = place;
  if (SELF_TYPES.test(name)) return receiver ? [receiver] : selfAt(owner);
  const parameter = typeParameter(name, place, depth);
  if (parameter) return parameter;
  const bare = lastSegment(name);
  if (parts.length > 0 && unit.scoping.wrappers?.includes(bare)) return parts.flat();
  const types = typesNamed(unit, owner, name);
  if (types.length > 0) return types.map((type) => instanceOf(type, parts));
  if (NO_VALUE.test(name) || ANY_TYPE.test(bare)) return [];
  const isOurs = (entity: Entity): boolean => isType(entity) && hostsOf(entity)[0]?.symbol.kind !== 'extension';
  const isForeign =
    unit.scoping.sealsForeign || isImported(unit, segmentsOf(name)[0] ?? '') || !namesakes(unit, bare).some(isOurs);
  if (parts.length > 0) return [{ ...FOREIGN, name: bare, parts }];
  return isForeign ? [{ ...foreignIn(unit), name: bare }] : [];
}

export function valuesOfType(written: string | undefined, place: Place, depth: number = 0): Value[] {
  const shape = written && depth < DEEPEST_TYPE ? readType(written) : undefined;
  if (!shape) return [];
  const parts = shape.parts.map((part) => valuesOfType(part, place, depth + 1));
  if (shape.form === 'named') return valuesOfName(shape.name, parts, place, depth);
  if (shape.form === 'union' || (shape.form === 'tuple' && parts.length === 1)) return parts.flat();
  return [{ kind: 'foreign', form: shape.form, parts }];
}

/** What a type alias, or a type that is defined as another, stands for. */
export function underlying(value: Instance): Value[] {
  const { type } = value;
  if (type.symbol.kind !== 'type') return [];
  return valuesOfType(type.symbol.type, { unit: type.unit, owner: type, receiver: value });
}
