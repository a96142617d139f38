/** Follows an expression to what it stands for, through locals, declared types and declared results. */

import { isCallable } from '../../model/symbols.js';
import type { FileUsage, Variable } from '../../model/usage.js';
import { splitOutside } from './brackets.js';
import { type CallStep, readExpression, type Step } from './expression.js';
import { holdsOurs } from './foreign.js';
import { localsAt, variablesIn } from './locals.js';
import { membersOf } from './members.js';
import { elementsOf, itemsOf, parameterOf, unpacked, unwrapped } from './parts.js';
import { lookUpOutside, lookUpSelf, type Meaning } from './scopes.js';
import { type Entity, entityAround, isType, outward, type Unit } from './units.js';
import {
  anyOf,
  entityIn,
  functionOf,
  instanceOf,
  type Place,
  selfAt,
  underlying,
  type Value,
  valuesOfType,
} from './values.js';

/** A point in a file's code. */
export interface Position extends Place {
  offset: number;
  inquiry: Inquiry;
}

/** The resolution of one call. */
export interface Inquiry {
  /** Gives nothing for a file that is not analysed yet. */
  usageOf(unit: Unit): FileUsage | undefined;
  /** How many more variables and results may be followed. This ends cycles, and chains of any length. */
  fuel: number;
}

function valuesOfVariable({ name, type, value, part, line, offset }: Variable, unit: Unit, inquiry: Inquiry): Value[] {
  const position = { unit, owner: entityAround(unit, line), offset, inquiry };
  const declared = valuesOfType(type, position);
  if (declared.length > 0 || !value) return declared;
  if (part?.of === 'callback') {
    const callbacks = follow(readExpression(value) ?? [], position).flatMap((each) => parameterOf(each, part.argument));
    return callbacks.flatMap((callback) => parameterOf(callback, part.place));
  }
  return evaluate(value, position).flatMap((whole) => {
    if (part?.of === 'object') return membersOf(whole, name, unit);
    if (part?.of === 'tuple') return unpacked(whole, part.place);
    return part ? (part.of === 'items' ? itemsOf : elementsOf)(whole) : whole;
  });
}

function firstKnown(variables: readonly Variable[], unit: Unit, inquiry: Inquiry): Value[] {
  // A declared type holds whatever is assigned later.
  for (const variable of variables[0]?.type ? variables.slice(0, 1) : variables) {
    if (inquiry.fuel-- <= 0) break;
    const values = valuesOfVariable(variable, unit, inquiry);
    if (values.length > 0) return values;
  }
  return [];
}

function valuesAssigned(unit: Unit, name: string, holder: Entity | undefined, inquiry: Inquiry): Value[] {
  return firstKnown(variablesIn(unit, inquiry.usageOf(unit), name, holder), unit, inquiry);
}

/** What a variable holds or a function returns: as declared, or else as its code shows. */
function yieldOf(entity: Entity, value: Value, inquiry: Inquiry): Value[] {
  const { unit, symbol, parent } = entity;
  const receiver = value.kind === 'bound' ? value.receiver : undefined;
  const declared = valuesOfType(symbol.type, { unit, owner: entity, receiver });
  if (declared.length > 0) return declared;
  if (!isCallable(symbol)) return valuesAssigned(unit, symbol.name, parent, inquiry);
  if (symbol.type) return [];
  if (parent && [unit.scoping.instantiator, parent.symbol.name].includes(symbol.name))
    return receiver ? [receiver] : selfAt(parent);
  // A method that returns `this` returns the object that it was called on.
  return valuesAssigned(unit, `${symbol.name}()`, parent, inquiry).map((result) =>
    receiver && result.kind === 'instance' && result.type === parent ? receiver : result,
  );
}

/** What reading a name gives: a variable's content, or a getter's result. */
export function contentOf(value: Value, inquiry: Inquiry): Value[] {
  if (value.kind === 'unlisted') return valuesAssigned(value.unit, value.name, undefined, inquiry);
  const entity = entityIn(value);
  if (!entity || isType(entity)) return [entity ?? value];
  return entity.symbol.kind === 'member' && entity.parent
    ? [instanceOf(entity.parent)]
    : yieldOf(entity, value, inquiry);
}

