import type { Node } from 'web-tree-sitter';
import { memoizeWeakly } from '../../base/collections.js';
import type { ParsedFile } from '../language.js';

/** Where the access labels of the types around the definition in hand stand. Definitions arrive in text order. */
const sectionsOf = memoizeWeakly(
  (_file: ParsedFile) => [] as { end: number; labels: [offset: number, isVisible: boolean][] }[],
);

export function isAccessible(offset: number, file: ParsedFile): boolean {
  const sections = sectionsOf(file);
  while ((sections.at(-1)?.end ?? Infinity) <= offset) sections.pop();
  const labels = sections.at(-1)?.labels ?? [];
  while ((labels.at(-2)?.[0] ?? Infinity) < offset) labels.pop();
  return labels.at(-1)?.[1] ?? true;
}

export function noteAccess(body: Node, isClass: boolean, file: ParsedFile): void {
  const labels: [offset: number, isVisible: boolean][] = [[body.startIndex, !isClass]];
  if (/\b(?:public|protected|private)\s*:/.test(file.textOf(body))) {
    for (const child of body.namedChildren)
      if (child?.type === 'access_specifier') labels.push([child.startIndex, file.textOf(child) !== 'private']);
  }
  sectionsOf(file).push({ end: body.endIndex, labels: labels.reverse() });
}
