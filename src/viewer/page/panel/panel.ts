/** The side panel, which describes whatever is selected. */
import { type Child, element } from '../dom.js';
import { cyclesShown, selectionOf } from '../scene.js';
import type { State } from '../state.js';
import { cycleListPanel, cyclePanel } from './cycles.js';
import { filePanel } from './file.js';
import { folderPanel, repositoryPanel } from './summary.js';

export const panel = element('aside', { 'aria-label': 'Details', tabindex: -1 });

function contentOf(state: State): Child[] {
  const node = selectionOf(state);
  if (node) return node.kind === 'file' ? filePanel(node.files[0] ?? 0, state) : folderPanel(node, state);
  if (state.cycle === undefined) return repositoryPanel();
  return state.cycle === 'list' ? cycleListPanel(cyclesShown(state)) : cyclePanel(state.cycle);
}

export function renderPanel(state: State): void {
  const hadFocus = panel.contains(document.activeElement);
  panel.replaceChildren(element('div', '', ...contentOf(state)));
  panel.scrollTop = 0;
  panel.querySelector('.symbol.selected')?.scrollIntoView({ block: 'nearest' });
  if (hadFocus) panel.focus();
}
