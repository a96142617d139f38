import { compareText, groupBy, memoize, sumOf } from '../base/collections.js';
import { folderOf, foldersAbove, isInside } from '../base/paths.js';
import { isCode } from '../graph/roles.js';
import { countChunks, countCompleteMap, renderMap } from '../map/map.js';
import { bareOverviewOf } from '../map/overview/overview.js';
import { countSymbols, selectAll } from '../map/selection.js';
import { factsAsJson, mapTokensOf } from '../map/shares.js';
import type { ProgressListener } from '../model/progress.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { inspectMapFile, isMapCurrent, mapLocationIfAny } from '../workspace/map-file.js';
import { mapOptionsFor } from '../workspace/mapping.js';
import type { Workspace } from '../workspace/types.js';
import { coverageOf } from './coverage.js';
import type { Share, Stats, StatsOptions, Totals, Weight } from './types.js';

const HEAVIEST_FILES = 10;
/** A folder with this much of the source is shown by its subfolders. */
const DOMINANT_SHARE = 0.8;

export interface Measuring extends StatsOptions {
  workspace: Workspace;
  onProgress?: ProgressListener;
}

export async function measure(
  index: Index,
  { workspace, encoding = 'o200k', maxTokens, onProgress }: Measuring,
): Promise<{ totals: Totals; tokens: Map<string, number>; chunks: string[] }> {
  const files = [...index.files.values()];
  const tokens = await workspace.analyze(encoding, files, onProgress);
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

function reductionOf(sourceTokens: number, mapTokens: number): number {
  return sourceTokens > 0 ? Number((1 - mapTokens / sourceTokens).toFixed(4)) : 0;
}

function stateOfMap(workspace: Workspace, chunks: readonly string[]): Stats['map']['state'] {
  const location = mapLocationIfAny(workspace);
  if (location === undefined || inspectMapFile(location) === 'missing') return 'missing';
  return isMapCurrent(location, chunks) ? 'current' : 'stale';
}

export async function statsOf(index: Index, measuring: Measuring): Promise<Stats> {
  const { workspace, encoding = 'o200k' } = measuring;
  const { totals, tokens, chunks } = await measure(index, measuring);
  const files = [...index.files.values()];
  const complete = selectAll(index, bareOverviewOf(index), 'signatures');
  const sourceOf = (file: IndexedFile): number => tokens.get(file.path) ?? 0;
  const mapOf = memoize((file: IndexedFile) => mapTokensOf(index, complete, file, encoding));
  const weigh = (group: readonly IndexedFile[]): Weight => ({
    files: group.length,
    sourceTokens: sumOf(group, sourceOf),
    mapTokens: sumOf(group, mapOf),
  });
  const sharesBy = (nameOf: (file: IndexedFile) => string): Share[] =>
    [...groupBy(files, nameOf)]
      .map(([name, group]) => ({ name, ...weigh(group) }))
      .sort((left, right) => right.sourceTokens - left.sourceTokens || compareText(left.name, right.name));
  const base = dominantFolder(files, sourceOf);
  const other = weigh(files.filter((file) => !isCode(file.role)));
  const code: Weight = {
    files: totals.files - other.files,
    sourceTokens: totals.sourceTokens - other.sourceTokens,
    mapTokens: totals.completeMapTokens - other.mapTokens,
  };
  return {
    project: index.project,
    encoding,
    ...totals,
    reduction: reductionOf(totals.sourceTokens, totals.completeMapTokens),
    code: { ...code, reduction: reductionOf(code.sourceTokens, code.mapTokens) },
    other,
    jsonTokens: countChunks(factsAsJson(complete), encoding),
    map: { path: workspace.settings.output, state: stateOfMap(workspace, chunks) },
    languages: sharesBy((file) => file.language),
    folders: sharesBy((file) => areaOf(file.path, base)),
    heaviest: files
      .toSorted((left, right) => sourceOf(right) - sourceOf(left))
      .slice(0, HEAVIEST_FILES)
      .map((file) => ({ path: file.path, sourceTokens: sourceOf(file), mapTokens: mapOf(file) })),
    coverage: coverageOf(index),
  };
}
