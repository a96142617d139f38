/** Narrows a search to the files and names that can matter, so that few files need analysing. */
import { appendTo, memoize, memoizeWeakly } from '../../base/collections.js';
import type { Index } from '../../model/repository.js';
import { IDENTIFIER } from '../../syntax/masking.js';
import { exportOf } from './names.js';
import { type Entity, lastSegment, unitAt } from './units.js';

/** Turning all mentions into a table costs about as much as this many searches through them. */
const SEARCHES_BEFORE_TABLE = 400;

function hasWord(words: string, word: string): boolean {
  for (let at = words.indexOf(word); at >= 0; at = words.indexOf(word, at + 1)) {
    if ((words[at - 1] ?? ' ') === ' ' && (words[at + word.length] ?? ' ') === ' ') return true;
  }
  return false;
}

const mentionersIn = memoizeWeakly((index: Index) => {
  const files = [...index.files.values()].filter(({ mentions }) => mentions !== '');
  const table = new Map<string, string[]>();
  let searches = 0;
  return memoize((word: string | undefined): readonly string[] => {
    if (word === undefined) return files.map(({ path }) => path);
    if (++searches === SEARCHES_BEFORE_TABLE)
      for (const { path, mentions } of files) for (const each of mentions.split(' ')) appendTo(table, each, path);
    if (searches >= SEARCHES_BEFORE_TABLE) return table.get(word) ?? [];
    return files.filter(({ mentions }) => hasWord(mentions, word)).map(({ path }) => path);
  });
});

/** The files whose code has the name. Of `empty?` or `$init`, only the letters are recorded. */
export function filesMentioning(index: Index, name: string): readonly string[] {
  return mentionersIn(index)(IDENTIFIER.exec(name)?.[0]);
}

/** For each name, the files that give it another. */
const renamingsIn = memoizeWeakly((index: Index) => {
  const renamings = new Map<string, { path: string; alias: string }[]>();
  for (const { path, links, exportAliases = {} } of index.files.values()) {
    for (const { name, local } of links)
      if (name && local && lastSegment(local) !== lastSegment(name))
        appendTo(renamings, lastSegment(name), { path, alias: local });
    for (const [alias, name] of Object.entries(exportAliases)) appendTo(renamings, name, { path, alias });
  }
  return renamings;
});

/** A symbol's own name, and those that imports and exports give it. */
export function spellingsOf(entity: Entity): Set<string> {
  const { index } = entity.unit;
  const names = new Set([lastSegment(entity.symbol.name)]);
  for (const name of names) {
    for (const { path, alias } of renamingsIn(index).get(name) ?? []) {
      if (!names.has(alias) && exportOf(unitAt(index, path), alias).includes(entity)) names.add(lastSegment(alias));
    }
  }
  return names;
}
