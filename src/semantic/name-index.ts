/** Which files declare or mention a name. It narrows a search, so that few files need to be read. */
import { appendTo, memoize, memoizeWeakly } from '../base/collections.js';
import { languageNamed } from '../languages/registry.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { wordOf } from '../syntax/words.js';
import { namesDeclaredIn } from './name-tables.js';
import { bareName, type NestedTarget, targetsIn } from './targets.js';

/** Turning all mentions into a table costs about as much as this many searches through them. */
const SEARCHES_BEFORE_TABLE = 100;

/** Languages that can use one another's names share an ecosystem. */
export function canShareNames(left: IndexedFile, right: IndexedFile): boolean {
  if (left.language === right.language) return true;
  const { ecosystem } = languageNamed(left.language);
  return ecosystem !== undefined && ecosystem === languageNamed(right.language).ecosystem;
}

export function mentionsWord({ mentions }: IndexedFile, word: string): boolean {
  for (let at = mentions.indexOf(word); at >= 0; at = mentions.indexOf(word, at + 1)) {
    if ((mentions[at - 1] ?? ' ') === ' ' && (mentions[at + word.length] ?? ' ') === ' ') return true;
  }
  return false;
}

const filesWithCode = memoizeWeakly((index: Index) =>
  [...index.files.values()].filter(({ mentions }) => mentions !== ''),
);

const mentionersIn = memoizeWeakly((index: Index) => {
  const table = new Map<string, IndexedFile[]>();
  let searches = 0;
  return memoize((word: string | undefined): readonly IndexedFile[] => {
    if (word === undefined) return filesWithCode(index);
    if (index.filesByName) return index.filesByName('mentioned', word).filter((file) => mentionsWord(file, word));
    const files = filesWithCode(index);
    if (++searches === SEARCHES_BEFORE_TABLE)
      for (const file of files) for (const each of file.mentions.split(' ')) appendTo(table, each, file);
    if (searches >= SEARCHES_BEFORE_TABLE) return table.get(word) ?? [];
    return files.filter((file) => mentionsWord(file, word));
  });
});

/** Those whose code has the name, and that could mean something of `home` by it. */
export function filesMentioning(index: Index, name: string, home: IndexedFile): IndexedFile[] {
  return mentionersIn(index)(wordOf(name)).filter((file) => canShareNames(file, home));
}

const declarersIn = memoizeWeakly((index: Index): ((name: string) => readonly IndexedFile[]) => {
  const { filesByName } = index;
  if (filesByName)
    return memoize((name) => filesByName('declared', name).filter((file) => targetsByName(file).has(name)));
  const declarers = new Map<string, IndexedFile[]>();
  for (const file of index.files.values()) {
    for (const name of namesDeclaredIn(file.symbols))
      if (declarers.get(name)?.at(-1) !== file) appendTo(declarers, name, file);
  }
  return (name) => declarers.get(name) ?? [];
});

const targetsByName = memoizeWeakly((file: IndexedFile) => {
  const byName = new Map<string, NestedTarget[]>();
  for (const target of targetsIn(file)) appendTo(byName, bareName(target.symbol.name), target);
  return byName;
});

/** A file's symbols of that name, at any depth. */
export function targetsNamedIn(file: IndexedFile, name: string): readonly NestedTarget[] {
  return targetsByName(file).get(bareName(name)) ?? [];
}

export function filesDeclaring(index: Index, name: string): readonly IndexedFile[] {
  return declarersIn(index)(bareName(name));
}

const namesakesByLanguage = memoizeWeakly((_index: Index) => new Map<string, readonly NestedTarget[]>());

/** Every symbol of that name which the language of `user` can reach. */
export function namesakes(index: Index, name: string, user: IndexedFile): readonly NestedTarget[] {
  const known = namesakesByLanguage(index);
  const key = `${user.language} ${name}`;
  const found =
    known.get(key) ??
    filesDeclaring(index, name).flatMap((file) => (canShareNames(file, user) ? targetsNamedIn(file, name) : []));
  known.set(key, found);
  return found;
}
