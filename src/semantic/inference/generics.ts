/** Type parameters: which a type has, and putting values in their place. */
import { memoizeWeakly } from '../../base/collections.js';
import { remember } from './remember.js';
import { childrenOfKind, type Entity, isWithin } from './units.js';
import {
  anyOf,
  type Bindings,
  type Instance,
  instanceOf,
  type Placeholder,
  UNKNOWN_VALUES,
  type Value,
  type Values,
  valuesOf,
} from './values.js';

/** Types are followed no deeper than this, which ends those that grow each time they are used. */
export const DEEPEST_TYPE = 5;

function placeholdersIn(values: Values, depth: number = 0): Entity[] {
  return values.flatMap((value) => {
    if (value.kind === 'placeholder') return value.entity;
    const parts = value.kind === 'tuple' ? value.parts : 'arguments' in value ? value.arguments : [];
    return depth < DEEPEST_TYPE ? parts.flatMap((part) => placeholdersIn(part, depth + 1)) : [];
  });
}

/** Those that it declares; or else, as in Python, those of the file that its bases or its definition mention. */
export const typeParametersOf: (type: Entity) => readonly Entity[] = remember([], (type: Entity) => {
  const own = childrenOfKind(type, 'type-parameter');
  if (own.length > 0 || !type.unit.scoping.typesAreValues) return own;
  const written = type.kind === 'alias' ? [type.type] : (type.bases ?? []);
  const mentioned = written.flatMap((id) => placeholdersIn(valuesOf(type.unit, id)));
  return [...new Set(mentioned.filter(({ parent }) => parent?.kind === 'file'))];
});

export const placeholderFor: (entity: Entity) => Value = memoizeWeakly((entity) => ({ kind: 'placeholder', entity }));

/** The type as its own code sees it. */
export function genericInstance(type: Entity): Instance {
  return instanceOf(
    type,
    typeParametersOf(type).map((parameter) => [placeholderFor(parameter)]),
  );
}

export function bindInOrder(parameters: readonly Entity[], given: readonly Values[]): Map<Entity, Values> {
  const types = new Map<Entity, Values>();
  parameters.forEach((parameter, at) => {
    const values = given[at] ?? (parameter.value === undefined ? undefined : valuesOf(parameter.unit, parameter.value));
    if (values) types.set(parameter, values);
  });
  return types;
}

export function bindingsOf({ type, arguments: given, outer }: Instance): Bindings {
  return joinBindings(outer, { types: bindInOrder(typeParametersOf(type), given) });
}

/** The later ones win. */
export function joinBindings(earlier: Bindings | undefined, later: Bindings): Bindings {
  if (!earlier) return later;
  return { types: new Map([...earlier.types, ...later.types]), self: later.self ?? earlier.self };
}

/** Without the type parameters that the entity cannot name, which would pile up. */
function visibleFrom(entity: Entity, { types, self }: Bindings): Bindings {
  const isVisible = ({ parent }: Entity): boolean => !parent || parent.kind === 'file' || isWithin(entity, parent);
  return { types: new Map([...types].filter(([parameter]) => isVisible(parameter))), self };
}

/** What is written in place keeps the bindings of the code around it, to apply them when it is used. */
function enclosed(entity: Entity, own: Bindings | undefined, given: Bindings, depth: number): Bindings {
  const bindings = entity.name === '' && entity.unit.scoping.structuralTypes ? visibleFrom(entity, given) : given;
  if (!own) return bindings;
  const types = [...own.types].map(([name, values]) => [name, substitute(values, given, depth + 1)] as const);
  const self = own.self && substitute([own.self], given, depth + 1)[0];
  return joinBindings(bindings, { types: new Map(types), self });
}

