import type { FileFacts } from '../../model/facts.js';
import { insidesAtDepth } from '../../syntax/brackets.js';
import { applyEdits } from '../../syntax/edits.js';
import type { Syntax } from '../../syntax/masking.js';
import { anyOf, blankLiterals, C_SYNTAX, QUOTED } from '../../syntax/masking.js';
import { compact } from '../common/signature.js';

export const GO_SYNTAX: Syntax = { ...C_SYNTAX, string: anyOf(/`[^`]*`?/, QUOTED) };

/** What resolution needs to know of a Go file beyond what the map shows. */
export interface GoFacts extends FileFacts {
  /** Package-level names that are not among the symbols: private constants and variables. */
  unlisted?: string[];
  /** The expression of its `//go:build` line. */
  constraint?: string;
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** Like `compact`, without struct tags and without the members of anonymous types. */
export function compactGo(text: string): string {
  if (/^[\w.*[\]]*$/.test(text)) return text;
  if (!text.includes('{')) return compact(text, GO_SYNTAX);
  const code = blankLiterals(text, GO_SYNTAX);
  const edits = insidesAtDepth(code, '{}', 1).map(({ start, end }) => {
    const inside = end < code.length ? code.slice(start, end).trim() : '';
    return { start, end, replacement: /[\n;{]/.test(inside) ? '…' : inside };
  });
  return compact(applyEdits(code, edits), GO_SYNTAX);
}

/** The type's name in a receiver such as `(list *List[T])`. */
export function receiverType(receiver: string): string | undefined {
  return compactGo(receiver)
    .replace(/\[.*/, '')
    .split(/[\s*()]+/)
    .findLast(Boolean);
}
