import { sumOf } from '../base/collections.js';
import type { Diagnostic, Index } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { countTokens, type Encoding } from '../tokens/count.js';
import { BudgetError, fit } from './fitting/fit.js';
import type { Focus } from './focus.js';
import type { Detail, Format } from './format.js';
import { renderJson } from './json.js';
import { listingOf } from './listing.js';
import { renderMarkdown } from './markdown.js';
import { bareOverviewOf, type Overview } from './overview/overview.js';
import { type Selection, selectAll } from './selection.js';
import { renderToon } from './toon.js';

export interface MapOptions {
  format?: Format;
  /** A hard cap on the text, in o200k tokens. None by default. */
  maxTokens?: number;
  /** Shows everything at this level, in place of choosing one for each symbol. */
  detail?: Detail;
  focus?: Focus;
  /** By default, as much of one as the index alone can tell. */
  overview?: Overview;
  /** Each file's o200k tokens, which JSON reports. */
  sourceTokens?: ReadonlyMap<string, number>;
}

export interface RenderedMap {
  /** The text in pieces, since a whole one may be too long for a string. Each ends a line. */
  chunks: string[];
  /** What the map shows. */
  selection: Selection;
  /** What went wrong after the index was made. */
  diagnostics: readonly Diagnostic[];
  /** Counts the text in o200k, once. */
  tokens(): number;
}

/** Even the plainest signatures take more tokens than their length over this. */
const MOST_CHARACTERS_A_TOKEN = 7;

function chunksOf(
  index: Index,
  selection: Selection,
  { format = 'toon', sourceTokens = new Map() }: MapOptions,
): Iterable<string> {
  if (format === 'json') return renderJson(index, selection, sourceTokens);
  return format === 'toon' ? renderToon(index, selection) : renderMarkdown(index, selection);
}

/** No token spans two chunks, because each ends a line and none starts with a space or a slash. */
export function countChunks(chunks: Iterable<string>, encoding: Encoding = 'o200k'): number {
  return sumOf(chunks, (chunk) => countTokens(chunk, encoding));
}

/** The size of the complete map, which is never held whole. */
export function countCompleteMap(index: Index, options: MapOptions = {}, encoding: Encoding = 'o200k'): number {
  const { overview = bareOverviewOf(index) } = options;
  return countChunks(chunksOf(index, selectAll(index, overview, 'signatures'), options), encoding);
}

function signatureLength(symbols: readonly CodeSymbol[]): number {
  return sumOf(symbols, (symbol) => symbol.signature.length + signatureLength(symbol.members));
}

/** Spares a large repository the rendering of a map that cannot fit. */
function mightFit(index: Index, maxTokens: number, detail: Detail): boolean {
  if (detail !== 'signatures') return true;
  return sumOf(listingOf(index).named, (file) => signatureLength(file.symbols)) / MOST_CHARACTERS_A_TOKEN <= maxTokens;
}

export function renderMap(index: Index, options: MapOptions = {}): RenderedMap {
  const { maxTokens = Infinity, detail = 'signatures', focus, overview = bareOverviewOf(index) } = options;
  const render = (selection: Selection): RenderedMap => {
    const chunks = [...chunksOf(index, selection, options)];
    let tokens: number | undefined;
    return { chunks, selection, diagnostics: overview.diagnostics, tokens: () => (tokens ??= countChunks(chunks)) };
  };
  const renderWithin = (selection: Selection, limit: number): RenderedMap | undefined => {
    const chunks: string[] = [];
    let tokens = 0;
    for (const chunk of chunksOf(index, selection, options)) {
      chunks.push(chunk);
      tokens += countTokens(chunk);
      if (tokens > limit) return undefined;
    }
    return { chunks, selection, diagnostics: overview.diagnostics, tokens: () => tokens };
  };
  const whole =
    maxTokens === Infinity || mightFit(index, maxTokens, detail)
      ? render(selectAll(index, overview, detail))
      : undefined;
  if (whole && (maxTokens === Infinity || whole.tokens() <= maxTokens)) return whole;
  try {
    return fit(index, { overview, maxTokens, detail: options.detail, focus }, renderWithin);
  } catch (error) {
    // A tiny repository's whole map is shorter than a header that says what was left out.
    if (error instanceof BudgetError && whole && whole.tokens() < error.minimum)
      throw new BudgetError(maxTokens, whole.tokens());
    throw error;
  }
}
