/** Everything that a map could show, in the order in which it earns its tokens. */
import { appendTo, sumOf } from '../base/collections.js';
import { folderOf, nameOf } from '../base/paths.js';
import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { isCallable, isContainer } from '../model/symbols.js';
import { rankIndex } from '../semantic/rank.js';
import { briefName } from './entries.js';
import type { Detail } from './format.js';
import { listingOf } from './listing.js';
import { shortNames } from './names.js';
import { hasSignature } from './selection.js';

/** Where to spend the budget. Weights run from 0 to 1. */
export interface Focus {
  files: ReadonlyMap<string, number>;
  symbols?: ReadonlyMap<CodeSymbol, number>;
}

export type Item = { priority: number; cost: number } & (
  | { kind: 'folder'; folder: string }
  | { kind: 'file' | 'upstream' | 'downstream'; file: IndexedFile }
  | { kind: 'name' | 'signature'; symbol: CodeSymbol }
);

/** What each kind of fact is worth, for a file of average rank. A priority is such a worth per token. */
const WORTH = { folder: 3, file: 6, upstream: 2, downstream: 0.5, type: 2, function: 0.8, value: 0.15 };
const MEMBER_SHARE = 0.35;
/** A reader who knows of a type or a file can look up its members and values, so their uses count for less. */
const USE_SHARE = { method: 0.8, field: 0.4, value: 0.7 };
const PRIVATE_SHARE = 0.3;
const UNDOCUMENTED_SHARE = 0.6;
/** A signature is worth this much of its name, so names come first everywhere but in what matters most. */
const SIGNATURE_SHARE = 0.45;
/** A file with full focus counts as this many average ones, which is more than any has by rank. */
const FOCUS_WEIGHT = 4000;
const FOCUSED_SYMBOL_USES = 200;
/** Typical tokens of a member's name, and of the quotes and counts on a type's line. */
const MEMBER_COST = 4;
const KEY_COST = 6;
/** No file's line is shorter, so a budget has room for no more files than it allows. */
const FEWEST_TOKENS_A_FILE = 3;

/** Only has to order the items. The fit is checked with the real count. */
function estimate(text: string): number {
  return 1 + text.length / 4.2;
}

/** The power 3/4, by square roots, whose results are the same on every machine. */
function dampen(uses: number): number {
  return uses <= 1 ? uses : Math.sqrt(uses * Math.sqrt(uses));
}

function inherentWorth(symbol: CodeSymbol, isMember: boolean): number {
  const isType = isContainer(symbol) && symbol.kind !== 'module' && symbol.kind !== 'extension';
  const worth = isType ? WORTH.type : isCallable(symbol) || symbol.kind === 'type' ? WORTH.function : WORTH.value;
  return (
    worth *
    (isMember ? MEMBER_SHARE : 1) *
    (symbol.exported ? 1 : PRIVATE_SHARE) *
    (symbol.doc ? 1 : UNDOCUMENTED_SHARE)
  );
}

function useShare(symbol: CodeSymbol, isMember: boolean): number {
  if (isMember) return isCallable(symbol) ? USE_SHARE.method : USE_SHARE.field;
  return symbol.kind === 'constant' || symbol.kind === 'variable' ? USE_SHARE.value : 1;
}

/** Nothing may come before the item that holds it. */
function capFrom(items: readonly Item[], first: number, priority: number): void {
  for (let at = first; at < items.length; at++) {
    const item = items[at] as Item;
    item.priority = Math.min(item.priority, priority);
  }
}

interface SymbolContext {
  weight: number;
  withSignatures: boolean;
  usesOf(symbol: CodeSymbol): number;
  focusOn(symbol: CodeSymbol): number;
}

/** Adds the items of these symbols, and gives the highest priority among them. A type always precedes its members. */
function addSymbols(items: Item[], symbols: readonly CodeSymbol[], isMember: boolean, context: SymbolContext): number {
  // The thousandth constant of a file tells a reader less than the tenth.
  const crowding = 1 / Math.sqrt(Math.max(1, symbols.length / 25));
  let highest = 0;
  for (const symbol of symbols) {
    const cost = estimate(briefName(symbol));
    const uses = context.usesOf(symbol) * useShare(symbol, isMember) * Math.sqrt(crowding);
    const worth = context.weight * (inherentWorth(symbol, isMember) * crowding + uses + context.focusOn(symbol));
    const name: Item = { kind: 'name', symbol, cost, priority: worth / cost };
    items.push(name);
    if (context.withSignatures && hasSignature(symbol)) {
      const extra = Math.max(0.5, estimate(symbol.signature) - cost);
      items.push({
        kind: 'signature',
        symbol,
        cost: extra,
        priority: Math.min(name.priority, (worth * SIGNATURE_SHARE) / (cost + extra)),
      });
    }
    if (symbol.members.length > 0 && !symbol.folded) {
      const first = items.length;
      // A member brings its type's key with it, so it has to pay for that too.
      const best = addSymbols(items, symbol.members, symbol.kind !== 'module', context);
      name.priority = Math.max(name.priority, (best * MEMBER_COST) / (MEMBER_COST + cost + KEY_COST));
      capFrom(items, first, name.priority);
    }
    highest = Math.max(highest, name.priority);
  }
  return highest;
}

