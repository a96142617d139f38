/** Finds files, folders and symbols by name. */
import { memoize } from '../../base/collections.js';
import { nameOf, withoutExtension } from '../../base/paths.js';
import { rankOf } from '../overview.js';
import { files, wholeTree } from './repository.js';

export interface Match {
  id: string;
  /** The place of a symbol among its file's. */
  symbol?: number;
  name: string;
  kind: 'file' | 'folder' | 'symbol';
}

interface Entry extends Match {
  /** In lower case: the bare name, and the path or `Class.method` that it ends. */
  bare: string;
  full: string;
  rank: number;
}

const MEMBER_WEIGHT = 0.2;

const entries = memoize((): Entry[] => {
  const found = [...new Set(wholeTree.nodes.values())].flatMap((node): Entry[] => {
    const kind = node.kind === 'file' ? 'file' : 'folder';
    const name = kind === 'file' ? node.label : `${nameOf(node.id.slice(0, -1))}/`;
    const bare = (kind === 'file' ? withoutExtension(name) : name.slice(0, -1)).toLowerCase();
    return node.parent
      ? [{ id: node.id, kind, name, bare, full: node.id.toLowerCase(), rank: rankOf(node, files) }]
      : [];
  });
  for (const { path, symbols, rank } of files) {
    const names: string[] = [];
    for (const [symbol, [level, bare]] of symbols.entries()) {
      const name = level === 0 ? bare : `${names[level - 1]}.${bare}`;
      names[level] = name;
      const lower = { bare: bare.toLowerCase(), full: name.toLowerCase() };
      found.push({ id: path, kind: 'symbol', symbol, name, ...lower, rank: level === 0 ? rank : rank * MEMBER_WEIGHT });
    }
  }
  return found;
});

/** Builds the list ahead of the first keystroke. */
export function prepareMatches(): void {
  entries(undefined);
}

/** Lower is better. */
function closeness({ bare, full }: Entry, word: string): number {
  if (bare === word || full === word || full.endsWith(`/${word}`)) return 0;
  if (bare.startsWith(word)) return 1;
  return bare.includes(word) || full.endsWith(word) ? 2 : 3;
}

/** Every word must occur. The last one is taken for the name; the others may be anywhere in a symbol's path too. */
export function findMatches(query: string, limit: number): { best: Match[]; total: number } {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const last = words.pop();
  if (last === undefined) return { best: [], total: 0 };
  const holds = (entry: Entry, word: string): boolean =>
    entry.full.includes(word) || entry.id.toLowerCase().includes(word);
  const found = entries(undefined)
    .filter((entry) => entry.full.includes(last) && words.every((word) => holds(entry, word)))
    .map((entry) => ({ entry, closeness: closeness(entry, last) }));
  found.sort((left, right) => left.closeness - right.closeness || right.entry.rank - left.entry.rank);
  return { best: found.slice(0, limit).map(({ entry }) => entry), total: found.length };
}
