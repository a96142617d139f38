/** What a dotted name in a string, such as `shop.carts.Cart`, refers to. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { withoutExtension } from '../../base/paths.js';
import type { SymbolPlace } from '../../model/application.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { exportsNamed } from '../../semantic/exports.js';
import { namesakes } from '../../semantic/name-index.js';
import { placeOfTarget } from '../reading/places.js';

function moduleNameOf({ path }: IndexedFile): string {
  return `.${withoutExtension(path).replaceAll('/', '.')}`.replace(/\.__init__$/, '');
}

const modulesByLastName = memoizeWeakly((index: Index) =>
  groupBy(
    [...index.files.values()].filter(({ language }) => language === 'python'),
    (file) => moduleNameOf(file).split('.').at(-1),
  ),
);

function sharedStart(left: string, right: string): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}

/** Any folder may be on the module path, so of the files whose path ends in the name the nearest to `user` is taken. */
export function moduleNamed(index: Index, name: string, user: IndexedFile): IndexedFile | undefined {
  const candidates = modulesByLastName(index).get(name.split('.').at(-1)) ?? [];
  const isAtRoot = (file: IndexedFile): boolean => {
    const root = moduleNameOf(file).slice(1, -name.length).replaceAll('.', '/');
    return root === '' || !index.files.has(`${root}__init__.py`);
  };
  const named = candidates.filter((file) => moduleNameOf(file).endsWith(`.${name}`));
  // A name of several parts is seldom a coincidence, and some projects put a package's inside on the path.
  const likely = named.some(isAtRoot) || !name.includes('.') ? named.filter(isAtRoot) : named;
  return likely.sort((left, right) => sharedStart(right.path, user.path) - sharedStart(left.path, user.path))[0];
}

/** For `package.module`, `package.module.name` and `package.module:name`. */
export function placeNamed(index: Index, dotted: string, user: IndexedFile): SymbolPlace | undefined {
  const whole = moduleNamed(index, dotted, user);
  if (whole) return { path: whole.path };
  const end = Math.max(dotted.lastIndexOf('.'), dotted.lastIndexOf(':'));
  const module = end > 0 ? moduleNamed(index, dotted.slice(0, end), user) : undefined;
  const found = module && exportsNamed(index, module, dotted.slice(end + 1)).find((each) => each.kind === 'symbol');
  return found && { path: found.file.path, qualifiedName: found.target.qualifiedName };
}

/** For `Cart` and `shop.Cart`, as a relation names its model. Of several, the nearest to `user`. */
export function classNamed(index: Index, written: string, user: IndexedFile): SymbolPlace | undefined {
  const [name = '', label] = written.split('.').reverse();
  const classes = namesakes(index, name, user).filter(({ symbol, parent }) => symbol.kind === 'class' && !parent);
  const labelled = classes.filter(
    ({ path }) => label === undefined || `/${withoutExtension(path)}/`.includes(`/${label}/`),
  );
  const [nearest] = labelled.sort(
    (left, right) => sharedStart(right.path, user.path) - sharedStart(left.path, user.path),
  );
  return nearest && placeOfTarget(nearest);
}
