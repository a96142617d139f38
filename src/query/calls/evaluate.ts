/** Follows an expression to what it stands for, through locals, declared types and declared results. */
import type { FileUsage, Variable } from '../../model.js';
import { isCallable } from '../../symbols.js';
import { splitOutside } from './brackets.js';
import { readExpression, type Step } from './expression.js';
import { basesOf } from './hierarchy.js';
import { localsAt, variablesNamed } from './locals.js';
import { declaredMembers, membersOf } from './members.js';
import { isImported, lookUpInFile } from './names.js';
import { type Entity, entityAround, isType, outward, type Unit } from './units.js';
import { elementsOf, FOREIGN, instanceOf, type Place, selfAt, underlying, type Value, valuesOfType } from './values.js';

/** A point in a file's code. */
export interface Position extends Place {
  offset: number;
  inquiry: Inquiry;
}

/** The resolution of one call. */
export interface Inquiry {
  /** Gives nothing for a file that is not analysed yet. */
  usageOf(unit: Unit): FileUsage | undefined;
  /** How many more variables may be followed. This ends cycles, and chains of any length. */
  fuel: number;
}

/** A meaning, and how many of the names it stands for. */
interface Meaning {
  values: Value[];
  length: number;
  isLocal?: boolean;
}

const MOST_VALUES = 16;

function valuesOfVariable({ type, value, line, offset }: Variable, unit: Unit, inquiry: Inquiry): Value[] {
  if (inquiry.fuel-- <= 0) return [];
  const position = { unit, owner: entityAround(unit, line), offset, inquiry };
  const declared = valuesOfType(type, position);
  return declared.length > 0 || !value ? declared : evaluate(value, position);
}

function firstKnown(variables: readonly Variable[], unit: Unit, inquiry: Inquiry): Value[] {
  // A declared type holds whatever is assigned later.
  for (const variable of variables[0]?.type ? variables.slice(0, 1) : variables) {
    const values = valuesOfVariable(variable, unit, inquiry);
    if (values.length > 0 || inquiry.fuel <= 0) return values;
  }
  return [];
}

/** The variables of that name that belong to a type, or with no `holder` to the file. */
function variablesIn(unit: Unit, holder: Entity | undefined, name: string, inquiry: Inquiry): Variable[] {
  return variablesNamed(inquiry.usageOf(unit), name).filter(
    ({ line }) => outward(entityAround(unit, line)).find(isType) === holder,
  );
}

function declaredValues(entity: Entity, value: Value): Value[] {
  const receiver = value.kind === 'bound' ? value.receiver : undefined;
  return valuesOfType(entity.symbol.type, { unit: entity.unit, owner: entity, receiver });
}

export function entityIn(value: Value): Entity | undefined {
  return value.kind === 'bound' ? value.member : value.kind === 'symbol' ? value : undefined;
}

/** What reading a name gives: a variable's content, or a getter's result. */
function contentOf(value: Value, inquiry: Inquiry): Value[] {
  if (value.kind === 'unlisted')
    return firstKnown(variablesIn(value.unit, undefined, value.name, inquiry), value.unit, inquiry);
  const entity = entityIn(value);
  if (!entity) return [value];
  if (isType(entity)) return [entity];
  const { symbol, unit, parent } = entity;
  if (symbol.kind === 'member' && parent) return [instanceOf(parent)];
  if (isCallable(symbol)) return resultOf(value, inquiry);
  const declared = declaredValues(entity, value);
  return declared.length > 0 ? declared : firstKnown(variablesIn(unit, parent, symbol.name, inquiry), unit, inquiry);
}

function resultOf(callee: Value, inquiry: Inquiry, typeArguments: Value[][] = []): Value[] {
  if (inquiry.fuel-- <= 0) return [];
  if (callee.kind === 'foreign') return callee.form === 'function' ? (callee.parts.at(-1) ?? []) : [];
  const entity = entityIn(callee);
  if (entity && isType(entity)) return [instanceOf(entity, typeArguments)];
  if (entity && isCallable(entity.symbol)) {
    const { symbol, unit, parent } = entity;
    const isFactory = parent && [unit.scoping.instantiator, parent.symbol.name].includes(symbol.name);
    if (isFactory && !symbol.type) return callee.kind === 'bound' ? [callee.receiver] : selfAt(parent);
    return declaredValues(entity, callee);
  }
  if (callee.kind === 'file') return [];
  const held = callee.kind === 'instance' ? underlying(callee) : contentOf(callee, inquiry);
  return held.flatMap((each) => resultOf(each, inquiry));
}

function lookUpSelf(name: string, { unit, owner }: Position): Value[] | undefined {
  const { self = ['this'], parent = 'super' } = unit.scoping;
  if (self.includes(name)) return selfAt(owner);
  if (name !== parent) return undefined;
  const bases = selfAt(owner).map(({ type }) => basesOf(type));
  const known = bases.flatMap((each) => each.known);
  return known.length > 0 || bases.length === 0 ? known : [FOREIGN];
}

