/** Pans and zooms `world` inside `viewport`. */
import type { Rectangle } from '../dom.js';
import { clamp } from '../numbers.js';
import type { Point } from './layers.js';

const MARGIN = { side: 28, top: 52, bottom: 56 };
const SCALES = { least: 0.05, most: 3, mostFitted: 1.25, comfortable: 0.8, readable: 0.55 };
/** A pointer that moves less than this is clicking. */
const DRAG_THRESHOLD = 4;

export class Camera {
  readonly #viewport: HTMLElement;
  readonly #world: HTMLElement;
  readonly #pointers = new Map<number, Point>();
  #view = { x: 0, y: 0, scale: 1 };
  #dragged = false;

  constructor(viewport: HTMLElement, world: HTMLElement) {
    this.#viewport = viewport;
    this.#world = world;
    viewport.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    viewport.addEventListener('pointerdown', (event) => {
      this.#dragged = false;
      if (event.button === 0) this.#pointers.set(event.pointerId, this.#pointOf(event));
    });
    viewport.addEventListener('pointermove', (event) => this.#onMove(event));
    for (const end of ['pointerup', 'pointercancel'] as const)
      addEventListener(end, (event) => this.#pointers.delete(event.pointerId));
    viewport.addEventListener('click', (event) => this.#dragged && event.detail > 0 && event.stopPropagation(), true);
  }

  fit(area: Rectangle, glide: boolean): void {
    this.#centre(area, this.#scaleFor(area), glide);
  }

  /** Shows the first of `areas` that is comfortable to read, or else the last; failing that, what is around `spot`. */
  fitReadable(areas: readonly Rectangle[], spot: Rectangle, glide: boolean): void {
    const area = areas.find((each) => this.#scaleFor(each) >= SCALES.comfortable) ?? areas.at(-1) ?? spot;
    if (this.#scaleFor(area) >= SCALES.readable) this.fit(area, glide);
    else this.#centre(spot, Math.min(SCALES.comfortable, this.#scaleFor(spot)), glide);
  }

  /** Moves only if part of the area is out of sight. */
  reveal(area: Rectangle): void {
    const { x, y, scale } = this.#view;
    const { clientWidth, clientHeight } = this.#viewport;
    const [left, top] = [x + area.x * scale, y + area.y * scale];
    if (left < 0 || top < 0 || left + area.width * scale > clientWidth || top + area.height * scale > clientHeight)
      this.#centre(area, scale, true);
  }

  zoom(factor: number, around?: Point): void {
    const fixed = around ?? { x: this.#viewport.clientWidth / 2, y: this.#viewport.clientHeight / 2 };
    const { x, y, scale } = this.#view;
    const ratio = clamp(scale * factor, SCALES.least, SCALES.most) / scale;
    this.#show(fixed.x - (fixed.x - x) * ratio, fixed.y - (fixed.y - y) * ratio, scale * ratio, !around);
  }

  /** By a distance in the world's units. */
  shift(by: Point): void {
    const { x, y, scale } = this.#view;
    this.#show(x + by.x * scale, y + by.y * scale, scale, false);
  }

  #scaleFor({ width, height }: Rectangle): number {
    const across = (this.#viewport.clientWidth - 2 * MARGIN.side) / width;
    const down = (this.#viewport.clientHeight - MARGIN.top - MARGIN.bottom) / height;
    return clamp(Math.min(across, down), SCALES.least, SCALES.mostFitted);
  }

  #centre({ x, y, width, height }: Rectangle, scale: number, glide: boolean): void {
    const middle = (this.#viewport.clientHeight + MARGIN.top - MARGIN.bottom) / 2;
    this.#show(
      this.#viewport.clientWidth / 2 - (x + width / 2) * scale,
      middle - (y + height / 2) * scale,
      scale,
      glide,
    );
  }

  #show(x: number, y: number, scale: number, glide: boolean): void {
    this.#view = { x, y, scale };
    this.#world.classList.toggle('gliding', glide);
    this.#world.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  }

  #pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.#viewport.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  #onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 20;
    // A pinch on a touchpad comes as a wheel with Ctrl, in far smaller steps.
    this.zoom(2 ** clamp(-pixels / (event.ctrlKey ? 80 : 400), -0.5, 0.5), this.#pointOf(event));
  }

  #onMove(event: PointerEvent): void {
    const [before, now] = [this.#pointers.get(event.pointerId), this.#pointOf(event)];
    const distance = (from: Point, to: Point): number => Math.hypot(to.x - from.x, to.y - from.y);
    if (!before || (!this.#dragged && distance(before, now) < DRAG_THRESHOLD)) return;
    this.#dragged = true;
    this.#viewport.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, now);
    const other = [...this.#pointers.values()].find((point) => point !== now);
    const { x, y, scale } = this.#view;
    if (other) this.zoom(distance(other, now) / (distance(other, before) || 1), other);
    else this.#show(x + now.x - before.x, y + now.y - before.y, scale, false);
  }
}
