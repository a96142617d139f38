/** Calls and local names, from a language's `calls.scm`. `docs/adding-a-language.md` defines the captures. */
import type { Node } from 'web-tree-sitter';
import type { Captures, ParsedFile } from '../languages/language.js';
import { languageOf } from '../languages/registry.js';
import type { CallSite, FileUsage } from '../model/usage.js';
import type { Syntax } from '../syntax/masking.js';
import { blankComments } from '../syntax/masking.js';
import { type NodeReader, readBindings } from './bindings.js';
import { loadGrammar } from './parser.js';
import { withoutDeepNesting } from './recovery.js';

const LONGEST_SOURCE = 8000;
const LONGEST_EXPRESSION = 320;
const LONGEST_BRACKET = 60;
/** Too long to follow, but the call still has a receiver. */
const UNREAD = '…';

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

/** Some grammars give `a.b().c` as a flat run of siblings, of which a query can capture only the last. */
function startOfChain(last: Node, { text }: ParsedFile): number {
  let first = last;
  while (last.endIndex - first.startIndex < LONGEST_EXPRESSION) {
    const { startIndex } = first;
    const continues =
      /[.:?!([]/.test(text.charAt(startIndex)) || /(?:[^.]\.|::)$/.test(text.slice(startIndex - 2, startIndex));
    const before = continues ? first.previousSibling : null;
    if (!before || !(before.isNamed || before.type === '.' || before.type === '::')) break;
    first = before;
  }
  return first.startIndex;
}

function nodeReader(file: ParsedFile, syntax: Syntax): NodeReader {
  const strings = new RegExp(syntax.string, 'g');
  return {
    text: (node) =>
      node &&
      file.text
        .slice(node.startIndex, Math.min(node.endIndex, node.startIndex + LONGEST_EXPRESSION))
        .replace(/\s+/g, ' '),
    expression(node) {
      const start = startOfChain(node, file);
      if (node.endIndex - start > LONGEST_SOURCE) return UNREAD;
      const text = file.text.slice(start, node.endIndex);
      const short = /^[\w.]*$/.test(text)
        ? text
        : withoutLongBrackets(blankComments(text, syntax).replace(strings, '""').replace(/\s+/g, ' '));
      return short.length > LONGEST_EXPRESSION ? UNREAD : short;
    },
  };
}

function readCalls(matches: readonly Captures[], file: ParsedFile, read: NodeReader): CallSite[] {
  const calls = new Map<number, CallSite>();
  for (const { call, receiver } of matches) {
    if (!call || calls.get(call.startIndex)?.receiver) continue;
    const offset = call.startIndex;
    const line = call.startPosition.row + 1;
    calls.set(offset, {
      name: file.textOf(call),
      receiver: receiver && read.expression(receiver),
      line,
      offset,
    });
  }
  return [...calls.values()].sort((left, right) => left.offset - right.offset);
}

export async function extractUsage(path: string, text: string): Promise<FileUsage> {
  const language = languageOf(path, text);
  const delegation = language.delegate?.(text, path) ?? { language, text };
  const { grammar, syntax } = delegation.language;
  if (!grammar || !syntax) return { calls: [], bindings: [], variables: [] };
  const loaded = await loadGrammar(grammar);
  return loaded.withTree('calls', path, withoutDeepNesting(delegation.text, syntax) ?? delegation.text, (file) => {
    const matches = loaded.matches('calls', file);
    const read = nodeReader(file, syntax);
    const moduleName = read.text(matches.find((captures) => captures.module)?.module);
    return { moduleName, calls: readCalls(matches, file, read), ...readBindings(matches, read) };
  });
}
