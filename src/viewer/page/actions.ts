/** What the reader can do, whether by pointer or by key. */
import { isTest } from '../data.js';
import { dominantFolders } from '../overview.js';
import { lineage, type TreeNode } from '../tree.js';
import { fileAt, wholeTree } from './repository.js';
import { openNodes, sceneOf } from './scene.js';
import { change, currentState } from './state.js';

function idsOf(open: Iterable<TreeNode>): string[] {
  return [...new Set(open)].filter((node) => node.parent).map((node) => node.id);
}

/** Selects what is on the screen, or nothing, and leaves every folder as it is. */
export function selectInPlace(selected: string | undefined): void {
  const state = currentState();
  const open = idsOf(openNodes(state));
  const staysOpen = idsOf(openNodes({ ...state, selected })).length === open.length;
  change({ selected, symbol: undefined, open: staysOpen ? state.open : open });
}

/** Selects something that may be out of sight, and lifts any filter that hides it. */
export function goTo(selected: string, symbol?: number): void {
  const state = currentState();
  const held = wholeTree.nodes.get(selected)?.files ?? [];
  const tests = state.tests || (held.length > 0 && held.every((file) => isTest(fileAt(file))));
  const cycle = typeof state.cycle === 'number' && sceneOf(state).nodes.has(selected) ? state.cycle : undefined;
  const open = cycle === undefined && typeof state.cycle === 'number' ? undefined : state.open;
  change({ selected, symbol, tests, cycle, open, within: undefined }, selected);
}

export function expand(node: TreeNode): void {
  const state = currentState();
  const opened = [...lineage(node), ...dominantFolders(node, sceneOf(state).graph)];
  change({ selected: node.id, symbol: undefined, open: idsOf([...openNodes(state), ...opened]) }, node.id);
}

export function collapse(node: TreeNode): void {
  const open = [...openNodes(currentState())].filter((each) => !lineage(each).includes(node));
  const { parent } = node;
  change({ selected: parent?.parent && parent.id, symbol: undefined, open: idsOf(open) }, parent?.id);
}

export function toggle(node: TreeNode): void {
  if (node.kind === 'file' || !node.parent) return;
  if (openNodes(currentState()).has(node)) collapse(node);
  else expand(node);
}

export function showOverview(): void {
  const overview = { selected: undefined, symbol: undefined, open: undefined, cycle: undefined, within: undefined };
  change(overview, wholeTree.root.id);
}

export function showCycle(cycle: number | 'list' | undefined): void {
  const state = currentState();
  const changesScene = typeof cycle === 'number' || typeof state.cycle === 'number';
  change({ tab: 'graph', cycle, selected: undefined, symbol: undefined, open: changesScene ? undefined : state.open });
}

export function toggleCycles(): void {
  showCycle(currentState().cycle === undefined ? 'list' : undefined);
}

export function toggleTests(): void {
  change({ tests: !currentState().tests });
}

/** One step back towards the overview. */
export function dismiss(): void {
  const { selected, cycle, within } = currentState();
  if (selected) selectInPlace(undefined);
  else if (cycle !== undefined) showCycle(cycle === 'list' ? undefined : 'list');
  else if (within) change({ within: undefined });
  else showOverview();
}
