/** What a call gives. */
import { type Call, type ExpressionId, isMention } from '../../model/code.js';
import { companionBehind } from './companions.js';
import {
  bindInOrder,
  DEEPEST_TYPE,
  genericInstance,
  joinBindings,
  substitute,
  typeParametersOf,
  withBounds,
} from './generics.js';
import { chooseOverloads } from './overloads.js';
import {
  argumentTypeOf,
  constructorsOf,
  pairArguments,
  receiverParameterOf,
  resultOf,
  signaturesOf,
} from './signatures.js';
import { type Inferred, unify } from './unify.js';
import { childrenOfKind, type Entity, entityAt, is, type Site, type Unit } from './units.js';
import {
  anyOf,
  FOREIGN,
  type Foreign,
  type Found,
  type Instance,
  mayHoldOurs,
  UNKNOWN_VALUES,
  type Value,
  type Values,
  valuesOf,
} from './values.js';

function isLambda(unit: Unit, id: ExpressionId): boolean {
  const expression = unit.code.expressions[id];
  return expression?.form === 'declared' && entityAt(unit, expression.declaration).kind === 'function';
}

function typeArgumentsOf({ unit, expression }: Site<Call>): Values[] {
  return (expression.typeArguments ?? []).map((id) => valuesOf(unit, id));
}

/** A type argument that is written as a gap, or that an alias was not given. */
function isLeftOpen(value: Value): boolean {
  return value.kind === 'unknown' || (value.kind === 'placeholder' && value.entity.parent?.kind === 'alias');
}

/** Whether the arguments of a call can make a difference to a type. */
function mayBeGeneric(values: Values, depth: number = 0): boolean {
  return values.some((value) => {
    if (value.kind !== 'instance' && value.kind !== 'foreign') return value.kind !== 'unknown';
    const isWrittenInPlace = value.kind === 'instance' && value.type.name === '';
    return isWrittenInPlace || (depth < DEEPEST_TYPE && value.arguments.some((each) => mayBeGeneric(each, depth + 1)));
  });
}

function isExpectant(unit: Unit, id: ExpressionId): boolean {
  const expression = unit.code.expressions[id];
  return expression?.form === 'call' && expression.expected !== undefined;
}

/** Those of the callee, or of the type that it makes, which are not known yet. */
function openTypeParameters({ entity }: Pick<Found, 'entity'>, types: Inferred): Entity[] {
  const owner = is(entity, 'constructor') && entity.unit.scoping.structuralTypes ? (entity.parent ?? entity) : entity;
  return childrenOfKind(owner, 'type-parameter').filter((parameter) => !types.has(parameter));
}

/** What the arguments leave open follows from the result that is expected, and in the end from its default. */
function inferRest({ entity }: Found, { unit, expression }: Site<Call>, types: Inferred, isComplete: boolean): void {
  const open = (): Entity[] => openTypeParameters({ entity }, types);
  if (expression.expected !== undefined && entity.type !== undefined && open().length > 0)
    unify(valuesOf(entity.unit, entity.type), valuesOf(unit, expression.expected), types);
  for (const parameter of isComplete ? open() : [])
    if (parameter.value !== undefined)
      types.set(parameter, substitute(valuesOf(entity.unit, parameter.value), { types }));
}

/**
 * The callee with what the call shows about its type parameters. With `before`, only what is known when the lambda of that
 * id is read: the arguments that are no lambdas, and the lambdas before it.
 */
export function applyArguments(callee: Found, call: Site<Call>, before: ExpressionId = Infinity): Found {
  const { unit, expression } = call;
  const explicit = typeArgumentsOf(call);
  const own = childrenOfKind(callee.entity, 'type-parameter').slice(0, explicit.length);
  const types: Inferred = bindInOrder(own, explicit);
  for (const [parameter, values] of callee.bindings?.types ?? [])
    if (!types.has(parameter)) types.set(parameter, values);
  for (const [parameter, values] of types) if (values.length > 0 && values.every(isLeftOpen)) types.delete(parameter);
  const receiver = receiverParameterOf(callee.entity);
  const object = callee.receiver;
  if (receiver?.type !== undefined && object) unify(valuesOf(receiver.unit, receiver.type), [object], types);
  // Calls that each go by what is expected of them are worked out from left to right.
  const isChained = isExpectant(unit, before);
  const pairs = pairArguments(callee, expression).filter(
    ([{ type }, argument]) => type !== undefined && argument !== before && !(isChained && argument > before),
  );
  const lambdas = pairs.filter(([, argument]) => isLambda(unit, argument));
  for (const pair of [...pairs.filter((each) => !lambdas.includes(each)), ...lambdas.filter(([, id]) => id < before)]) {
    if (unit.scoping.structuralTypes && openTypeParameters(callee, types).length === 0) break;
    const declared = argumentTypeOf(pair[0]);
    if (mayBeGeneric(declared)) unify(declared, valuesOf(unit, pair[1]), types);
  }
  if (unit.scoping.structuralTypes || expression.expected !== undefined)
    inferRest(callee, call, types, before === Infinity);
  return { ...callee, bindings: joinBindings(callee.bindings, { types }) };
}

