/** What files and the language's library give for a name. */
import { folderOf, isInside, nameOf, withoutExtension } from '../../base/paths.js';
import { languageNamed } from '../../languages/registry.js';
import type { IndexedFile } from '../../model/repository.js';
import { type Export, exportsNamed } from '../exports.js';
import { isImported, linksOf } from '../links.js';
import { acrossTypings } from '../typings.js';
import { libraryEntities } from './hierarchy.js';
import { childrenNamed, entitiesOf, fileEntity, type Program, type Unit, unitOf } from './units.js';
import {
  FOREIGN,
  joinMeanings,
  type Meaning,
  meaningOfEntities,
  meaningOfValues,
  UNKNOWN_MEANING,
  UNKNOWN_VALUE,
  type Value,
  type Values,
  valuesOf,
} from './values.js';

/** Something that the repository only names. The library may describe it. */
export function outsideName(unit: Unit, name: string): Meaning {
  const described = libraryEntities(unit, name);
  return described.length > 0 ? meaningOfEntities(described) : meaningOfValues([{ ...FOREIGN, name, isName: true }]);
}

function meaningOfExport(program: Program, found: Export): Meaning {
  if (found.kind === 'module') return meaningOfValues([found]);
  if (found.kind === 'symbol')
    return meaningOfEntities(entitiesOf(program, [found.target, ...acrossTypings(program.index, found.target)]));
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

/** Links do not keep their specifiers, so this is the one file among them that the specifier's last name fits. */
export function moduleLoadedAs({ program, file }: Unit, specifier: string): Value {
  if (file.external.some((name) => isInside(specifier, name) || specifier === name))
    return { ...FOREIGN, name: specifier, isName: true };
  const names = [nameOf(specifier), nameOf(withoutExtension(specifier))];
  const targets = file.unresolved.includes(specifier) ? [] : [...new Set(file.links.map(({ target }) => target))];
  const indexNames = languageNamed(file.language).indexNames ?? [];
  const [only, ...others] = targets.filter((target) => {
    const name = nameOf(withoutExtension(target));
    return names.includes(name) || (indexNames.includes(name) && names.includes(nameOf(folderOf(target))));
  });
  const loaded = only && others.length === 0 ? program.index.files.get(only) : undefined;
  return loaded ? { kind: 'module', file: loaded } : UNKNOWN_VALUE;
}

/** The object that a module exports as a whole. */
export function exportedValueOf(program: Program, file: IndexedFile): Values {
  const { unit, value } = fileEntity(unitOf(program, file));
  return value === undefined ? [] : valuesOf(unit, value).filter(({ kind }) => kind !== 'module');
}
