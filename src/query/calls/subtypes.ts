/** Subclasses, implementers and overrides. */
import { appendTo, memoizeWeakly } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import type { Index } from '../../model/repository.js';
import { flattenSymbols, isCallable } from '../../model/symbols.js';
import { groupAt, splitOutside } from './brackets.js';
import { spellingsOf } from './candidates.js';
import { basesOf, foreignBasesOf, hostsOf, lineageOf, membersNamed, ownMembers, partsOf } from './hierarchy.js';
import { isImported } from './names.js';
import { readType } from './type-syntax.js';
import { type Entity, entityOf, isType, lastSegment, namesakes } from './units.js';

/** Each type that was found, and whether it is a guess. */
type Found = Map<Entity, boolean>;

/** The types that have a base of some name, and those that embed one. */
const heirsIn = memoizeWeakly((index: Index) => {
  const heirs = new Map<string, Entity[]>();
  for (const { path, symbols } of index.files.values()) {
    for (const { symbol, qualifiedName } of flattenSymbols(symbols)) {
      for (const base of symbol.bases ?? [])
        appendTo(heirs, lastSegment(base), entityOf(index, { path, symbol, qualifiedName }) as Entity);
    }
  }
  return heirs;
});

function declaredSubtypes(roots: Found): Found {
  const found = new Map(roots);
  for (const [type, isGuess] of found) {
    const { name } = type.symbol;
    const heirs = [...spellingsOf(type)].flatMap((spelling) => heirsIn(type.unit.index).get(spelling) ?? []);
    for (const heir of heirs.flatMap(hostsOf)) {
      const { known, foreign } = basesOf(heir);
      const { unit, symbol } = heir;
      const isSure = known.some((base) => partsOf(type).includes(base));
      const isPossible =
        foreign.includes(name) &&
        symbol.bases?.includes(name) &&
        !isImported(unit, name) &&
        unit.ecosystem === type.unit.ecosystem;
      if (!found.has(heir) && (isSure || isPossible)) found.set(heir, isGuess || !isSure);
    }
  }
  return found;
}

/** The types of a method's parameters and results, without their names and packages. */
function shapeOf({ symbol }: Entity): string {
  const parameters = groupAt(symbol.signature, symbol.signature.indexOf('('));
  const results = symbol.type?.replace(/^\((.*)\)$/, '$1') ?? '';
  const typesIn = (list: string): string[] => readType(`(${list})`)?.parts ?? splitOutside(list, ',');
  return `${typesIn(parameters)} ${typesIn(results)}`.replace(/\b\w+\.(?!\.)/g, '').replaceAll('interface{}', 'any');
}

/** The types that have every method of an interface. */
function structuralSubtypes(contract: Entity): Found {
  const methods = [...lineageOf(contract)].flatMap((type) => [...type.members.values()].flat());
  const holdersOf = ({ unit, symbol }: Entity): readonly Entity[] => namesakes(unit, symbol.name);
  const [rarest] = methods.toSorted((left, right) => holdersOf(left).length - holdersOf(right).length);
  const holders = (rarest ? holdersOf(rarest) : []).flatMap(({ parent }) => (parent ? hostsOf(parent) : []));
  const isGeneric = contract.symbol.signature.includes(`${contract.symbol.name}[`);
  const fulfils = (own: Entity, wanted: Entity): boolean =>
    isCallable(own.symbol) &&
    (wanted.symbol.exported || folderOf(own.path) === folderOf(wanted.path)) &&
    (isGeneric || shapeOf(own) === shapeOf(wanted));
  // The methods of an embedded foreign interface cannot be checked.
  const isGuess = isGeneric || foreignBasesOf(contract).length > 0;
  const types = [...declaredSubtypes(new Map(holders.map((type) => [type, false]))).keys()].filter((type) =>
    methods.every((wanted) => membersNamed(type, wanted.symbol.name).some((own) => fulfils(own, wanted))),
  );
  return new Map(types.map((type) => [type, isGuess && !lineageOf(type).has(contract)]));
}

const subtypesOf = memoizeWeakly((type: Entity): Found => {
  const isStructural = type.unit.scoping.structural && type.symbol.kind === 'interface';
  const found = isStructural ? structuralSubtypes(type) : declaredSubtypes(new Map([[type, false]]));
  found.delete(type);
  return found;
});

/** Whether a method runs when its name is called on an object that is declared to be of another type. */
export function overrides({ parent }: Entity, declared: Entity): boolean {
  const isSubtype = (type: Entity): boolean =>
    declared.unit.scoping.structural
      ? declared.symbol.kind === 'interface' && subtypesOf(declared).has(type)
      : type !== declared && lineageOf(type).has(declared);
  return parent !== undefined && hostsOf(parent).some(isSubtype);
}

/** A type's subtypes, or a member's overrides in them. */
export function implementersOf(entity: Entity): Found {
  if (isType(entity)) return new Map(hostsOf(entity).flatMap((host) => [...subtypesOf(host)]));
  const { parent, symbol, unit } = entity;
  const found: Found = new Map();
  for (const [type, isGuess] of parent ? implementersOf(parent) : []) {
    // A type may fulfil an interface with a method that it inherits from elsewhere.
    const members = unit.scoping.structural ? membersNamed(type, symbol.name) : ownMembers(type, symbol.name);
    for (const member of members) if (member !== entity && found.get(member) !== false) found.set(member, isGuess);
  }
  return found;
}
