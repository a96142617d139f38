import { folderOf, nameOf, withoutExtension } from '../../../base/paths.js';
import type { IndexedFile } from '../../../model/repository.js';
import type { Scoping } from '../../scoping.js';

/** A private name is seen by the modules below its own. `#[path]` and a test's root put those anywhere. */
function isBelow(user: IndexedFile, { path, links }: IndexedFile): boolean {
  const folder = /^(?:mod|lib|main)\.rs$/.test(nameOf(path)) ? folderOf(path) : withoutExtension(path);
  const isDeclaredThere = links.some(({ target, name }) => target === user.path && (!name || name === '*'));
  return folder === '' || user.path.startsWith(`${folder}/`) || isDeclaredThere;
}

export const RUST_SCOPING: Scoping = {
  traits: true,
  extensions: true,
  separateFieldNames: true,
  foreignStaysForeign: true,
  seesPrivateOf: isBelow,
  fallbackType: 'Any',
  protocols: {
    forward: ['deref'],
    item: ['into_iter', '__item'],
    element: ['index'],
    awaited: ['__awaited'],
    unwrapped: ['__unwrapped'],
    pointee: ['__pointee'],
  },
};
