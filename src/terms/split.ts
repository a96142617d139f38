/** Text to search terms, in the same way for code, paths and prose. */

/** Scripts written without spaces, where each pair of characters stands in for a word. */
const UNSPACED = /([\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]+)/u;
const WORD = /[\p{L}\p{N}\p{M}_]{1,200}/gu;
const ASCII_WORD = /\w{1,200}/g;
const PART = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\p{N}_]+|\p{N}+/gu;
const ENDING = /(?:at(?:ions?|ing|ors?|e[ds]?)|ions?|ings?|ers?|ors?|ie[ds]|e[ds]?|(?<!s)s|y)$/;
/** What `filtered` and `versioning` still end in, where `filter` and `version` have lost it. */
const INNER_ENDING = /(?:ion|er|or)$/;
const SHORTEST_STEM = 3;
const REMEMBERED_WORDS = 100_000;
/** A text with more distinct words holds data, and from there on a new word with a digit is a key or a piece of an encoding. */
const MOST_WRITTEN_WORDS = 30_000;
/** A longer line is data, of which the start says enough. */
const LONGEST_LINE = 100_000;
const OVERLONG_LINE = new RegExp(`^(.{${LONGEST_LINE}}).+`, 'gm');

/** The words and identifiers of a text, as written. */
export function wordsIn(whole: string): string[] {
  const text = whole.length > LONGEST_LINE ? whole.replace(OVERLONG_LINE, '$1') : whole;
  return text.match(/\P{ASCII}/u.test(text) ? WORD : ASCII_WORD) ?? [];
}

function withoutEnding(word: string, endings: RegExp): string {
  return word.slice(0, word.length - (endings.exec(word.slice(SHORTEST_STEM))?.[0].length ?? 0));
}

/** Lets `parse`, `parsed`, `parser` and `parsing` meet. A stem need not be a word. */
function stem(word: string): string {
  const base = withoutEnding(withoutEnding(word, ENDING), INNER_ENDING);
  return base.length > SHORTEST_STEM && base.at(-1) === base.at(-2) ? base.slice(0, -1) : base;
}

function pairsIn(run: string): string[] {
  const characters = [...run];
  return characters.length === 1 ? characters : characters.slice(1).map((second, at) => characters[at] + second);
}

function identifierTerms(identifier: string): string[] {
  const parts = identifier.match(PART)?.map((part) => part.toLowerCase()) ?? [];
  if (parts.length > 1) parts.push(parts.join(''));
  return parts.filter((part) => part.length > 1).map(stem);
}

const known = new Map<string, readonly string[]>();

/** The stems of a word's parts and then of the whole, so `parseURL` and `parse_url` give the same three terms. */
export function termsOf(word: string): readonly string[] {
  let terms = known.get(word);
  if (!terms) {
    // An accent may be written as a character of its own, as in text that is copied from macOS file names.
    terms = word
      .normalize()
      .split(UNSPACED)
      .flatMap((run, at) => (at % 2 === 1 ? pairsIn(run) : identifierTerms(run)));
    if (known.size >= REMEMBERED_WORDS) known.clear();
    known.set(word, terms);
  }
  return terms;
}

/** The terms of a name's parts, without that of the whole. */
export function partsOf(name: string): string[] {
  return wordsIn(name).flatMap((word) => (hasParts(word) ? termsOf(word).slice(0, -1) : termsOf(word)));
}

/** The term of a whole name, however its parts are joined. Empty for one that has none. */
export function wholeTermOf(name: string): string {
  return termsOf(wordsIn(name).join('_')).at(-1) ?? '';
}

export function hasParts(word: string): boolean {
  return termsOf(word).length > 2;
}

function countWords(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of wordsIn(text)) {
    const count = counts.get(word) ?? 0;
    if (count > 0 || counts.size < MOST_WRITTEN_WORDS || !/\d/.test(word)) counts.set(word, count + 1);
  }
  return counts;
}

export function countTerms(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [word, count] of countWords(text))
    for (const term of termsOf(word)) counts.set(term, (counts.get(term) ?? 0) + count);
  return counts;
}
