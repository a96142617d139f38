import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { appendTo } from '../base/collections.js';
import { CONFIG_FILE } from '../workspace/config.js';
import { AGENTS } from './agents.js';
import { AIDER_CONFIG, aiderEdit } from './aider.js';
import { budgetEdit } from './budget.js';
import type { Edit } from './edit.js';
import { planHooksRemoval } from './hooks/hooks.js';
import { LEFTHOOK_FILE, LEFTHOOK_YAML_CONFIGS, lefthookConfigEdit, lefthookFileEdit } from './hooks/lefthook.js';
import { PRE_COMMIT_CONFIG, preCommitEdit } from './hooks/pre-commit.js';
import { blockEdit } from './instructions.js';
import { LAUNCHER_FILE, launcherEdit } from './launcher.js';
import { frontMatterOf, INSTRUCTION_FILES } from './placement.js';
import { attempt, locate, type Plan, readIfPresent, shownPath, startPlan } from './plan.js';
import { planRecord } from './record-change.js';
import { openText } from './text-file.js';
import { workflowEdit, workflowPath } from './workflow/edit.js';

function squeezed(text: string): string {
  return text.replace(/\s/g, '');
}

function planRemoval(plan: Plan, location: string, edits: readonly Edit[]): void {
  const before = readIfPresent(location);
  if (!before) return;
  const receipt = plan.record.files[shownPath(plan, location)];
  const file = openText(before);
  let text = file.text;
  let edit: Edit | undefined;
  for (const each of [...edits].reverse()) {
    const rest = each.remove(text, receipt);
    if (rest !== text) [text, edit] = [rest, each];
  }
  if (!edit) return;
  // With no receipt, a file that holds nothing else is taken for ours.
  const seed = receipt ? receipt.created : (edit.seed ?? '');
  const isOurs = seed !== undefined && squeezed(text) === squeezed(seed);
  plan.changes.push({ location, purpose: edit.purpose, before, after: isOurs ? undefined : file.encode(text) });
}

/** Install writes nowhere outside, so a link that leads there hides nothing of ours. */
function locateIfInside(folder: string, path: string): string | undefined {
  try {
    return locate(folder, path);
  } catch {
    return undefined;
  }
}

/** Every file that an install may have touched, by real location, so that a lost record loses little. */
function candidatesOf(plan: Plan): Map<string, Edit[]> {
  const edits: [path: string, edit: Edit][] = [
    ...[...Object.keys(plan.record.files), ...INSTRUCTION_FILES].map((path): [string, Edit] => [
      path,
      blockEdit('', frontMatterOf(path)),
    ]),
    ...Object.values(AGENTS).flatMap(({ server }) => (server ? [server] : [])),
    [AIDER_CONFIG, aiderEdit([])],
    [CONFIG_FILE, budgetEdit()],
    [LEFTHOOK_FILE, lefthookFileEdit(plan)],
    [LAUNCHER_FILE, launcherEdit],
  ];
  const candidates = new Map<string, Edit[]>();
  const consider = (location: string | undefined, edit: Edit): void => {
    if (location && existsSync(location) && statSync(location).isFile()) appendTo(candidates, location, edit);
  };
  for (const [path, edit] of edits) consider(locateIfInside(plan.root, path), edit);
  consider(locateIfInside(plan.top, workflowPath(plan)), workflowEdit(plan));
  consider(locateIfInside(plan.top, PRE_COMMIT_CONFIG), preCommitEdit(plan));
  for (const path of LEFTHOOK_YAML_CONFIGS) consider(locateIfInside(plan.top, path), lefthookConfigEdit(plan));
  return candidates;
}

export function planUninstall(root: string): Plan {
  const plan = startPlan(root);
  const { record } = plan;
  planHooksRemoval(plan);
  const candidates = [...candidatesOf(plan)];
  const kept = new Set<string>();
  const remove = ([location, edits]: [string, Edit[]]): void => {
    const path = shownPath(plan, location);
    if (!attempt(plan, path, () => planRemoval(plan, location, edits))) kept.add(path);
  };
  candidates.filter(([, edits]) => !edits.includes(launcherEdit)).forEach(remove);
  // What had to be left in place still needs the launcher, and its receipt for the next try.
  for (const launcher of candidates.filter(([, edits]) => edits.includes(launcherEdit))) {
    if (plan.problems.length === 0) remove(launcher);
    else kept.add(shownPath(plan, launcher[0]));
  }
  record.files = Object.fromEntries(Object.entries(record.files).filter(([path]) => kept.has(path)));
  planRecord(plan);
  plan.spareFolders.push(...record.folders.flatMap((folder) => locateIfInside(plan.top, resolve(root, folder)) ?? []));
  return plan;
}
