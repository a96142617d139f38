/** Reading around brackets in the short texts of types and expressions. */

const OPENERS = '([{<';
const CLOSERS = ')]}>';

function depthChange(text: string, at: number, withAngles: boolean): number {
  const char = text.charAt(at);
  if (char === '<' || char === '>') {
    const isArrow = /^(?:[-=]>|.<-)/.test(`${text[at - 1] ?? ' '}${text.slice(at, at + 2)}`);
    if (!withAngles || isArrow) return 0;
  }
  return +OPENERS.includes(char) - +CLOSERS.includes(char);
}

/** Just past the bracket that closes the one at `start`, or the end of the text. */
export function groupEnd(text: string, start: number, withAngles: boolean = text[start] === '<'): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    depth += depthChange(text, at, withAngles);
    if (depth <= 0) return at + 1;
  }
  return text.length;
}

/** What stands inside the bracket at `start`. */
export function groupAt(text: string, start: number): string {
  return text.slice(start + 1, groupEnd(text, start) - 1);
}

/** Splits at a separator that stands outside every bracket. */
export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (depth === 0 && at >= start && text.startsWith(separator, at)) {
      parts.push(text.slice(start, at).trim());
      start = at + separator.length;
    }
    depth = Math.max(0, depth + depthChange(text, at, true));
  }
  return [...parts, text.slice(start).trim()];
}
