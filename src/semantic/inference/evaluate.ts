/** What an expression may be. */
import { type Call, type Expression, type ExpressionId, isMention, type Mention } from '../../model/code.js';
import { assertedBy, resultOfCall } from './calls.js';
import { expectedAt } from './expected.js';
import { fieldOf } from './fields.js';
import { valuesAt } from './flow.js';
import {
  arrangeArguments,
  associatedTypeOf,
  bindInOrder,
  placeholderFor,
  substitute,
  typeParametersOf,
} from './generics.js';
import { basesOf, hostTypesOf, libraryEntities } from './hierarchy.js';
import { meaningOf } from './meaning.js';
import { moduleLoadedAs } from './modules.js';
import { partOf } from './parts.js';
import { remember } from './remember.js';
import { hasSelf, selfIn } from './scopes.js';
import { resultOf } from './signatures.js';
import { settled } from './structural/operations.js';
import { closest, type Entity, entityAt, is, isVariable, type Site, siteAt, type Unit } from './units.js';
import {
  anyOf,
  FOREIGN,
  type Found,
  instanceOf,
  UNKNOWN_VALUE,
  UNKNOWN_VALUES,
  type Value,
  type Values,
  valuesOf,
  widened,
} from './values.js';
import { contentOf, initialContent } from './variables.js';

type Of<Form extends Expression['form']> = Expression & { form: Form };

function classOf(of: Value): Value {
  return of.kind === 'unknown' ? of : { kind: 'class', of };
}

/** What reading a declaration's name gives. */
function read(found: Found): Values {
  const { entity, bindings, holds } = found;
  if (holds) return holds;
  switch (entity.kind) {
    case 'function':
      if (is(entity, 'setter')) return [];
      return is(entity, 'getter') ? resultOf(found) : [{ kind: 'function', ...found }];
    case 'type':
      return [classOf({ ...instanceOf(entity), isExact: true })];
    case 'module':
    case 'object':
      return [{ ...instanceOf(entity), isExact: true }];
    case 'alias':
    case 'type-parameter':
      return valuesOfType(found, []).map(classOf);
    default:
      return substitute(contentOf(entity), bindings);
  }
}

/** A foreign member that is read may hold anything. It stays foreign while it is called or a path goes on through it. */
function readMention(site: Site<Mention>): Values {
  const { found, others } = meaningOf(site);
  const anywhere = (): Values => anyOf([...found.flatMap(read), ...others]);
  const [only] = found;
  if (found.length > 1 || !only || only.holds || !isVariable(only.entity))
    return valuesAt(site, { initial: anywhere, anywhere });
  const initial = (): Values => substitute(initialContent(only.entity), only.bindings);
  return valuesAt(site, { variable: only.entity, initial, anywhere });
}

function instancesOf(value: Value, typeArguments: readonly Values[]): Value {
  const object = value.kind === 'class' ? value.of : value.kind === 'function' ? instanceOf(value.entity) : value;
  if (object.kind === 'foreign')
    return {
      ...FOREIGN,
      name: object.name,
      texts: object.texts,
      arguments: typeArguments.length > 0 ? typeArguments : object.name ? object.arguments : [],
    };
  if (object.kind !== 'instance') return object.kind === 'module' ? UNKNOWN_VALUE : object;
  return widened(typeArguments.length > 0 ? { ...object, arguments: typeArguments } : object);
}

/** The values of the type that a declaration names. */
function valuesOfType(found: Found, typeArguments: readonly Values[]): Values {
  const { entity, bindings, receiver } = found;
  if (is(entity, 'associated') && receiver?.kind === 'class') return associatedTypeOf(receiver.of, entity);
  if (entity.kind === 'type-parameter') return substitute([placeholderFor(entity)], bindings);
  if (entity.kind !== 'alias') return read(found).map((value) => instancesOf(value, typeArguments));
  const types = bindInOrder(typeParametersOf(entity), typeArguments);
  return substitute(substitute(valuesOf(entity.unit, entity.type), { types }), bindings);
}

function allOf(unit: Unit, ids: readonly ExpressionId[] = []): Values[] {
  return ids.map((id) => valuesOf(unit, id));
}

