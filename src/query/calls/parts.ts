/** The parts of a value: a collection's elements, a tuple's places, a function's parameters. */
import { isCallable } from '../../model/symbols.js';
import { constructorsOf } from './hierarchy.js';
import { parameterTypesIn } from './type-syntax.js';
import { isType } from './units.js';
import { entityIn, type Foreign, underlying, type Value, valuesOfType } from './values.js';

/** The value itself, or what its type is an alias of. */
function shapesOf(value: Value): Foreign[] {
  return (value.kind === 'instance' ? underlying(value) : [value]).filter((each) => each.kind === 'foreign');
}

function isTuple({ form, name = '' }: Foreign): boolean {
  return form === 'tuple' || /^tuple$/i.test(name);
}

function partOf(value: Value, choose: (shape: Foreign) => Value[] | undefined): Value[] {
  return shapesOf(value).flatMap((shape) => (shape.form === 'sealed' ? shape : (choose(shape) ?? [])));
}

/** What indexing gives. */
export function elementsOf(value: Value, place: number = 0): Value[] {
  return partOf(value, (shape) => {
    const { form, name = '', parts } = shape;
    if (isTuple(shape)) return parts[place];
    return form === 'collection' || /map|dict|record/i.test(name) ? parts.at(-1) : parts[0];
  });
}

/** What a loop gives: the keys of a map, and the elements of anything else. */
export function itemsOf(value: Value): Value[] {
  return partOf(value, ({ parts }) => parts[0]);
}

/** One of the names that a value is unpacked into. The first takes whole a value that is no tuple. */
export function unpacked(value: Value, place: number): Value[] {
  if (value.kind === 'foreign' && (isTuple(value) || value.form === 'sealed')) return elementsOf(value, place);
  return place === 0 ? [value] : [];
}

/** What `?` gives. */
export function unwrapped(value: Value): Value[] {
  if (value.kind !== 'foreign' && value.kind !== 'instance') return [value];
  const name = value.kind === 'foreign' ? value.name : value.type.symbol.name;
  return name === 'Option' || name === 'Result' ? (value.parts[0] ?? []) : [value];
}

/** What a function, or a type's constructor, declares that it takes at some place. */
export function parameterOf(callee: Value, place: number): Value[] {
  const entity = entityIn(callee);
  if (!entity) return partOf(callee, ({ form, parts }) => (form === 'function' ? parts.slice(0, -1)[place] : []));
  const [owner] = isType(entity) ? constructorsOf(entity) : [entity];
  if (!owner || !isCallable(owner.symbol)) return [];
  const receiver = callee.kind === 'bound' ? callee.receiver : undefined;
  return valuesOfType(parameterTypesIn(owner.symbol)[place], { unit: owner.unit, owner, receiver });
}
