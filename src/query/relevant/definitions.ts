/** The symbols that a task calls by name. */
import { appendTo, sumOf } from '../../base/collections.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { filesDeclaring } from '../../semantic/name-index.js';
import { addClue, type Clues } from './clues.js';
import { rarityOfWord, type Search } from './words.js';

export interface Definition {
  file: IndexedFile;
  symbol: CodeSymbol;
  strength: number;
}

/** For a member whose type the task does not name. */
const MEMBER_SHARE = 0.4;
const FIELD_SHARE = 0.2;
/** How quickly a name loses its worth as more files define it. */
const AMBIGUITY_POWER = 0.7;

/** Strongest first, and one for each name and file. */
export function namedDefinitions(index: Index, search: Search): Definition[] {
  const { names } = search.task;
  const byName = new Map<string, Definition[]>();
  const visit = (file: IndexedFile, symbols: readonly CodeSymbol[], parent?: CodeSymbol): void => {
    for (const symbol of symbols) {
      if (symbol.members.length > 0) visit(file, symbol.members, symbol);
      if (!names.has(symbol.name)) continue;
      const isMeant = !parent || parent.kind === 'module' || names.has(parent.name);
      const found = { file, symbol, strength: isMeant ? 1 : symbol.kind === 'field' ? FIELD_SHARE : MEMBER_SHARE };
      const last = byName.get(symbol.name)?.at(-1);
      if (last?.file !== file) appendTo(byName, symbol.name, found);
      else if (last.strength < found.strength) Object.assign(last, found);
    }
  };
  const declaring = new Set([...names.keys()].flatMap((name) => filesDeclaring(index, name)));
  for (const file of index.files.values()) if (file.role === 'source' && declaring.has(file)) visit(file, file.symbols);
  return [...byName]
    .flatMap(([name, namesakes]) => {
      const ambiguity =
        Math.max(
          1,
          sumOf(namesakes, ({ strength }) => strength),
        ) ** AMBIGUITY_POWER;
      const worth = ((names.get(name) ?? 0) * rarityOfWord(search, name)) / ambiguity;
      return worth > 0 ? namesakes.map((each) => ({ ...each, strength: worth * each.strength ** 2 })) : [];
    })
    .sort((left, right) => right.strength - left.strength);
}

export function definitionClues(definitions: readonly Definition[]): Clues {
  const clues: Clues = new Map();
  for (const { file, symbol, strength } of definitions) addClue(clues, file, strength, `defines ${symbol.name}`);
  return clues;
}
