import { OptimoError, UsageError } from '../../base/errors.js';
import { type Detail, type Format, formatOfPath } from '../../map/format.js';
import { type MapOptions, renderMap } from '../../map/map.js';
import type { Index } from '../../model/repository.js';
import type { Scope } from '../../summarize/subjects.js';
import { assertReplaceable, mapLocation } from '../../workspace/map-file.js';
import { mapOptionsFor } from '../../workspace/mapping.js';
import { receiptsFor } from '../../workspace/receipt.js';
import type { Survey } from '../../workspace/survey.js';
import type { Workspace } from '../../workspace/types.js';
import type { Invocation } from '../command.js';
import { type SummarizeFlags, scopeOf } from '../models/flags.js';
import { refreshAloud, withProgress } from '../progress.js';
import { type BuiltMap, type Outcome, printMap, reportSaved, saveMap, showsSizes } from './deliver.js';

export interface BuildFlags extends SummarizeFlags {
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

interface Build extends BuiltMap {
  /** Set when summarising was interrupted. The map is complete all the same. */
  exitCode?: number;
}

export function assertNotEmpty(index: Index, root: string): void {
  if (index.files.size > 0) return;
  const reasons = new Set(index.skipped.map(({ reason }) => reason));
  reasons.delete('output');
  const fix = reasons.has('ignored')
    ? 'Ignore rules or --include leave them all out: see `optimo stats --list skipped`. A `!pattern` in .optimoignore brings a path back.'
    : reasons.size > 0
      ? 'All were skipped: `optimo stats --list skipped` says why.'
      : 'Run optimo in a project, or name one with --path.';
  throw new OptimoError(`There are no files to map in ${root}. ${fix}`);
}

/** Only the general map, in the config's format, takes the place of the committed one unasked. */
function goesToStdout({ flags, globals }: Invocation<BuildFlags>, workspace: Workspace): boolean {
  if (globals.output !== undefined) return globals.output === '-';
  if (workspace.settings.output === '-') return true;
  const isOtherFormat = flags.format !== undefined && flags.format !== formatOfPath(workspace.settings.output);
  return isOtherFormat || flags.focus !== undefined || flags.changed !== undefined;
}

/** A check never asks a model, and the config's wish for summaries must not slow a map made for one task. */
function scopeFor({ flags }: Invocation<BuildFlags>, workspace: Workspace, isFocused: boolean): Scope | false {
  if (flags.check || flags.staged || (isFocused && !flags.summarize)) return false;
  return scopeOf(flags, workspace.settings);
}

async function build(
  invocation: Invocation<BuildFlags>,
  workspace: Workspace,
  toStdout: boolean,
  survey?: Survey,
): Promise<Build> {
  const { flags, globals, terminal } = invocation;
  let index = await refreshAloud(workspace, terminal, survey);
  assertNotEmpty(index, invocation.root);
  const isFocused = flags.focus !== undefined || flags.changed !== undefined;
  const optionsFor = async (current: Index, speaker: Invocation<BuildFlags>): Promise<MapOptions> => {
    const given: MapOptions = {
      format: flags.format ?? (toStdout && globals.json ? 'json' : undefined),
      maxTokens: flags.full ? Infinity : flags.maxTokens,
      detail: flags.detail,
      focus: isFocused ? await (await import('./focus.js')).focusOf(speaker, workspace, current) : undefined,
    };
    return withProgress(speaker.terminal, (onProgress) => mapOptionsFor(workspace, current, given, onProgress));
  };
  const scope = scopeFor(invocation, workspace, isFocused);
  let exitCode: number | undefined;
  if (scope) {
    // The drafts that tell what the budget shows would repeat the final map's warnings.
    const mute = { ...invocation, terminal: { ...terminal, live: false, note() {}, warn() {} } };
    const job = { scope, index, optionsFor: (draft: Index) => optionsFor(draft, mute) };
    exitCode = await (await import('./summaries.js')).updateForBuild(invocation, workspace, job);
    index = await workspace.refresh();
  }
  const options = await optionsFor(index, invocation);
  const map = renderMap(index, options);
  for (const { message } of map.diagnostics) terminal.warn(message);
  return { index, options, map, exitCode };
}

async function buildStaged(invocation: Invocation<BuildFlags>, toStdout: boolean): Promise<Build> {
  const { withSnapshot } = await import('../../workspace/snapshot.js');
  const { listStaged } = await import('../../git/objects.js');
  const { root, globals, flags, startRunner } = invocation;
  const options = { ...globals, root, startRunner, output: toStdout ? undefined : globals.output, cache: flags.cache };
  return withSnapshot(options, listStaged(root), (snapshot) => build(invocation, snapshot, toStdout));
}

/** The everyday build, which has nothing to do when nothing has changed. */
async function updateMap(
  invocation: Invocation<BuildFlags>,
  workspace: Workspace,
  location: string,
): Promise<undefined> {
  const receipts = receiptsFor<Pick<Outcome, 'sizes'>>(workspace, location, invocation.flags);
  const survey = await workspace.survey();
  const known = receipts.redeem(survey);
  if (known && (known.sizes || !showsSizes(invocation)))
    return void reportSaved(invocation, location, { ...known, changed: false });
  const built = await build(invocation, workspace, false, survey);
  const outcome = await saveMap(invocation, built, location, false);
  reportSaved(invocation, location, outcome);
  // A warning has to be given again, and what caused it may pass.
  if (built.index.diagnostics.length + built.map.diagnostics.length === 0)
    receipts.issue(built.map.chunks, { sizes: outcome.sizes });
}

export async function run(invocation: Invocation<BuildFlags>): Promise<number | undefined> {
  const { flags } = invocation;
  if (flags.summarize && flags.staged && !flags.check)
    throw new UsageError('--staged uses the staged summaries. Run `optimo build --summarize` and stage them first.');
  const workspace = await invocation.openWorkspace({ cache: flags.cache && (flags.check ? 'read' : true) });
  const location = goesToStdout(invocation, workspace) ? undefined : mapLocation(workspace);
  if (location) assertReplaceable(location);
  else if (flags.check || flags.diff)
    throw new UsageError('--check and --diff compare with a stored map. Name its file with --output.');

  const isSpecial =
    flags.check || flags.diff || flags.staged || flags.focus !== undefined || flags.changed !== undefined;
  if (location && flags.cache && !isSpecial && !scopeFor(invocation, workspace, false))
    return updateMap(invocation, workspace, location);
  const built = await (flags.staged ? buildStaged(invocation, !location) : build(invocation, workspace, !location));
  if (location && flags.check) return (await import('./check.js')).checkMap(invocation, built, location);
  if (location) reportSaved(invocation, location, await saveMap(invocation, built, location, flags.diff ?? false));
  else await printMap(invocation, built);
  return built.exitCode;
}
