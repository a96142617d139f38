/** A name that no scope and no import has, where a file's names are its own unless it declares them global. */
import { isImported } from '../links.js';
import { namesakes } from '../name-index.js';
import { libraryEntities } from './hierarchy.js';
import { outsideName } from './modules.js';
import { type Entity, entitiesOf, is, type Unit } from './units.js';
import { type Meaning, meaningOfEntities, UNKNOWN_MEANING } from './values.js';

function isGlobal({ parent, target }: Entity): boolean {
  return parent !== undefined && is(parent, 'global') && target?.symbol.exported === true;
}

export function lookUpGlobal(user: Unit, name: string, fits: (entity: Entity) => boolean = () => true): Meaning {
  const { file, program } = user;
  if (isImported(file, name)) return outsideName(user, name);
  const targets = namesakes(program.index, name, file).filter(({ parent }) => !parent || parent.kind === 'module');
  const candidates = entitiesOf(program, targets).filter((entity) => entity.kind !== 'extension' && fits(entity));
  const globals = candidates.filter(isGlobal);
  // Interfaces merge. Of several scripts that define the name, any may be the one that is loaded.
  if (new Set(globals.flatMap((entity) => (is(entity, 'interface') ? [] : entity.unit))).size > 1)
    return UNKNOWN_MEANING;
  const known = [...globals, ...libraryEntities(user, name)];
  if (known.length > 0) return meaningOfEntities(known);
  // A build tool may import what a module exports wherever it is named.
  const isExported = ({ target }: Entity): boolean => target?.symbol.exported === true && !target.parent;
  return candidates.some(isExported) || file.unresolved.length > 0 ? UNKNOWN_MEANING : outsideName(user, name);
}