function evaluateInstance(unit: Unit, { of, arguments: written, labels }: Of<'instance'>): Values {
  const typeArguments = allOf(unit, written);
  const named = siteAt(unit, of);
  if (!isMention(named.expression)) return valuesOf(unit, of).map((value) => instancesOf(value, typeArguments));
  const { found, others } = meaningOf(named as Site<Mention>);
  // `Result` and `Result<T>` may be two types.
  const hasSameCount = ({ entity }: Found): boolean => typeParametersOf(entity).length === typeArguments.length;
  // A namespace beside a type only adds to its static side.
  const typed = found.some(({ entity }) => entity.kind !== 'module')
    ? found.filter(({ entity }) => entity.kind !== 'module')
    : found;
  const types = typed.length > 1 && typed.some(hasSameCount) ? typed.filter(hasSameCount) : typed;
  return [
    ...types.flatMap((each) =>
      valuesOfType(each, labels ? arrangeArguments(each.entity, typeArguments, labels) : typeArguments),
    ),
    ...others.map((value) => instancesOf(value, typeArguments)),
  ];
}

function builtin(unit: Unit, name: string, typeArguments: readonly Values[], isExact?: boolean): Value {
  const type = libraryEntities(unit, name).find(({ kind }) => kind === 'type');
  return { ...(type ? instanceOf(type) : { ...FOREIGN, name }), arguments: typeArguments, isExact };
}

function evaluateText(unit: Unit, { name, value }: Of<'text'>): Value {
  const literal = builtin(unit, name, [], true);
  return literal.kind === 'foreign' && unit.scoping.structuralTypes ? { ...literal, texts: [value] } : literal;
}

function evaluateSelf(unit: Unit, { form, within, of }: Of<'self' | 'super'>): Values {
  const wanted =
    of === undefined ? undefined : valuesOf(unit, of).flatMap((value) => (value.kind === 'instance' ? value.type : []));
  const isWanted = (holder: Entity): boolean => !wanted || hostTypesOf(holder).some((type) => wanted.includes(type));
  const holder = closest(entityAt(unit, within), (each) => hasSelf(each) && isWanted(each));
  const selves = holder ? selfIn(holder) : UNKNOWN_VALUES;
  if (form === 'self') return selves;
  return selves.map((self) => (self.kind === 'instance' ? { ...self, isSuper: true, isExact: true } : UNKNOWN_VALUE));
}

/** The class of `super` is the first base. */
function evaluateClass(value: Value): Value {
  if (value.kind !== 'instance' || !value.isSuper) return classOf(value);
  return classOf(basesOf(value.type)[0] ?? FOREIGN);
}

function evaluateDeclared(entity: Entity): Values {
  if (isVariable(entity)) return contentOf(entity);
  if (entity.kind === 'type-parameter' || entity.operation) return [placeholderFor(entity)];
  if (entity.kind === 'file') return [{ kind: 'module', file: entity.unit.file }];
  if (entity.kind === 'function') return [{ kind: 'function', entity }];
  return [entity.kind === 'type' ? classOf(instanceOf(entity)) : { ...instanceOf(entity), isExact: true }];
}

function compute(site: Site): Values {
  const { unit, expression } = site;
  switch (expression.form) {
    case 'name':
    case 'member':
    case 'implied':
      return readMention(site as Site<Mention>);
    case 'call':
      return resultOfCall(site as Site<Call>);
    case 'self':
    case 'super':
      return evaluateSelf(unit, expression as Of<'self'>);
    case 'instance':
      return anyOf(evaluateInstance(unit, expression));
    case 'builtin':
      return [builtin(unit, expression.name, allOf(unit, expression.arguments), expression.isExact)];
    case 'text':
      return [evaluateText(unit, expression)];
    case 'module':
      return [moduleLoadedAs(unit, expression.specifier)];
    case 'class':
      return valuesOf(unit, expression.of).map(evaluateClass);
    case 'either':
      return anyOf(allOf(unit, expression.parts).flat());
    case 'tuple':
      return [{ kind: 'tuple', parts: allOf(unit, expression.parts) }];
    case 'part': {
      const whole = siteAt(unit, expression.of);
      if (expression.part !== 'asserted')
        return partOf(valuesOf(unit, whole.id), expression.part, expression.place, unit);
      return whole.expression.form === 'call' ? assertedBy(whole as Site<Call>) : UNKNOWN_VALUES;
    }
    case 'declared':
      return evaluateDeclared(entityAt(unit, expression.declaration));
    case 'field':
      return fieldOf(unit, expression);
    case 'expected':
      return expectedAt(siteAt(unit, expression.at));
    case 'nothing':
      return [];
    default:
      return UNKNOWN_VALUES;
  }
}

export const evaluate: (site: Site) => Values = remember([], (site: Site) => settled(compute(site)), UNKNOWN_VALUES);
