/**
 * A file's declarations and expressions in one form for every language. Both are tables, and refer to one another by
 * position. A type is the expression for a value of that type, so `x: Cart` and `x = Cart()` are followed alike.
 */
import type { Declaration } from './code-declarations.js';
import type { Expression } from './code-expressions.js';
import { type DeclarationId, type ExpressionId, FILE } from './code-ids.js';

export * from './code-declarations.js';
export * from './code-expressions.js';
export * from './code-ids.js';

/** From `after` to the end of `within`, `target` holds `value`; or is known to be, or not to be, of its type. */
export interface Assignment {
  effect: 'assigns' | 'narrows' | 'excludes';
  target: ExpressionId;
  value: ExpressionId;
  within: DeclarationId;
  after: ExpressionId;
}

/** What an expression spells out beyond its type. Frameworks read this. */
export interface Spelling {
  /** A number, a truth value or a pattern, as written. */
  value?: string;
  /** The parts of a template, or the sides of a `+`. */
  joins?: ExpressionId[];
  /** Those of a list, or the values of a map. One that is spread is an `item` part of its list. */
  items?: ExpressionId[];
  /** For each item of a map. What is spread into it, or has no key, has `UNKNOWN`. */
  keys?: ExpressionId[];
  /** The value behind a cast, whose expression is only the type. */
  casts?: ExpressionId;
  /** For the callee of `a[b]()`. */
  looksUp?: [holder: ExpressionId, name: ExpressionId];
}

export interface FileCode {
  declarations: Declaration[];
  expressions: Expression[];
  assignments: Assignment[];
  spellings?: Record<ExpressionId, Spelling>;
  /** Writes that change a value and not its type, such as adding to a list. Frameworks read these, and inference does not. */
  stores?: Assignment[];
  /** Words in the code that no rule has accounted for. Each may refer to anything of its name. */
  unread: [word: string, line: number][];
  /** Words in the code that are known to refer to no symbol, such as labels, package names and keywords. */
  dismissed: [word: string, lines: number[]][];
}

export function emptyCode(): FileCode {
  return {
    declarations: [{ kind: 'file', name: '', line: 1, parent: FILE, after: 0 }],
    expressions: [{ form: 'unknown' }, { form: 'nothing' }],
    assignments: [],
    unread: [],
    dismissed: [],
  };
}
