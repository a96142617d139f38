/** Such as `12,345`. By hand, because the first use of `Intl` costs more than a small build's parsing. */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as `1 file` or `1,200 files`. */
export function plural(count: number, noun: string, nouns: string = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : nouns}`;
}

/** At most `limit` characters, ending in `…` when cut, and never cut inside a character. */
export function truncate(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** What commands a terminal or reorders the text around it: C0 and C1 controls, direction controls and Unicode's line breaks. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Unicode's classes would say the same, and are slow to build and to match
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

export function hasControls(text: string): boolean {
  return text.search(CONTROLS) >= 0;
}

/** For a person's screen: each control becomes U+FFFD, which keeps columns in line. */
export function printable(text: string): string {
  return text.replace(CONTROLS, '\uFFFD');
}

/** For a file or a pipe: each control becomes an escape such as `\u202e`, which JSON and quoted TOON read back. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Reads back what `escapeControls` wrote. Any other escape stays, since it may be part of a Windows path. */
export function unescapeControls(text: string): string {
  return text.replace(/\\u([\da-f]{4})/g, (written, code) => {
    const character = String.fromCharCode(Number.parseInt(code, 16));
    return hasControls(character) ? character : written;
  });
}

/** The letters and digits, in lower case, so that `CartItem` and `cart_item` compare equal. */
export function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

function editDistance(left: string, right: string): number {
  let previous = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const replace = (previous[column - 1] ?? 0) + (left[row - 1] === right[column - 1] ? 0 : 1);
      current.push(Math.min(replace, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    previous = current;
  }
  return previous[right.length] ?? 0;
}

/** The candidates that `word` may be a misspelling of, nearest first. */
export function nearestWords(word: string, candidates: Iterable<string>, limit: number = 3): string[] {
  const wanted = word.toLowerCase();
  const allowed = Math.max(2, Math.floor(wanted.length / 3));
  const near: [candidate: string, distance: number][] = [];
  for (const candidate of new Set(candidates)) {
    if (Math.abs(candidate.length - wanted.length) > allowed) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance <= allowed) near.push([candidate, distance]);
  }
  return near
    .sort((left, right) => left[1] - right[1])
    .slice(0, limit)
    .map(([candidate]) => candidate);
}
