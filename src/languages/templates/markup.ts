/** The tags of HTML that has code in it. Forgiving, and in one pass. */
import { memoize } from '../../base/collections.js';
import { type EndFinder, matchFrom, type Piece } from './pieces.js';

export interface Attribute {
  name: string;
  start: number;
  /** Without its quotes. */
  value?: Piece;
}

export interface Tag {
  kind: 'open';
  name: string;
  start: number;
  attributes: Attribute[];
  /** No closing tag will follow. */
  isEmpty: boolean;
}

export type MarkupPart =
  | Tag
  | { kind: 'close'; name: string; start: number }
  | ({ kind: 'text' } & Piece)
  /** With its braces. */
  | ({ kind: 'code' } & Piece);

export interface Embedding {
  /** Finds where the code that a brace opens ends, if it opens any. */
  endsIn(text: string): EndFinder;
  /** Braces open code inside tags too. */
  isInTags?: boolean;
}

const NEXT = /<!--|<\/?[A-Za-z][\w.:-]*|\{/g;
const IN_TAG = /\/?>|\{|[^\s=<>"'{}/]+/g;
const EQUALS = /\s*=\s*/y;
/** These have no closing tag. */
export const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

function offsetOf(text: string, wanted: string, from: number): number {
  const at = text.indexOf(wanted, from);
  return at < 0 ? text.length : at;
}

/** `{{ a }}`. One that is not closed before the next opens is text. */
export const MUSTACHES: Embedding = {
  endsIn: (text) => (brace) => {
    const next = text[brace + 1] === '{' ? matchFrom(/\{\{|\}\}/g, text, brace + 2) : undefined;
    return next?.[0] === '}}' ? next.index + 2 : undefined;
  },
};

/** From `start`, with the code in tags after its tag. Scripts, styles and comments are passed over. */
export function markupParts(text: string, { endsIn, isInTags }: Embedding, start: number = 0): MarkupPart[] {
  const parts: MarkupPart[] = [];
  const endAt = memoize(endsIn(text));
  let at = start;

  function takeCode(brace: number): void {
    const end = endAt(brace);
    if (end) parts.push({ kind: 'code', start: brace, code: text.slice(brace, end) });
    at = end ?? brace + 1;
  }

  function takeValue(): Piece {
    const quote = /["']/.test(text[at] ?? '') ? text[at++] : undefined;
    const stops = new RegExp(`[${quote ?? '\\s>'}${isInTags ? '{' : ''}]|$`, 'g');
    const from = at;
    let stop = matchFrom(stops, text, at);
    for (; stop?.[0] === '{'; stop = matchFrom(stops, text, at)) takeCode(stop.index);
    const end = stop?.index ?? text.length;
    at = quote ? end + 1 : end;
    return { start: from, code: text.slice(from, end) };
  }

  function takeAttributes(tag: Tag): void {
    for (let found = matchFrom(IN_TAG, text, at); found; found = matchFrom(IN_TAG, text, at)) {
      const { 0: word, index } = found;
      at = index + word.length;
      if (word.endsWith('>')) {
        tag.isEmpty ||= word === '/>';
        return;
      }
      if (word === '{') takeCode(index);
      else {
        const equals = matchFrom(EQUALS, text, at)?.[0] ?? '';
        at += equals.length;
        tag.attributes.push({ name: word, start: index, value: equals ? takeValue() : undefined });
      }
    }
    at = text.length;
  }

  function takeTag(name: string, index: number): void {
    const tag: Tag = { kind: 'open', name, start: index, attributes: [], isEmpty: VOID_ELEMENT.test(name) };
    parts.push(tag);
    takeAttributes(tag);
    if ((name === 'script' || name === 'style') && !tag.isEmpty) at = offsetOf(text, `</${name}`, at);
  }

  let textStart = at;
  for (let found = matchFrom(NEXT, text, at); found; found = matchFrom(NEXT, text, at)) {
    const { 0: word, index } = found;
    at = index + word.length;
    if (word === '{' && !endAt(index)) continue;
    parts.push({ kind: 'text', start: textStart, code: text.slice(textStart, index) });
    if (word === '{') takeCode(index);
    else if (word === '<!--') at = offsetOf(text, '-->', at);
    else if (word[1] === '/') parts.push({ kind: 'close', name: word.slice(2), start: index });
    else takeTag(word.slice(1), index);
    textStart = at;
  }
  return [...parts, { kind: 'text', start: textStart, code: text.slice(textStart) }];
}

/** The code for one part. What it opens for an element's content is closed by `closer`. */
export interface Lifted {
  pieces: Piece[];
  closer?: string;
}

/** An element that is never closed is sought no further out than this. */
const MOST_UNCLOSED = 20;

/** The pieces of all parts, with each scope closed where its element ends. */
export function liftMarkup(parts: readonly MarkupPart[], lift: (part: MarkupPart) => Lifted): Piece[] {
  const pieces: Piece[] = [];
  const open: { name: string; closer: string }[] = [];
  const closeLast = (count: number, start: number): void => {
    const closers = open.splice(open.length - count).map(({ closer }) => closer);
    if (closers.some(Boolean)) pieces.push({ start, code: closers.reverse().join('') });
  };
  for (const part of parts) {
    const { pieces: own, closer = '' } = lift(part);
    for (const piece of own) pieces.push(piece);
    if (part.kind === 'open') open.push({ name: part.name, closer });
    if (part.kind === 'open' && part.isEmpty) closeLast(1, own.at(-1)?.start ?? part.start);
    if (part.kind !== 'close') continue;
    const innermostFirst = open.slice(-MOST_UNCLOSED).reverse();
    closeLast(innermostFirst.findIndex(({ name }) => name === part.name) + 1, part.start);
  }
  closeLast(open.length, parts.at(-1)?.start ?? 0);
  return pieces;
}
