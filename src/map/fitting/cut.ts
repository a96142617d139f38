/** The selection that a cut through the ladder gives. */
import { memoize, sumOf } from '../../base/collections.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { rankIndex } from '../../semantic/rank.js';
import type { Focus } from '../focus.js';
import type { Detail } from '../format.js';
import { fittedHeader } from '../header.js';
import { listingOf } from '../listing.js';
import type { Overview } from '../overview/overview.js';
import { countSymbols, type FileFact, hasSignature, type Selection, type SymbolLevel } from '../selection.js';
import { lotOf } from '../steady.js';
import { fileRungs, folderHeights, HEADER_HEIGHTS, type Rungs } from './ladder.js';
import { MOST_STEPS_FOR_USE, symbolHeights, type Weights } from './symbol-heights.js';

export interface FitOptions {
  overview: Overview;
  maxTokens: number;
  detail?: Detail;
  focus?: Focus;
}

/** Steps up from a name to its signature, and from a file's ordinary definitions to its other facts. */
const STEPS = { about: -1, signature: 6, upstream: 7, downstream: 10 };
/** These change with many commits, so even those of the weightiest file wait until most files have their definitions. */
const LOWEST = { about: 0, signature: 36, upstream: 38, downstream: 40 };
/** Just above the name of an ordinary source file. */
const LOWEST_CALLABLE = 25;
/** In the files of a focus they are what the reader asked for. */
const FOCUSED_STEPS = { about: -1, signature: 2, upstream: 0, downstream: 1 };
/** A map for one task spends this much of the usual on the overview. */
const FOCUSED_OVERVIEW = 0.3;
/** No name takes fewer tokens, so a selection with too many need not be rendered. */
const FEWEST_TOKENS_A_NAME = 1;

/** Gives nothing for a cut that cannot fit. */
export function cutter(index: Index, options: FitOptions): (cut: number) => Selection | undefined {
  const { overview, maxTokens, detail, focus } = options;
  const header = fittedHeader(index, overview, maxTokens * (focus ? FOCUSED_OVERVIEW : 1));
  const allRungs = fileRungs(index, overview, focus);
  const folders = [...folderHeights(index)];
  const { uses } = rankIndex(index);
  const weights: Weights = {
    usesOf: (symbol) => uses.get(symbol) ?? 0,
    focusOn: (symbol) => focus?.symbols?.get(symbol) ?? 0,
  };
  const heightsIn = memoize(({ file, name, detail }: Rungs) => {
    const atLeast = (height: number): number => (focus?.files.has(file.path) ? 0 : height + lotOf(file.path));
    const bounds = { name, detail, callable: atLeast(LOWEST_CALLABLE), minor: atLeast(LOWEST.signature) };
    return symbolHeights(file.symbols, bounds, weights);
  });
  const heightOf = (fact: keyof typeof STEPS, { path }: IndexedFile, base: number): number =>
    focus?.files.has(path) ? base + FOCUSED_STEPS[fact] : Math.max(LOWEST[fact] + lotOf(path), base + STEPS[fact]);
  const totalSymbols = sumOf(allRungs, ({ file }) => countSymbols(file.symbols));
  const listed = new Set(listingOf(index).named);

  return (cut) => {
    const named = allRungs.filter(({ name }) => name <= cut);
    const levels = new Map<CodeSymbol, SymbolLevel>();
    let signatures = 0;
    for (const rungs of detail === 'files' ? [] : named) {
      if ((named.length + levels.size) * FEWEST_TOKENS_A_NAME > maxTokens && cut > 0) return undefined;
      if (rungs.detail - MOST_STEPS_FOR_USE > cut && !focus?.files.has(rungs.file.path)) continue;
      for (const [symbol, height] of heightsIn(rungs)) {
        if (height > cut) continue;
        const isWhole = detail ? detail === 'signatures' : heightOf('signature', rungs.file, height) <= cut;
        const level = isWhole ? 'signature' : 'name';
        levels.set(symbol, level);
        if (level === 'name' && hasSignature(symbol)) signatures++;
      }
    }
    const details = new Map(named.map((rungs) => [rungs.file, rungs.detail]));
    const shows = (file: IndexedFile, fact: FileFact): boolean =>
      (fact === 'about' || detail !== 'files') && heightOf(fact, file, details.get(file) ?? Infinity) <= cut;
    const files = [...details.keys()];
    return {
      header: header.filter(([key]) => HEADER_HEIGHTS[key] <= cut),
      files,
      folders: folders.filter(([, height]) => height <= cut).map(([folder]) => folder),
      levelOf: (symbol) => levels.get(symbol),
      shows,
      isFitted: true,
      omitted: {
        files: listed.size - files.filter((file) => listed.has(file)).length,
        symbols: totalSymbols - levels.size,
        signatures,
      },
    };
  };
}
