import { compareText, groupBy, memoize, sumOf, tally } from '../../base/collections.js';
import { folderOf, foldersAbove, isInside } from '../../base/paths.js';
import { isCode } from '../../graph/roles.js';
import { countChunks, countCompleteMap, renderMap } from '../../map/map.js';
import { countSymbols, selectAll } from '../../map/selection.js';
import { factsAsJson, mapTokensOf } from '../../map/shares.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { Encoding } from '../../tokens/count.js';
import { inspectMapFile, isMapCurrent, mapLocation } from '../../workspace/map-file.js';
import { mapOptionsFor } from '../../workspace/mapping.js';
import type { Workspace } from '../../workspace/types.js';
import { withProgress } from '../progress.js';
import type { Terminal } from '../terminal.js';

const HEAVIEST_FILES = 10;
/** A folder with this much of the source is shown by its subfolders. */
const DOMINANT_SHARE = 0.8;

export interface Share {
  name: string;
  files: number;
  sourceTokens: number;
  /** In the complete map. */
  mapTokens: number;
}

export interface Totals {
  files: number;
  symbols: number;
  sourceTokens: number;
  /** The map as `build` writes it. */
  mapTokens: number;
  completeMapTokens: number;
}

export interface Report extends Totals {
  project: string;
  encoding: Encoding;
  /** From the source to the complete map, from 0 to 1: what a budget drops is not compression. */
  reduction: number;
  /** The complete map's facts as minified JSON. */
  jsonTokens: number;
  map: { path: string; state: 'current' | 'stale' | 'missing' };
  languages: Share[];
  folders: Share[];
  heaviest: { path: string; sourceTokens: number; mapTokens: number }[];
  coverage: Record<'full' | 'partial' | 'regex' | 'unparsed' | 'unresolved', number> & {
    skipped: Record<string, number>;
  };
}

export interface Measuring {
  workspace: Workspace;
  terminal: Terminal;
  encoding: Encoding;
  maxTokens?: number;
}

export function isUnparsed(file: IndexedFile): boolean {
  return file.parsed === 'none' && isCode(file.role);
}

export async function measure(
  index: Index,
  { workspace, terminal, encoding, maxTokens }: Measuring,
): Promise<{ totals: Totals; tokens: Map<string, number>; chunks: string[] }> {
  const files = [...index.files.values()];
  const tokens = await withProgress(terminal, (onProgress) => workspace.analyze(encoding, files, onProgress));
  const options = await mapOptionsFor(workspace, index, { maxTokens });
  const { chunks, selection } = renderMap(index, options);
  const mapTokens = countChunks(chunks, encoding);
  const totals = {
    files: files.length,
    symbols: sumOf(files, (file) => countSymbols(file.symbols)),
    sourceTokens: sumOf(tokens.values(), (count) => count),
    mapTokens,
    completeMapTokens: selection.omitted ? countCompleteMap(index, options, encoding) : mapTokens,
  };
  return { totals, tokens, chunks };
}

/** The deepest folder that holds nearly everything. Its children tell more than the root's do. */
function dominantFolder(files: readonly IndexedFile[], tokensOf: (file: IndexedFile) => number): string {
  const weights = new Map<string, number>();
  for (const file of files)
    for (const folder of foldersAbove(file.path)) weights.set(folder, (weights.get(folder) ?? 0) + tokensOf(file));
  const dominant = [...weights].filter(([, weight]) => weight > DOMINANT_SHARE * (weights.get('') ?? 0));
  return dominant.reduce((deepest, [folder]) => (folder.length > deepest.length ? folder : deepest), '');
}

function areaOf(path: string, base: string): string {
  const parent = foldersAbove(path).find((folder) => folder === base || isInside(base, folder)) ?? '';
  const area = parent === folderOf(path) ? parent : path.slice(0, path.indexOf('/', parent.length + 1));
  return `${area || '.'}/`;
}

export async function createReport(index: Index, measuring: Measuring): Promise<Report> {
  const { workspace, encoding } = measuring;
  const { totals, tokens, chunks } = await measure(index, measuring);
  const files = [...index.files.values()];
  const complete = selectAll(index, 'signatures');
  const sourceOf = (file: IndexedFile): number => tokens.get(file.path) ?? 0;
  const mapOf = memoize((file: IndexedFile) => mapTokensOf(index, complete, file, encoding));
  const sharesBy = (nameOf: (file: IndexedFile) => string): Share[] =>
    [...groupBy(files, nameOf)]
      .map(([name, group]) => ({
        name,
        files: group.length,
        sourceTokens: sumOf(group, sourceOf),
        mapTokens: sumOf(group, mapOf),
      }))
      .sort((left, right) => right.sourceTokens - left.sourceTokens || compareText(left.name, right.name));
  const base = dominantFolder(files, sourceOf);
  const countOf = (quality: IndexedFile['parsed']): number => files.filter((file) => file.parsed === quality).length;
  const location = mapLocation(workspace);
  const storedState = inspectMapFile(location) === 'missing' ? 'missing' : 'stale';
  return {
    project: index.project,
    encoding,
    ...totals,
    reduction: totals.sourceTokens > 0 ? Number((1 - totals.completeMapTokens / totals.sourceTokens).toFixed(4)) : 0,
    jsonTokens: countChunks(factsAsJson(complete), encoding),
    map: { path: workspace.settings.output, state: isMapCurrent(location, chunks) ? 'current' : storedState },
    languages: sharesBy((file) => file.language),
    folders: sharesBy((file) => areaOf(file.path, base)),
    heaviest: files
      .toSorted((left, right) => sourceOf(right) - sourceOf(left))
      .slice(0, HEAVIEST_FILES)
      .map((file) => ({ path: file.path, sourceTokens: sourceOf(file), mapTokens: mapOf(file) })),
    coverage: {
      full: countOf('full'),
      partial: countOf('partial'),
      regex: countOf('regex'),
      unparsed: files.filter(isUnparsed).length,
      unresolved: sumOf(files, (file) => file.unresolved.length),
      skipped: Object.fromEntries(tally(index.skipped.map((file) => file.reason))),
    },
  };
}
