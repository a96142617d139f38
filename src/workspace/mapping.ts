import { formatOfPath } from '../map/format.js';
import { type MapOptions, type RenderedMap, renderMap } from '../map/map.js';
import type { ProgressListener } from '../model/progress.js';
import type { Index } from '../model/repository.js';
import { overviewOf } from '../query/application/overview.js';
import { queryContext } from './query-context.js';
import type { Workspace } from './types.js';

/** Fills in the overview, what the settings say and what the format needs. JSON is for programs, so only a given cap shortens it. */
export async function mapOptionsFor(
  workspace: Workspace,
  index: Index,
  given: MapOptions = {},
  onProgress?: ProgressListener,
): Promise<MapOptions> {
  const { output, maxTokens } = workspace.settings;
  const format = given.format ?? formatOfPath(output);
  const overview = await overviewOf(queryContext(workspace, index, { onProgress }));
  if (format !== 'json') return { ...given, format, overview, maxTokens: given.maxTokens ?? maxTokens };
  return {
    ...given,
    format,
    overview,
    sourceTokens: await workspace.analyze('o200k', index.files.values(), onProgress),
  };
}

/** The map that `optimo build` writes for this index, with any options laid over the settings. */
export async function mapOf(workspace: Workspace, index: Index, given: MapOptions = {}): Promise<RenderedMap> {
  return renderMap(index, await mapOptionsFor(workspace, index, given));
}
