import { groupBy } from '../../base/collections.js';
import { folderOf, nameOf } from '../../base/paths.js';
import { plural } from '../../base/text.js';
import { type Fact, factsOf } from '../../map/entries.js';
import { shortNames } from '../../map/names.js';
import { EVERYTHING } from '../../map/selection.js';
import { encodeToon, entriesOf } from '../../map/toon.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { isCallable, isContainer } from '../../model/symbols.js';
import { filesAt } from '../paths.js';
import type { Query, Row } from '../query.js';
import type { OutlineSymbol, QueryResults } from '../results.js';

function outlineSymbol(symbol: CodeSymbol): OutlineSymbol {
  const { name, kind, signature, line, endLine, exported, doc, summary, members } = symbol;
  return { name, kind, signature, line, endLine, exported, doc: doc ?? summary, members: members.map(outlineSymbol) };
}

function outlineFile(file: IndexedFile): QueryResults['outline'] {
  const { path, language, parsed, about, upstream, downstream, external, unresolved, symbols } = file;
  return {
    path,
    language,
    parsed,
    about,
    upstream,
    downstream,
    external,
    unresolved,
    symbols: symbols.map(outlineSymbol),
  };
}

/** Lines let an agent read one body rather than the file. A field has no body, so it goes without. */
function withLines(symbol: CodeSymbol): CodeSymbol {
  const { signature, line, endLine, members } = symbol;
  const hasBody = isCallable(symbol) || isContainer(symbol) || endLine > line;
  const lines = endLine > line ? `${line}-${endLine}` : line;
  const located = hasBody ? `${signature} @${lines}` : signature;
  return { ...symbol, signature: located, folded: false, members: members.map(withLines) };
}

function factsFor(index: Index, file: IndexedFile, isAlone: boolean): Fact[] {
  if (!isAlone) return factsOf(file, EVERYTHING, shortNames(index));
  const outside = (['external', 'unresolved'] as const).map((key) => ({ key, items: file[key], separator: ' ' }));
  return [
    ...factsOf({ ...file, symbols: file.symbols.map(withLines) }, EVERYTHING, shortNames(index)),
    ...outside.filter(({ items }) => items.length > 0),
  ];
}

function symbolRows(symbols: readonly OutlineSymbol[], indent: string): Row[] {
  return symbols.flatMap(({ line, signature, doc, members }) => [
    { line, definition: indent + signature, about: doc },
    ...symbolRows(members, `${indent}  `),
  ]);
}

export const query: Query<'outline'> = {
  find(context, { subject, limit }) {
    const files = filesAt(context, subject);
    const results = files.slice(0, limit).map(outlineFile);
    const partial = results.filter(({ parsed }) => parsed === 'partial').length;
    const note = `The parser met errors in ${plural(partial, 'file')}, so some symbols may be missing.`;
    return { results, total: files.length, note: partial > 0 ? note : undefined };
  },
  rows: ({ path, about, symbols }) => [{ line: undefined, definition: path, about }, ...symbolRows(symbols, '  ')],
  /** The map's own layout, which an agent has already learnt from its legend. */
  toon(results, { index }) {
    const files = results.flatMap(({ path }) => index.files.get(path) ?? []);
    const sections = [...groupBy(files, ({ path }) => `${folderOf(path) || '.'}/`)].map(([title, members]) => {
      // One file at a time, so that the encoder never makes a table, whose rows could be too long to read.
      const parts = members.map((file) =>
        encodeToon({ [title]: { [nameOf(file.path)]: entriesOf(factsFor(index, file, files.length === 1)) } }),
      );
      return parts.map((part, at) => (at === 0 ? part : part.slice(part.indexOf('\n') + 1))).join('');
    });
    return sections.join('');
  },
};
