/** The boxes of the graph: a card for a file or a closed folder, a frame for an open one. */
import { memoizeWeakly } from '../../../base/collections.js';
import { folderOf } from '../../../base/paths.js';
import { formatCount, plural } from '../../../base/text.js';
import { byRank } from '../../overview.js';
import { descend, folderId, type TreeNode } from '../../tree.js';
import { selectInPlace, toggle } from '../actions.js';
import { button, classes, element, placed, styled } from '../dom.js';
import { compact } from '../numbers.js';
import { aboutOf, fileAt, files, pathOf, totalsOf } from '../repository.js';
import type { Scene } from '../scene.js';
import { currentState } from '../state.js';
import type { Placement, Size } from './layers.js';

const SMALLEST = { width: 110, height: 48, font: 15 };
const LARGEST = { width: 270, height: 92, font: 23 };
const WIDEST = 300;
const DETAIL_FONT = 12.5;
const MOST_CONTENTS = 8;
const PADDING = 26;
const TOGGLE_WIDTH = 20;
/** From this height a card has room for a third line. */
const ROOMY = 66;
/** Keeps the largest of a few tiny files from looking like a giant. */
const FEWEST_TOKENS_AT_FULL_SIZE = 12_000;

const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
const { fontFamily } = getComputedStyle(document.documentElement);

function textWidth(text: string, size: number, weight: number): number {
  ruler.font = `${weight} ${size}px ${fontFamily}`;
  return ruler.measureText(text).width;
}

const fullSizeIn = memoizeWeakly((folder: TreeNode): number =>
  Math.max(
    FEWEST_TOKENS_AT_FULL_SIZE,
    ...folder.children.map((child) => (child.kind === 'group' ? 0 : totalsOf(child).tokens)),
  ),
);

/** Both sides grow with the root of the tokens, so the area follows them, above the least that a label needs. */
function scaled(node: TreeNode, measure: keyof typeof SMALLEST): number {
  const scale = Math.sqrt(Math.min(1, totalsOf(node).tokens / fullSizeIn(node.parent ?? node)));
  return Math.round(SMALLEST[measure] + scale * (LARGEST[measure] - SMALLEST[measure]));
}

function detailOf(node: TreeNode, scene?: Scene): string {
  if (scene?.flat) return folderId(folderOf(node.id));
  const tokens = compact(totalsOf(node).tokens);
  return node.kind === 'file' ? `${tokens} tokens` : `${plural(node.files.length, 'file')} · ${tokens}`;
}

/** What is inside: the main children of a folder, or the definitions of a file with its constants last. */
const contentsOf = memoizeWeakly((node: TreeNode): string => {
  const isConstant = (name: string): number => Number(name === name.toUpperCase());
  const names =
    node.kind === 'file'
      ? fileAt(node.files[0] ?? 0)
          .symbols.flatMap(([level, name]) => (level === 0 ? name : []))
          .sort((left, right) => isConstant(left) - isConstant(right))
      : byRank(descend(node, (each) => each === node || each.kind === 'group').slice(1), files).flatMap(
          ({ kind, label }) => (kind === 'group' ? [] : label.replace(/(?<=.)\..*|\/$/, '')),
        );
  return [...new Set(names.filter((name) => name[0] !== '_'))].slice(0, MOST_CONTENTS).join(', ');
});

export function cardSize(node: TreeNode, scene: Scene): Size {
  const label = textWidth(node.label, scaled(node, 'font'), 600) + (node.kind === 'file' ? 0 : TOGGLE_WIDTH);
  const needed = Math.max(label, textWidth(detailOf(node, scene), DETAIL_FONT, 400)) + PADDING;
  return {
    width: Math.ceil(Math.min(WIDEST, Math.max(needed, scaled(node, 'width')))),
    height: Math.max(scaled(node, 'height'), node.kind !== 'file' && node.files.length > 1 ? ROOMY : 0),
  };
}

export function frameTitleWidth(node: TreeNode): number {
  return Math.ceil(textWidth(node.label, 16, 600) + textWidth(detailOf(node), DETAIL_FONT, 400) + PADDING);
}

export interface Marks {
  open: boolean;
  selected: boolean;
  dimmed: boolean;
  /** How many imports run from the selection into this box, and from this box into the selection. */
  upstream?: number;
  downstream?: number;
}

function badgesOf(node: TreeNode, scene: Scene, { upstream, downstream, dimmed }: Marks): HTMLElement {
  const badge = (kind: string, sign: string, count: number | undefined, title: string): HTMLElement | undefined => {
    if (!count) return undefined;
    const text = node.kind === 'file' ? sign : `${sign} ${formatCount(count)}`;
    return element('span', { class: `badge ${kind}`, title }, text);
  };
  const inCycles = upstream || downstream || dimmed || scene.flat ? 0 : totalsOf(node).inCycles;
  return element(
    'span',
    'badges',
    badge('upstream', '●', upstream, 'Imported by the selection'),
    badge('downstream', '◆', downstream, 'Imports the selection'),
    badge('cyclic', '↻', inCycles, node.kind === 'file' ? 'In a cycle' : 'Files in cycles'),
  );
}

/** The first press selects. A second, which a double click also gives, opens or closes a folder. */
function press(node: TreeNode): void {
  if (currentState().selected === node.id) toggle(node);
  else selectInPlace(node.id);
}

export function drawBox(box: Placement, scene: Scene, marks: Marks): HTMLElement {
  const { node, layer } = box;
  const { open, selected, dimmed, upstream, downstream } = marks;
  const isFile = node.kind === 'file';
  const title = [pathOf(node), aboutOf(node)].join('\n').trim();
  const face = button(
    {
      class: 'face',
      title,
      'data-id': node.id,
      'aria-current': `${selected}`,
      'aria-expanded': isFile ? undefined : `${open}`,
    },
    () => press(node),
    element('span', 'label', node.label),
    element('span', 'detail', detailOf(node, scene)),
    !open && box.height >= ROOMY && element('span', 'contents', contentsOf(node)),
  );
  const action = `${open ? 'Close' : 'Open'} ${node.label}`;
  const toggler = button(
    { class: 'toggle', title: action, 'aria-label': action, tabindex: -1 },
    () => toggle(node),
    open ? '−' : '+',
  );
  const states = { selected, dimmed, upstream: !!upstream, downstream: !!downstream, tests: totalsOf(node).onlyTests };
  const drawn = element(
    'div',
    classes({ [open ? 'frame' : 'card']: true, [node.kind]: true, unlinked: layer === undefined, ...states }),
    face,
    !isFile && toggler,
    !open && badgesOf(node, scene, marks),
  );
  return styled(placed(drawn, box), { '--layer': layer ?? 0, '--font': `${scaled(node, 'font')}px` });
}
