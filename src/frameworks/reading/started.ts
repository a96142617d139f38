/** Ways to say what a framework loads or calls by itself. */
import { groupBy } from '../../base/collections.js';
import type { SymbolPlace } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import { isContainer } from '../../model/symbols.js';
import { closest, type Unit } from '../../semantic/inference/units.js';
import { bareName, type NestedTarget, targetsIn } from '../../semantic/targets.js';
import { composedOf } from './annotations.js';
import { annotationsOf, lastNameOf } from './calls.js';
import { placeOfTarget } from './places.js';
import { placeOf } from './types.js';

/** The files whose paths match, with what each declares at its top. */
export function startedByPath(files: Iterable<IndexedFile>, pattern: RegExp): SymbolPlace[] {
  return [...files]
    .filter(({ path }) => pattern.test(path))
    .flatMap((file) => [
      { path: file.path },
      ...targetsIn(file).flatMap((each) => (each.parent ? [] : placeOfTarget(each))),
    ]);
}

/** The types with a base whose name matches, and their heirs. It reads the index alone. */
export function startedByBase(files: Iterable<IndexedFile>, pattern: RegExp): SymbolPlace[] {
  const types = [...files].flatMap(targetsIn).filter(({ symbol }) => isContainer(symbol) && symbol.bases);
  const heirsByBase = groupBy(
    types.flatMap((type) => (type.symbol.bases ?? []).map((base) => ({ base: bareName(base), type }))),
    ({ base }) => base,
  );
  const names = new Set([...heirsByBase.keys()].filter((base) => pattern.test(base)));
  const started: NestedTarget[] = [];
  for (const name of names) {
    for (const { type } of heirsByBase.get(name) ?? []) {
      started.push(type);
      names.add(bareName(type.symbol.name));
    }
  }
  return started.map(placeOfTarget);
}

/** The declarations with an annotation whose name matches, and the types around them. */
export function startedByAnnotation(units: readonly Unit[], pattern: RegExp): SymbolPlace[] {
  return units
    .flatMap(({ entities }) => entities)
    .filter((entity) =>
      annotationsOf(entity).some((own) => composedOf(own).some((each) => pattern.test(lastNameOf(each)))),
    )
    .flatMap((entity) =>
      [entity, closest(entity.parent, ({ kind }) => kind === 'type' || kind === 'object') ?? []].flat(),
    )
    .map(placeOf);
}
