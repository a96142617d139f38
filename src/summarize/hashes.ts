/** The hashes in the stored summaries. Changing what goes into one would void every repository's file. */
import { hash } from 'node:crypto';
import { sortedDistinct } from '../base/collections.js';
import type { FileFacts } from '../model/facts.js';
import type { CodeSymbol } from '../model/symbols.js';
import { flattenSymbols } from '../model/symbols.js';

/** `text` has `\n` line ends. */
export function contentHash(text: string): string {
  return hash('sha256', text, 'hex').slice(0, 12);
}

/** Names only: their order, and how this version of optimo words a signature, say nothing about what the code is for. */
export function symbolsOutline(symbols: readonly CodeSymbol[]): string {
  return contentHash(sortedDistinct(flattenSymbols(symbols).map(({ qualifiedName }) => qualifiedName)).join('\n'));
}

/** A script that declares nothing is known by what it imports. */
export function fileOutline({ symbols, imports }: FileFacts): string {
  if (symbols.length > 0) return symbolsOutline(symbols);
  return contentHash(sortedDistinct(imports.map(({ specifier }) => specifier)).join('\n'));
}
