/** Files that a tool finds by their names, with no framework module to say so. */
import type { Index, IndexedFile } from '../../model/repository.js';

/** Such as `vite.config.ts`, `.eslintrc.js` and `globals.d.ts`. */
const FOUND_BY_NAME = /\.(?:config|d)\.\w+$|(?:^|\/)(?:\.[^/]+|build\.rs)$/;

export function isLoadedByName({ path }: IndexedFile, _index: Index): boolean {
  return FOUND_BY_NAME.test(path);
}
