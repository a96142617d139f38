/** Classes with what they inherit, from the repository and from a framework. */
import type { SymbolPlace } from '../../model/application.js';
import { ancestryOf } from '../../semantic/inference/hierarchy.js';
import {
  childrenNamed,
  childrenOfKind,
  closest,
  type Entity,
  type Site,
  siteAt,
  type Unit,
} from '../../semantic/inference/units.js';
import { ifRead } from '../../semantic/program.js';
import { subtypesOf } from '../../semantic/references/subtypes.js';
import { lastNameOf, sitesAt, typeArgumentsOf } from './calls.js';

export function typesIn({ entities }: Unit): Entity[] {
  return entities.filter(({ kind, name }) => kind === 'type' && name !== '');
}

/** The type and its ancestors in the repository, nearest first. */
export function lineageOf(type: Entity): Entity[] {
  const ancestors = ifRead([], () => ancestryOf(type).lineage).map((each) => each.type);
  return [...new Set([type, ...ancestors])].filter(({ unit }) => !unit.isLibrary);
}

/** At any depth, and in any file. */
export function heirsOf(type: Entity): Entity[] {
  return ifRead([], () => [...subtypesOf(type)].flatMap(([heir, isGuess]) => (isGuess ? [] : heir)));
}

/** The bases that a type and its ancestors name, as written. A framework's base class is known by these. */
export function basesNamedBy(type: Entity): Site[] {
  return lineageOf(type).flatMap(({ unit, bases }) => sitesAt(unit, bases));
}

export function extendsNamed(type: Entity, ...names: string[]): boolean {
  return basesNamedBy(type).some((base) => names.includes(lastNameOf(base)));
}

/** Its own and the inherited ones that it does not replace. Those of the farthest ancestor come first. */
export function membersOf(type: Entity): Entity[] {
  const hidden = new Set<string>();
  const levels = lineageOf(type).map(({ children }) => {
    const visible = children.filter(({ name }) => name !== '' && !hidden.has(name));
    for (const { name } of visible) hidden.add(name);
    return visible;
  });
  return levels.reverse().flat();
}

export function memberNamed(type: Entity, name: string): Entity | undefined {
  return membersOf(type).find((member) => member.name === name);
}

function isSameMethod(left: Entity, right: Entity): boolean {
  const countOf = (method: Entity): number => childrenOfKind(method, 'parameter').length;
  return left.name === right.name && (!left.unit.scoping.overloads || countOf(left) === countOf(right));
}

/** Like `membersOf`, but an overload hides only those with as many parameters. */
export function methodsOf(type: Entity): Entity[] {
  const nearer: Entity[] = [];
  for (const ancestor of lineageOf(type)) {
    const own = childrenOfKind(ancestor, 'function').filter(({ name }) => name !== '');
    nearer.unshift(...own.filter((method) => !nearer.some((each) => isSameMethod(each, method))));
  }
  return nearer;
}

/** A method of the type, and then those that it overrides. */
export function withOverridden(method: Entity, type: Entity): Entity[] {
  const others = lineageOf(type).filter((ancestor) => ancestor !== method.parent);
  return [
    method,
    ...others.flatMap((each) => childrenNamed(each, method.name).filter((other) => isSameMethod(other, method))),
  ];
}

const DEEPEST_TYPE = 3;

/** Such as `List<Cart>`. */
export function typeTextOf(type: Site | undefined, depth: number = 0): string {
  const given = type && depth < DEEPEST_TYPE ? typeArgumentsOf(type).map((each) => typeTextOf(each, depth + 1)) : [];
  if (given.length === 0) return lastNameOf(type);
  return type?.expression.form === 'builtin' ? `${given.join()}[]` : `${lastNameOf(type)}<${given.join()}>`;
}

/** A variable's declared type, or a function's result. */
export function declaredTypeOf({ unit, type }: Entity): Site | undefined {
  return type === undefined ? undefined : siteAt(unit, type);
}

/** The symbol that a declaration is, or else the one that it stands in. */
export function placeOf(entity: Entity): SymbolPlace {
  const target = closest(entity, (each) => each.target !== undefined)?.target;
  return { path: entity.unit.file.path, qualifiedName: target?.qualifiedName };
}