/** What an owner's implementation of an interface, or its bound, gives for an associated type. */
export function associatedTypeOf(owner: Value, parameter: Entity): Values {
  const contract = parameter.parent as Entity;
  const place = typeParametersOf(contract).indexOf(parameter);
  const open = placeholderFor(parameter);
  const given = withBounds([owner])
    .flatMap(
      (bound) => (bound.kind === 'instance' && contract.unit.program.seenAs(bound, contract)?.arguments[place]) || [],
    )
    .filter((value) => value !== open);
  if (given.length > 0) return given;
  return [owner.kind === 'placeholder' ? { kind: 'placeholder', entity: parameter, of: owner } : open];
}

/** Puts each type argument that has a label in the place of the parameter of that name. */
export function arrangeArguments(type: Entity, given: readonly Values[], labels: readonly string[]): Values[] {
  return typeParametersOf(type).map(
    (parameter, at) =>
      given[labels.indexOf(parameter.name)] ??
      (labels[at] === '' ? given[at] : undefined) ?? [placeholderFor(parameter)],
  );
}

function substituteOne(value: Value, bindings: Bindings, depth: number): Value | Values {
  const inEach = (parts: readonly Values[]): Values[] => parts.map((part) => substitute(part, bindings, depth + 1));
  switch (value.kind) {
    case 'placeholder':
      if (value.entity.operation)
        return { ...value, bindings: enclosed(value.entity, value.bindings, bindings, depth) };
      if (!value.of) return bindings.types.get(value.entity) ?? value;
      return substitute([value.of], bindings, depth + 1).flatMap((owner) => associatedTypeOf(owner, value.entity));
    case 'tuple':
      return { kind: 'tuple', parts: inEach(value.parts) };
    case 'class':
      return substitute([value.of], bindings, depth + 1).map((of): Value => ({ kind: 'class', of }));
    case 'foreign':
      return value.arguments.length === 0 ? value : { ...value, arguments: inEach(value.arguments) };
    case 'function':
      return { ...value, bindings: enclosed(value.entity, value.bindings, bindings, depth) };
    case 'instance': {
      if (value.isSelf && bindings.self) return bindings.self;
      const outer = value.type.name === '' ? enclosed(value.type, value.outer, bindings, depth) : value.outer;
      return value.arguments.length === 0 && !outer ? value : { ...value, arguments: inEach(value.arguments), outer };
    }
    default:
      return value;
  }
}

export function substitute(values: Values, bindings: Bindings | undefined, depth: number = 0): Values {
  if (!bindings || (bindings.types.size === 0 && !bindings.self) || depth >= DEEPEST_TYPE) return values;
  return anyOf(values.flatMap((value) => substituteOne(value, bindings, depth)));
}

/** An extension's type parameter is bounded like the one of its host whose place it takes. */
function boundsFromHost(parameter: Entity): Values {
  const { unit, parent } = parameter;
  const hosts = parent?.kind === 'extension' ? valuesOf(unit, parent.type) : [];
  const original = hosts.flatMap((host) => {
    if (host.kind !== 'instance') return [];
    const place = host.arguments.findIndex(([written]) => written === placeholderFor(parameter));
    return genericInstance(host.type).arguments[place] ?? [];
  });
  return original.length > 0 ? original : UNKNOWN_VALUES;
}

const boundsOfParameter = remember<Entity, Values>([], (parameter) => {
  const { unit, type, bases = [] } = parameter;
  const written = type === undefined ? bases : [type, ...bases];
  return withBounds(written.length > 0 ? written.flatMap((bound) => valuesOf(unit, bound)) : boundsFromHost(parameter));
});

function boundsOf(placeholder: Placeholder): Values {
  const { entity } = placeholder;
  return entity.operation ? withBounds(entity.unit.program.computeType(placeholder, true)) : boundsOfParameter(entity);
}

/** Each placeholder gives way to what its type parameter is known to be. */
export function withBounds(values: Values): Values {
  if (!values.some(({ kind }) => kind === 'placeholder')) return values;
  return anyOf(values.flatMap((value) => (value.kind === 'placeholder' ? boundsOf(value) : value)));
}
