/** Text that a user sees stands in a locale file, and the code has only its key. */
import { sumOf } from '../../base/collections.js';
import { truncate } from '../../base/text.js';
import type { IndexedFile } from '../../model/repository.js';
import { countTerms, wholeTermOf, wordsIn } from '../../terms/split.js';
import { type Clues, strongest } from './clues.js';
import { isLocale, isTemplate } from './kinds.js';
import type { SearchContext } from './types.js';
import { contentSignal, matchFiles, type Search } from './words.js';

interface Message {
  file: IndexedFile;
  line: number;
  key: string;
  /** The key that it is nested under. */
  section: string;
  text: string;
}

const LOCALES_READ = 2;
const MESSAGES_FOLLOWED = 8;
const FEWEST_SHARED_TERMS = 2;
/** How quickly a key loses its worth as more files have it. */
const AMBIGUITY_POWER = 0.7;
const MOST_LINES = 20_000;
const LONGEST_LINE = 500;
const LONGEST_KEY_SHOWN = 60;
/** `<string name="key">text`, or `key: text` with any quotes and with `=` or `=>` for the colon. */
const ENTRY = /^(\s*)(?:<[\w-]+ (?:name|id)="([^"]+)"[^>]*>|["']?([\w.-]+)["']?\s*(?::|=>?))(.*)/;
const CLOSING_TAG = /<\/\w+>/;

function messagesIn(file: IndexedFile, text: string): Message[] {
  const sections: { indent: number; key: string }[] = [];
  return text.split('\n', MOST_LINES).flatMap((line, at) => {
    const [, space = '', attribute, plain, rest = ''] = ENTRY.exec(line.slice(0, LONGEST_LINE)) ?? [];
    const key = attribute ?? plain;
    if (key === undefined) return [];
    while ((sections.at(-1)?.indent ?? -1) >= space.length) sections.pop();
    const section = sections.at(-1)?.key ?? '';
    sections.push({ indent: space.length, key });
    return { file, line: at + 1, key, section, text: rest.replace(CLOSING_TAG, '') };
  });
}

/** High when the message has much of the task, and the task has most of the message. */
function likeness({ positions, weights }: Search, { text }: Message): number {
  const terms = [...countTerms(text).keys()];
  const shared = terms.flatMap((term) => positions.get(term) ?? []);
  if (shared.length < FEWEST_SHARED_TERMS) return 0;
  return (sumOf(shared, (at) => weights[at] ?? 0) * shared.length) / (terms.length + 1);
}

export function likeliestMessages(
  { index, workspace }: SearchContext,
  search: Search,
): (Message & { score: number })[] {
  const locales = [...index.files.values()].filter(isLocale);
  return strongest(locales, contentSignal(search, search.weights), LOCALES_READ)
    .flatMap((file) => messagesIn(file, workspace.read(file) ?? ''))
    .map((message) => ({ ...message, score: likeness(search, message) }))
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score)
    .slice(0, MESSAGES_FOLLOWED);
}

function termsOfKey(key: string): string[] {
  return wordsIn(key).flatMap((word) => wholeTermOf(word) || []);
}

/** The files that have the keys of the messages most like the task. */
export async function localeClues(context: SearchContext, search: Search): Promise<Clues> {
  const messages = likeliestMessages(context, search);
  const clues: Clues = new Map();
  if (messages.length === 0) return clues;
  const terms = [...new Set(messages.flatMap(({ key, section }) => [key, section].flatMap(termsOfKey)))];
  const { hits } = await matchFiles(context, terms);
  const users = [...hits.keys()].filter((file) => (file.role === 'source' || isTemplate(file)) && !isLocale(file));
  const having = (files: readonly IndexedFile[], key: string): IndexedFile[] => {
    const wanted = termsOfKey(key).map((term) => terms.indexOf(term));
    const has = (file: IndexedFile, position: number): boolean =>
      hits.get(file)?.some((each, at) => at % 2 === 0 && each === position) ?? false;
    return wanted.length > 0 ? files.filter((file) => wanted.every((position) => has(file, position))) : [];
  };
  for (const { key, section, score } of messages) {
    const withKey = having(users, key);
    const withSection = having(withKey, section);
    const files = withSection.length > 0 ? withSection : withKey;
    const strength = score / files.length ** AMBIGUITY_POWER;
    const reason = `shows the text of ${truncate(key, LONGEST_KEY_SHOWN)}`;
    for (const file of files) if (strength > (clues.get(file)?.strength ?? 0)) clues.set(file, { strength, reason });
  }
  return clues;
}
