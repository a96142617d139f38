/** Turns an index into what the page and the diagrams are made from. */
import { tally } from '../base/collections.js';
import { folderOf } from '../base/paths.js';
import { isCode } from '../graph/roles.js';
import type { RenderedMap } from '../map/map.js';
import { isIndexFile } from '../map/names.js';
import { purposeOf } from '../map/overview/area-lines.js';
import type { Overview } from '../map/overview/overview.js';
import { mapTokensOf } from '../map/shares.js';
import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { ask, checkQuestion } from '../query/ask.js';
import type { QueryContext } from '../query/context.js';
import { importKind } from '../query/walk.js';
import { rankIndex } from '../semantic/rank.js';
import type { GraphFile, ViewCycle, ViewData, ViewFile, ViewSymbol } from './data.js';
import { folderId } from './tree.js';

const MOST_PACKAGES = 12;

export interface ImportGraph {
  /** In the index's order. */
  files: GraphFile[];
  cycles: ViewCycle[];
  entryPoints: number[];
}

export async function importGraphOf(context: QueryContext): Promise<ImportGraph> {
  const { index } = context;
  const places = new Map([...index.files.keys()].map((path, place) => [path, place]));
  const placesOf = (paths: readonly string[]): number[] => paths.flatMap((path) => places.get(path) ?? []);
  const { results } = await ask(context, checkQuestion('cycles', [], { limit: Infinity }));
  const cycles = results.filter(({ kind }) => kind === 'runtime');
  const cycleOf = new Map(cycles.flatMap((cycle) => cycle.files.map((path) => [path, cycle] as const)));
  const ranks = rankIndex(index).files;
  const files = [...index.files.values()].map(({ path, role, upstream, downstream }): GraphFile => {
    const leadsBack = (target: string): boolean =>
      cycleOf.get(target) === cycleOf.get(path) && importKind(index, path, target) === 'runtime';
    return {
      path,
      role,
      rank: Number((ranks.get(path) ?? 0).toPrecision(3)),
      upstream: placesOf(upstream),
      cyclic: cycleOf.has(path) ? placesOf(upstream.filter(leadsBack)) : [],
      drawn: isCode(role) || upstream.length + downstream.length > 0,
    };
  });
  return {
    files,
    cycles: cycles.map((found) => ({ files: placesOf(found.files), loop: placesOf(found.cycle) })),
    entryPoints: placesOf(index.entryPoints),
  };
}

function symbolsOf(symbols: readonly CodeSymbol[], level: number): ViewSymbol[] {
  return symbols.flatMap(({ name, signature, line, members }): ViewSymbol[] => [
    [level, name, signature, line],
    ...symbolsOf(members, level + 1),
  ]);
}

type OverviewData = Pick<ViewData, 'about' | 'commands' | 'workspaces' | 'routes' | 'models' | 'folderAbouts'>;

function overviewData(index: Index, { about, commands, areas, routes, models }: Overview): OverviewData {
  const places = new Map([...index.files.keys()].map((path, place) => [path, place]));
  const inFile = <Item>(path: string, item: Item): (Item & { file: number })[] => {
    const file = places.get(path);
    return file === undefined ? [] : [{ ...item, file }];
  };
  const indexFiles = [...index.files.values()].filter((file) => file.about && isIndexFile(file));
  return {
    about,
    commands: commands.map(({ run }) => run),
    workspaces: areas.filter(({ isWorkspace }) => isWorkspace).map(({ folder }) => folderId(folder)),
    routes: routes.flatMap(({ method, route, handler, path }) =>
      inFile(handler?.path ?? path, { method, route, handler: handler?.qualifiedName }),
    ),
    models: models.flatMap(({ name, fields, path }) =>
      inFile(path, { name, fields: fields.map((field) => field.name) }),
    ),
    folderAbouts: Object.fromEntries([
      ...indexFiles.map((file) => [folderId(folderOf(file.path)), file.about]),
      ...areas.filter(purposeOf).map((area) => [folderId(area.folder), purposeOf(area)]),
    ]),
  };
}

export function viewDataOf(
  index: Index,
  overview: Overview,
  graph: ImportGraph,
  map: RenderedMap,
  sourceTokens: ReadonlyMap<string, number>,
): ViewData {
  const files = graph.files.map((graphFile): ViewFile => {
    const file = index.files.get(graphFile.path) as IndexedFile;
    const { language, parsed, about, external, unresolved } = file;
    const sizes = { tokens: sourceTokens.get(file.path) ?? 0, mapTokens: mapTokensOf(index, map.selection, file) };
    return {
      ...graphFile,
      ...sizes,
      language,
      parsed,
      about,
      external,
      unresolved,
      symbols: symbolsOf(file.symbols, 0),
    };
  });
  const packages = tally(files.flatMap((file) => (file.role === 'source' ? file.external : [])));
  return {
    ...graph,
    project: index.project,
    files,
    ...overviewData(index, overview),
    packages: packages.slice(0, MOST_PACKAGES).map(([name]) => name),
    // Whether the map has been written yet must not change the page.
    skipped: index.skipped.filter(({ reason }) => reason !== 'output').length,
    map: { tokens: map.tokens(), complete: !map.selection.omitted },
  };
}
