import { memoizeWeakly } from '../base/collections.js';
import { nameOf } from '../base/paths.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { countTokens, type Encoding } from '../tokens/count.js';
import { factsOf } from './entries.js';
import { shortNames } from './names.js';
import type { Selection } from './selection.js';

const selectedFiles = memoizeWeakly((selection: Selection) => new Set(selection.files));

/** About how many of a map's tokens are one file's. Folder lines, quotes and the header belong to no file. */
export function mapTokensOf(
  index: Index,
  selection: Selection,
  file: IndexedFile,
  encoding: Encoding = 'o200k',
): number {
  if (!selectedFiles(selection).has(file)) return 0;
  const lines = factsOf(file, selection, shortNames(index)).map(
    ({ key, items, separator }) => `    ${key}: ${items.join(separator)}\n`,
  );
  return countTokens(`  ${nameOf(file.path)}:\n${lines.join('')}`, encoding);
}

/** What a map says, as a program would usually write it: minified JSON with full paths and a list for each list. */
export function* factsAsJson(selection: Selection): Generator<string> {
  for (const file of selection.files) {
    const facts = factsOf(file, selection, (path) => path).map(({ key, items }) => [
      key,
      key === 'about' ? items[0] : items,
    ]);
    yield `${JSON.stringify({ path: file.path, ...Object.fromEntries(facts) })},`;
  }
}
