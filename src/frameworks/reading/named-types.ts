/** Classes that a framework is given by name, as a controller is in `'admin/users#show'`. */
import { foldName } from '../../base/case.js';
import { appendTo, memoizeWeakly } from '../../base/collections.js';
import { nearestAmong } from '../../languages/common/nearest.js';
import type { Handler } from '../../model/application.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { isContainer } from '../../model/symbols.js';
import { type Entity, entitiesOf, type Unit } from '../../semantic/inference/units.js';
import { ifRead } from '../../semantic/program.js';
import { bareName, type NestedTarget, targetsIn } from '../../semantic/targets.js';
import { handlerAt } from '../routing/handlers.js';
import { memberNamed } from './types.js';

/** Gives the type of that full name which is nearest to a file. The name may be in any case, with any separator. */
export type TypeFinder = (from: Unit, fullName: string) => NestedTarget | undefined;

function keyOf(fullName: string): string {
  return foldName(fullName)
    .split(/[/.:\\]/)
    .filter(Boolean)
    .join('.');
}

/** It reads the index alone. */
export function typeFinder(
  language: string,
  fullNamesOf: (type: NestedTarget, file: IndexedFile) => string[],
): TypeFinder {
  const typesByKey = memoizeWeakly((index: Index) => {
    const types = new Map<string, NestedTarget[]>();
    for (const file of index.files.values()) {
      const declared = file.language === language ? targetsIn(file).filter(({ symbol }) => isContainer(symbol)) : [];
      for (const type of declared) for (const name of fullNamesOf(type, file)) appendTo(types, keyOf(name), type);
    }
    return types;
  });
  return ({ program, file }, fullName) => {
    const all = typesByKey(program.index).get(keyOf(fullName)) ?? [];
    // Other files may reopen a class. Its home is named after it.
    const homes = all.filter(({ path, symbol }) => keyOf(path).includes(`.${keyOf(bareName(symbol.name))}.`));
    const candidates = homes.length > 0 ? homes : all;
    if (candidates.length < 2) return candidates[0];
    const [nearest] = nearestAmong(candidates.map(({ path }) => path))(file.path);
    return candidates.find(({ path }) => path === nearest) ?? candidates[0];
  };
}

export function entityOfTarget({ program }: Unit, target: NestedTarget | undefined): Entity | undefined {
  return target && ifRead([], () => entitiesOf(program, [target]))[0];
}

/** The type's code is read only if the method is inherited. */
export function methodHandler(from: Unit, type: NestedTarget | undefined, name: string): Handler | undefined {
  const own = type?.symbol.members.find((member) => member.name === name);
  if (type && own) return { path: type.path, qualifiedName: `${type.qualifiedName}.${name}`, line: own.line };
  const entity = entityOfTarget(from, type);
  const inherited = entity && memberNamed(entity, name);
  return inherited && handlerAt(inherited);
}
