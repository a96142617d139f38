/** A task that is nothing but the name of a file, a folder, a module or a symbol. */

import { isInside, nameOf, withoutExtension } from '../../base/paths.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { flattenSymbols } from '../../model/symbols.js';
import { filesDeclaring } from '../../semantic/name-index.js';

/** The files that are meant, each with the symbols that are meant in it. */
export type Subject = Map<IndexedFile, CodeSymbol[]>;

const LONGEST_SUBJECT = 1000;
const QUALIFIER = /::|->|[.#/]/;

function symbolsNamed(file: IndexedFile, segments: readonly string[]): CodeSymbol[] {
  const name = segments.at(-1);
  const defines = (symbol: CodeSymbol): boolean => symbol.name === name || symbol.members.some(defines);
  if (!file.symbols.some(defines)) return [];
  const module = withoutExtension(file.path).replaceAll('/', '.');
  return flattenSymbols(file.symbols)
    .filter(({ qualifiedName }) => `.${module}.${qualifiedName}`.endsWith(`.${segments.join('.')}`))
    .map(({ symbol }) => symbol);
}

function looseMatches(index: Index, text: string): Subject {
  const segments = text.replace(/\(\)$/, '').split(QUALIFIER);
  const endings = [`/${text}/`, `/${segments.join('/')}/`];
  const subject: Subject = new Map();
  const declaring = new Set(filesDeclaring(index, segments.at(-1) ?? ''));
  for (const file of index.files.values()) {
    const symbols = declaring.has(file) ? symbolsNamed(file, segments) : [];
    const forms = [`/${file.path}/`, `/${withoutExtension(file.path)}/`];
    const isNamed = forms.some((form) => endings.some((ending) => form.includes(ending)));
    if (isNamed || symbols.length > 0) subject.set(file, symbols);
  }
  return subject;
}

export function findSubject(index: Index, task: string): Subject {
  const written = task.trim().replace(/^([`'"])(.*)\1$/, '$2');
  const text = index.files.has(written) ? written : written.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
  if (nameOf(text) === '' || text.length > LONGEST_SUBJECT) return new Map();
  const files = [...index.files.values()];
  const exact = files.filter(({ path }) => path === text || isInside(path, text));
  if (exact.length > 0) return new Map(exact.map((file) => [file, []]));
  const matches = looseMatches(index, text);
  const sources = [...matches].filter(([{ role }]) => role === 'source');
  return sources.length > 0 ? new Map(sources) : matches;
}
