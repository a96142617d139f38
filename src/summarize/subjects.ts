/** What there is to ask a model about. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from '../base/collections.js';
import { resolveFrom } from '../base/paths.js';
import { isCode } from '../graph/roles.js';
import type { Selection } from '../map/selection.js';
import type { Index, IndexedFile, SourceFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { flattenSymbols, isContainer, type NestedSymbol } from '../model/symbols.js';
import { rankIndex } from '../semantic/rank.js';
import { keyFilesOfAreas } from './folders.js';
import { contentHash, fileOutline, symbolsOutline } from './hashes.js';
import { keyOf, type StoredSummary, type Summaries } from './store.js';

export type Scope = 'files' | 'symbols';
export type ReadText = (file: SourceFile) => string | undefined;

/** An index, and the part of it that the budget shows. */
export interface View {
  index: Index;
  selection: Selection;
}

/** A file, or one symbol of it. */
export interface Subject {
  file: IndexedFile;
  symbol?: CodeSymbol;
  /** The whole file's, not redacted. */
  text: string;
  entry: Omit<StoredSummary, 'summary'>;
}

function wantedSymbols(file: IndexedFile, selection: Selection): NestedSymbol[] {
  const isWanted = ({ symbol, parent }: NestedSymbol): boolean =>
    (symbol.kind === 'function' || (isContainer(symbol) && symbol.kind !== 'module' && symbol.kind !== 'extension')) &&
    symbol.exported &&
    (parent?.exported ?? true) &&
    !symbol.doc &&
    selection.levelOf(symbol) === 'signature';
  // Two symbols of one name share an entry, and must not take turns to replace it.
  const wanted = flattenSymbols(file.symbols).filter(isWanted);
  return [...new Map(wanted.map((nested) => [nested.qualifiedName, nested])).values()];
}

function symbolSubjects(file: IndexedFile, text: string, selection: Selection): Subject[] {
  const lines = text.split('\n');
  return wantedSymbols(file, selection).map(({ symbol, qualifiedName }) => {
    const content = contentHash(lines.slice(symbol.line - 1, symbol.endLine).join('\n'));
    const entry = { path: file.path, symbol: qualifiedName, outline: symbolsOutline([symbol]), content };
    return { file, symbol, text, entry };
  });
}

/** What the map or an area's summary draws on, and has no current summary: files by rank, then their symbols. */
export function pendingSubjects(
  { index, selection }: View,
  scope: Scope,
  stored: Summaries,
  read: ReadText,
): Subject[] {
  const rankOf = (file: IndexedFile): number => rankIndex(index).files.get(file.path) ?? 0;
  const withAbout = selection.files.filter((file) => isCode(file.role) && selection.shows(file, 'about'));
  const shown = [...new Set([...withAbout, ...keyFilesOfAreas(index)])].sort(
    (left, right) => rankOf(right) - rankOf(left),
  );
  const files = shown.flatMap((file): Subject[] => {
    const text = read(file);
    if (!text?.trim()) return [];
    return [{ file, text, entry: { path: file.path, outline: fileOutline(file), content: contentHash(text) } }];
  });
  const described = scope === 'symbols' ? files.filter(({ file }) => file.role === 'source') : [];
  const symbols = described.flatMap(({ file, text }) => symbolSubjects(file, text, selection));
  return [...files, ...symbols].filter(({ entry }) => isOutdated(entry, stored));
}

export function isOutdated(entry: Subject['entry'], stored: Summaries): boolean {
  const known = stored.get(keyOf(entry));
  return known?.content !== entry.content || known.outline !== entry.outline;
}

/** The keys of what has been deleted. A file that this run merely leaves out keeps its entries. */
export function orphanedKeys(root: string, index: Index, stored: Summaries): string[] {
  const namesIn = memoize(
    (file: IndexedFile) => new Set(flattenSymbols(file.symbols).map(({ qualifiedName }) => qualifiedName)),
  );
  const isOrphan = ({ path, symbol }: StoredSummary): boolean => {
    const file = index.files.get(path);
    if (path === './') return false;
    if (!file) return resolveFrom('', path) !== path.replace(/\/$/, '') || !existsSync(join(root, path));
    return symbol !== undefined && file.parsed === 'full' && !namesIn(file).has(symbol);
  };
  return [...stored.values()].filter(isOrphan).map(keyOf);
}
