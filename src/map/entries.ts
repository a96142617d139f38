/** One file's facts as the map words them. */

import { escapeRegExp } from '../base/text.js';
import type { IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { isContainer } from '../model/symbols.js';
import type { Selection } from './selection.js';

/** A longer `downstream` says no more than its count does. */
const MOST_DOWNSTREAM = 12;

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
  selection: Selection,
): void {
  const own: Fact = { key, items: [], separator: '; ' };
  facts.push(own);
  let hidden = 0;
  for (const symbol of symbols) {
    const level = selection.levelOf(symbol);
    if (!level) {
      hidden++;
      continue;
    }
    const text = level === 'signature' ? symbol.signature : briefName(symbol);
    if (!symbol.folded && symbol.members.some(selection.levelOf)) {
      const at = facts.length;
      addSymbols(facts, qualify(text, symbol.name, prefix), symbol.members, `${prefix}${symbol.name}.`, selection);
      if (symbol.summary && level === 'signature') facts[at]?.items.unshift(`(${symbol.summary})`);
      // With only types for members it gets no key. Their keys name it, which for a namespace says all.
      if (facts[at]?.items.length === 0 && symbol.kind !== 'module') own.items.push(text);
    } else own.items.push(symbol.summary && level === 'signature' ? `${text} (${symbol.summary})` : text);
  }
  if (hidden > 0 && own.items.length > 0) own.items.push(`+${hidden}`);
}

export function factsOf(file: IndexedFile, selection: Selection, shortName: (path: string) => string): Fact[] {
  const facts: Fact[] = [{ key: 'about', items: file.about ? [file.about] : [], separator: '' }];
  if (selection.shows(file, 'upstream'))
    facts.push({ key: 'upstream', items: file.upstream.map(shortName), separator: ' ' });
  if (selection.shows(file, 'downstream')) {
    const shown = file.downstream.length > MOST_DOWNSTREAM + 1 ? MOST_DOWNSTREAM : file.downstream.length;
    const items = file.downstream.slice(0, shown).map(shortName);
    if (shown < file.downstream.length) items.push(`+${file.downstream.length - shown}`);
    facts.push({ key: 'downstream', items, separator: ' ' });
  }
  addSymbols(facts, 'defs', file.symbols, '', selection);
  return facts.filter((fact) => fact.items.length > 0);
}
