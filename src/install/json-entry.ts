/**
 * Adds and removes one property of a JSON file with comments. Adding only ever inserts text, so removing can give the
 * old bytes back; the library's `modify` reformats the neighbouring lines.
 */
import { createScanner, getNodeValue, type Node, type ParseError, parseTree } from 'jsonc-parser';
import { OptimoError } from '../base/errors.js';
import type { Receipt } from './record.js';
import { appendLines, cutLines, lineEndOf, splice } from './text-file.js';

/** A key of the top object, or of an object in it. */
export interface JsonPlace {
  parent?: string;
  key: string;
}

function topOf(text: string): Node | undefined {
  const errors: ParseError[] = [];
  const top = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const line = text.slice(0, error.offset).split('\n').length;
    throw new OptimoError(`line ${line} is not valid JSON. Fix it and run this again.`);
  }
  if (top && top.type !== 'object') throw new OptimoError('it must hold one JSON object. Fix it and run this again.');
  return top;
}

function valueIn(object: Node | undefined, key: string): Node | undefined {
  const [property, twin] = object?.children?.filter(({ children }) => children?.[0]?.value === key) ?? [];
  if (twin) throw new OptimoError(`it has "${key}" twice. Keep one and run this again.`);
  return property?.children?.[1];
}

function holderOf(text: string, { parent }: JsonPlace): Node | undefined {
  const holder = parent === undefined ? topOf(text) : valueIn(topOf(text), parent);
  if (holder && holder.type !== 'object')
    throw new OptimoError(`"${parent}" must be an object. Fix it and run this again.`);
  return holder;
}

export function readJsonEntry(text: string, place: JsonPlace): unknown {
  const node = valueIn(holderOf(text, place), place.key);
  return node && getNodeValue(node);
}

/** The first token from an offset on that is no comment and no space. A line break counts if `stopsAtLine`. */
function tokenAfter(text: string, offset: number, stopsAtLine: boolean): number {
  const scanner = createScanner(text, !stopsAtLine);
  scanner.setPosition(offset);
  do scanner.scan();
  while (/[ \t/]/.test(text.charAt(scanner.getTokenOffset())));
  return scanner.getTokenOffset();
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
}

/** The new property goes first, where it needs no comma on a line of the user's. */
function insertFirst(text: string, object: Node, key: string, value: unknown): { text: string; padded: boolean } {
  const [first] = object.children ?? [];
  const inside = object.offset + 1;
  const at = tokenAfter(text, inside, true);
  const hasLines = /[\r\n]/.test(text.charAt(at));
  if (first && !hasLines) {
    const space = text[inside] === ' ' ? ' ' : '';
    return { text: splice(text, inside, inside, `${space}"${key}":${space}${JSON.stringify(value)},`), padded: false };
  }
  const lineEnd = lineEndOf(text);
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const outer = indentAt(text, object.offset);
  const newLine = lineEnd + (first ? indentAt(text, first.offset) : outer + step);
  const property = `\n"${key}": ${JSON.stringify(value, undefined, step)}`.replaceAll('\n', newLine);
  return { text: splice(text, at, at, property + (first ? ',' : hasLines ? '' : lineEnd + outer)), padded: !hasLines };
}

export function addJsonEntry(text: string, place: JsonPlace, value: unknown): { text: string; receipt: Receipt } {
  const isBlank = !topOf(text);
  const document = isBlank ? appendLines(text, '{}') : text;
  const holder = holderOf(document, place);
  const inserted = holder
    ? insertFirst(document, holder, place.key, value)
    : insertFirst(document, topOf(document) as Node, place.parent as string, { [place.key]: value });
  const added = [isBlank && 'document', !holder && 'parent', inserted.padded && 'padding'] as const;
  return { text: inserted.text, receipt: { added: added.filter((each) => each !== false) } };
}

function cutProperty(text: string, value: Node, wasPadded: boolean): string {
  const property = value.parent as Node;
  const siblings = property.parent?.children ?? [];
  const end = property.offset + property.length;
  const next = tokenAfter(text, end, false);
  let after = text[next] === ',' ? text.slice(end, next) + text.slice(next + 1) : text.slice(end);
  let before = text.slice(0, property.offset);
  const previous = siblings[siblings.indexOf(property) - 1];
  if (previous && text[next] !== ',') {
    const comma = tokenAfter(text, previous.offset + previous.length, false);
    before = splice(before, comma, comma + 1);
  }
  const lineStart = before.lastIndexOf('\n') + 1;
  if (before.slice(lineStart).trim() !== '') return before.replace(/ $/, '') + after;
  // Joining the lines could pull what follows into a comment above.
  if (!/^[ \t]*[\r\n]/.test(after)) return before + after;
  if (wasPadded && siblings.length === 1) after = after.replace(/^\r?\n[ \t]*(?=\})/, '');
  return before.slice(0, lineStart).replace(/\r?\n$/, '') + after;
}

export function removeJsonEntry(text: string, place: JsonPlace, receipt: Receipt | undefined): string {
  const { added = [] } = receipt ?? { added: ['parent', 'padding'] };
  const holder = holderOf(text, place);
  const entry = valueIn(holder, place.key);
  if (!holder || !entry) return text;
  const holdsOnlyOurs = (object: Node, child: Node): boolean =>
    splice(text, child.offset, child.offset + child.length)
      .slice(object.offset + 1, object.offset + object.length - child.length - 1)
      .replace(/[\s,]/g, '') === '';
  const isParentOurs = holder.parent && added.includes('parent') && holdsOnlyOurs(holder, entry.parent as Node);
  const cut = isParentOurs ? holder : entry;
  const property = cut.parent as Node;
  const object = property.parent as Node;
  const hasLineComment = text.slice(object.offset, property.offset).includes('//');
  const rest = cutProperty(text, cut, added.includes('padding') && !hasLineComment);
  const top = topOf(rest) as Node;
  return added.includes('document') && top.length === 2 ? cutLines(rest, top.offset, top.offset + 2) : rest;
}
