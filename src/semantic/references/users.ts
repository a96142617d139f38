/** Whose code a place is. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { type ExpressionId, isMention, type Mention } from '../../model/code.js';
import {
  childrenNamed,
  closest,
  type Entity,
  entityAt,
  holdsMembers,
  isLocal,
  type Site,
  siteAt,
  type Unit,
} from '../inference/units.js';
import { targetAround } from '../targets.js';

/** A named declaration that code elsewhere can refer to. The file itself stands for code outside any. */
export function isAddressable(entity: Entity): boolean {
  if (entity.target || entity.kind === 'file') return true;
  const isNamed = entity.name !== '' && entity.kind !== 'type-parameter' && entity.kind !== 'parameter';
  return isNamed && !isLocal(entity) && entity.parent !== undefined && isAddressable(entity.parent);
}

interface Initialiser {
  variable: Entity;
  line: number;
  /** The last expression of its value. */
  end: ExpressionId;
}

/** The variables and fields that are given a value outside any function, by the scope in which that happens. */
const initialisersIn = memoizeWeakly((unit: Unit) => {
  const declared = unit.entities.flatMap((variable): Initialiser[] => {
    const end = Math.max(variable.value ?? 0, variable.type ?? 0);
    return variable.kind === 'variable' && end > 0 && isAddressable(variable)
      ? [{ variable, line: variable.line, end }]
      : [];
  });
  const assigned = unit.code.assignments.flatMap(({ effect, target, value, within }): Initialiser[] => {
    const mention = unit.code.expressions[target];
    const scope = closest(entityAt(unit, within), ({ kind }) => kind !== 'branch');
    if (effect !== 'assigns' || mention?.form !== 'name' || !scope || !(scope.kind === 'file' || holdsMembers(scope)))
      return [];
    return childrenNamed(scope, mention.name).map((variable) => ({ variable, line: mention.line, end: value }));
  });
  const inOrder = [...declared, ...assigned].sort((left, right) => left.end - right.end);
  return groupBy(inOrder, ({ variable }) => variable.parent);
});

/** The declaration whose code holds an expression: a function, a variable that it initialises, a type or the file. */
export function userAt(
  unit: Unit,
  id: ExpressionId,
  { within, line, use }: Pick<Mention, 'within' | 'line' | 'use'>,
): Entity {
  const around = closest(entityAt(unit, within), isAddressable) as Entity;
  if (around.kind === 'function' || around.kind === 'alias' || use === 'subtype') return around;
  const next = initialisersIn(unit)
    .get(around)
    ?.find(({ end }) => end >= id);
  if (next && next.line <= line) return next.variable;
  const isUnlisted = around.kind === 'file' || (around.kind === 'module' && !around.target);
  return isUnlisted ? userOnLine(unit, line) : around;
}

/** For a place of which only the line is known. */
export function userOnLine(unit: Unit, line: number): Entity {
  const symbol = targetAround(unit.file, line)?.symbol;
  return (symbol && unit.bySymbol.get(symbol)?.[0]) ?? entityAt(unit, 0);
}

/** Such as `Class.method`. Nothing for the file itself. */
export function qualifiedNameOf(entity: Entity): string | undefined {
  if (entity.target) return entity.target.qualifiedName;
  const outer = entity.parent && qualifiedNameOf(entity.parent);
  return [outer, entity.name].filter(Boolean).join('.') || undefined;
}

const mentionsByName = memoizeWeakly((unit: Unit) => {
  const { expressions } = unit.code;
  const ids = [...expressions.keys()].filter((id) => isMention(expressions[id]));
  return groupBy(ids, (id) => (expressions[id] as Mention).name);
});

export function mentionsNamed(unit: Unit, name: string): Site<Mention>[] {
  return (mentionsByName(unit).get(name) ?? []).map((id) => siteAt<Mention>(unit, id));
}

export function allMentions(unit: Unit): Site<Mention>[] {
  return [...mentionsByName(unit).values()]
    .flat()
    .sort((left, right) => left - right)
    .map((id) => siteAt<Mention>(unit, id));
}

export const entitiesByName: (unit: Unit) => ReadonlyMap<string, Entity[]> = memoizeWeakly(({ entities }) =>
  groupBy(entities, ({ name }) => name),
);

export function isCalled({ expression: { use } }: Site<Mention>): boolean {
  return use === 'call' || use === 'annotation' || use === 'method-reference';
}
