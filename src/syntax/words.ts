/** Whole words and their lines. */
import { countUpTo } from '../base/collections.js';
import { IDENTIFIER } from './masking.js';

/** The letters after a digit, as in `0xFF`, are no word. */
const WORDS = new RegExp(`(?<!\\w)${IDENTIFIER.source}`, 'g');

export function wordsIn(text: string): IterableIterator<RegExpExecArray> {
  return text.matchAll(WORDS);
}

/** Of `empty?`, `$total` or `a.b`, the word that a search for the name finds. */
export function wordOf(name: string): string | undefined {
  return name.match(WORDS)?.at(-1);
}

/** Beyond ASCII, all but the spaces. */
const WORD_CHARACTER = /[\w$]|(?!\s)[\u00AA-\uFFFF]/;

/** Where a word stands whole, without a walk through all the others. */
export function* offsetsOfWord(text: string, word: string): Generator<number> {
  for (let at = word ? text.indexOf(word) : -1; at >= 0; at = text.indexOf(word, at + word.length))
    if (!WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + word.length))) yield at;
}

/** Gives the line, from 1, of an offset in the text. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return (offset) => countUpTo(starts, offset, (start) => start);
}

export function locatedWords(text: string): [word: string, line: number][] {
  const lineAt = lineFinder(text);
  return Array.from(wordsIn(text), ({ 0: word, index }) => [word, lineAt(index)]);
}

/** The distinct lines on which a word stands whole. */
export function linesWithWord(text: string, word: string): number[] {
  return [...new Set(locatedWords(text).flatMap(([each, line]) => (each === word ? line : [])))];
}
