import { dismiss, toggleCycles, toggleTests } from './actions.js';
import { camera, fitGraph, moveFocus, ZOOM_STEP } from './graph/view.js';
import { showTab, toggleTheme } from './header.js';
import { searchInput } from './search.js';
import { currentState } from './state.js';

const PAGE_KEYS: Record<string, () => void> = {
  '/': () => searchInput.focus(),
  1: () => showTab('graph'),
  2: () => showTab('tokens'),
  c: toggleCycles,
  t: toggleTests,
  d: toggleTheme,
  Escape: dismiss,
};

const GRAPH_KEYS: Record<string, () => void> = {
  '+': () => camera.zoom(ZOOM_STEP),
  '=': () => camera.zoom(ZOOM_STEP),
  '-': () => camera.zoom(1 / ZOOM_STEP),
  0: () => fitGraph(),
  ArrowLeft: () => moveFocus({ x: -1, y: 0 }),
  ArrowRight: () => moveFocus({ x: 1, y: 0 }),
  ArrowUp: () => moveFocus({ x: 0, y: -1 }),
  ArrowDown: () => moveFocus({ x: 0, y: 1 }),
};

export function onKey(event: KeyboardEvent): void {
  if (event.target === searchInput || event.ctrlKey || event.metaKey || event.altKey) return;
  // In the panel, the arrows scroll.
  const isOnGraph = currentState().tab === 'graph' && !(event.target as Element).closest('aside');
  const action = PAGE_KEYS[event.key] ?? (isOnGraph ? GRAPH_KEYS[event.key] : undefined);
  if (!action) return;
  event.preventDefault();
  action();
}
