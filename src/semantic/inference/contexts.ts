/** Where each expression of a file is used, as far as that says something about its type. */
import { memoizeWeakly } from '../../base/collections.js';
import type { Call, ExpressionId } from '../../model/code.js';
import { type Entity, type Site, siteAt, type Unit } from './units.js';

export type Context =
  | { role: 'callee'; call: ExpressionId }
  | { role: 'argument'; call: ExpressionId; position: number }
  | { role: 'alternative'; whole: ExpressionId }
  /** One of the things that a tuple or a collection is written with. */
  | { role: 'element'; whole: ExpressionId; place: number }
  | { role: 'assigned'; target: ExpressionId }
  | { role: 'initial' | 'returned'; entity: Entity };

interface Contexts {
  byExpression: Map<ExpressionId, Context>;
  /** The expression that a function, object or type is written in place as. */
  expressionOf: Map<Entity, ExpressionId>;
}

export const contextsIn: (unit: Unit) => Contexts = memoizeWeakly(({ code, entities }) => {
  const byExpression = new Map<ExpressionId, Context>();
  const expressionOf = new Map<Entity, ExpressionId>();
  code.expressions.forEach((expression, id) => {
    if (expression.form === 'call') {
      byExpression.set(expression.callee, { role: 'callee', call: id });
      for (const [position, each] of expression.arguments.entries())
        byExpression.set(each, { role: 'argument', call: id, position });
    } else if (expression.form === 'either') {
      for (const part of expression.parts) byExpression.set(part, { role: 'alternative', whole: id });
    } else if (expression.form === 'tuple' || (expression.form === 'builtin' && expression.isExact)) {
      const parts = 'parts' in expression ? expression.parts : (expression.arguments ?? []);
      for (const [place, part] of parts.entries()) byExpression.set(part, { role: 'element', whole: id, place });
    } else if (expression.form === 'declared') expressionOf.set(entities[expression.declaration] as Entity, id);
  });
  for (const { effect, target, value } of code.assignments)
    if (effect === 'assigns' && !byExpression.has(value)) byExpression.set(value, { role: 'assigned', target });
  for (const entity of entities) {
    if (entity.value !== undefined) byExpression.set(entity.value, { role: 'initial', entity });
    for (const value of entity.returns ?? []) byExpression.set(value, { role: 'returned', entity });
  }
  return { byExpression, expressionOf };
});

export function contextOf({ unit, id }: Site): Context | undefined {
  return contextsIn(unit).byExpression.get(id);
}

/** The call in which an expression is the callee. */
export function callOf(site: Site): Site<Call> | undefined {
  const context = contextOf(site);
  return context?.role === 'callee' ? siteAt<Call>(site.unit, context.call) : undefined;
}
