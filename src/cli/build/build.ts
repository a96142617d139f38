import { once } from 'node:events';
import { OptimoError } from '../../errors.js';
import { relativeToRoot } from '../../files.js';
import { type Detail, type Format, formatOfPath } from '../../map/format.js';
import { countCompleteMap, type MapOptions, type RenderedMap, renderMap } from '../../map/map.js';
import type { Index } from '../../model.js';
import { formatCount, plural } from '../../text.js';
import { assertReplaceable, mapLocation, writeMapFile } from '../../workspace/map-file.js';
import { mapOptionsFor } from '../../workspace/mapping.js';
import type { Invocation } from '../command.js';
import { refreshAloud, withProgress } from '../progress.js';

export interface BuildFlags {
  format?: Format;
  maxTokens?: number;
  full?: boolean;
  detail?: Detail;
  cache: boolean;
}

export function assertNotEmpty(index: Index, root: string): void {
  if (index.files.size > 0) return;
  const fix =
    index.skipped.length > 0
      ? 'All were skipped: `optimo stats --list skipped` says why.'
      : 'Run optimo in a project, or name one with --path.';
  throw new OptimoError(`There are no files to map in ${root}. ${fix}`);
}

async function printChunks(chunks: readonly string[]): Promise<void> {
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

function sizesOf(
  index: Index,
  map: RenderedMap,
  options: MapOptions,
): { files: number; tokens: number; completeTokens: number } {
  const tokens = map.tokens();
  return {
    files: index.files.size,
    tokens,
    completeTokens: map.selection.omitted ? countCompleteMap(index, options) : tokens,
  };
}

function describeSizes({ files, tokens, completeTokens }: ReturnType<typeof sizesOf>): string {
  const complete = completeTokens === tokens ? 'complete' : `the complete map has ${formatCount(completeTokens)}`;
  return `${plural(files, 'file')}, ${plural(tokens, 'token')} (${complete})`;
}

export async function run(invocation: Invocation<BuildFlags>): Promise<number | undefined> {
  const { flags, globals, terminal } = invocation;
  const workspace = await invocation.openWorkspace({ cache: flags.cache });
  // Another format never takes the place of the committed map unasked.
  const isOtherFormat = flags.format !== undefined && flags.format !== formatOfPath(workspace.settings.output);
  const toStdout = globals.output === '-' || (globals.output === undefined && isOtherFormat);
  const location = toStdout ? undefined : mapLocation(workspace);
  if (location) assertReplaceable(location);

  const index = await refreshAloud(workspace, terminal);
  assertNotEmpty(index, workspace.root);
  const format = flags.format ?? (toStdout && globals.json ? 'json' : undefined);
  const given: MapOptions = { format, maxTokens: flags.full ? Infinity : flags.maxTokens, detail: flags.detail };
  const options = await withProgress(terminal, (onProgress) => mapOptionsFor(workspace, index, given, onProgress));
  const map = renderMap(index, options);

  if (!location) {
    await printChunks(map.chunks);
    if (map.selection.omitted && !globals.quiet) terminal.note(describeSizes(sizesOf(index, map, options)));
    return undefined;
  }
  const changed = writeMapFile(location, map.chunks);
  const output = relativeToRoot(process.cwd(), location) ?? location;
  if (globals.json) terminal.printJson({ output, changed, ...sizesOf(index, map, options) });
  else if (!globals.quiet)
    terminal.note(
      `${changed ? `Wrote ${output}` : `${output} is up to date`}: ${describeSizes(sizesOf(index, map, options))}`,
    );
  return undefined;
}
