/** All that the reader has chosen. It lives in the URL's fragment, so a view can be linked to and Back works. */
import { data } from './repository.js';

export interface State {
  tab: 'graph' | 'tokens';
  /** A node's id. */
  selected?: string;
  /** The selected symbol's place among its file's. */
  symbol?: number;
  /** Absent until the reader opens or closes a folder. */
  open?: string[];
  /** `list` shows all cycles; a number isolates the one at that place. */
  cycle?: 'list' | number;
  tests: boolean;
  /** The folder that fills the treemaps. */
  within?: string;
}

function readState(): State {
  const fields = new URLSearchParams(location.hash.slice(1));
  const text = (name: string): string | undefined => fields.get(name) ?? undefined;
  const place = (name: string): number | undefined => (Number(text(name)) >= 1 ? Number(text(name)) - 1 : undefined);
  const cycle = place('cycle') ?? -1;
  return {
    tab: text('tab') === 'tokens' ? 'tokens' : 'graph',
    selected: fields.size === 0 ? data.focus : text('select') || undefined,
    symbol: place('symbol'),
    open: fields.has('open') ? fields.getAll('open').filter(Boolean) : undefined,
    cycle: text('cycle') === 'list' ? 'list' : data.cycles[cycle] && cycle,
    tests: text('tests') !== 'hidden',
    within: text('in'),
  };
}

function fragmentOf({ tab, selected, symbol, open, cycle, tests, within }: State): string {
  const fields = new URLSearchParams();
  if (tab !== 'graph') fields.set('tab', tab);
  if (selected ?? data.focus) fields.set('select', selected ?? '');
  if (symbol !== undefined) fields.set('symbol', `${symbol + 1}`);
  if (cycle !== undefined) fields.set('cycle', cycle === 'list' ? cycle : `${cycle + 1}`);
  if (!tests) fields.set('tests', 'hidden');
  if (within) fields.set('in', within);
  for (const id of open?.length === 0 ? [''] : (open ?? [])) fields.append('open', id);
  return `#${fields.toString().replaceAll('%2F', '/')}`;
}

/** `target` is the node that the graph should bring into view. */
type Listener = (state: State, target?: string) => void;

let state = readState();
let listener: Listener | undefined;

export function currentState(): State {
  return state;
}

export function change(changes: Partial<State>, target?: string): void {
  const before = fragmentOf(state);
  state = { ...state, ...changes };
  if (fragmentOf(state) !== before) history.pushState(null, '', fragmentOf(state));
  listener?.(state, target);
}

/** Calls `render` now and after each change. */
export function watchState(render: Listener): void {
  listener = render;
  addEventListener('popstate', () => {
    state = readState();
    render(state, state.selected);
  });
  render(state, state.selected);
}
