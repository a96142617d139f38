/** What becomes of a built map: it is printed, saved or checked. */
import { once } from 'node:events';
import { relativeToRoot } from '../../files.js';
import type { FileChange } from '../../map/changes.js';
import { countCompleteMap, type MapOptions, type RenderedMap } from '../../map/map.js';
import type { Index } from '../../model.js';
import { formatCount, plural } from '../../text.js';
import { isMapCurrent, readMapFile, writeMapFile } from '../../workspace/map-file.js';
import type { Invocation } from '../command.js';
import type { Terminal } from '../terminal.js';

export interface BuiltMap {
  index: Index;
  options: MapOptions;
  map: RenderedMap;
}

type Reporter = Pick<Invocation, 'globals' | 'terminal'>;

function sizesOf({ index, map, options }: BuiltMap): { files: number; tokens: number; completeTokens: number } {
  const tokens = map.tokens();
  return {
    files: index.files.size,
    tokens,
    completeTokens: map.selection.omitted ? countCompleteMap(index, options) : tokens,
  };
}

function describeSizes(built: BuiltMap): string {
  const { files, tokens, completeTokens } = sizesOf(built);
  const complete = built.map.selection.omitted ? `the complete map has ${formatCount(completeTokens)}` : 'complete';
  return `${plural(files, 'file')}, ${plural(tokens, 'token')} (${complete})`;
}

function displayPath(location: string): string {
  return relativeToRoot(process.cwd(), location) ?? location;
}

async function changesSince(stored: string | undefined, { index, map }: BuiltMap): Promise<FileChange[] | undefined> {
  return (await import('../../map/stored.js')).changesBetweenMaps(stored, map.chunks.join(''), index);
}

async function printChanges(terminal: Terminal, changes: FileChange[] | undefined): Promise<void> {
  if (!changes) terminal.print('The stored map cannot be read back, so the changes cannot be listed.');
  else if (changes.length === 0) terminal.print('No symbol changed; imports, descriptions or the header did.');
  else terminal.print((await import('../changes.js')).changesAsText(changes, terminal.colors));
}

export async function printMap({ globals, terminal }: Reporter, built: BuiltMap): Promise<void> {
  for (const chunk of built.map.chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  if (built.map.selection.omitted && !globals.quiet) terminal.note(describeSizes(built));
}

export async function saveMap(
  { globals, terminal }: Reporter,
  built: BuiltMap,
  location: string,
  withDiff: boolean,
): Promise<void> {
  const stored = withDiff ? readMapFile(location) : undefined;
  const changed = writeMapFile(location, built.map.chunks);
  const changes = withDiff ? await changesSince(stored, built) : undefined;
  const output = displayPath(location);
  if (globals.json) return terminal.printJson({ output, changed, ...sizesOf(built), changes });
  if (withDiff && changed) await printChanges(terminal, changes);
  if (!globals.quiet)
    terminal.note(`${changed ? `Wrote ${output}` : `${output} is up to date`}: ${describeSizes(built)}`);
}

/** Gives the exit code. */
export async function checkMap({ globals, terminal }: Reporter, built: BuiltMap, location: string): Promise<number> {
  const output = displayPath(location);
  const stale = !isMapCurrent(location, built.map.chunks);
  const stored = stale ? readMapFile(location) : undefined;
  const changes = stale ? await changesSince(stored, built) : [];
  if (globals.json) terminal.printJson({ output, stale, changes });
  else if (stored !== undefined) await printChanges(terminal, changes);
  if (stale)
    terminal.error(
      `${output} is ${stored === undefined ? 'missing' : 'stale'}. Run \`optimo build\` and commit the result.`,
    );
  else terminal.note(`${output} is up to date.`);
  return stale ? 1 : 0;
}
