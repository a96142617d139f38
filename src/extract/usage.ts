/** Calls and local names, from a language's `calls.scm`. `docs/adding-a-language.md` defines the captures. */
import type { Node } from 'web-tree-sitter';
import type { Captures, ParsedFile } from '../languages/language.js';
import { languageOf } from '../languages/registry.js';
import type { CallSite, FileUsage, LocalBinding } from '../model.js';
import { loadGrammar } from './parser.js';
import { withoutDeepNesting } from './recovery.js';

const LONGEST_EXPRESSION = 240;

function expressionOf(node: Node | undefined, file: ParsedFile): string | undefined {
  if (!node) return undefined;
  // Too long to follow, but the call still has a receiver.
  return node.endIndex - node.startIndex > LONGEST_EXPRESSION ? '…' : file.textOf(node).replace(/\s+/g, ' ');
}

function readCalls(matches: readonly Captures[], file: ParsedFile): CallSite[] {
  const calls = new Map<number, CallSite>();
  for (const { call, receiver } of matches) {
    if (!call || calls.get(call.startIndex)?.receiver) continue;
    const offset = call.startIndex;
    const line = call.startPosition.row + 1;
    calls.set(offset, { name: file.textOf(call), receiver: expressionOf(receiver, file), line, offset });
  }
  return [...calls.values()].sort((left, right) => left.offset - right.offset);
}

/** Each binding lives as long as the innermost scope around it. One outside every scope is a symbol, not a local. */
function readBindings(matches: readonly Captures[], file: ParsedFile): LocalBinding[] {
  const events = matches
    .flatMap((captures) => {
      const node = captures.binding ?? captures.scope;
      return node ? [{ start: node.startIndex, end: (captures['scope.end'] ?? node).endIndex, captures }] : [];
    })
    .sort((left, right) => left.start - right.start || right.end - left.end);
  const bindings = new Map<number, LocalBinding>();
  const scopes: { start: number; end: number }[] = [];
  for (const { start, end, captures } of events) {
    while ((scopes.at(-1)?.end ?? Infinity) <= start) scopes.pop();
    const scope = scopes.at(-1);
    if (!captures.binding) scopes.push({ start, end });
    else if (scope) {
      const known = bindings.get(start);
      bindings.set(start, {
        name: file.textOf(captures.binding),
        type: known?.type ?? expressionOf(captures['binding.type'], file),
        value: known?.value ?? expressionOf(captures['binding.value'], file),
        ...scope,
      });
    }
  }
  return [...bindings.values()];
}

export async function extractUsage(path: string, text: string): Promise<FileUsage> {
  const language = languageOf(path, text);
  const delegation = language.delegate?.(text, path) ?? { language, text };
  const { grammar, syntax } = delegation.language;
  if (!grammar || !syntax) return { calls: [], bindings: [] };
  const loaded = await loadGrammar(grammar);
  return loaded.withTree('calls', path, withoutDeepNesting(delegation.text, syntax) ?? delegation.text, (file) => {
    const matches = loaded.matches('calls', file);
    return { calls: readCalls(matches, file), bindings: readBindings(matches, file) };
  });
}
