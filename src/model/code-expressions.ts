/** The rows of a file's table of expressions. */
import type { DeclarationId, ExpressionId } from './code-ids.js';

/** The label of a closure that follows a call's brackets. */
export const TRAILING_LABEL = '{}';

/** What a mention does with its name. One that has no use reads it. */
export type Use = 'call' | 'write' | 'type' | 'import' | 'subtype' | 'annotation' | 'method-reference';

interface Written {
  name: string;
  line: number;
  /** The innermost declaration or block around it. */
  within: DeclarationId;
  use?: Use;
  /** The assignment that also declares the name. */
  declares?: true;
  /** It names a macro, where those have names of their own. */
  isMacro?: true;
  /** It names a type though it is called, as after `new`. */
  isType?: true;
  /** Where types of one name differ by this. */
  typeArgumentCount?: number;
}

/** A place where code refers to something. */
export type Mention =
  /** `boundAs` is the name that an import gives it in this file. */
  | (Written & { form: 'name'; boundAs?: string })
  | (Written & { form: 'member'; of: ExpressionId })
  /** The name of an argument, which may stand for a field of the type that is made. If that is a map, a key is a variable. */
  | (Written & { form: 'label'; of: ExpressionId; isKey?: true })
  /** A use with an empty name, such as `super(…)` or `new()`. It refers to the value of `of`. */
  | (Written & { form: 'implied'; of: ExpressionId });

export interface Call {
  form: 'call';
  callee: ExpressionId;
  arguments: ExpressionId[];
  /** For each argument, its name or the empty string. */
  labels?: string[];
  typeArguments?: ExpressionId[];
  /** The number of arguments is not known, as with `f(*rest)`. */
  spreads?: true;
  /** The type that is expected of its result, which may show type arguments that nothing else does. */
  expected?: ExpressionId;
  /** The block that follows it, where a block is no argument. */
  block?: DeclarationId;
}

/** The field that a pattern or a number takes from `of`. `madeBy` is the type, or the case of an enum, that the pattern names. */
export interface Field {
  form: 'field';
  of: ExpressionId;
  field: string;
  madeBy?: ExpressionId;
}

/** What a loop, its key, an index, `await`, `?`, `*` and `with` give, what a wrapper forwards to, and the type that a guard's result asserts. */
export type Part =
  'item' | 'key' | 'element' | 'awaited' | 'unwrapped' | 'pointee' | 'forward' | 'entered' | 'asserted';

export type Expression =
  | Mention
  | Call
  | Field
  | { form: 'unknown' | 'nothing' }
  /** The current object, as itself or as its bases see it. `of` chooses among nested types, as in `Outer.this`. */
  | { form: 'self' | 'super'; within: DeclarationId; of?: ExpressionId }
  /** A value of the type that `of` names. An argument with a label is for the type parameter of that name. */
  | { form: 'instance'; of: ExpressionId; arguments?: ExpressionId[]; labels?: string[] }
  /** A value of one of the language's own types. A literal `isExact`: it cannot be of a subtype. */
  | { form: 'builtin'; name: string; arguments?: ExpressionId[]; isExact?: true }
  /** The class of a value. */
  | { form: 'class'; of: ExpressionId }
  /** `either` also stands for an intersection, since a member is sought on each part. */
  | { form: 'either' | 'tuple'; parts: ExpressionId[] }
  /** `place` is a constant index. A key or an element that `isLooped` is each in turn, as the variable of a loop is. */
  | { form: 'part'; of: ExpressionId; part: Part; place?: number; isLooped?: true }
  /** A function, object or type that is written in place, or what another declaration's name would give. */
  | { form: 'declared'; declaration: DeclarationId }
  /** A value of the type that the code around `at` expects there. */
  | { form: 'expected'; at: ExpressionId }
  /** The module that an expression loads, as `require('a')` does. */
  | { form: 'module'; specifier: string }
  /** What a test asks of an object: that it has a member, or that the member holds `value`. */
  | { form: 'having'; name: string; value?: ExpressionId }
  /** A member of `of` whose name is worked out at run time. */
  | { form: 'computed'; of: ExpressionId; line: number; within: DeclarationId }
  /** A short string or other literal, of the builtin type `name`. */
  | { form: 'text'; name: string; value: string; line: number; within: DeclarationId };

export function isMention(expression: Expression | undefined): expression is Mention {
  const form = expression?.form;
  return form === 'name' || form === 'member' || form === 'label' || form === 'implied';
}

/** Whether a member is looked up on the expression, as on `a` in `a.b`. A rule writes that member next. */
export function isQualifier(expressions: readonly Expression[], id: ExpressionId): boolean {
  const next = expressions[id + 1];
  return next?.form === 'member' && next.of === id;
}

/** Such as `a.b.c`, for an expression that is only a chain of names. The current object is the empty name. */
export function pathOf(expressions: readonly Expression[], id: ExpressionId): string[] | undefined {
  const path: string[] = [];
  for (let each = expressions[id]; each; each = expressions[each.of]) {
    if (each.form === 'name' || each.form === 'self') return [each.form === 'name' ? each.name : '', ...path.reverse()];
    if (each.form !== 'member') break;
    path.push(each.name);
  }
  return undefined;
}
