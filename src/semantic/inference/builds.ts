/** Of a name's variants for different builds, code can mean only those that are built together with it. */
import { memoizeWeakly } from '../../base/collections.js';
import type { ConditionalCode } from '../../languages/scoping.js';
import type { Mention } from '../../model/code.js';
import { type Entity, entityAt, type Site } from './units.js';
import { type Meaning, UNKNOWN_MEANING } from './values.js';

const conditionalCodeOf = memoizeWeakly((entity: Entity): ConditionalCode => {
  const conditions: string[] = [];
  for (let each: Entity | undefined = entity; each; each = each.parent)
    if (each.condition) conditions.push(each.condition);
  return { file: entity.unit.file, conditions };
});

export function isBuiltWith({ unit, expression }: Site<Mention>, entity: Entity): boolean {
  const { buildsTogether } = unit.scoping;
  if (!buildsTogether || entity.unit.isLibrary) return true;
  const user = entityAt(unit, expression.within);
  return buildsTogether(unit.program.index, conditionalCodeOf(user), conditionalCodeOf(entity));
}

/** If every variant that was found is for other builds, the one that is meant was not found. */
export function inOwnBuilds(site: Site<Mention>, meaning: Meaning): Meaning {
  if (meaning.found.every(({ entity }) => isBuiltWith(site, entity))) return meaning;
  const found = meaning.found.filter(({ entity }) => isBuiltWith(site, entity));
  return found.length > 0 ? { ...meaning, found } : UNKNOWN_MEANING;
}
