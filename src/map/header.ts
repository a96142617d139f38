import { compareText, groupBy, memoizeWeakly, sumOf, tally } from '../base/collections.js';
import { plural, truncate } from '../base/text.js';
import { isCode } from '../graph/roles.js';
import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { shortNames } from './names.js';
import type { Omissions } from './selection.js';

const LEGEND =
  'folder > file > facts. upstream = files it imports, downstream = files importing it, each by unique path suffix (x/ = index file of x). defs = top-level definitions; other keys are types with their members. … = value left out, +N = N more';

const MOST_LANGUAGES = 8;
const MOST_ENTRY_POINTS = 8;
const MOST_PACKAGES = 15;
const LONGEST_VALUE = 900;

function shortList(items: readonly string[], limit: number): string {
  const rest = items.length > limit ? [`+${items.length - limit}`] : [];
  return truncate([...items.slice(0, limit), ...rest].join(' '), LONGEST_VALUE);
}

function countDefinitions(symbols: readonly CodeSymbol[]): number {
  return sumOf(symbols, ({ members }) => 1 + countDefinitions(members));
}

/** By how much of the project's own source is in each. Bytes would let an edit inside a function change the map. */
function mainLanguagesFirst(code: readonly IndexedFile[]): string[] {
  const weightOf = ({ role, symbols }: IndexedFile): number => (role === 'source' ? 1 + countDefinitions(symbols) : 0);
  return [...groupBy(code, ({ language }) => language)]
    .map(([name, files]) => ({ name, weight: sumOf(files, weightOf), count: files.length }))
    .sort((left, right) => right.weight - left.weight || right.count - left.count || compareText(left.name, right.name))
    .map(({ name }) => name);
}

const overviewOf = memoizeWeakly((index: Index): [key: string, value: string][] => {
  const code = [...index.files.values()].filter((file) => isCode(file.role));
  const own = code.filter((file) => file.role === 'source');
  const commonest = (values: string[]): string[] => tally(values).map(([value]) => value);
  return [
    ['languages', shortList(mainLanguagesFirst(code), MOST_LANGUAGES)],
    ['entry', shortList(index.entryPoints.map(shortNames(index)), MOST_ENTRY_POINTS)],
    ['external', shortList(commonest(own.flatMap((file) => file.external)), MOST_PACKAGES)],
  ];
});

function describeOmissions({ files, symbols, signatures }: Omissions): string {
  const counts = [plural(files, 'file'), plural(symbols, 'symbol'), plural(signatures, 'signature')];
  const leftOut = counts.filter((count) => !count.startsWith('0')).join(', ') || 'some edges';
  return `${leftOut}. Get any part with \`optimo query outline <path>\`, or all with \`optimo build --full --output -\``;
}

/** What follows the version and the project's name. */
export function headerOf(index: Index, omitted: Omissions | undefined): [key: string, value: string][] {
  const lines: [string, string][] = [
    ['legend', LEGEND],
    ...overviewOf(index),
    ['omitted', omitted ? describeOmissions(omitted) : ''],
  ];
  return lines.filter(([, value]) => value !== '');
}
