/** The search box and its list of results. */
import { formatCount } from '../../base/text.js';
import { goTo } from './actions.js';
import { element } from './dom.js';
import { findMatches, type Match, prepareMatches } from './matches.js';

const MOST_RESULTS = 30;

export const searchInput = element('input', {
  type: 'search',
  role: 'combobox',
  placeholder: 'Find a file or symbol',
  'aria-label': 'Find a file or symbol',
  'aria-controls': 'results',
  'aria-expanded': 'false',
  autocomplete: 'off',
  spellcheck: 'false',
});
const list = element('div', { id: 'results', role: 'listbox', 'aria-label': 'Results', tabindex: -1, hidden: '' });
export const searchBox = element('div', 'search', searchInput, element('kbd', '', '/'), list);

let matches: Match[] = [];
let active = 0;

function setOpen(isOpen: boolean): void {
  list.hidden = !isOpen;
  searchInput.setAttribute('aria-expanded', `${isOpen}`);
}

function choose(match: Match | undefined): void {
  if (!match) return;
  searchInput.blur();
  goTo(match.id, match.symbol);
}

function activate(place: number): void {
  active = place;
  for (const [at, option] of [...list.querySelectorAll('[role=option]')].entries()) {
    option.setAttribute('aria-selected', `${at === place}`);
    if (at === place) option.scrollIntoView({ block: 'nearest' });
  }
  searchInput.setAttribute('aria-activedescendant', `result-${place}`);
}

function showResults(): void {
  const { best, total } = findMatches(searchInput.value, MOST_RESULTS);
  matches = best;
  const options = best.map((match, place) => {
    const option = element(
      'div',
      { role: 'option', id: `result-${place}` },
      element('span', 'kind', match.kind),
      element('span', 'name', match.name),
      element('span', 'place', element('bdi', '', match.id)),
    );
    option.addEventListener('click', () => choose(match));
    return option;
  });
  const note = total === 0 ? 'No file or symbol has that name.' : `${formatCount(total - best.length)} more`;
  list.replaceChildren(...options, total === 0 || total > best.length ? element('p', 'note', note) : '');
  setOpen(searchInput.value.trim() !== '');
  activate(0);
}

searchInput.addEventListener('input', showResults);
searchInput.addEventListener('focus', () => {
  searchInput.select();
  showResults();
  setTimeout(prepareMatches);
});
searchInput.addEventListener('blur', () => setOpen(false));
// The box would lose the focus, and close the list, before the click arrived.
list.addEventListener('mousedown', (event) => event.preventDefault());
searchInput.addEventListener('keydown', (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.isComposing) return;
  if (step) activate((active + step + matches.length) % (matches.length || 1));
  else if (event.key === 'Enter') choose(matches[active]);
  else if (event.key === 'Escape') searchInput.blur();
  else return;
  event.preventDefault();
});
