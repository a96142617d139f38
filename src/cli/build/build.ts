import { OptimoError, UsageError } from '../../errors.js';
import { type Detail, type Format, formatOfPath } from '../../map/format.js';
import { type MapOptions, renderMap } from '../../map/map.js';
import type { Index } from '../../model.js';
import { assertReplaceable, mapLocation } from '../../workspace/map-file.js';
import { mapOptionsFor } from '../../workspace/mapping.js';
import type { Workspace } from '../../workspace/types.js';
import type { Invocation } from '../command.js';
import { refreshAloud, withProgress } from '../progress.js';
import { type BuiltMap, checkMap, printMap, saveMap } from './deliver.js';

export interface BuildFlags {
  format?: Format;
  maxTokens?: number;
  full?: boolean;
  detail?: Detail;
  focus?: string;
  changed?: string | true;
  check?: boolean;
  diff?: boolean;
  staged?: boolean;
  cache: boolean;
}

export function assertNotEmpty(index: Index, root: string): void {
  if (index.files.size > 0) return;
  const fix = index.skipped.some(({ reason }) => reason !== 'output')
    ? 'All were skipped: `optimo stats --list skipped` says why.'
    : 'Run optimo in a project, or name one with --path.';
  throw new OptimoError(`There are no files to map in ${root}. ${fix}`);
}

/** Only the general map, in the config's format, takes the place of the committed one unasked. */
function goesToStdout({ flags, globals }: Invocation<BuildFlags>, workspace: Workspace): boolean {
  if (globals.output !== undefined) return globals.output === '-';
  const isOtherFormat = flags.format !== undefined && flags.format !== formatOfPath(workspace.settings.output);
  return isOtherFormat || flags.focus !== undefined || flags.changed !== undefined;
}

async function build(invocation: Invocation<BuildFlags>, workspace: Workspace, toStdout: boolean): Promise<BuiltMap> {
  const { flags, globals, terminal } = invocation;
  const index = await refreshAloud(workspace, terminal);
  assertNotEmpty(index, invocation.root);
  const isFocused = flags.focus !== undefined || flags.changed !== undefined;
  const given: MapOptions = {
    format: flags.format ?? (toStdout && globals.json ? 'json' : undefined),
    maxTokens: flags.full ? Infinity : flags.maxTokens,
    detail: flags.detail,
    focus: isFocused ? await (await import('./focus.js')).focusOf(invocation, workspace, index) : undefined,
  };
  const options = await withProgress(terminal, (onProgress) => mapOptionsFor(workspace, index, given, onProgress));
  return { index, options, map: renderMap(index, options) };
}

async function buildStaged(invocation: Invocation<BuildFlags>, toStdout: boolean): Promise<BuiltMap> {
  const { withSnapshot } = await import('../../workspace/snapshot.js');
  const { listStaged } = await import('../../git/objects.js');
  const { root, globals, flags } = invocation;
  const options = { ...globals, root, output: toStdout ? undefined : globals.output, cache: flags.cache };
  return withSnapshot(options, listStaged(root), (snapshot) => build(invocation, snapshot, toStdout));
}

export async function run(invocation: Invocation<BuildFlags>): Promise<number | undefined> {
  const { flags } = invocation;
  const workspace = await invocation.openWorkspace({ cache: flags.cache && (flags.check ? 'read' : true) });
  const location = goesToStdout(invocation, workspace) ? undefined : mapLocation(workspace);
  if (location) assertReplaceable(location);
  else if (flags.check || flags.diff)
    throw new UsageError('--check and --diff compare with a stored map. Name its file with --output.');

  const built = await (flags.staged ? buildStaged(invocation, !location) : build(invocation, workspace, !location));
  if (location && flags.check) return checkMap(invocation, built, location);
  await (location ? saveMap(invocation, built, location, flags.diff ?? false) : printMap(invocation, built));
  return undefined;
}
