/** What a macro is given. It is parsed as Rust if it is Rust; otherwise only its paths, members and calls are read. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { isCapitalised, plainWord, readMacroPath, readSegments } from './paths.js';

const NAMES = ['identifier', 'primitive_type', 'self', 'super', 'crate', 'metavariable', 'default', 'union', 'gen'];
/** Keywords that the grammar takes for names among tokens. */
const KEYWORD = /^(?:in|else|move|ref|dyn|extern|_)$/;
/** After one of these, a name is declared and refers to nothing. */
const DECLARING = ["'", 'fn', 'struct', 'enum', 'trait', 'mod', 'let'];
/** Groups inside so many others are left unread. Each level costs a parse of all that it holds. */
const DEEPEST_GROUP = 24;

/** In characters. The parser is slow to get past errors, so a longer part is read as tokens, and its groups by themselves. */
const LONGEST_PARSE = 20_000;

let groupDepth = 0;

function isGroup(node: SyntaxNode | undefined): boolean {
  return node?.type === 'token_tree' || node?.type === 'token_repetition';
}

/** Without its brackets. */
export function tokensIn(group: SyntaxNode | undefined): SyntaxNode[] {
  return group?.type === 'token_tree' ? group.children.slice(1, -1) : (group?.children ?? []);
}

export function splitAtCommas(tokens: readonly SyntaxNode[]): SyntaxNode[][] {
  const parts: SyntaxNode[][] = [[]];
  for (const token of tokens) {
    if (token.type === ',') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** The expression that the tokens make between two texts. */
export function parseBetween(
  before: string,
  tokens: readonly SyntaxNode[],
  after: string,
  read: CodeReader,
): SyntaxNode | undefined {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last || last.end - first.start > LONGEST_PARSE) return undefined;
  const span = { start: first.start, end: last.end };
  return read.parseAgain(`const _: _ = ${before}`, span, `${after};`)?.first?.get('value');
}

/** In `name = value`, a name in lower case is a local or one of the macro's own. */
function readArgument(node: SyntaxNode, read: CodeReader): ExpressionId {
  const label = node.type === 'assignment_expression' ? node.get('left') : undefined;
  if (label?.type !== 'identifier' || isCapitalised(label)) return read.visit(node);
  read.dismiss(label);
  return read.visit(node.get('right'));
}

/** Spares the parser the commonest syntaxes of macros: rules, repetitions, JSON and markup. */
function isOwnSyntax({ type }: SyntaxNode, at: number, tokens: readonly SyntaxNode[]): boolean {
  if (type === ':') return tokens[at - 1]?.type === 'string_literal';
  return type === '=>' || type === '@' || type === 'token_repetition' || (type === '/' && tokens[at - 1]?.type === '<');
}

function readContents(tokens: readonly SyntaxNode[], read: CodeReader): ExpressionId[] {
  const readUnparsed = (): ExpressionId[] => splitAtCommas(tokens).map((part) => readTokens(part, read));
  if (tokens.some(isOwnSyntax)) return readUnparsed();
  const list = parseBetween('[', tokens, ']', read);
  if (list) return list.named.map((each) => readArgument(each, read));
  const block = parseBetween('{', tokens, '}', read);
  if (!block) return readUnparsed();
  // Items, as in `thread_local!`, belong to the block around the macro.
  return block.named.every(({ type }) => type.endsWith('_item')) ? read.visitAll(block.named) : [read.visit(block)];
}

/** The values of what a pair of brackets holds. */
export function readGroup(group: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  if (groupDepth >= DEEPEST_GROUP) return [];
  groupDepth++;
  try {
    return readContents(tokensIn(group), read);
  } finally {
    groupDepth--;
  }
}

function isName(token: SyntaxNode | undefined): boolean {
  return token !== undefined && NAMES.includes(token.type);
}

/** A value, and the place of the token after it. */
type Step = [value: ExpressionId, next: number];

function readNamed(tokens: readonly SyntaxNode[], at: number, read: CodeReader): Step {
  const segments = [tokens[at] as SyntaxNode];
  let next = at + 1;
  for (; tokens[next]?.type === '::' && isName(tokens[next + 1]); next += 2)
    segments.push(tokens[next + 1] as SyntaxNode);
  if (tokens[next]?.type === '!' && isGroup(tokens[next + 1])) return [readMacroPath(segments, read), next + 1];
  const [only] = segments;
  const isLabel = only?.type === 'identifier' && segments.length === 1 && tokens[next]?.type === ':';
  return [isLabel && !isCapitalised(only) ? read.label(UNKNOWN, only) : readSegments(segments, read), next];
}

/** Reads the names in `::<A, B>`, where `at` is the place of the `<`. */
function readTurbofish(tokens: readonly SyntaxNode[], at: number, read: CodeReader): number {
  let depth = 0;
  let next = at;
  do {
    const { type } = tokens[next++] as SyntaxNode;
    depth += /^<+$/.test(type) ? type.length : /^>+$/.test(type) ? -type.length : 0;
  } while (depth > 0 && next < tokens.length);
  const inside = tokens.slice(at + 1, next);
  readTokens(
    inside.filter(({ type }, place) => type !== '::' || inside[place + 1]?.type !== '<'),
    read,
  );
  return next;
}

/** One step on from the value of the tokens before `at`, if they have one. */
function readStep(
  tokens: readonly SyntaxNode[],
  at: number,
  value: ExpressionId | undefined,
  read: CodeReader,
): Step | undefined {
  const [token, following] = [tokens[at] as SyntaxNode, tokens[at + 1]];
  if (token.type === '::' && following?.type === '<') return [value ?? UNKNOWN, readTurbofish(tokens, at + 1, read)];
  if (token.type === '.' && following?.type === 'await') return [read.part(value ?? UNKNOWN, 'awaited'), at + 2];
  if (token.type === '.' && isName(following))
    return [read.member(value ?? UNKNOWN, plainWord(following, read)), at + 2];
  if (token.type === '::' && isName(following) && tokens[at - 1]?.type.endsWith('>')) {
    const type = value === undefined ? read.classOf(UNKNOWN) : read.use(value, 'type');
    return [read.member(type, plainWord(following, read)), at + 2];
  }
  if (token.type === '?' && value !== undefined) return [read.part(value, 'unwrapped'), at + 1];
  if (isGroup(token)) {
    const given = readGroup(token, read);
    const callee = value === undefined ? undefined : read.mentionIn(value);
    const isCall = value !== undefined && (token.children[0]?.type === '(' || callee?.isMacro);
    return [isCall ? read.call(value, { arguments: given, spreads: true }) : UNKNOWN, at + 1];
  }
  if (!isName(token)) return token.isNamed ? [read.visit(token), at + 1] : undefined;
  if (!KEYWORD.test(token.text) && !DECLARING.includes(tokens[at - 1]?.type ?? '')) return readNamed(tokens, at, read);
  read.dismiss(token);
  return undefined;
}

/** Gives the value of the last chain. */
export function readTokens(tokens: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  let value: ExpressionId | undefined;
  for (let at = 0; at < tokens.length; ) [value, at] = readStep(tokens, at, value, read) ?? [undefined, at + 1];
  return value ?? UNKNOWN;
}
