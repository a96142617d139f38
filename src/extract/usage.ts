/** Calls and local names, from a language's `calls.scm`. `docs/adding-a-language.md` defines the captures. */
import type { Node } from 'web-tree-sitter';
import type { Captures, ParsedFile, Syntax } from '../languages/language.js';
import { languageOf } from '../languages/registry.js';
import { blankComments } from '../languages/shared/syntax.js';
import type { CallSite, FileUsage, LocalBinding, Variable } from '../model.js';
import { loadGrammar } from './parser.js';
import { withoutDeepNesting } from './recovery.js';

const LONGEST_SOURCE = 8000;
const LONGEST_EXPRESSION = 320;
const LONGEST_BRACKET = 60;
/** Too long to follow, but the call still has a receiver. */
const UNREAD = '…';

type Reader = (node: Node | undefined) => string | undefined;

/** Empties long brackets: an argument or a body says nothing about the type of the chain that it stands in. */
function withoutLongBrackets(text: string): string {
  const outer: string[] = [];
  let current = '';
  for (const part of text.split(/([()[\]{}])/)) {
    if (/^[([{]$/.test(part)) {
      outer.push(current + part);
      current = '';
    } else if (/^[)\]}]$/.test(part) && outer.length > 0) {
      const before = outer.pop() as string;
      const isGrouping = before === '(' || before === 'make(';
      current = before + (current.length > LONGEST_BRACKET && !isGrouping ? UNREAD : current) + part;
    } else current += part;
  }
  return outer.join('') + current;
}

function expressionReader(file: ParsedFile, syntax: Syntax): Reader {
  const strings = new RegExp(syntax.string, 'g');
  return (node) => {
    if (!node) return undefined;
    if (node.endIndex - node.startIndex > LONGEST_SOURCE) return UNREAD;
    const text = file.textOf(node);
    if (/^[\w.]*$/.test(text) && text.length <= LONGEST_EXPRESSION) return text;
    const short = withoutLongBrackets(blankComments(text, syntax).replace(strings, '""').replace(/\s+/g, ' '));
    return short.length > LONGEST_EXPRESSION ? UNREAD : short;
  };
}

function readCalls(matches: readonly Captures[], file: ParsedFile, read: Reader): CallSite[] {
  const calls = new Map<number, CallSite>();
  for (const { call, receiver } of matches) {
    if (!call || calls.get(call.startIndex)?.receiver) continue;
    const offset = call.startIndex;
    const line = call.startPosition.row + 1;
    calls.set(offset, { name: file.textOf(call), receiver: read(receiver), line, offset });
  }
  return [...calls.values()].sort((left, right) => left.offset - right.offset);
}

/** Names further along a list than this are given no value. */
const MOST_UNPACKED = 8;

function placeInList(node: Node): number {
  let place = 0;
  for (let before = node.previousNamedSibling; before && place < MOST_UNPACKED; before = before.previousNamedSibling)
    place++;
  return place;
}

/** A name that takes a part of a value is given the expression for that part. */
function initialiserOf(captures: Captures, node: Node, name: string, read: Reader): string | undefined {
  const { 'binding.value': whole, 'binding.items': items, 'binding.tuple': tuple, 'binding.object': object } = captures;
  if (items) return `(${read(items)})[]`;
  if (tuple) return `(${read(tuple)})[${placeInList(node)}]`;
  return object ? `(${read(object)}).${name}` : read(whole);
}

function variableOf(captures: Captures, node: Node, file: ParsedFile, read: Reader, known?: Variable): Variable {
  const name = file.textOf(node);
  const type = file.textOf(captures['binding.type']).replace(/\s+/g, ' ').slice(0, LONGEST_EXPRESSION);
  return {
    name,
    type: known?.type ?? (type || undefined),
    value: known?.value ?? initialiserOf(captures, node, name, read),
    line: node.startPosition.row + 1,
    offset: node.startIndex,
  };
}

/** Each binding lives as long as the innermost scope around it. One outside every scope is a variable of the file or a field. */
function readBindings(matches: readonly Captures[], file: ParsedFile, read: Reader): Omit<FileUsage, 'calls'> {
  const events = matches
    .flatMap((captures) => {
      const node = captures.binding ?? captures.field ?? captures.scope;
      return node ? [{ node, start: node.startIndex, end: (captures['scope.end'] ?? node).endIndex, captures }] : [];
    })
    .sort((left, right) => left.start - right.start || right.end - left.end);
  const bindings = new Map<string, LocalBinding>();
  const variables = new Map<number, Variable>();
  const scopes: { start: number; end: number }[] = [];
  for (const { node, start, end, captures } of events) {
    while ((scopes.at(-1)?.end ?? Infinity) <= start) scopes.pop();
    const narrowed = captures['binding.scope'];
    const scope = narrowed ? { start: narrowed.startIndex, end: narrowed.endIndex } : scopes.at(-1);
    if (!captures.binding && !captures.field) scopes.push({ start, end });
    else if (captures.field || !scope)
      variables.set(start, variableOf(captures, node, file, read, variables.get(start)));
    else {
      const key = `${start} ${scope.start}`;
      const known = bindings.get(key);
      const from = Math.max(
        known?.from ?? 0,
        ...Object.entries(captures).map(([role, each]) => (role === 'binding.scope' ? 0 : (each?.endIndex ?? 0))),
      );
      bindings.set(key, { ...variableOf(captures, node, file, read, known), from, ...scope });
    }
  }
  return {
    bindings: [...bindings.values()].sort((left, right) => left.start - right.start),
    variables: [...variables.values()],
  };
}

export async function extractUsage(path: string, text: string): Promise<FileUsage> {
  const language = languageOf(path, text);
  const delegation = language.delegate?.(text, path) ?? { language, text };
  const { grammar, syntax } = delegation.language;
  if (!grammar || !syntax) return { calls: [], bindings: [], variables: [] };
  const loaded = await loadGrammar(grammar);
  return loaded.withTree('calls', path, withoutDeepNesting(delegation.text, syntax) ?? delegation.text, (file) => {
    const matches = loaded.matches('calls', file);
    const read = expressionReader(file, syntax);
    return { calls: readCalls(matches, file, read), ...readBindings(matches, file, read) };
  });
}
