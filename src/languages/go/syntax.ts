import type { FileFacts } from '../../model/facts.js';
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
  let result = '';
  let from = 0;
  let depth = 0;
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    if (brace === '{' && depth++ === 0) {
      result += code.slice(from, index + 1);
      from = index + 1;
    } else if (brace === '}' && depth > 0 && --depth === 0) {
      const inside = code.slice(from, index).trim();
      result += /[\n;{]/.test(inside) ? '…' : inside;
      from = index;
    }
  }
  return compact(depth === 0 ? result + code.slice(from) : result, GO_SYNTAX);
}

/** The type's name in a receiver such as `(list *List[T])`. */
export function receiverType(receiver: string): string | undefined {
  return compactGo(receiver)
    .replace(/\[.*/, '')
    .split(/[\s*()]+/)
    .findLast(Boolean);
}
