/** A file may import the members of its own types, and has no link to itself. */
import type { ImportFact } from '../../model/facts.js';
import { targetsNamedIn } from '../name-index.js';
import type { NestedTarget } from '../targets.js';
import { type Entity, entitiesOf, type Unit } from './units.js';

export function importedFromItself({ file, program, scoping }: Unit, name: string): Entity[] {
  if (!scoping.importsMembers) return [];
  const brings = ({ specifier, names }: ImportFact, { qualifiedName }: NestedTarget): boolean => {
    const path = names?.[0]?.name === '*' ? `${specifier}.${name}` : specifier;
    return path === qualifiedName || path === `${file.namespaces?.[0]}.${qualifiedName}`;
  };
  const imported = targetsNamedIn(file, name).filter((target) => file.imports.some((fact) => brings(fact, target)));
  return entitiesOf(program, imported);
}
