import { groupBy, memoizeWeakly } from '../../../base/collections.js';
import { nearestAmong } from '../../../languages/common/nearest.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import type { Unit } from '../../../semantic/inference/units.js';

const viewsByName = memoizeWeakly(({ files }: Index) =>
  groupBy(files.keys(), (path) => /(?:^|\/)views\/(.+?)(?:\.blade)?\.php$/.exec(path)?.[1]),
);

/** For a name such as `carts.show`, or `shop::carts.show` in a package. */
export function bladeViewNamed({ program: { index }, file }: Unit, name: string): IndexedFile | undefined {
  const paths = viewsByName(index).get(name.replace(/^[\w-]+::/, '').replaceAll('.', '/')) ?? [];
  return index.files.get(nearestAmong(paths)(file.path)[0] ?? '');
}

const pagesByName = memoizeWeakly(({ files }: Index) =>
  groupBy(files.values(), ({ path }) => /(?:^|\/)resources\/\w+\/[Pp]ages\/(.+)\.\w+$/.exec(path)?.[1]),
);

export function inertiaPageNamed({ program }: Unit, name: string): IndexedFile | undefined {
  return pagesByName(program.index).get(name)?.[0];
}
