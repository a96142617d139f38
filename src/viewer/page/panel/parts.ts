/** What the pages of the side panel are made of. */
import { folderOf, nameOf } from '../../../base/paths.js';
import { formatCount } from '../../../base/text.js';
import { goTo } from '../actions.js';
import { button, type Child, element } from '../dom.js';
import { fileAt } from '../repository.js';

/** How many more a press of "Show more" adds. */
const PAGE = 200;

export function heading(title: string, place?: string): HTMLElement {
  return element('div', 'heading', place && element('p', 'place', place), element('h2', '', title));
}

export function figures(entries: readonly [value: string, name: string][]): HTMLElement {
  const cells = entries.map(([value, name]) => element('div', '', element('b', '', value), element('span', '', name)));
  return element('div', 'figures', ...cells);
}

/** A titled list that draws its first items, and the rest on request. Nothing when it is empty. */
export function section<Item>(
  title: string,
  items: readonly Item[],
  draw: (item: Item, place: number) => HTMLElement,
  { first = 8, kind = '', counted = true }: { first?: number; kind?: string; counted?: boolean } = {},
): Child {
  if (items.length === 0) return undefined;
  const list = element('div', 'items');
  const more = button('more', () => add(PAGE)[0]?.focus());
  const add = (count: number): HTMLElement[] => {
    const from = list.childElementCount;
    const added = items.slice(from, from + count).map((item, place) => draw(item, from + place));
    list.append(...added);
    more.textContent = `Show ${formatCount(Math.min(PAGE, items.length - from - added.length))} more`;
    more.hidden = list.childElementCount === items.length;
    return added;
  };
  add(first);
  const count = counted && element('span', 'count', formatCount(items.length));
  return element('section', { class: kind, 'aria-label': title }, element('h3', '', title, count), list, more);
}

export function row(name: string, place: string, onPress: () => void, amount?: string): HTMLElement {
  return button(
    { class: 'row', title: place },
    onPress,
    element('span', 'name', name),
    element('span', 'place', element('bdi', '', place)),
    amount && element('span', 'amount', amount),
  );
}

export function fileRow(file: number, amount?: string): HTMLElement {
  const { path } = fileAt(file);
  return row(nameOf(path), folderOf(path), () => goTo(path), amount);
}

export function chips(title: string, names: readonly string[], counted: boolean = true): Child {
  return section(title, names, (name) => element('span', 'chip', name), { first: 12, kind: 'chips', counted });
}
