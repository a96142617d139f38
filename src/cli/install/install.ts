import { UsageError } from '../../base/errors.js';
import { nearestWords, plural } from '../../base/text.js';
import { AGENTS } from '../../install/agents.js';
import { detectPlatforms, ignoredByGit, planInstall } from '../../install/install.js';
import { launcherMissesPackage } from '../../install/launcher.js';
import { applyPlan, attempt, type Plan } from '../../install/plan.js';
import { PLATFORMS, type Platform } from '../../install/platforms.js';
import type { WorkflowMode } from '../../install/workflow/modes.js';
import { CONFIG_FILE } from '../../workspace/config.js';
import { inspectMapFile, mapLocation, writeMapFile } from '../../workspace/map-file.js';
import { mapOf } from '../../workspace/mapping.js';
import type { Invocation } from '../command.js';
import { refreshAloud } from '../progress.js';
import { type Row, report, rowsOf } from './report.js';

interface InstallFlags {
  platform?: string[];
  hook?: boolean;
  ci?: true | WorkflowMode;
  ciSource?: string;
  dryRun?: boolean;
}

function namedPlatforms(lists: readonly string[]): Platform[] {
  const known: readonly string[] = [...PLATFORMS, 'all'];
  const names = lists.flatMap((list) => list.split(',')).map((name) => name.trim().toLowerCase());
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return PLATFORMS.filter((platform) => names.includes(platform) || names.includes('all'));
  const [near] = nearestWords(unknown, known);
  throw new UsageError(
    `unknown platform '${unknown}'.${near ? ` Did you mean ${near}?` : ''}\nThe platforms are ${known.join(', ')}.`,
  );
}

/** The map comes last, because it lists the files that were just written. */
async function buildMap(invocation: Invocation<InstallFlags>, plan: Plan): Promise<Row[]> {
  const { dryRun } = invocation.flags;
  const workspace = await invocation.openWorkspace({ cache: !dryRun });
  const path = workspace.settings.output;
  const location = mapLocation(workspace);
  const action = inspectMapFile(location) === 'map' ? 'update' : 'create';
  if (dryRun) return [{ action, path, purpose: action === 'create' ? 'the map' : 'the map, if it is stale' }];
  const index = await refreshAloud(workspace, invocation.terminal);
  const map = await mapOf(workspace, index);
  const rows: Row[] = [];
  attempt(plan, path, () => {
    if (writeMapFile(location, map.chunks))
      rows.push({
        action,
        path,
        purpose: `the map: ${plural(index.files.size, 'file')}, ${plural(map.tokens(), 'token')}`,
      });
  });
  const ignored = ignoredByGit(plan, path);
  if (ignored.length > 0)
    plan.notes.push(`git ignores ${ignored.join(', ')}. Use \`git add --force\` to share with your team.`);
  return rows;
}

export async function run(invocation: Invocation<InstallFlags>): Promise<number> {
  const { root, flags, globals, terminal } = invocation;
  const { hook = false, ciSource: source, dryRun = false } = flags;
  if (source !== undefined && !flags.ci) throw new UsageError('--ci-source is for the workflow. Add --ci.');
  const ci = flags.ci ? { mode: flags.ci === true ? undefined : flags.ci, source } : false;
  if (globals.output || globals.include || globals.exclude)
    throw new UsageError(
      `install builds the map that everyone shares. Set output, include or ignore in ${CONFIG_FILE}.`,
    );
  const platforms = flags.platform ? namedPlatforms(flags.platform) : detectPlatforms(root);
  const plan = await planInstall(root, { platforms, hook, ci });
  if (!dryRun) applyPlan(plan);
  const rows = [...rowsOf(plan, dryRun), ...(await buildMap(invocation, plan))];

  const names = platforms.map((platform) => AGENTS[platform].name).join(', ');
  const done = plan.problems.length > 0 ? 'Partly set up' : rows.length > 0 ? 'Set up' : 'Already set up';
  const summary = `${done} for ${names}.${rows.length > 0 ? ' Commit these files to share them.' : ''}`;
  if (!flags.platform && platforms.join() === 'agents' && rows.length > 0)
    plan.notes.push('To register the MCP server too, name your agent: optimo install --platform claude');
  const code = report(invocation, plan, rows, summary, { platforms });
  if (!dryRun && launcherMissesPackage(root))
    terminal.warn(
      'agents and hooks cannot start optimo yet: it is neither a dependency of this project nor on PATH.\nRun: npm install --global <its tarball or built folder>',
    );
  return code;
}
