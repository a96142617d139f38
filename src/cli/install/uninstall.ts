import { rmSync } from 'node:fs';
import { applyPlan } from '../../install/plan.js';
import { planUninstall } from '../../install/uninstall.js';
import { cacheFolderOf, STATE_FOLDER } from '../../store/folder.js';
import { clean } from '../../workspace/clean.js';
import { inspectMapFile, mapLocationIfAny } from '../../workspace/map-file.js';
import type { Workspace } from '../../workspace/types.js';
import type { Invocation } from '../command.js';
import { type Row, report, rowsOf } from './report.js';

interface UninstallFlags {
  clean?: boolean;
  dryRun?: boolean;
}

function mapRowsOf(workspace: Workspace): Row[] {
  const location = mapLocationIfAny(workspace);
  const hasMap = location !== undefined && inspectMapFile(location) === 'map';
  return hasMap ? [{ action: 'delete', path: workspace.settings.output, purpose: 'the map' }] : [];
}

export async function run(invocation: Invocation<UninstallFlags>): Promise<number> {
  const { root, flags } = invocation;
  const plan = planUninstall(root);
  const workspace = flags.clean ? await invocation.openWorkspace({ cache: false }) : undefined;
  const mapRows = workspace ? mapRowsOf(workspace) : [];
  if (!flags.dryRun) {
    const cache = plan.record.folders.includes(STATE_FOLDER) && cacheFolderOf(root);
    if (cache) rmSync(cache, { recursive: true, force: true });
    applyPlan(plan);
    // Last, so that it finds the state folder empty and removes it.
    if (workspace) clean(workspace, false);
  }
  const rows = [...rowsOf(plan, flags.dryRun ?? false), ...mapRows];
  const done = flags.clean ? 'Uninstalled.' : 'Uninstalled. The map stays; `optimo clean` deletes it.';
  const summary = plan.problems.length > 0 ? 'Partly uninstalled.' : rows.length > 0 ? done : 'Nothing to remove.';
  return report(invocation, plan, rows, summary);
}
