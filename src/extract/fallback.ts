/** Definitions from line patterns, nested by indentation. */

import { commentAbove } from '../languages/common/comments.js';
import { declarationHead } from '../languages/common/declaration.js';
import { headerSentence } from '../languages/common/documentation.js';
import { firstSentence } from '../languages/common/prose/sentence.js';
import type { DefinitionPattern, Fallback, Merging } from '../languages/language.js';
import type { FileFacts } from '../model/facts.js';
import type { SymbolKind } from '../model/symbols.js';
import { isCallable, isContainer } from '../model/symbols.js';
import { findOutsideBrackets } from '../syntax/brackets.js';
import type { Syntax } from '../syntax/masking.js';
import { blankComments, blankLiterals } from '../syntax/masking.js';
import { arrangeSymbols, type DraftSymbol, factsOf, MAX_SYMBOL_DEPTH } from './arrange.js';

/** Patterns see no more of a line than this, which bounds what a careless one can cost. */
const LONGEST_LINE = 300;
const LONGEST_DECLARATION = 1200;
const LINE_BREAK = /\n/g;
/** Lines that may stand as far left as the definition that they are part of. */
const CONTINUATION = /^(?:[{})\]]|\($|end\b|(?:public|private|protected)\s*:|#\s*(?:if|el|end))/;

/** From `start` to the first line end at which all brackets are closed, or else to the first of all. `code` is the text with literals blanked. */
function declarationEnd(code: string, start: number): number {
  const declaration = `${code.slice(start, start + LONGEST_DECLARATION)}\n`;
  return start + (findOutsideBrackets(declaration, LINE_BREAK, '()[]')?.index ?? declaration.indexOf('\n'));
}

interface Found extends Pick<Merging, 'owner' | 'variant'> {
  name: string;
  kind: SymbolKind;
  opensNamespace?: boolean;
}

function findDefinition(line: string, patterns: readonly DefinitionPattern[], inType: boolean): Found | undefined {
  for (const { kind, pattern, within, opensNamespace } of patterns) {
    if (within === (inType ? 'file' : 'type')) continue;
    const { name, owner, variant } = pattern.exec(line)?.groups ?? {};
    if (name)
      return { name, owner, variant, opensNamespace, kind: kind === 'function' && (inType || owner) ? 'method' : kind };
  }
  return undefined;
}

function findSymbols(text: string, uncommented: string, syntax: Syntax, fallback: Fallback): DraftSymbol[] {
  const code = blankLiterals(text, syntax);
  const top: DraftSymbol[] = [];
  const open: { symbol: DraftSymbol; indent: number; memberIndent?: number }[] = [];
  let lineStart = 0;
  let declaredUntil = 0;
  let lastCodeLine = 0;
  let namespace: string | undefined;
  let scopeIndent = Number.POSITIVE_INFINITY;
  code.split('\n').forEach((codeLine, row) => {
    const indent = codeLine.search(/\S/);
    const start = lineStart + indent;
    const end = lineStart + codeLine.length;
    lineStart = end + 1;
    if (indent < 0) return;
    const line = uncommented.slice(start, Math.min(end, start + LONGEST_LINE)).trimEnd();
    const previousLine = lastCodeLine;
    lastCodeLine = row + 1;
    if (start < declaredUntil || CONTINUATION.test(line)) return;
    if (indent > scopeIndent) return;
    scopeIndent = fallback.scope?.test(line) ? indent : Number.POSITIVE_INFINITY;
    for (let last = open.at(-1); last && last.indent >= indent; last = open.at(-1)) {
      last.symbol.endLine = previousLine;
      open.pop();
    }
    const enclosing = open.at(-1);
    if (enclosing && (!isContainer(enclosing.symbol) || open.length >= MAX_SYMBOL_DEPTH)) return;
    if (enclosing) enclosing.memberIndent ??= indent;
    const found = findDefinition(
      line,
      fallback.definitions,
      enclosing !== undefined && enclosing.symbol.kind !== 'module',
    );
    // A value that is indented further than its neighbours stands in some block, where it is a local.
    if (!found || (indent > (enclosing?.memberIndent ?? 0) && !isCallable(found) && !isContainer(found))) return;
    const declarationLimit = declarationEnd(code, start);
    const declaration = uncommented.slice(start, declarationLimit).trimEnd();
    // A type's brackets may hold its members, as a SQL table's do.
    if (!isContainer(found) || !fallback.membersInBrackets) declaredUntil = declarationLimit;
    const doc = commentAbove(text, start, syntax);
    const described = fallback.describe?.(declaration, found);
    if (found.opensNamespace) namespace = found.name;
    const symbol: DraftSymbol = {
      ...found,
      ...factsOf(described ?? {}),
      variant: described?.variant ?? found.variant ?? namespace,
      signature:
        described?.signature ?? fallback.signature?.(declaration, found) ?? declarationHead(declaration, syntax),
      line: row + 1,
      endLine: row + 1,
      exported: fallback.exported?.(found.name, declaration) ?? true,
      members: [],
      doc: doc ? firstSentence(doc) : undefined,
    };
    (enclosing?.symbol.members ?? top).push(symbol);
    open.push({ symbol, indent });
  });
  for (const { symbol } of open) symbol.endLine = lastCodeLine;
  return top;
}

export function readByPatterns(text: string, language: string, syntax: Syntax, fallback: Fallback): FileFacts {
  const uncommented = blankComments(text, syntax);
  const symbols = arrangeSymbols(findSymbols(text, uncommented, syntax, fallback));
  return {
    language,
    parsed: 'regex',
    about: headerSentence(text, syntax, symbols),
    symbols,
    imports: fallback.imports?.(uncommented) ?? [],
    mentions: '',
    namespaces: fallback.namespaces?.(uncommented),
  };
}
