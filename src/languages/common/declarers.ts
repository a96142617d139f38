/** For languages that load a type by its name, whichever file declares it. */
import type { SourceFile } from '../../model/repository.js';
import { flattenSymbols } from '../../model/symbols.js';
import { nearestAmong } from './nearest.js';

/** Finds the path that shares the most folders with a file. Of several equally near, none is meant. */
export function soleNearestAmong(paths: readonly string[]): (from: string) => string | undefined {
  const nearest = nearestAmong(paths);
  return (from) => {
    const [only, rival] = nearest(from);
    return rival === undefined ? only : undefined;
  };
}

/** What a file's types extend or mix in. These load with the file; any other name loads when it is first used. */
export function basesIn(file: SourceFile): Set<string> {
  return new Set(flattenSymbols(file.symbols).flatMap(({ symbol }) => symbol.bases ?? []));
}
