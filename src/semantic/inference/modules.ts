/** What files and the language's library give for a name. */
import type { IndexedFile } from '../../model/repository.js';
import { type Export, exportsNamed } from '../exports.js';
import { isImported, linksOf } from '../links.js';
import { libraryEntities } from './hierarchy.js';
import { childrenNamed, entitiesOf, fileEntity, type Program, type Unit, unitOf } from './units.js';
import { FOREIGN, joinMeanings, type Meaning, meaningOfEntities, meaningOfValues, UNKNOWN_MEANING } from './values.js';

/** Something that the repository only names. The library may describe it. */
export function outsideName(unit: Unit, name: string): Meaning {
  const described = libraryEntities(unit, name);
  return described.length > 0 ? meaningOfEntities(described) : meaningOfValues([{ ...FOREIGN, name, isName: true }]);
}

function meaningOfExport(program: Program, found: Export): Meaning {
  if (found.kind === 'module') return meaningOfValues([found]);
  if (found.kind === 'symbol') return meaningOfEntities(entitiesOf(program, [found.target]));
  const { file, name } = found;
  const unit = unitOf(program, file);
  const declared = childrenNamed(fileEntity(unit), name);
  if (declared.length > 0) return meaningOfEntities(declared);
  const isPassedOnFromOutside = isImported(file, name) && !linksOf(program.index, file).named.has(name);
  return isPassedOnFromOutside ? outsideName(unit, name) : UNKNOWN_MEANING;
}

export function meaningOfExports(program: Program, exports: readonly Export[]): Meaning {
  return joinMeanings(exports.map((found) => meaningOfExport(program, found)));
}

export function memberOfModule(program: Program, file: IndexedFile, name: string): Meaning {
  return meaningOfExports(program, exportsNamed(program.index, file, name));
}
