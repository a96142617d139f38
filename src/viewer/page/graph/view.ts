/** The Graph tab. */
import { formatCount, plural } from '../../../base/text.js';
import { lineage, type TreeNode } from '../../tree.js';
import { goTo, selectInPlace, showCycle, showOverview } from '../actions.js';
import { breadcrumbs } from '../breadcrumbs.js';
import { button, element, type Rectangle } from '../dom.js';
import { data, files } from '../repository.js';
import { openNodes, type Scene, sceneOf } from '../scene.js';
import { currentState, type State } from '../state.js';
import { Camera } from './camera.js';
import type { Point } from './layers.js';
import { type Layout, layOut } from './nest.js';
import { pictureOf } from './picture.js';

export const ZOOM_STEP = 1.3;

const world = element('div', 'world');
const viewport = element('div', 'viewport', world);
const trail = element('div', 'trail');
const legend = element('p', 'legend');
export const camera = new Camera(viewport, world);
let shown: { scene: Scene; layout: Layout } | undefined;

export function fitGraph(glide: boolean = true): void {
  if (shown) camera.fit({ x: 0, y: 0, ...shown.layout }, glide);
}

const zoomButtons = element(
  'div',
  'zoom',
  button({ title: 'Zoom out (-)', 'aria-label': 'Zoom out' }, () => camera.zoom(1 / ZOOM_STEP), '−'),
  button({ title: 'Zoom in (+)', 'aria-label': 'Zoom in' }, () => camera.zoom(ZOOM_STEP), '+'),
  button({ title: 'Fit the screen (0)' }, () => fitGraph(), 'Fit'),
);

export const graphView = element(
  'section',
  { class: 'graph', 'aria-label': 'Graph' },
  viewport,
  trail,
  legend,
  zoomButtons,
);

function boxAt(target: EventTarget | null): (Rectangle & { node: TreeNode }) | undefined {
  const node = shown?.scene.nodes.get((target as HTMLElement | null)?.dataset?.id ?? '');
  return node && shown?.layout.boxes.get(node);
}

function focusBox(id: string | undefined): void {
  [...world.querySelectorAll<HTMLElement>('.face')]
    .find((face) => face.dataset.id === id)
    ?.focus({ preventScroll: true });
}

viewport.addEventListener('click', ({ target }) => {
  if (!(target as Element).closest('button') && currentState().selected) selectInPlace(undefined);
});

viewport.addEventListener('focusin', ({ target }) => {
  const box = boxAt(target);
  // A frame takes the focus at its title.
  if (box && (target as Element).matches(':focus-visible'))
    camera.reveal({ ...box, width: (target as HTMLElement).offsetWidth, height: (target as HTMLElement).offsetHeight });
});

/** Moves the focus to the nearest box in a direction, counting distance to the side double. */
export function moveFocus(direction: Point): void {
  const faces = [...world.querySelectorAll<HTMLElement>('.face')];
  const from = faces.find((face) => face === document.activeElement);
  const first = faces.find((face) => face.dataset.id === currentState().selected) ?? faces[0];
  const centreOf = (face: HTMLElement): Point => {
    const { x, y, width, height } = face.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const costOf = (face: HTMLElement): number => {
    const [here, there] = [centreOf(from ?? face), centreOf(face)];
    const [across, down] = [there.x - here.x, there.y - here.y];
    const ahead = across * direction.x + down * direction.y;
    return ahead > 1 ? ahead + 2 * Math.abs(across * direction.y + down * direction.x) : Infinity;
  };
  const reachable = faces.map((face) => ({ face, cost: costOf(face) })).filter(({ cost }) => cost < Infinity);
  const next = from ? reachable.sort((left, right) => left.cost - right.cost)[0]?.face : first;
  next?.focus({ preventScroll: true });
}

function legendOf(scene: Scene, { routes, linkCount }: Layout, isLit: boolean): (HTMLElement | string)[] {
  const key = (kind: string, text: string): HTMLElement => element('span', `key ${kind}`, text);
  if (isLit)
    return [key('upstream', '● upstream: it imports these'), key('downstream', '◆ downstream: these import it')];
  if (scene.leaves.size === 0)
    return [
      files.some((file) => file.drawn) ? 'All of the code is tests, which are hidden.' : 'There is no code to draw.',
    ];
  if (linkCount === 0) return ['No imports join these boxes.'];
  const count =
    routes.length < linkCount
      ? `the main ${formatCount(routes.length)} of ${plural(linkCount, 'link')}; select a box for all of its own`
      : plural(linkCount, 'link');
  const hasCycles = routes.some(({ link }) => link.cyclic && link.upward);
  return [key('plain', 'imports'), hasCycles ? key('cyclic', 'closes a cycle') : '', element('span', '', count)];
}

function trailOf({ cycle }: State, scene: Scene, selected: TreeNode | undefined): HTMLElement {
  const isolated = typeof cycle === 'number';
  const name = isolated ? `Cycle ${cycle + 1}` : scene.root.id === './' ? data.project : scene.root.label;
  return breadcrumbs(selected ?? scene.root, name, (node) => {
    if (node.parent) goTo(node.id);
    else if (isolated) showCycle(cycle);
    else showOverview();
  });
}

function surrounding(boxes: readonly Rectangle[]): Rectangle {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/** Shows the target with as much around it as can be read. */
function aim(layout: Layout, target: TreeNode, lit: readonly TreeNode[], glide: boolean): void {
  const boxesOf = (nodes: readonly TreeNode[]): Rectangle[] => nodes.flatMap((node) => layout.boxes.get(node) ?? []);
  const spot = surrounding(boxesOf([target]));
  const isFrame = target.children.some((child) => layout.boxes.has(child));
  // A card alone would fill the screen with nothing around it, so the closest view is of its folder.
  const around = [
    surrounding(boxesOf([target, ...lit, target.parent ?? target])),
    ...boxesOf(lineage(target)).slice(0, -1),
  ];
  const whole = { x: 0, y: 0, ...layout };
  camera.fitReadable(isFrame ? [whole, spot] : target.parent?.parent ? [whole, ...around] : [whole], spot, glide);
}

export function renderGraph(state: State, targetId: string | undefined): void {
  const [scene, open, before] = [sceneOf(state), openNodes(state), shown];
  const layout = layOut(scene, open);
  const selected = scene.nodes.get(state.selected ?? '');
  const { elements, lit } = pictureOf(state, layout);
  const focused = boxAt(document.activeElement)?.node.id;
  shown = { scene, layout };
  world.replaceChildren(...elements);
  trail.replaceChildren(trailOf(state, scene, selected));
  legend.replaceChildren(...legendOf(scene, layout, selected !== undefined && !open.has(selected)));

  const target = scene.nodes.get(targetId ?? '');
  const [was, is] = [target && before?.layout.boxes.get(target), target && layout.boxes.get(target)];
  if (target && is) {
    // The camera starts from where the target stood, so the eye can follow it.
    if (was) camera.shift({ x: was.x - is.x, y: was.y - is.y });
    world.getBoundingClientRect();
    aim(layout, target, lit, before !== undefined);
  } else if (before?.scene !== scene || target || before.layout.boxes.size !== layout.boxes.size) fitGraph(!!before);
  if (focused) focusBox(focused);
}
