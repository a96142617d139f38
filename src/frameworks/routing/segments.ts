/** Whether a route's path takes a URL's, one segment at a time. */
import { UNKNOWN_PART } from '../../model/application.js';

/** From the least specific to the most. `mixed` is text around parameters, as in `{id}.json`. */
const KINDS = ['rest', 'optional', 'parameter', 'mixed', 'literal'] as const;

export interface Segment {
  kind: (typeof KINDS)[number];
  /** What stands before, between and after its parameters, in lower case. */
  texts: string[];
}

export const PARAMETER = /\{[^{}]*\}/g;

function kindOf(written: string, texts: readonly string[]): Segment['kind'] {
  if (texts.length === 1) return 'literal';
  if (written.includes('{*')) return 'rest';
  if (texts.join('') !== '') return 'mixed';
  return written.endsWith('?}') && written !== UNKNOWN_PART ? 'optional' : 'parameter';
}

export function segmentsOf(path: string): Segment[] {
  return path
    .split('/')
    .filter(Boolean)
    .map((written, at, all) => {
      const texts = written.toLowerCase().split(PARAMETER);
      // An unknown start is mostly a base path from the settings, which is empty unless someone sets it.
      const isBase = at === 0 && all.length > 1 && written === UNKNOWN_PART;
      return { kind: isBase ? 'optional' : kindOf(written, texts), texts };
    });
}

function hasTextsInOrder(given: string, texts: readonly string[]): boolean {
  const [first = '', ...inner] = texts;
  const last = inner.pop() ?? '';
  let at = first.length;
  for (const text of inner) {
    const found = given.indexOf(text, at);
    if (found < 0) return false;
    at = found + text.length;
  }
  return given.startsWith(first) && given.endsWith(last) && at <= given.length - last.length;
}

/** An unknown part of the URL can fill a parameter, and never stands for the route's own text. */
function takesOne({ kind, texts }: Segment, given: Segment): boolean {
  const text = given.texts.join('\0');
  return kind === 'literal' ? text === texts[0] : hasTextsInOrder(text, texts);
}

export function takes(route: readonly Segment[], url: readonly Segment[]): boolean {
  // How many of the URL's segments the route's segments so far can have taken.
  let taken = new Set([0]);
  for (const segment of route) {
    const next = new Set(segment.kind === 'optional' || segment.kind === 'rest' ? taken : []);
    for (const count of taken) {
      const given = url[count];
      if (given && takesOne(segment, given)) next.add(count + 1);
    }
    if (segment.kind === 'rest') for (let count = Math.min(...taken); count <= url.length; count++) next.add(count);
    if (next.size === 0) return false;
    taken = next;
  }
  return taken.has(url.length);
}

/** Negative if the left is more specific: it has text where the right has a parameter, or ends where the right may go on. */
export function compareSpecificity(left: readonly Segment[], right: readonly Segment[]): number {
  const rankAt = (segments: readonly Segment[], at: number): number => KINDS.indexOf(segments[at]?.kind ?? 'mixed');
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const order = rankAt(right, at) - rankAt(left, at);
    if (order !== 0) return order;
  }
  return 0;
}
