import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tryGit } from '../git/run.js';
import { foldersUpFrom } from '../scan/root.js';
import { CONFIG_FILE, DEFAULT_SETTINGS, readConfig } from '../workspace/config.js';
import { assertReplaceable, mapLocation } from '../workspace/map-file.js';
import { AGENTS } from './agents.js';
import { AIDER_CONFIG, aiderEdit } from './aider.js';
import { budgetEdit } from './budget.js';
import type { Edit } from './edit.js';
import { planHook } from './hook.js';
import { instructionsFor } from './instructions.js';
import { LAUNCHER_FILE, launcherEdit } from './launcher.js';
import { placeInstructions, SHARED_FILE } from './placement.js';
import { assertNotALink, attempt, entryAt, locate, type Plan, readIfPresent, shownPath, startPlan } from './plan.js';
import { PLATFORMS, type Platform } from './platforms.js';
import { planRecord } from './record-change.js';
import { openText } from './text-file.js';
import { dependencyInstaller, SOURCE_VARIABLE, workflowEdit, workflowPath } from './workflow.js';

export interface InstallOptions {
  platforms: readonly Platform[];
  hook: boolean;
  ci: boolean;
}

export function detectPlatforms(root: string): Platform[] {
  const found = PLATFORMS.filter((platform) => AGENTS[platform].signs.some((sign) => existsSync(join(root, sign))));
  return found.length > 0 ? found : ['agents'];
}

function planEdit(plan: Plan, location: string, edit: Edit): void {
  assertNotALink(location);
  const path = shownPath(plan, location);
  // Links can give one file several names, and each name its own edit.
  const pending = plan.changes.find((change) => change.location === location);
  const before = pending?.after ?? readIfPresent(location);
  const seed = edit.seed ?? '';
  const file = openText(before ?? Buffer.from(seed));
  const earlier = plan.record.files[path];
  const { text, receipt } = edit.add(file.text, earlier);
  if (text === file.text) return;
  if (pending) {
    pending.after = file.encode(text);
    plan.record.files[path] = {
      ...earlier,
      added: [...new Set([earlier, receipt].flatMap((each) => each?.added ?? []))],
    };
    return;
  }
  plan.changes.push({ location, purpose: edit.purpose, before, after: file.encode(text) });
  if (receipt) plan.record.files[path] = before ? receipt : { ...receipt, created: seed };
  const missing = foldersUpFrom(dirname(location)).filter((folder) => entryAt(folder) === 'missing');
  plan.record.folders.push(...missing.map((folder) => shownPath(plan, folder)));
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
    const isPlanned = attempt(plan, path, () => planEdit(plan, locate(plan.top, path), workflowEdit(plan)));
    if (isPlanned && !dependencyInstaller(plan))
      plan.notes.push(
        `For the workflow, set the repository variable ${SOURCE_VARIABLE} to a tarball or git URL of optimo.`,
      );
  }
  if (hook) planHook(plan);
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
