/** What becomes of a built map: it is printed, saved or checked. */
import { relativeToRoot } from '../../base/files.js';
import { formatCount, plural } from '../../base/text.js';
import type { FileChange } from '../../map/changes.js';
import { countCompleteMap, type MapOptions, type RenderedMap } from '../../map/map.js';
import type { Index } from '../../model/repository.js';
import { readMapFile, writeMapFile } from '../../workspace/map-file.js';
import type { GlobalFlags, Invocation } from '../command.js';
import type { Terminal } from '../terminal.js';

export interface BuiltMap {
  index: Index;
  options: MapOptions;
  map: RenderedMap;
}

type Reporter = Pick<Invocation, 'globals' | 'terminal'>;

export interface Sizes {
  files: number;
  tokens: number;
  completeTokens: number;
}

function sizesOf({ index, map, options }: BuiltMap): Sizes {
  const tokens = map.tokens();
  return {
    files: index.files.size,
    tokens,
    completeTokens: map.selection.omitted ? countCompleteMap(index, options) : tokens,
  };
}

function describeExtent({ tokens, completeTokens }: Sizes, { include, exclude }: GlobalFlags): string {
  const isFitted = completeTokens !== tokens;
  const filters = [include && '--include', exclude && '--exclude'].filter(Boolean).join(' and ');
  if (filters) return `narrowed by ${filters}${isFitted ? `; ${formatCount(completeTokens)} with no cap` : ''}`;
  return isFitted ? `the complete map has ${formatCount(completeTokens)}` : 'complete';
}

function describeSizes(sizes: Sizes, globals: GlobalFlags): string {
  return `${plural(sizes.files, 'file')}, ${plural(sizes.tokens, 'token')} (${describeExtent(sizes, globals)})`;
}

export function displayPath(location: string): string {
  return relativeToRoot(process.cwd(), location) ?? location;
}

export async function changesSince(
  stored: string | undefined,
  { index, map }: BuiltMap,
): Promise<FileChange[] | undefined> {
  return (await import('../../map/stored.js')).changesBetweenMaps(stored, map.chunks.join(''), index);
}

export async function printChanges(
  terminal: Terminal,
  changes: FileChange[] | undefined,
  mostLines?: number,
): Promise<void> {
  if (!changes) terminal.print('The stored map cannot be read back, so the changes cannot be listed.');
  else if (changes.length === 0) terminal.print('No symbol changed; imports, descriptions or the header did.');
  else terminal.print((await import('../changes.js')).changesAsText(changes, terminal.colors, mostLines));
}

export async function printMap({ globals, terminal }: Reporter, built: BuiltMap): Promise<void> {
  await terminal.stream(built.map.chunks);
  if (built.map.selection.omitted && !globals.quiet) terminal.note(describeSizes(sizesOf(built), globals));
}

export interface Outcome {
  changed: boolean;
  /** Left uncounted when nobody will see them. */
  sizes?: Sizes;
  changes?: FileChange[];
}

export function reportSaved(
  { globals, terminal }: Reporter,
  location: string,
  { changed, sizes, changes }: Outcome,
): void {
  const output = displayPath(location);
  if (globals.json) terminal.printJson({ output, changed, ...sizes, changes });
  else if (sizes)
    terminal.note(`${changed ? `Wrote ${output}` : `${output} is up to date`}: ${describeSizes(sizes, globals)}`);
}

export function showsSizes({ globals }: Reporter): boolean {
  return globals.json || !globals.quiet;
}

export async function saveMap(
  reporter: Reporter,
  built: BuiltMap,
  location: string,
  withDiff: boolean,
): Promise<Outcome> {
  const stored = withDiff ? readMapFile(location) : undefined;
  const changed = writeMapFile(location, built.map.chunks);
  const changes = withDiff ? await changesSince(stored, built) : undefined;
  if (withDiff && changed && !reporter.globals.json) await printChanges(reporter.terminal, changes);
  return { changed, changes, sizes: showsSizes(reporter) ? sizesOf(built) : undefined };
}
