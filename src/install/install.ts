import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { tryGit } from '../git/run.js';
import { CONFIG_FILE, DEFAULT_SETTINGS, readConfig } from '../workspace/config.js';
import { assertReplaceable, mapLocation } from '../workspace/map-file.js';
import { AGENTS } from './agents.js';
import { AIDER_CONFIG, aiderEdit } from './aider.js';
import { budgetEdit } from './budget.js';
import { planEdit } from './edit-file.js';
import { planHooks } from './hooks/hooks.js';
import { instructionsFor } from './instructions.js';
import { LAUNCHER_FILE, launcherEdit } from './launcher.js';
import { placeInstructions, SHARED_FILE } from './placement.js';
import { attempt, locate, type Plan, startPlan } from './plan.js';
import { PLATFORMS, type Platform } from './platforms.js';
import { planRecord } from './record-change.js';
import { type WorkflowChoices, workflowEdit, workflowPath } from './workflow/edit.js';

export interface InstallOptions {
  platforms: readonly Platform[];
  hook: boolean;
  ci: false | WorkflowChoices;
}

export function detectPlatforms(root: string): Platform[] {
  const found = PLATFORMS.filter((platform) => AGENTS[platform].signs.some((sign) => existsSync(join(root, sign))));
  return found.length > 0 ? found : ['agents'];
}

function globalServerNote(root: string, platform: Platform): string[] {
  const { name, globalServers } = AGENTS[platform];
  if (!globalServers) return [];
  const entry = JSON.stringify({ command: 'node', args: [join(root, LAUNCHER_FILE), 'mcp'] });
  return [`For the MCP server in ${name}, add this to "mcpServers" in ${globalServers}:\n  "optimo": ${entry}`];
}

export async function planInstall(root: string, { platforms, hook, ci }: InstallOptions): Promise<Plan> {
  const plan = startPlan(root);
  const config = await readConfig(root);
  const map = config.output ?? DEFAULT_SETTINGS.output;
  assertReplaceable(mapLocation({ root, settings: { ...DEFAULT_SETTINGS, output: map } }));

  const edits = placeInstructions(plan, platforms, instructionsFor(map));
  for (const platform of platforms) {
    const { server } = AGENTS[platform];
    if (server) edits.set(...server);
    plan.notes.push(...globalServerNote(root, platform));
  }
  if (platforms.includes('aider')) edits.set(AIDER_CONFIG, aiderEdit([SHARED_FILE, map]));
  edits.set(CONFIG_FILE, budgetEdit(config)).set(LAUNCHER_FILE, launcherEdit);
  for (const [path, edit] of edits) attempt(plan, path, () => planEdit(plan, locate(root, path), edit));

  if (ci) {
    const path = workflowPath(plan);
    attempt(plan, path, () => planEdit(plan, locate(plan.top, path), workflowEdit(plan, ci)));
  }
  if (hook) planHooks(plan, map);
  planRecord(plan);
  return plan;
}

/** Those of our files that teammates will not get. */
export function ignoredByGit(plan: Plan, map: string): string[] {
  if (!existsSync(join(plan.top, '.git'))) return [];
  const paths = [map, ...Object.keys(plan.record.files)];
  try {
    const { stdout } = tryGit(plan.root, [
      'ls-files',
      '-z',
      '--others',
      '--ignored',
      '--exclude-standard',
      '--',
      ...paths,
    ]);
    return stdout.toString().split('\0').filter(Boolean);
  } catch {
    return [];
  }
}
