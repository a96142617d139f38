/** Query matches to facts. `docs/adding-a-language.md` defines the captures. */
import type { Node } from 'web-tree-sitter';
import { commentAbove } from '../languages/common/comments.js';
import { headerSentence } from '../languages/common/documentation.js';
import { firstSentence } from '../languages/common/prose/sentence.js';
import type { Captures, Definition, Grammar, ParsedFile } from '../languages/language.js';
import type { FileFacts } from '../model/facts.js';
import type { CodeSymbol, SymbolKind } from '../model/symbols.js';
import { isContainer } from '../model/symbols.js';
import type { Syntax } from '../syntax/masking.js';
import { arrangeSymbols, type DraftSymbol, MAX_SYMBOL_DEPTH } from './arrange.js';

const DEFINITION = 'definition.';
const MAX_TREE_DEPTH = 1600;

/** A definition, or with no `kind` a scope whose contents are local. */
interface Span {
  node: Node;
  start: number;
  end: number;
  kind?: SymbolKind;
  captures: Captures;
  draft?: DraftSymbol;
  /** Whether its contents are members; otherwise they are locals. */
  holdsMembers?: boolean;
}

export interface OutlineReader {
  language: string;
  grammar: Grammar;
  syntax: Syntax;
}

function spanOf(captures: Captures): Span | undefined {
  for (const capture in captures) {
    const isDefinition = capture.startsWith(DEFINITION);
    if (!isDefinition && capture !== 'scope') continue;
    const node = captures[capture] as Node;
    const kind = isDefinition ? (capture.slice(DEFINITION.length) as SymbolKind) : undefined;
    return { node, start: node.startIndex, end: node.endIndex, kind, captures };
  }
  return undefined;
}

/** The definition that a span makes where it stands, unless it is a local. */
function definitionAt(
  span: Span,
  open: readonly Span[],
  file: ParsedFile,
): (Definition & { parent?: DraftSymbol }) | undefined {
  const { node, captures } = span;
  const innermost = open.at(-1);
  const isHoisted = captures.hoist !== undefined && innermost !== undefined && !innermost.holdsMembers;
  const enclosing = isHoisted ? open.at(-2) : innermost;
  if (!span.kind || (enclosing ? !enclosing.holdsMembers : isHoisted)) return undefined;
  const parent = enclosing?.draft;
  const kind = span.kind === 'function' && parent && parent.kind !== 'module' ? 'method' : span.kind;
  const hoistedFrom = isHoisted ? innermost.draft?.name : undefined;
  return { kind, name: file.textOf(captures.name), node, captures, parent, hoistedFrom };
}

function draftOf(definition: Definition, file: ParsedFile, reader: OutlineReader): DraftSymbol | undefined {
  const description = reader.grammar.describe(definition, file);
  const name = description?.name ?? definition.name;
  if (!description || name === '') return undefined;
  const { kind, node, captures } = definition;
  const doc = description.doc ?? commentAbove(file.text, node.startIndex, reader.syntax);
  const end = (description.lastNode ?? node).endPosition;
  const line = (captures.name ?? node).startPosition.row + 1;
  // Each field is named, because spreading descriptions of so many shapes is slow.
  return {
    name,
    kind: description.kind ?? (description.owner && kind === 'function' ? 'method' : kind),
    signature: description.signature,
    line,
    // Some grammars end a node after its line break.
    endLine: Math.max(line, end.column === 0 ? end.row : end.row + 1),
    exported: description.exported,
    members: [],
    doc: doc ? firstSentence(doc) : undefined,
    bases: description.bases,
    type: description.type,
    folded: description.folded,
    modifiers: description.modifiers,
    typeParameterCount: description.typeParameterCount,
    receiver: description.receiver,
    writtenName: description.writtenName,
    variant: description.variant,
    owner: description.owner,
    ownerVariant: description.ownerVariant,
    secondary: description.secondary,
    outOfLine: description.outOfLine,
    signatureWith: description.signatureWith,
  };
}

/** Of two spans on one node, the definition comes before the scope. */
function outermostFirst(left: Span, right: Span): number {
  const turnOf = ({ kind }: Span): number => (kind ? 0 : 1);
  return left.start - right.start || right.end - left.end || turnOf(left) - turnOf(right);
}

/** Nests definitions by position and drops the local ones. */
function nest(spans: Span[], file: ParsedFile, reader: OutlineReader): { symbols: CodeSymbol[]; tooDeep: boolean } {
  spans.sort(outermostFirst);
  const top: DraftSymbol[] = [];
  const open: Span[] = [];
  let tooDeep = false;
  for (const span of spans) {
    if (!span.kind && open.at(-1)?.node.id === span.node.id) continue;
    // Several names may share one node, as in `int a, b;`. They are siblings.
    for (
      let outer = open.at(-1);
      outer && (outer.end <= span.start || outer.node.id === span.node.id);
      outer = open.at(-1)
    )
      open.pop();
    const definition = definitionAt(span, open, file);
    span.draft = definition && draftOf(definition, file, reader);
    if (span.draft) {
      (definition?.parent?.members ?? top).push(span.draft);
      tooDeep ||= open.length >= MAX_SYMBOL_DEPTH;
      span.holdsMembers = isContainer(span.draft) && open.length < MAX_SYMBOL_DEPTH;
    }
    open.push(span);
  }
  return { symbols: arrangeSymbols(top), tooDeep };
}

/** Queries lose their way in a tree thousands deep. Looking at every so many nodes is enough to find one. */
function isAbsurdlyDeep(root: Node): boolean {
  const count = root.descendantCount;
  if (count < 2 * MAX_TREE_DEPTH) return false;
  const cursor = root.walk();
  let depth = 0;
  for (let at = 0; at < count && depth < MAX_TREE_DEPTH; at += Math.max(MAX_TREE_DEPTH / 4, count >> 8)) {
    cursor.gotoDescendant(at);
    depth = cursor.currentDepth;
  }
  cursor.delete();
  return depth >= MAX_TREE_DEPTH;
}

export function readOutline(file: ParsedFile, matches: readonly Captures[], reader: OutlineReader): FileFacts {
  const { language, grammar, syntax } = reader;
  const spans: Span[] = [];
  const imports: Captures[] = [];
  const others: Captures[] = [];
  for (const captures of matches) {
    const span = spanOf(captures);
    if (span) spans.push(span);
    if (!span?.kind) (captures.import ? imports : others).push(captures);
  }
  const { symbols, tooDeep } = nest(spans, file, reader);
  const textsOf = (capture: string): string[] | undefined => {
    const texts = new Set(
      others.filter((captures) => captures[capture]).map((captures) => file.textOf(captures[capture])),
    );
    return texts.size > 0 ? [...texts] : undefined;
  };
  const facts: FileFacts = {
    language,
    parsed: tooDeep || file.root.hasError || isAbsurdlyDeep(file.root) ? 'partial' : 'full',
    about: headerSentence(file.text, syntax, symbols),
    symbols,
    imports: imports.flatMap((captures) => grammar.readImport?.(captures, file) ?? []),
    mentions: '',
    namespaces: textsOf('namespace'),
    references: textsOf('reference'),
    entry: others.some((captures) => captures.entry) || undefined,
  };
  grammar.finish?.(facts, file, others);
  return facts;
}