function resultOf(callee: Value, call: CallStep, position: Position): Value[] {
  const { inquiry } = position;
  if (inquiry.fuel-- <= 0 || callee.kind === 'file') return [];
  if (callee.kind === 'foreign') {
    if (callee.form !== 'sealed') return callee.form === 'function' ? (callee.parts.at(-1) ?? []) : [];
    const [first = ''] = splitOutside(call.arguments, ',');
    return evaluate(first, position).some(holdsOurs) ? [] : [callee];
  }
  const entity = entityIn(callee);
  if (entity && isType(entity)) {
    const written = call.typeArguments ? splitOutside(call.typeArguments, ',') : [];
    return [
      instanceOf(
        entity,
        written.map((type) => valuesOfType(type, position)),
      ),
    ];
  }
  if (entity && isCallable(entity.symbol)) return yieldOf(entity, callee, inquiry);
  const held = callee.kind === 'instance' ? underlying(callee) : contentOf(callee, inquiry);
  return held.flatMap((each) => resultOf(each, call, position));
}

/** What the first of a chain's names mean, from the innermost scope outwards. Nothing if no scope has them. */
export function lookUp(names: readonly string[], position: Position): Meaning | undefined {
  const { unit, owner, offset, inquiry } = position;
  const [name = ''] = names;
  if (name.startsWith('@'))
    return { values: valuesAssigned(unit, name, outward(owner).find(isType), inquiry), length: 1 };
  const usage = inquiry.usageOf(unit);
  const locals = usage ? localsAt(usage, name, offset, unit.scoping.hoists) : [];
  // An import inside a function may look like any other variable.
  const isImport = /\b(?:require|import) ?[("]/.test(locals[0]?.value ?? '') && unit.links.has(name);
  if (locals.length === 0 || isImport) return lookUpOutside(names, position, usage);
  const held = firstKnown(locals, unit, inquiry);
  return { values: held.length > 0 ? held : lookUpSelf(name, position), length: 1, isLocal: true };
}

function take(step: Step, values: readonly Value[], position: Position): Value[] {
  if (step.step === 'type') return valuesOfType(step.type, position);
  if (step.step === 'call') return values.flatMap((value) => resultOf(value, step, position));
  const contents = values.flatMap((value) => contentOf(value, position.inquiry));
  if (step.step === 'name') return contents.flatMap((value) => membersOf(value, step.name, position.unit));
  if (step.step === 'unwrap') return contents.flatMap(unwrapped);
  // Brackets after a type hold its type arguments.
  return contents.flatMap((value) => (value.kind === 'symbol' ? [value] : elementsOf(value, step.place)));
}

/** A capitalised name that nothing binds is one of the language's own types, unless the repository has its like. */
function valuesOfUnbound(name: string, next: Step | undefined, position: Position): Value[] {
  if (!/^[A-Z]/.test(name)) return [];
  if (next?.step !== 'call') return valuesOfType(name, position);
  return [functionOf([], valuesOfType(next.typeArguments ? `${name}<${next.typeArguments}>` : name, position))];
}

/** The last name of a chain is left unread, so that a call can tell which symbol it names. */
export function follow(steps: readonly Step[], position: Position): Value[] {
  const end = steps.findIndex(({ step }) => step !== 'name');
  const names = steps.slice(0, end < 0 ? undefined : end).flatMap((step) => (step.step === 'name' ? step.name : []));
  const meaning = names.length > 0 ? lookUp(names, position) : { values: [], length: 0 };
  const { values, length } = meaning ?? { values: valuesOfUnbound(names[0] ?? '', steps[1], position), length: 1 };
  // `super()` is `super`.
  const isSuperCall = names[0] === 'super' && steps[1]?.step === 'call';
  return steps.slice(length + +isSuperCall).reduce((held, step) => anyOf([take(step, held, position)]), values);
}

function evaluate(expression: string, position: Position): Value[] {
  const values = follow(readExpression(expression) ?? [], position);
  // A function that is only named is not called, unless it is a getter.
  return values.flatMap((value) =>
    value.kind === 'symbol' && isCallable(value.symbol) ? value : contentOf(value, position.inquiry),
  );
}
