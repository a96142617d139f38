/** Walks over the import graph. None recurses, so a chain may be as long as the repository. */
import { memoizeWeakly } from '../base/collections.js';
import { folderOf } from '../base/paths.js';
import type { Index, IndexedFile } from '../model/repository.js';

export type Neighbours = (path: string) => readonly string[];

/** When an import takes effect: as its file loads, later, or never. */
export const IMPORT_KINDS = ['runtime', 'lazy', 'type-only'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

export interface Step {
  depth: number;
  /** Absent at the start. */
  via?: string;
}

/** By target. Of several imports of one file, the earliest to take effect counts. */
const importKindsOf = memoizeWeakly((file: IndexedFile): Map<string, ImportKind> => {
  const kinds = new Map<string, ImportKind>();
  for (const { target, typeOnly, lazy } of file.links) {
    const kind = typeOnly ? 'type-only' : lazy ? 'lazy' : 'runtime';
    if (IMPORT_KINDS.indexOf(kind) <= IMPORT_KINDS.indexOf(kinds.get(target) ?? 'type-only')) kinds.set(target, kind);
  }
  return kinds;
});

export function importKind(index: Index, importer: string, imported: string): ImportKind | undefined {
  const file = index.files.get(importer);
  return file && importKindsOf(file).get(imported);
}

export function importFlags(index: Index, importer: string, imported: string): { typeOnly: boolean; lazy: boolean } {
  const kind = importKind(index, importer, imported);
  return { typeOnly: kind === 'type-only', lazy: kind === 'lazy' };
}

const packageKeyOf = memoizeWeakly((file: IndexedFile) =>
  file.namespaces?.length ? `${folderOf(file.path)} ${file.namespaces[0]}` : undefined,
);

/** The files of one package use each other's names with no import, and their toolchain compiles them as one. */
export function packageOf(file: IndexedFile | undefined): string | undefined {
  return file && packageKeyOf(file);
}

export function along(index: Index, direction: 'upstream' | 'downstream'): Neighbours {
  return (path) => index.files.get(path)?.[direction] ?? [];
}

/** All that can be reached, nearest first, beginning with the starts. */
export function reach(starts: Iterable<string>, next: Neighbours, maxDepth: number = Infinity): Map<string, Step> {
  const steps = new Map<string, Step>();
  for (const start of starts) steps.set(start, { depth: 0 });
  for (const [via, { depth }] of steps) {
    if (depth >= maxDepth) break;
    for (const path of next(via)) if (!steps.has(path)) steps.set(path, { depth: depth + 1, via });
  }
  return steps;
}

/** The way from a start to `end`, with both. */
export function chainTo(steps: ReadonlyMap<string, Step>, end: string): string[] {
  const chain: string[] = [];
  for (let path: string | undefined = end; path !== undefined; path = steps.get(path)?.via) chain.push(path);
  return chain.reverse();
}

/** Tarjan's strongly connected components. Each comes after all that it reaches. */
export function componentsOf(paths: Iterable<string>, next: Neighbours): string[][] {
  const components: string[][] = [];
  /** A path's place in `open`, or infinity once its component is closed. */
  const places = new Map<string, number>();
  const open: string[] = [];
  const frames: { place: number; lowest: number; rest: Iterator<string> }[] = [];
  const enter = (path: string): void => {
    const place = open.push(path) - 1;
    places.set(path, place);
    frames.push({ place, lowest: place, rest: next(path).values() });
  };
  for (const start of paths) {
    if (!places.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const { done, value } = frame.rest.next();
      if (!done) {
        const place = places.get(value);
        if (place === undefined) enter(value);
        else frame.lowest = Math.min(frame.lowest, place);
        continue;
      }
      frames.pop();
      const parent = frames.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
      if (frame.lowest < frame.place) continue;
      const component = open.splice(frame.place);
      for (const path of component) places.set(path, Infinity);
      components.push(component);
    }
  }
  return components;
}
