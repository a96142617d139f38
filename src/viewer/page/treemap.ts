/** The Tokens tab: the same tree twice, sized by the source's tokens and by the map's. */
import { type HierarchyRectangularNode, hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';
import { memoize } from '../../base/collections.js';
import { formatCount } from '../../base/text.js';
import { dominantFolders } from '../overview.js';
import { buildTree, lineage, type Tree, type TreeNode } from '../tree.js';
import { breadcrumbs } from './breadcrumbs.js';
import { button, classes, element, placed, styled } from './dom.js';
import { MOST_CHILDREN } from './groups.js';
import { compact, percent } from './numbers.js';
import { data, files, totalsOf } from './repository.js';
import { filesShown } from './scene.js';
import { change, type State } from './state.js';

type Measure = 'tokens' | 'mapTokens';
type Tile = HierarchyRectangularNode<TreeNode>;

/** They only pair a folder's two tiles, which carry its name as well. */
const HUES = [255, 70, 175, 330, 215, 35, 130, 295];
/** A folder with less of the whole than this is one tile. */
const LEAST_DIVIDED_SHARE = 0.025;
const TITLE_HEIGHT = 21;
const SMALLEST_DIVIDED = { width: 120, height: 84 };
const SMALLEST_LABELLED = { width: 46, height: 18 };
const SMALLEST_WITH_AMOUNT = { width: 46, height: 36 };
/** In square pixels. */
const LEAST_ROOM_A_CHILD = 120;
const SMALLEST_DRAWN = 3;

const treeOf = memoize((withTests: boolean): Tree => buildTree(files, filesShown(withTests)));

const trail = element('div', 'trail');
const summary = element('p', 'summary');
const sides = (['tokens', 'mapTokens'] as const).map((measure) => {
  const [heading, area] = [element('h2', ''), element('div', 'tiles')];
  return { measure, heading, area, side: element('div', `side ${measure}`, heading, area) };
});

export const tokensView = element(
  'section',
  { class: 'treemaps', 'aria-label': 'Tokens' },
  element('div', 'above', trail, summary),
  ...sides.map(({ side }) => side),
);

tokensView.addEventListener('pointerover', ({ target }) => {
  const id = (target as Element).closest<HTMLElement>('.tile')?.dataset.id;
  for (const tile of tokensView.querySelectorAll<HTMLElement>('.tile'))
    tile.classList.toggle('paired', tile.dataset.id === id);
});

function isAtLeast({ x0, x1, y0, y1 }: Tile, { width, height }: typeof SMALLEST_DIVIDED): boolean {
  return x1 - x0 >= width && y1 - y0 >= height;
}

function hasRoomInside(tile: Tile): boolean {
  const room = (tile.x1 - tile.x0) * (tile.y1 - tile.y0);
  return isAtLeast(tile, SMALLEST_DIVIDED) && room / (tile.children?.length ?? Infinity) >= LEAST_ROOM_A_CHILD;
}

function tilesOf(top: TreeNode, measure: Measure, area: HTMLElement): Tile[] {
  const least = LEAST_DIVIDED_SHARE * totalsOf(top)[measure];
  const isDivided = (node: TreeNode): boolean => node.kind !== 'file' && totalsOf(node)[measure] >= least;
  const sized = hierarchy(top, (node) => (isDivided(node) ? node.children : undefined))
    .sum((node) => (isDivided(node) ? 0 : totalsOf(node)[measure]))
    .sort((left, right) => (right.value ?? 0) - (left.value ?? 0));
  const root = treemap<TreeNode>()
    .tile(treemapSquarify.ratio(1.2))
    .size([area.clientWidth, area.clientHeight])
    .round(true)
    .paddingInner((tile) => (tile.depth === 0 && (tile.children?.length ?? 0) <= MOST_CHILDREN ? 3 : 1))
    .paddingOuter((tile) => (tile.depth === 0 ? 0 : 3))
    .paddingTop((tile) => (tile.depth === 0 ? 0 : TITLE_HEIGHT))(sized);
  const tiles = [root];
  for (const tile of tiles) {
    if (tile !== root && !hasRoomInside(tile)) continue;
    for (const child of tile.children ?? [])
      if (isAtLeast(child, { width: SMALLEST_DRAWN, height: SMALLEST_DRAWN })) tiles.push(child);
  }
  return tiles.slice(1);
}

/** Each part of `top` has its own hue. So has each part of a folder that is nearly all of it. */
function huesIn(top: TreeNode): Map<TreeNode, number> {
  const wrappers = dominantFolders(top, files);
  const parts = [top, ...wrappers].flatMap((node) => node.children).filter((node) => !wrappers.includes(node));
  parts.sort((left, right) => totalsOf(right).tokens - totalsOf(left).tokens);
  return new Map(parts.map((node, place) => [node, HUES[place % HUES.length] ?? 0]));
}

function drawTile(tile: Tile, hues: ReadonlyMap<TreeNode, number>, selected: string | undefined): HTMLElement {
  const { data: node, x0, x1, y0, y1 } = tile;
  const { tokens, mapTokens } = totalsOf(node);
  const title = `${node.id}\n${formatCount(tokens)} tokens of source, ${formatCount(mapTokens)} of the map`;
  const isLabelled = isAtLeast(tile, SMALLEST_LABELLED);
  const hue = lineage(node).flatMap((each) => hues.get(each) ?? [])[0];
  const divided = hasRoomInside(tile);
  const drawn = button(
    {
      class: classes({ tile: true, divided, selected: node.id === selected, plain: hue === undefined }),
      title,
      'data-id': node.id,
      tabindex: isLabelled ? undefined : -1,
    },
    () => change({ selected: node.id, symbol: undefined, ...(node.kind !== 'file' && { within: node.id }) }),
    isLabelled && element('span', 'label', node.label),
    isAtLeast(tile, SMALLEST_WITH_AMOUNT) && element('span', 'amount', compact(tile.value ?? 0)),
  );
  return styled(placed(drawn, { x: x0, y: y0, width: x1 - x0, height: y1 - y0 }), { '--hue': hue ?? 0 });
}

export function renderTokens(state: State): void {
  const { root, nodes } = treeOf(state.tests);
  const within = nodes.get(state.within ?? '');
  const top = within?.kind === 'folder' ? within : root;
  const totals = totalsOf(top);
  const hadFocus = tokensView.contains(document.activeElement);
  const enter = (node: TreeNode): void => change({ within: node.parent && node.id, selected: node.parent && node.id });
  trail.replaceChildren(breadcrumbs(top, root.id === './' ? data.project : root.label, enter));
  const cap = data.map.complete ? '' : ' It is capped, so it leaves some out.';
  summary.textContent = `The map describes these files in ${percent(totals.mapTokens, totals.tokens)} of their tokens.${cap}`;
  const hues = huesIn(top);
  for (const { measure, heading, area } of sides) {
    const [name, remark] = measure === 'tokens' ? ['Source', ''] : ['Map', ', without header and folder lines'];
    heading.replaceChildren(name, element('span', 'amount', `${formatCount(totals[measure])} tokens${remark}`));
    area.replaceChildren(...tilesOf(top, measure, area).map((tile) => drawTile(tile, hues, state.selected)));
  }
  const tiles = [...tokensView.querySelectorAll<HTMLElement>('.tile')];
  if (hadFocus) (tiles.find((tile) => tile.dataset.id === state.selected) ?? tiles[0])?.focus();
}
