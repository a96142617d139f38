/** Finds a name as grep would, to account for the places where it stands outside code. */
import { groupBy } from '../base/collections.js';
import { formatCount } from '../base/text.js';
import { isCode } from '../graph/roles.js';
import { languageNamed } from '../languages/registry.js';
import { isMention } from '../model/code.js';
import type { IndexedFile } from '../model/repository.js';
import type { Unit } from '../semantic/inference/units.js';
import { canShareNames } from '../semantic/name-index.js';
import { readUnits } from '../semantic/program.js';
import type { Target } from '../semantic/targets.js';
import { blankComments } from '../syntax/masking.js';
import { linesWithWord, wordOf } from '../syntax/words.js';
import type { Version } from './context.js';

/** How many places of each sort a note names. */
const PLACES_SHOWN = 3;

export interface TextSearch {
  word: string;
  /** Outside comments and documents. */
  lines: Map<IndexedFile, number[]>;
  /** Those of the files whose code could refer to the symbol. */
  codeFiles: IndexedFile[];
}

export function searchText(context: Version, [target]: readonly Target[]): TextSearch {
  return searchWord(context, target?.symbol.name ?? '', context.index.files.get(target?.path ?? '') as IndexedFile);
}

/** `home` is the file that declares the name, or did. */
export function searchWord({ index, workspace }: Version, name: string, home: IndexedFile): TextSearch {
  const word = wordOf(name) ?? '';
  const lines = new Map<IndexedFile, number[]>();
  for (const file of word === '' ? [] : index.files.values()) {
    const text = file.role === 'document' ? undefined : workspace.read(file);
    if (!text?.includes(word)) continue;
    const { syntax } = languageNamed(file.language);
    const found = linesWithWord(syntax ? blankComments(text, syntax) : text, word);
    if (found.length > 0) lines.set(file, found);
  }
  const codeFiles = [...lines.keys()].filter((file) => canShareNames(file, home));
  return {
    word,
    lines,
    codeFiles,
  };
}

/** The lines on which the word is part of the code, whatever it means there, and of no string. */
function linesOfCode({ code }: Unit, word: string): Set<number> {
  const named = [...code.expressions.filter(isMention), ...code.declarations];
  const lines = new Set([
    ...named.filter(({ name }) => name.includes(word) && wordOf(name) === word).map(({ line }) => line),
    ...[...code.unread, ...code.dismissed].flatMap(([each, lines]) => (each === word ? lines : [])),
  ]);
  for (const each of code.expressions)
    if (each.form === 'text' && linesWithWord(each.value, word).length > 0) lines.delete(each.line);
  return lines;
}

function sortOf(file: IndexedFile, isRead: boolean): string {
  if (isRead) return languageNamed(file.language).grammar ? 'strings' : 'templates';
  if (file.role === 'config') return 'config';
  return isCode(file.role) ? 'other languages' : 'templates and data';
}

export async function mentionsOutsideCode(
  context: Version,
  { word, lines, codeFiles }: TextSearch,
): Promise<{ sort: string; path: string; line: number }[]> {
  const units = new Map((await readUnits(context, codeFiles)).map((unit) => [unit.file, unit]));
  return [...lines].flatMap(([file, found]) => {
    const unit = units.get(file);
    const inCode = unit && linesOfCode(unit, word);
    const sort = sortOf(file, unit !== undefined);
    return found.filter((line) => !inCode?.has(line)).map((line) => ({ sort, path: file.path, line }));
  });
}

export async function noteOnMentions(context: Version, search: TextSearch): Promise<string | undefined> {
  const places = await mentionsOutsideCode(context, search);
  const parts = [...groupBy(places, ({ sort }) => sort)].map(([sort, group]) => {
    const shown = group.slice(0, PLACES_SHOWN).map(({ path, line }) => `${path}:${line}`);
    return `${formatCount(group.length)} in ${sort} (${shown.join(' ')}${group.length > PLACES_SHOWN ? ' …' : ''})`;
  });
  return parts.length > 0 ? `Lines that have '${search.word}' outside its code: ${parts.join('; ')}.` : undefined;
}