/** The constructors that make an object, which has the call's type arguments if it states them. */
export function constructorsCalled(object: Instance, call: Site<Call>): readonly Found[] {
  const explicit = typeArgumentsOf(call);
  const typed = explicit.length > 0 ? { ...object, arguments: explicit } : object;
  return chooseOverloads([constructorsOf(typed)], call);
}

function made(object: Value, call: Site<Call>): Value {
  const explicit = typeArgumentsOf(call);
  if (object.kind !== 'instance' && object.kind !== 'foreign') return object;
  if (explicit.length > 0) return { ...object, arguments: explicit };
  if (object.kind === 'foreign' || object.arguments.length > 0 || typeParametersOf(object.type).length === 0)
    return object;
  const [maker] = constructorsCalled(object, call);
  const inferred = maker && applyArguments(maker, call).bindings;
  return { ...object, arguments: genericInstance(object.type).arguments.map((each) => substitute(each, inferred)) };
}

function resultOfForeign(callee: Foreign, call: Site<Call>): Values {
  const { unit, expression } = call;
  const given = (): Values => [
    ...expression.arguments.flatMap((id) => valuesOf(unit, id)),
    ...typeArgumentsOf(call).flat(),
  ];
  const isGivenOurs = (): boolean => mayHoldOurs(callee) || given().some((value) => mayHoldOurs(value));
  const named = unit.code.expressions[expression.callee];
  if (isMention(named) && named.isType)
    return [
      made({ ...FOREIGN, name: callee.name, isExact: true, arguments: isGivenOurs() ? [UNKNOWN_VALUES] : [] }, call),
    ];
  if (unit.scoping.foreignStaysForeign && !isGivenOurs()) return [FOREIGN];
  // By a convention, only a class has a capital. In some languages functions have one too.
  const isClass = callee.isName && /^[A-Z]/.test(callee.name ?? '') && !unit.scoping.capitalisedFunctions;
  return isClass ? [made({ ...FOREIGN, name: callee.name, isExact: true }, call)] : UNKNOWN_VALUES;
}

/** The methods that run when an object is called, or a class whose companion can be. */
export function callMethodsOf(callee: Value, call: Site<Call>): readonly Found[] {
  const named = call.unit.code.expressions[call.expression.callee];
  const makesObject = isMention(named) && (named.isType || named.form === 'implied');
  const object = callee.kind === 'instance' ? callee : makesObject ? undefined : companionBehind(callee);
  return object ? chooseOverloads([signaturesOf(object)], call, true) : [];
}

function resultOfCalling(callee: Value, call: Site<Call>): Values {
  if (callee.kind === 'class') {
    const factories = callMethodsOf(callee, call);
    return factories.length > 0
      ? factories.flatMap((each) => resultOf(applyArguments(each, call)))
      : [made(callee.of, call)];
  }
  const isField = callee.kind === 'instance' || (callee.kind === 'foreign' && !callee.isName);
  if (isField && call.unit.scoping.openClasses) return [callee];
  if (callee.kind === 'foreign') return resultOfForeign(callee, call);
  const signatures = chooseOverloads([signaturesOf(callee, true)], call);
  if (signatures.length === 0) return UNKNOWN_VALUES;
  return signatures.flatMap((signature) => {
    // Most results are the same whatever the arguments are, and those need not be worked out.
    const generic = resultOf({ entity: signature.entity });
    return mayBeGeneric(generic) ? resultOf(applyArguments(signature, call)) : resultOf(signature);
  });
}

export function resultOfCall(call: Site<Call>): Values {
  const callees = withBounds(valuesOf(call.unit, call.expression.callee));
  return anyOf(callees.flatMap((callee) => resultOfCalling(callee, call)));
}

/** The type that a call of a guard, such as `isCart(x)`, shows its argument to have. */
export function assertedBy(call: Site<Call>): Values {
  return valuesOf(call.unit, call.expression.callee)
    .flatMap((callee) => signaturesOf(callee))
    .flatMap((guard) => {
      const { unit, asserts } = guard.entity;
      return asserts === undefined ? [] : substitute(valuesOf(unit, asserts), applyArguments(guard, call).bindings);
    });
}
