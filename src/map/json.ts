import { escapeControls } from '../base/text.js';
import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { MAP_VERSION } from './format.js';
import type { HeaderKey } from './header.js';
import type { Selection } from './selection.js';
import { headerEntries } from './toon.js';

const OVERVIEW: ReadonlySet<HeaderKey> = new Set(['about', 'entry', 'commands', 'areas', 'routes', 'models', 'env']);

function jsonOf(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

function symbolsJson(symbols: readonly CodeSymbol[], selection: Selection): object[] {
  return symbols.filter(selection.levelOf).map((symbol) => {
    const { name, kind, line, endLine, exported, summary } = symbol;
    const signature = selection.levelOf(symbol) === 'signature' ? symbol.signature : name;
    return { name, kind, signature, line, endLine, exported, summary, members: symbolsJson(symbol.members, selection) };
  });
}

function fileJson(file: IndexedFile, selection: Selection, tokens: number): object {
  const { path, language, parsed, about, external, unresolved } = file;
  const upstream = selection.shows(file, 'upstream') ? file.upstream : [];
  const downstream = selection.shows(file, 'downstream') ? file.downstream : [];
  const typeOnly = new Set(file.links.some((link) => link.typeOnly) ? upstream : []);
  for (const link of file.links) if (!link.typeOnly) typeOnly.delete(link.target);
  const symbols = symbolsJson(file.symbols, selection);
  return {
    path,
    language,
    parsed,
    tokens,
    about,
    upstream,
    downstream,
    typeOnly: [...typeOnly],
    external,
    unresolved,
    symbols,
  };
}

/** One file a line, so that even the largest index is never one string. */
export function* renderJson(
  index: Index,
  selection: Selection,
  sourceTokens: ReadonlyMap<string, number>,
): Generator<string> {
  const { omitted } = selection;
  // The complete index has every file, also those that the other formats only count.
  const files = omitted?.files ? selection.files : [...index.files.values()];
  const overview = headerEntries(selection.header.filter(([key]) => OVERVIEW.has(key)));
  yield `${jsonOf({ optimo: MAP_VERSION, project: index.project, omitted, ...overview }).slice(0, -1)},"files":[\n`;
  for (const [at, file] of files.entries()) {
    yield `${jsonOf(fileJson(file, selection, sourceTokens.get(file.path) ?? 0))}${at < files.length - 1 ? ',' : ''}\n`;
  }
  yield `],"skipped":${jsonOf(omitted?.files ? [] : index.skipped)}}\n`;
}
