/** Members that a type has without declaring them: by an index signature, or by mapping those of another type. */
import { joinBindings, substitute, withBounds } from '../generics.js';
import { resultOf } from '../signatures.js';
import { childrenOfKind, type Unit } from '../units.js';
import {
  FOREIGN,
  type Foreign,
  type Instance,
  isOutside,
  type Meaning,
  meaningOfValues,
  UNKNOWN_MEANING,
  type Value,
  type Values,
  valuesOf,
} from '../values.js';
import { isAssignable } from './assignable.js';
import { indexSignatureOf, memberNamed } from './shapes.js';

/** `lookUp` seeks the same name on the type that is mapped, whose members these still are. */
export function indexedMember(
  object: Instance,
  name: string,
  lookUp: (source: Values) => Meaning,
): Meaning | undefined {
  const { structuralTypes } = object.type.unit.scoping;
  const signature = structuralTypes && indexSignatureOf(object);
  const [key] = signature ? childrenOfKind(signature.entity, 'type-parameter') : [];
  if (!signature || !key) return undefined;
  const { entity, bindings } = signature;
  const text: Foreign = { ...FOREIGN, name: structuralTypes.primitives[0], texts: [name] };
  if (isAssignable([text], substitute(valuesOf(key.unit, key.type), bindings), key.unit) === 'no') return undefined;
  const holds = resultOf({ entity, bindings: joinBindings(bindings, { types: new Map([[key, [text]]]) }) });
  if (entity.value === undefined) return holds.length > 0 ? meaningOfValues(holds) : UNKNOWN_MEANING;
  const source = lookUp(withBounds(substitute(valuesOf(entity.unit, entity.value), bindings)));
  const found = source.found.map((each) => (each.entity.unit.isLibrary ? each : { ...each, holds }));
  return { ...source, found };
}

/** Any object or function may have the member, and a type such as `Mocked<Cart>` may be computed from one that has. */
export function mayHaveAny(value: Foreign, name: string, { scoping: { structuralTypes } }: Unit): boolean {
  if (!structuralTypes) return false;
  if (value.name === structuralTypes.anyObject || value.name === structuralTypes.anyFunction) return true;
  const hasIt = (each: Value): boolean =>
    each.kind === 'instance' && !isOutside(each) && memberNamed(each, name).length > 0;
  const objectOf = (each: Value): Value => (each.kind === 'class' ? each.of : each);
  return withBounds(value.arguments.flat()).map(objectOf).some(hasIt);
}
