/** The type that the code around an expression expects of it, which is all that a lambda's parameters have to go by. */
import type { Call } from '../../model/code.js';
import { applyArguments, constructorsCalled } from './calls.js';
import { contextOf, contextsIn } from './contexts.js';
import { genericInstance, substitute, withBounds } from './generics.js';
import { basesOf } from './hierarchy.js';
import { declaredMembers, membersOf } from './members.js';
import { remember } from './remember.js';
import { acceptsCount, openParameters, parameterFor, resultOf, signaturesOf } from './signatures.js';
import { isLiteralObject, typeOfArgument, typeOfMember } from './structural/shapes.js';
import { type Entity, holdsMembers, is, type Site, siteAt } from './units.js';
import { anyOf, type Found, instanceOf, isKnown, UNKNOWN_VALUES, type Values, valuesOf } from './values.js';

function expectedAsArgument(argument: Site, call: Site<Call>, position: number): Values {
  const callees = withBounds(valuesOf(call.unit, call.expression.callee)).flatMap((callee) =>
    callee.kind === 'class' && callee.of.kind === 'instance'
      ? constructorsCalled(callee.of, call)
      : signaturesOf(callee),
  );
  const accepting = callees.filter((callee) => acceptsCount(openParameters(callee), call.expression));
  return (accepting.length > 0 ? accepting : callees).flatMap((callee) => {
    const parameter = parameterFor(openParameters(callee), call.expression, position);
    if (parameter?.type === undefined) return UNKNOWN_VALUES;
    const { bindings } = applyArguments(callee, call, argument.id);
    // `F: Fn(T)` says what `F` is only in terms of `T`.
    return substitute(withBounds(typeOfArgument({ ...callee, bindings }, parameter, position)), bindings);
  });
}

/** The members of its bases that a member stands in for. An object that is written in place has its context as a base. */
function overridden({ parent, name }: Entity): readonly Found[] {
  if (!holdsMembers(parent) || parent.kind === 'extension' || name === '') return [];
  return declaredMembers({ ...genericInstance(parent), isSuper: true }, { name });
}

/** The type that is expected of a literal may be a union, or have an index signature. */
function expectedInLiteral({ name, unit }: Entity, literal: Entity): Values {
  const { found, others } = membersOf(basesOf(literal), { name, user: unit });
  return [
    ...found.flatMap((each) => each.holds ?? typeOfMember(each)),
    ...others.filter((each) => !('isName' in each)),
  ];
}

function expectedOfMember(member: Entity): Values {
  const { parent, unit } = member;
  if (unit.scoping.structuralTypes && parent && isLiteralObject(instanceOf(parent)))
    return expectedInLiteral(member, parent);
  return overridden(member).flatMap((found): Values => {
    const { unit, kind, type } = found.entity;
    if (kind === 'function' && !is(found.entity, 'getter')) return [{ kind: 'function', ...found }];
    return substitute(valuesOf(unit, type), found.bindings);
  });
}

/** The signatures that a lambda or an overriding method has to match. */
export function expectedSignatures(entity: Entity): Found[] {
  const id = contextsIn(entity.unit).expressionOf.get(entity);
  const expected = id === undefined ? expectedOfMember(entity) : expectedAt(siteAt(entity.unit, id));
  return expected.flatMap((value) => signaturesOf(value, true));
}

function findExpected(site: Site): Values {
  const { unit } = site;
  const context = contextOf(site);
  switch (context?.role) {
    case 'argument':
      return expectedAsArgument(site, siteAt<Call>(unit, context.call), context.position);
    case 'alternative':
      return expectedAt(siteAt(unit, context.whole));
    case 'element':
      return expectedAt(siteAt(unit, context.whole)).flatMap((whole) => {
        const parts = whole.kind === 'tuple' ? whole.parts : 'arguments' in whole ? whole.arguments : [];
        return parts[context.place] ?? parts[0] ?? UNKNOWN_VALUES;
      });
    case 'assigned':
      return valuesOf(unit, context.target);
    case 'initial':
      return context.entity.type === undefined ? expectedOfMember(context.entity) : valuesOf(unit, context.entity.type);
    case 'returned': {
      const { entity } = context;
      return entity.type === undefined ? expectedSignatures(entity).flatMap(resultOf) : valuesOf(unit, entity.type);
    }
    default:
      return UNKNOWN_VALUES;
  }
}

export const expectedAt: (site: Site) => Values = remember(UNKNOWN_VALUES, (site: Site) => {
  const expected = anyOf(findExpected(site));
  return isKnown(expected) ? expected : UNKNOWN_VALUES;
});