function folderItems(index: Index, scoreOf: (file: IndexedFile) => number): Item[] {
  const { named, folders } = listingOf(index);
  const scores = new Map<string, number[]>(folders.map((folder) => [folder, [0.01]]));
  for (const file of named) {
    for (let folder = folderOf(file.path); folder !== ''; folder = folderOf(folder))
      appendTo(scores, folder, scoreOf(file));
  }
  return [...scores].map(([folder, inside]) => {
    const cost = 4 + estimate(folder);
    const worth =
      WORTH.folder *
      Math.max(
        0.01,
        Math.min(
          inside.length,
          sumOf(inside, (score) => score),
        ),
      );
    // Top-level areas come before all else, the weightiest first.
    return { kind: 'folder', folder, cost, priority: folder.includes('/') ? worth / cost : 1e12 * worth };
  });
}

/**
 * Each item becomes one number, its priority's leading bits above its place, because a numeric sort is many times
 * quicker than one with a comparison. Equal priorities stay in order, which keeps a holder before its contents.
 */
function byPriority(items: readonly Item[]): Item[] {
  const bits = new Uint32Array(new Float32Array(items.map((item) => item.priority)).buffer);
  const keys = new Float64Array(items.length);
  for (let at = 0; at < keys.length; at++) keys[at] = (2 ** 21 - 1 - ((bits[at] as number) >>> 10)) * 2 ** 32 + at;
  keys.sort();
  return items.map((_, at) => items[(keys[at] as number) >>> 0] as Item);
}

export interface PriorityOptions {
  detail?: Detail;
  focus?: Focus;
  maxTokens: number;
}

/** Highest priority first. Any start of the list is a sound map: no item comes before the one that holds it. */
export function prioritize(index: Index, { detail, focus, maxTokens }: PriorityOptions): Item[] {
  const ranking = rankIndex(index);
  const shortName = shortNames(index);
  const rankOf = (file: IndexedFile): number => ranking.files.get(file.path) ?? 0;
  const scoreOf = (file: IndexedFile): number => rankOf(file) + FOCUS_WEIGHT * (focus?.files.get(file.path) ?? 0) ** 2;
  // Under a focus, what the rest of the repository uses matters less than what the focus does.
  const usesOf = (symbol: CodeSymbol): number => (focus ? Math.sqrt : dampen)(ranking.uses.get(symbol) ?? 0);
  const focusOn = (symbol: CodeSymbol): number => FOCUSED_SYMBOL_USES * (focus?.symbols?.get(symbol) ?? 0);
  const { named } = listingOf(index);
  const room = Math.ceil(maxTokens / FEWEST_TOKENS_A_FILE);
  const candidates =
    named.length <= room ? named : named.toSorted((left, right) => scoreOf(right) - scoreOf(left)).slice(0, room);

  const items = folderItems(index, rankOf);
  for (const file of candidates) {
    const score = scoreOf(file);
    const costWith = (text?: string): number => 2 + estimate(nameOf(file.path)) + (text ? 2 + estimate(text) : 0);
    // The order ignores summaries, or each would push its own file out for one that has none.
    const { about } = file.replaced ?? file;
    const cost = costWith(about);
    const listing: Item = {
      kind: 'file',
      file,
      cost: costWith(file.about),
      priority: (WORTH.file * score * (about ? 2 : 1)) / cost,
    };
    const first = items.push(listing);
    if (detail === 'files') continue;
    // Rank already counts a symbol's uses, so the file's share in its priority is damped; a focus is not.
    const weight = Math.max(Math.sqrt(rankOf(file)), score - rankOf(file));
    const best = addSymbols(items, file.symbols, false, {
      weight,
      usesOf,
      focusOn,
      withSignatures: detail !== 'names',
    });
    listing.priority = Math.max(listing.priority, (best * 8) / (8 + cost));
    // A file's name alone says little, so its leading symbol comes with it.
    let leading = first;
    while (leading < items.length && items[leading]?.priority !== best) leading++;
    if (leading < items.length) (items[leading] as Item).priority = listing.priority;
    for (const kind of ['upstream', 'downstream'] as const) {
      const edgeCost = 3 + sumOf(file[kind].slice(0, 40), (path) => estimate(shortName(path)));
      if (file[kind].length > 0) items.push({ kind, file, cost: edgeCost, priority: (WORTH[kind] * score) / edgeCost });
    }
    capFrom(items, first, listing.priority);
  }
  return byPriority(items);
}
