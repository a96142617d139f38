/** Groups a selection by folder, and counts what it does not name. */
import { appendTo, groupBy, memoize, sortedDistinct, tally } from '../base/collections.js';
import { extensionOf, folderOf } from '../base/paths.js';
import { plural } from '../base/text.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { listingOf } from './listing.js';
import type { Selection } from './selection.js';

export interface Section {
  /** With a final `/`; `./` for the root. */
  title: string;
  files: IndexedFile[];
  /** Such as `120 files (png svg)`: those in this folder, or in folders under it that the map does not show. */
  rest?: string;
}

function describeRest(code: number, others: readonly string[]): string {
  const extensions = tally(others.map((path) => extensionOf(path).slice(1)).filter((name) => /^\w{1,10}$/.test(name)));
  const kinds =
    code === 0 && extensions.length > 0
      ? ` (${extensions
          .slice(0, 3)
          .map(([name]) => name)
          .join(' ')})`
      : '';
  return plural(code + others.length, 'file') + kinds;
}

export function sectionsOf(index: Index, selection: Selection): Section[] {
  const { named, counted } = listingOf(index);
  const byFolder = groupBy(selection.files, (file) => folderOf(file.path));
  const shown = new Set([...byFolder.keys(), ...selection.folders]);
  const nearestShown: (folder: string) => string = memoize((folder) =>
    folder === '' || shown.has(folder) ? folder : nearestShown(folderOf(folder)),
  );
  const selected = new Set(selection.files);
  const hidden = groupBy(
    named.filter((file) => !selected.has(file)),
    (file) => nearestShown(folderOf(file.path)),
  );
  const others = new Map<string, string[]>();
  for (const path of counted) appendTo(others, nearestShown(folderOf(path)), path);

  const titles = [...byFolder.keys(), ...hidden.keys(), ...others.keys()].map((folder) =>
    folder === '' ? '' : `${folder}/`,
  );
  return sortedDistinct(titles).map((title) => {
    const folder = title.slice(0, -1);
    const hasRest = hidden.has(folder) || others.has(folder);
    return {
      title: title || './',
      files: byFolder.get(folder) ?? [],
      rest: hasRest ? describeRest(hidden.get(folder)?.length ?? 0, others.get(folder) ?? []) : undefined,
    };
  });
}
