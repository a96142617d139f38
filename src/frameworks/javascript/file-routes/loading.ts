import { childOf } from '../../../base/paths.js';
import type { SymbolPlace } from '../../../model/application.js';
import type { Project } from '../../framework.js';
import { filesByRoot } from '../../routing/folders.js';
import { placesLoaded } from '../modules.js';
import type { RootFinder } from './roots.js';

/** Files that a framework loads, by their path from the application's root, and the exports that it reads. */
export interface Loaded {
  path: RegExp;
  /** Beside the default export. */
  exports?: string;
}

export function startedFiles({ index, files }: Project, rootsOf: RootFinder, kinds: readonly Loaded[]): SymbolPlace[] {
  return [...filesByRoot(files, rootsOf(index))].flatMap(([root, inside]) =>
    inside.flatMap((file) => {
      const relative = file.path.slice(childOf(root, '').length);
      const matching = kinds.filter(({ path }) => path.test(relative));
      return matching.flatMap(({ exports }) => placesLoaded(index, file, exports));
    }),
  );
}
