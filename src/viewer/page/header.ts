import { formatCount } from '../../base/text.js';
import { isTest } from '../data.js';
import { showOverview, toggleCycles, toggleTests } from './actions.js';
import { button, element } from './dom.js';
import { data, files } from './repository.js';
import { cyclesShown } from './scene.js';
import { searchBox } from './search.js';
import { change, currentState, type State } from './state.js';

export function showTab(tab: State['tab']): void {
  change({ tab }, currentState().selected);
}

/** The page follows the system's theme until this is called. */
export function toggleTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

const tabs = {
  graph: button({ role: 'tab', title: 'Graph (1)' }, () => showTab('graph'), 'Graph'),
  tokens: button({ role: 'tab', title: 'Tokens (2)' }, () => showTab('tokens'), 'Tokens'),
};
const cycleCount = element('span', 'badge');
const cycles = button({ class: 'control', title: 'List import cycles (c)' }, toggleCycles, 'Cycles ', cycleCount);
const tests = button({ class: 'control', title: 'Hide tests and fixtures (t)' }, toggleTests, 'Hide tests');

export const header = element(
  'header',
  '',
  element('h1', '', button({ title: 'Back to the overview' }, showOverview, data.project)),
  element('div', { class: 'tabs', role: 'tablist' }, tabs.graph, tabs.tokens),
  searchBox,
  cycles,
  files.some(isTest) && tests,
  button({ class: 'control theme', title: 'Light or dark (d)', 'aria-label': 'Switch theme' }, toggleTheme),
);

export function renderHeader(state: State): void {
  for (const [name, tab] of Object.entries(tabs)) tab.setAttribute('aria-selected', `${name === state.tab}`);
  const count = cyclesShown(state).length;
  cycleCount.textContent = formatCount(count);
  cycleCount.classList.toggle('cyclic', count > 0);
  cycles.setAttribute('aria-pressed', `${state.cycle !== undefined}`);
  tests.setAttribute('aria-pressed', `${!state.tests}`);
}
