/** Lays the stored summaries over the facts. This is all that a build without a model loads from this folder. */
import { groupBy } from '../base/collections.js';
import { errorMessage } from '../base/errors.js';
import type { Diagnostic, SourceFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { flattenSymbols } from '../model/symbols.js';
import { fileOutline, symbolsOutline } from './hashes.js';
import { hasSummaries, readSummaries, type StoredSummary } from './store.js';

/** Works on a copy, since the facts belong to the cache. */
function summarizedSymbols(symbols: CodeSymbol[], stored: ReadonlyMap<string, StoredSummary>): CodeSymbol[] {
  const copy = structuredClone(symbols);
  for (const { symbol, qualifiedName } of flattenSymbols(copy)) {
    const entry = stored.get(qualifiedName);
    if (!entry?.summary || symbol.doc || entry.outline !== symbolsOutline([symbol])) continue;
    // In the map a semicolon ends a symbol.
    symbol.summary = entry.summary.replaceAll(';', ',').replace(/\.$/, '');
  }
  return copy;
}

function summarizedFile(file: SourceFile, entries: readonly StoredSummary[] | undefined): SourceFile {
  if (!entries) return file;
  const stored = new Map(entries.map((entry) => [entry.symbol ?? '', entry]));
  const own = stored.get('');
  return {
    ...file,
    ...(own?.summary && own.outline === fileOutline(file) && { about: own.summary, replaced: { about: file.about } }),
    symbols: entries.some((entry) => entry.symbol) ? summarizedSymbols(file.symbols, stored) : file.symbols,
  };
}

export interface Summarized {
  files: SourceFile[];
  /** By folder. The root's describes the project. */
  folders?: Map<string, string>;
  diagnostics: Diagnostic[];
}

export function applySummaries(root: string, files: SourceFile[]): Summarized {
  if (!hasSummaries(root)) return { files, diagnostics: [] };
  try {
    const entries = [...readSummaries(root).values()];
    const byPath = groupBy(entries, (entry) => entry.path);
    const ofFolders = entries.filter(({ path, summary }) => path.endsWith('/') && summary);
    return {
      files: files.map((file) => summarizedFile(file, byPath.get(file.path))),
      folders: new Map(ofFolders.map(({ path, summary }) => [path === './' ? '' : path.slice(0, -1), summary])),
      diagnostics: [],
    };
  } catch (error) {
    return { files, diagnostics: [{ message: errorMessage(error) }] };
  }
}