function lookUpAround(name: string, { unit, owner, inquiry }: Position): Value[] {
  for (const holder of outward(owner).filter(isType)) {
    if (name.startsWith('@')) return firstKnown(variablesIn(unit, holder, name, inquiry), unit, inquiry);
    const isNamespace =
      holder.symbol.kind === 'module' && /^(?:\w+ )*(?:namespace|mod|module) /.test(holder.symbol.signature);
    if (!unit.scoping.implicitSelf && !isNamespace) continue;
    const members = selfAt(holder).flatMap((self) => declaredMembers(self, name));
    // A constructor that has its type's name does not hide the type.
    if (members.length > 0 && name !== holder.symbol.name) return members;
    const linked = holder.members.get(name);
    if (linked && !isCallable((linked[0] as Entity).symbol)) return linked;
  }
  return [];
}

/** What the first of some names means, from the innermost scope outwards. Nothing if no scope has it. */
export function lookUp(names: readonly string[], position: Position): Meaning | undefined {
  const { unit, offset, inquiry } = position;
  const [name = ''] = names;
  const usage = inquiry.usageOf(unit);
  const locals = usage ? localsAt(usage, name, offset, unit.scoping.hoists) : [];
  const held = firstKnown(locals, unit, inquiry);
  // An import inside a function may look like any other variable.
  const isImport = held.length === 0 && locals[0]?.value && unit.links.get(name)?.some((link) => link.lazy);
  if (locals.length > 0 && !isImport)
    return { values: held.length > 0 ? held : (lookUpSelf(name, position) ?? []), length: 1, isLocal: true };
  const self = lookUpSelf(name, position);
  if (self?.length && !unit.links.has(name)) return { values: self, length: 1 };
  const around = lookUpAround(name, position);
  if (around.length > 0) return { values: around, length: 1 };
  const prefix = lookUpInFile(unit, names);
  if (prefix) return { values: prefix.found, length: prefix.length };
  if (isImported(unit, name)) return { values: [FOREIGN], length: 1 };
  const isVariable = variablesIn(unit, undefined, name, inquiry).length > 0;
  return isVariable ? { values: [{ kind: 'unlisted', unit, name }], length: 1 } : undefined;
}

function take(step: Step, values: readonly Value[], position: Position): Value[] {
  const { unit, inquiry } = position;
  if (step.step === 'type') return valuesOfType(step.type, position);
  if (step.step === 'call') {
    const written = step.typeArguments ? splitOutside(step.typeArguments, ',') : [];
    const typeArguments = written.map((type) => valuesOfType(type, position));
    return values.flatMap((value) => resultOf(value, inquiry, typeArguments));
  }
  const contents = values.flatMap((value) => contentOf(value, inquiry));
  if (step.step === 'name') return contents.flatMap((value) => membersOf(value, step.name, unit));
  // Brackets after a type hold its type arguments.
  if (step.step === 'element')
    return contents.flatMap((value) => (value.kind === 'symbol' ? [value] : elementsOf(value, step.position)));
  const isWrapped = (value: Value): boolean =>
    /^(?:Option|Result)$/.test(
      (value.kind === 'foreign' ? value.name : value.kind === 'instance' ? value.type.symbol.name : '') ?? '',
    );
  return contents.flatMap((value) => (isWrapped(value) && 'parts' in value ? (value.parts[0] ?? []) : [value]));
}

/** The last name of a chain is left unread, so that a call can tell which symbol it names. */
export function follow(steps: readonly Step[], position: Position): Value[] {
  const end = steps.findIndex(({ step }) => step !== 'name');
  const names = steps.slice(0, end < 0 ? undefined : end).flatMap((step) => (step.step === 'name' ? step.name : []));
  const meaning = names.length > 0 ? lookUp(names, position) : { values: [], length: 0 };
  const { values, length } = meaning ?? { values: valuesOfUnbound(names[0] ?? '', steps[1], position), length: 1 };
  return steps.slice(length).reduce((held, step) => take(step, held, position).slice(0, MOST_VALUES), values);
}

/** A name that nothing binds is one of the language's own, unless it may be a global from a file that is not imported. */
function valuesOfUnbound(name: string, next: Step | undefined, position: Position): Value[] {
  if (!/^[A-Z]/.test(name)) return [];
  const values = valuesOfType(name, position);
  if (next?.step !== 'call') return values;
  const parts = next.typeArguments ? valuesOfType(`${name}<${next.typeArguments}>`, position) : values;
  return [{ kind: 'foreign', form: 'function', parts: [parts] }];
}

export function evaluate(expression: string, position: Position): Value[] {
  const values = follow(readExpression(expression) ?? [], position);
  // `f = obj.method` holds the method, where `x = obj.field` holds the field's content.
  return values.flatMap((value) => contentOf(value, position.inquiry));
}
