/** The names whose every use a reader would go on to search for: those of the task, and those of its likeliest lines. */
import { sumOf } from '../../base/collections.js';
import { termsOf, wordsIn } from '../../terms/split.js';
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

const MOST_OF_TASK = 6;
const MOST_OF_CODE = 10;
const WORTH_OF_TASK_NAMES = 0.6;
const LINES_SEARCHED = 200;
/** How much of a line's worth goes to the symbol around it, whose users may have to change with it. */
const OWNER_SHARE = 0.3;
const LONGEST_NAME = 80;

/** Such as `max_size`, `maxSize` and `MaxSize`, but neither `Size` nor `HTTP`. */
const COMPOUND = /[A-Za-z\d]_+[A-Za-z\d]|[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}/;
const MARKED_AS_CODE = /`(?:[\w$]+(?:\.|::|#|->))*([A-Za-z_]\w+)(?:\(\))?`|\b([A-Za-z_]\w+)\(\)/g;
const LINK = /\bhttps?:\/\/\S+/g;

/** Names that differ only in their style are one. */
function styleFree(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, '');
}

export function isCompound(name: string): boolean {
  return COMPOUND.test(name);
}

export function keysOfTask({ text, names }: Task): Key[] {
  const prose = text.replace(LINK, ' ');
  const marked = new Set(Array.from(prose.matchAll(MARKED_AS_CODE), ([, quoted, called]) => quoted ?? called));
  const written = [...new Set(wordsIn(prose))].filter(
    (word) => word.length <= LONGEST_NAME && /^[A-Za-z_]/.test(word) && (marked.has(word) || isCompound(word)),
  );
  const weightOf = (name: string): number => (names.get(name) ?? 0) * (marked.has(name) ? 2 : 1);
  const chosen = written.sort((left, right) => weightOf(right) - weightOf(left)).slice(0, MOST_OF_TASK);
  const total = sumOf(written, weightOf);
  return chosen.map((name) => ({ name, worth: (WORTH_OF_TASK_NAMES * weightOf(name)) / total, isInTask: true }));
}

/** The share of a name's parts that the task has, and how much they count in it. */
function likenessOf(name: string, { positions, weights }: Wording, heaviest: number): number {
  const parts = termsOf(name).slice(0, -1);
  const matched = parts.flatMap((term) => weights[positions.get(term) ?? -1] ?? []);
  if (matched.length === 0) return 0;
  return (matched.length / parts.length) ** 1.5 * (sumOf(matched, (weight) => weight) / heaviest);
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
    const key = keys.get(styleFree(name)) ?? { name, worth: 0, isInTask: false };
    keys.set(styleFree(name), { ...key, worth: key.worth + worth });
  };
  for (const { page, at, worth } of likeliestLines(pages)) {
    for (const word of new Set(wordsIn(page.lines[at] ?? ''))) add(word, worth * likenessOf(word, wording, heaviest));
    add(page.owners[at]?.symbol.name ?? '', worth * OWNER_SHARE);
  }
  for (const { name } of taken) keys.delete(styleFree(name));
  return [...keys.values()].sort((left, right) => right.worth - left.worth).slice(0, MOST_OF_CODE);
}
