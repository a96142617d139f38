/** The names whose every use a reader would go on to search for: those of the task, and those of its likeliest lines. */
import { foldName } from '../../base/case.js';
import { sumOf } from '../../base/collections.js';
import { wholeTermOf, wordsIn } from '../../terms/split.js';
import type { Task } from '../relevant/task.js';
import type { Wording } from './line-features.js';
import type { Page } from './pages.js';

export interface Key {
  name: string;
  /** About the chance that the task turns on it. */
  worth: number;
  /** The task itself writes it as code. */
  isInTask: boolean;
}

interface Phrase {
  words: string[];
  weight: number;
}

const MOST_OF_TASK = 6;
const MOST_OF_CODE = 10;
/** Shared among them, and less in a long text, most of whose names are those of a trace or an example. */
const WORTH_OF_TASK_NAMES = 1;
const WORDS_OF_A_SHORT_TASK = 40;
const LINES_SEARCHED = 200;
/** How much of a line's worth goes to the symbol around it, whose users may have to change with it. */
const OWNER_SHARE = 0.2;
const LONGEST_NAME = 80;

/** Such as `max_size`, `maxSize` and `MaxSize`, but neither `Size` nor `HTTP`. */
const COMPOUND = /[A-Za-z\d]_+[A-Za-z\d]|[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}/;
const MARKED_AS_CODE = /`(?:[\w$]+(?:\.|::|#|->))*([A-Za-z_]\w+)(?:\(\))?`|\b([A-Za-z_]\w+)\(\)/g;
const PART_BOUNDARY = /[_-]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/;
const LINK = /\bhttps?:\/\/\S+/g;

export function wordsOfName(name: string): string[] {
  return name.split(PART_BOUNDARY).filter(Boolean);
}

export function isCompound(name: string): boolean {
  return COMPOUND.test(name);
}

export function keysOfTask({ text, names, words }: Task): Key[] {
  const prose = text.replace(LINK, ' ');
  const marked = new Set(Array.from(prose.matchAll(MARKED_AS_CODE), ([, quoted, called]) => quoted ?? called));
  const written = [...new Set(wordsIn(prose))].filter(
    (word) => word.length <= LONGEST_NAME && /^[A-Za-z_]/.test(word) && (marked.has(word) || isCompound(word)),
  );
  const weightOf = (name: string): number => (names.get(name) ?? 0) * (marked.has(name) ? 2 : 1);
  const chosen = written.sort((left, right) => weightOf(right) - weightOf(left)).slice(0, MOST_OF_TASK);
  const total = sumOf(written, weightOf) * Math.max(1, words.length / WORDS_OF_A_SHORT_TASK) ** 0.5;
  return chosen.map((name) => ({ name, worth: (WORTH_OF_TASK_NAMES * weightOf(name)) / total, isInTask: true }));
}

/** The longest run of a name's words that the task has too, and what those weigh in it. */
function phraseIn(name: string, { positions, weights }: Wording): Phrase {
  let run: Phrase = { words: [], weight: 0 };
  let best = run;
  for (const word of wordsOfName(name)) {
    const weight = weights[positions.get(wholeTermOf(word)) ?? -1];
    run = weight ? { words: [...run.words, word], weight: run.weight + weight } : { words: [], weight: 0 };
    if (run.weight > best.weight) best = run;
  }
  return best;
}

function likeliestLines(pages: readonly Page[]): { page: Page; at: number; worth: number }[] {
  return pages
    .flatMap((page) => Array.from(page.worth, (worth, at) => ({ page, at, worth })))
    .sort((left, right) => right.worth - left.worth)
    .slice(0, LINES_SEARCHED);
}

/** Likeliest first. Only compound names, since a plain word stands in too many places to mean one thing. */
export function keysOfCode(pages: readonly Page[], wording: Wording, taken: readonly Key[]): Key[] {
  const heaviest = Math.max(...wording.weights);
  const keys = new Map<string, Key>();
  const add = (name: string, worth: number): void => {
    if (worth === 0 || !isCompound(name) || name.length > LONGEST_NAME) return;
    const key = keys.get(foldName(name)) ?? { name, worth: 0, isInTask: false };
    keys.set(foldName(name), { ...key, worth: key.worth + worth });
  };
  for (const { page, at, worth } of likeliestLines(pages)) {
    for (const name of new Set(wordsIn(page.lines[at] ?? '').filter(isCompound))) {
      const { words, weight } = phraseIn(name, wording);
      if (words.length > 1) add(words.join('_').toLowerCase(), (worth * weight) / heaviest);
      else add(name, worth * (weight / heaviest / wordsOfName(name).length) ** 2);
    }
    add(page.owners[at]?.symbol.name ?? '', worth * OWNER_SHARE);
  }
  const chosen = [...taken];
  // A search for the shorter of two such names also finds the longer.
  const overlap = (left: Key, right: Key): boolean => foldName(left.name).includes(foldName(right.name));
  for (const key of [...keys.values()].sort((left, right) => right.worth - left.worth))
    if (
      chosen.length < taken.length + MOST_OF_CODE &&
      !chosen.some((other) => isCompound(other.name) && (overlap(key, other) || overlap(other, key)))
    )
      chosen.push(key);
  return chosen.slice(taken.length);
}
