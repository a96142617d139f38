/** What a name means inside a symbol when no local has it: `self`, a member, or something that the file has. */

import { isCallable } from '../../model/symbols.js';
import type { FileUsage } from '../../model/usage.js';
import { basesOf } from './hierarchy.js';
import { variablesIn } from './locals.js';
import { declaredMembers } from './members.js';
import { isImported, lookUpInFile } from './names.js';
import { isType, outward } from './units.js';
import { FOREIGN, foreignIn, type Place, selfAt, type Value } from './values.js';

/** A meaning, and how many of a chain's names it stands for. */
export interface Meaning {
  values: Value[];
  length: number;
  isLocal?: boolean;
}

/** An object literal is a module too, but its members do not see one another. */
const NAMESPACE = /^(?:\w+ )*(?:namespace|mod|module) /;

export function lookUpSelf(name: string, { unit, owner }: Place): Value[] {
  const { self = ['this'], parent = 'super', moduleWords } = unit.scoping;
  if (self.includes(name)) return selfAt(owner);
  if (name !== parent || moduleWords?.includes(name)) return [];
  const bases = selfAt(owner).map(({ type }) => basesOf(type));
  const known = bases.flatMap((each) => each.known);
  return known.length > 0 || bases.length === 0 ? known : [FOREIGN];
}

function lookUpAround(name: string, { unit, owner }: Place): Value[] {
  for (const holder of outward(owner).filter(isType)) {
    if (!unit.scoping.implicitSelf && !NAMESPACE.test(holder.symbol.signature)) continue;
    const members = selfAt(holder).flatMap((self) => declaredMembers(self, name));
    // A constructor that has its type's name does not hide the type.
    const visible = members.filter(({ member }) => !isCallable(member.symbol) || member.parent?.symbol.name !== name);
    if (visible.length > 0) return visible;
  }
  return [];
}

/** What the first of a chain's names mean. Nothing if no scope has them. */
export function lookUpOutside(names: readonly string[], place: Place, usage?: FileUsage): Meaning | undefined {
  const { unit } = place;
  const [name = ''] = names;
  const self = unit.links.has(name) ? [] : lookUpSelf(name, place);
  const near = self.length > 0 ? self : lookUpAround(name, place);
  if (near.length > 0) return { values: near, length: 1 };
  const prefix = lookUpInFile(unit, names);
  if (prefix) return { values: prefix.found, length: prefix.length };
  // A file has no link to itself.
  if (unit.scoping.moduleWords?.includes(name) || name === usage?.moduleName) return { values: [unit], length: 1 };
  if (isImported(unit, name)) return { values: [foreignIn(unit)], length: 1 };
  const isVariable = variablesIn(unit, usage, name).length > 0;
  return isVariable ? { values: [{ kind: 'unlisted', unit, name }], length: 1 } : undefined;
}
