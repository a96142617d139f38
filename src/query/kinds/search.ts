import { truncate } from '../../base/text.js';
import type { IndexedFile } from '../../model/repository.js';
import { redactSecrets } from '../../secrets/secrets.js';
import { type Target, targetAround } from '../../semantic/targets.js';
import type { QueryContext } from '../context.js';
import { type Matcher, patternMatcher, wordMatcher } from '../matcher.js';
import { filesAt } from '../paths.js';
import type { Query } from '../query.js';
import type { QueryResults } from '../results.js';
import { byProminence, symbolsIn } from '../symbols.js';

type Hit = QueryResults['search'];

const LONGEST_LINE = 200;
const FILES_AT_ONCE = 500;

function symbolHit({ path, qualifiedName, symbol: { line, kind, name, signature } }: Target): Hit {
  return { path, line, kind, name, qualifiedName, text: signature };
}

function fileHit({ path, about }: IndexedFile): Hit {
  return { path, kind: 'file', text: about };
}

function matchesOf<Item>(matcher: Matcher, items: readonly Item[], textOf: (item: Item) => string): Item[] {
  const matches = matcher(items.map(textOf));
  return items.filter((_, at) => matches[at]);
}

function searchIndex(symbols: readonly Target[], files: readonly IndexedFile[], text: string, matcher: Matcher): Hit[] {
  const wanted = text.toLowerCase();
  const distance = ({ symbol: { name } }: Target): number =>
    name === text ? 0 : name.toLowerCase() === wanted ? 1 : name.toLowerCase().startsWith(wanted) ? 2 : 3;
  const byName = matchesOf(matcher, symbols, ({ symbol }) => symbol.name).sort(
    (left, right) => distance(left) - distance(right),
  );
  // Every member would match its type's name, so a qualified name counts only for a text that has parts.
  const byQualifiedName = /[.\s]/.test(text) ? matchesOf(matcher, symbols, (each) => each.qualifiedName) : [];
  const found = new Set([
    ...byName,
    ...byQualifiedName,
    ...matchesOf(matcher, files, ({ path }) => path),
    ...matchesOf(matcher, symbols, ({ symbol }) => symbol.signature),
    ...matchesOf(matcher, symbols, ({ symbol }) => symbol.doc ?? symbol.summary ?? ''),
    ...matchesOf(matcher, files, ({ about }) => about ?? ''),
  ]);
  return [...found].map((each) => ('symbol' in each ? symbolHit(each) : fileHit(each)));
}

/** A line counts only if it still matches once redacted, or a search could spell out a secret. */
function searchLines({ workspace }: QueryContext, files: readonly IndexedFile[], matcher: Matcher): Hit[] {
  const hits: Hit[] = [];
  for (let first = 0; first < files.length; first += FILES_AT_ONCE) {
    const texts = new Map(files.slice(first, first + FILES_AT_ONCE).map((file) => [file, workspace.read(file) ?? '']));
    const linesOf = (file: IndexedFile, text: string): { file: IndexedFile; line: number; text: string }[] =>
      text.split('\n').map((each, at) => ({ file, line: at + 1, text: each }));
    const rawLines = [...texts].flatMap(([file, text]) => linesOf(file, text));
    for (const file of new Set(matchesOf(matcher, rawLines, ({ text }) => text).map((each) => each.file))) {
      const lines = linesOf(file, redactSecrets(texts.get(file) ?? ''));
      for (const { line, text } of matchesOf(matcher, lines, (each) => each.text)) {
        const { qualifiedName } = targetAround(file, line) ?? {};
        hits.push({ path: file.path, line, kind: 'line', qualifiedName, text: truncate(text.trim(), LONGEST_LINE) });
      }
    }
  }
  return hits;
}

export const query: Query<'search'> = {
  find(context, { subject, regex, kind, in: within = '' }) {
    const matcher = regex ? patternMatcher(subject) : wordMatcher(subject.trim().split(/\s+/));
    const files = filesAt(context, within);
    const symbols = symbolsIn(files)
      .filter(({ symbol }) => !kind || symbol.kind === kind)
      .sort(byProminence(context.index));
    const results = searchIndex(symbols, kind ? [] : files, subject, matcher);
    if (results.length > 0 || kind) return { results };
    const lines = searchLines(context, files, regex ? matcher : wordMatcher([subject]));
    const note = 'No name, signature or doc matches, so these are lines of source.';
    return { results: lines, note: lines.length > 0 ? note : undefined };
  },
  rows: ({ path, line, kind, qualifiedName, text }) => [{ path, line, kind, name: qualifiedName, text }],
};
