/** One file's facts as the map words them. */

import { folderOf, nameOf } from '../base/paths.js';
import { escapeRegExp, lettersOf } from '../base/text.js';
import type { IndexedFile } from '../model/repository.js';
import type { CodeSymbol, SymbolKind } from '../model/symbols.js';
import { isCallable, isContainer } from '../model/symbols.js';
import { isIndexFile } from './names.js';
import type { FileSelection } from './selection.js';

/** A longer `downstream` says no more than its count does. */
const MOST_DOWNSTREAM = 12;

/** Without their members, these say nothing. */
const MERE_HOLDERS: ReadonlySet<SymbolKind> = new Set(['extension', 'module']);

export interface Fact {
  key: string;
  items: string[];
  separator: string;
}

/** A nested type stands beside its parent, so its key has to say whose it is. */
function qualify(signature: string, name: string, prefix: string): string {
  if (prefix === '') return signature;
  const at = signature.indexOf(` ${name}`);
  if (at >= 0 && !/[\w$]/.test(signature[at + name.length + 1] ?? ''))
    return signature.slice(0, at + 1) + prefix + signature.slice(at + 1);
  return signature.replace(new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`), () => prefix + name);
}

/** A symbol's name, and for a type the keyword before it. */
export function briefName({ name, kind, signature }: CodeSymbol): string {
  const end = kind === 'type' || isContainer({ kind }) ? signature.indexOf(` ${name}`) : -1;
  return end < 0 ? name : `${signature.slice(signature.lastIndexOf(' ', end - 1) + 1, end)} ${name}`;
}

function addSymbols(
  facts: Fact[],
  key: string,
  symbols: readonly CodeSymbol[],
  prefix: string,
  selection: FileSelection,
): void {
  const own: Fact = { key, items: [], separator: '; ' };
  facts.push(own);
  for (const symbol of symbols) {
    const level = selection.levelOf(symbol);
    if (!level) continue;
    const text = level === 'signature' ? symbol.signature : briefName(symbol);
    if (!symbol.folded && symbol.members.some(selection.levelOf)) {
      const at = facts.length;
      addSymbols(facts, qualify(text, symbol.name, prefix), symbol.members, `${prefix}${symbol.name}.`, selection);
      if (symbol.summary && level === 'signature') facts[at]?.items.unshift(`(${symbol.summary})`);
      // With only types for members it gets no key. Their keys name it, which for a namespace says all.
      if (facts[at]?.items.length === 0 && symbol.kind !== 'module') own.items.push(text);
    } else if (selection.isFitted && MERE_HOLDERS.has(symbol.kind)) continue;
    else own.items.push(symbol.summary && level === 'signature' ? `${text} (${symbol.summary})` : text);
  }
}

const STOCK_WORDS = /\b(?:the|an?|this|is|class|interface|module|file|component|package|for|of)\b/gi;

/** Whether a text such as `class Cart` or `The cart module.` says no more than `cart.py` does. */
function repeatsName(text: string, file: IndexedFile): boolean {
  const name = nameOf(isIndexFile(file) ? folderOf(file.path) : file.path).replace(/(?<=.)\..*/, '');
  return [text, text.replace(STOCK_WORDS, '')].some((words) => lettersOf(words) === lettersOf(name));
}

/** The bare name of a file's only public function is the file's name in other words. */
function saysNothingNew({ items }: Fact, file: IndexedFile): boolean {
  const [only, ...others] = file.symbols.filter((symbol) => symbol.exported && isCallable(symbol));
  const isStandIn = (item: string): boolean => item === only?.name && others.length === 0;
  return items.every((item) => isStandIn(item) || repeatsName(item.replace(/^\w+ /, ''), file));
}

export function factsOf(file: IndexedFile, selection: FileSelection, shortName: (path: string) => string): Fact[] {
  const facts: Fact[] = [];
  if (file.about && selection.shows(file, 'about') && !repeatsName(file.about, file))
    facts.push({ key: 'about', items: [file.about], separator: '' });
  if (selection.shows(file, 'upstream'))
    facts.push({ key: 'upstream', items: file.upstream.map(shortName), separator: ' ' });
  if (selection.shows(file, 'downstream')) {
    const shown = file.downstream.length > MOST_DOWNSTREAM + 1 ? MOST_DOWNSTREAM : file.downstream.length;
    const items = file.downstream.slice(0, shown).map(shortName);
    if (shown < file.downstream.length) items.push(selection.isFitted ? '…' : `+${file.downstream.length - shown}`);
    facts.push({ key: 'downstream', items, separator: ' ' });
  }
  addSymbols(facts, 'defs', file.symbols, '', selection);
  const defs = selection.isFitted ? facts.find(({ key }) => key === 'defs') : undefined;
  if (defs && saysNothingNew(defs, file)) defs.items = [];
  return facts.filter((fact) => fact.items.length > 0);
}
