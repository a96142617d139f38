/** Runs of words that a file shares with the task: a quoted message, a line of a trace, pasted code. */
import { appendTo } from '../../base/collections.js';
import type { IndexedFile } from '../../model/repository.js';
import { addClue, type Clues } from './clues.js';
import type { Reading } from './reading.js';

/** A task that is little more than one message should lead straight to the file that has it. */
const WHOLE_TASK_STRENGTH = 6;
/** A very short task may stand in a comment by chance. */
const CHANCE_TRIPLES = 3;
const QUOTATION = /`([^`\n]{4,100})`|"([^"\n]{4,100})"|(?<!\w)'([^'\n]{4,100})'/g;
const MOST_QUOTATIONS = 20;

/** The tests that expect a message must not dilute it for the file that raises it. */
function shareAmong(clues: Clues, holders: readonly IndexedFile[]): void {
  const rivals = holders.filter(({ role }) => role === 'source').length || holders.length;
  for (const file of holders) addClue(clues, file, 1 / rivals, 'has text that the task quotes');
}

/** Each distinct run of three numbered words, as one number. */
function triplesIn(words: readonly string[], numbers: ReadonlyMap<string, number>): Set<number> {
  const base = numbers.size + 1;
  const triples = new Set<number>();
  let first = 0;
  let second = 0;
  for (const word of words) {
    const third = numbers.get(word) ?? 0;
    if (first && second && third) triples.add((first * base + second) * base + third);
    first = second;
    second = third;
  }
  return triples;
}

export function phraseClues(taskWords: readonly string[], readings: readonly Reading[]): Clues {
  const numbers = new Map([...new Set(taskWords)].map((word, at) => [word, at + 1]));
  const wanted = triplesIn(taskWords, numbers);
  const holders = new Map<number, IndexedFile[]>();
  for (const { file, words } of readings) {
    for (const triple of triplesIn(words, numbers)) if (wanted.has(triple)) appendTo(holders, triple, file);
  }
  const clues: Clues = new Map();
  for (const files of holders.values()) shareAmong(clues, files);
  for (const clue of clues.values()) {
    const coverage = clue.strength / (wanted.size + CHANCE_TRIPLES);
    clue.strength = Math.log1p(clue.strength) / 2 + WHOLE_TASK_STRENGTH * coverage;
  }
  return clues;
}

/** What the task has in quotes or backticks, letter for letter. */
export function quotationClues(taskText: string, readings: readonly Reading[]): Clues {
  const quotations = new Set(Array.from(taskText.matchAll(QUOTATION), (match) => match.slice(1).join('')));
  const clues: Clues = new Map();
  for (const quotation of [...quotations].slice(0, MOST_QUOTATIONS)) {
    const holders = readings.filter(({ text }) => text.includes(quotation)).map(({ file }) => file);
    shareAmong(clues, holders);
  }
  return clues;
}
