/**
 * A file's declarations and expressions in one form for every language. Both are tables, and refer to one another by
 * position. A type is the expression for a value of that type, so `x: Cart` and `x = Cart()` are followed alike.
 */

export type ExpressionId = number;
export type DeclarationId = number;

/** The first two expressions and the first declaration of every file. */
export const UNKNOWN: ExpressionId = 0;
/** `null`, `None`, `void`: there is no object. */
export const NOTHING: ExpressionId = 1;
export const FILE: DeclarationId = 0;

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

export type DeclarationKind =
  | 'file'
  /** Bounds the names that are declared in it. */
  | 'block'
  /** Code that may not run. Its names belong to the scope around it. */
  | 'branch'
  /** A namespace, whose members see one another. */
  | 'module'
  | 'type'
  /** A type with one value, which its name stands for. */
  | 'object'
  /** Adds members and bases to the type in `type`, and has that type's bare name. */
  | 'extension'
  | 'alias'
  | 'type-parameter'
  | 'function'
  | 'parameter'
  /** Also a field or a constant. */
  | 'variable'
  /** Another name for what `value` names. */
  | 'import';

export type Modifier =
  | 'static'
  | 'abstract'
  /** Only its own type can use it. */
  | 'private'
  /** Says so, in a language whose members are otherwise private. */
  | 'public'
  | 'override'
  | 'interface'
  /** An interface that a type fulfils by having its members. */
  | 'structural'
  /** Other declarations of its name add to it. */
  | 'partial'
  /** A type that lends its methods to objects or to classes. */
  | 'mixin'
  /** Its members are also those of the scope around it, as with a plain C enum or a namespace with no name. */
  | 'inline'
  /** A type that has no value at run time, so a value may have the same name. */
  | 'type-only'
  | 'constructor'
  /** Runs when its name is read, or written. */
  | 'getter'
  | 'setter'
  /** The language calls it without naming it, as it does an operator or a destructor. */
  | 'operator'
  | 'generator'
  /** The body behind a function's overloads, which no call chooses. */
  | 'overloaded'
  /** A file or module whose names are visible everywhere. */
  | 'global'
  /** Only a mention that `isMacro` means it. */
  | 'macro'
  /** A case of an enum, which an import can bring into scope. */
  | 'case'
  /** A type parameter that is also a member of its interface. */
  | 'associated'
  /** A function that is called as a member of its `receiver` parameter. */
  | 'extension'
  /** A parameter that takes the object of a method call. If it has no name, `self` stands for it. */
  | 'receiver'
  | 'optional'
  /** Takes any number of arguments. Its type is the collection of them. */
  | 'variadic'
  /** A parameter that only an argument with a label fills. */
  | 'labelled'
  /** A branch that runs only when its file is the program, and not when it is imported. */
  | 'standalone'
  /** Declared by being assigned. */
  | 'implicit';

/** `keys` takes a type. `lookup` takes a type and a key. `conditional` takes a type, a pattern and the two results. */
export interface TypeOperation {
  operator: 'keys' | 'lookup' | 'conditional';
  operands: ExpressionId[];
}

export interface Declaration {
  kind: DeclarationKind;
  /** Empty if it has none. */
  name: string;
  line: number;
  /** Parameters, type parameters, members and locals all have the declaration around them as their parent. */
  parent: DeclarationId;
  /** The first expression that comes after its name is declared. */
  after: ExpressionId;
  modifiers?: Modifier[];
  /** As declared: a variable's type, a function's result, a type parameter's bound, or what a type is defined as. */
  type?: ExpressionId;
  /** What a variable starts as, a type parameter's default, the object that a file exports as a whole, or the type that an index signature maps. */
  value?: ExpressionId;
  /** For an alias with no name: how its type is computed. */
  operation?: TypeOperation;
  /** For a parameter, where labels are part of a function's name: the one that its argument must have, or the empty string. */
  label?: string;
  bases?: ExpressionId[];
  /** Those of its bases whose methods run before its own. */
  prepended?: ExpressionId[];
  /** For a `partial` type: the name that all its parts share, where their places do not show it. */
  fullName?: string;
  /** In its language's terms, the builds that hold it. Only `Scoping.buildsTogether` reads this. */
  condition?: string;
  /** Decorators and attributes: each a mention, or a call with its arguments. */
  annotations?: ExpressionId[];
  returns?: ExpressionId[];
  /** A map of settings: the keyword arguments beside a class's bases, or the tags of a field. */
  options?: ExpressionId;
  /** A function's first expression that is not in its head. Decorators, types and defaults do not see its locals. */
  bodyFrom?: ExpressionId;
  /** For a function that tests its argument: the type that a true result asserts. */
  asserts?: ExpressionId;
  /** Values whose members can be named inside it without a qualifier. */
  opens?: ExpressionId[];
  /** For a type: the object whose members are reached through its name. */
  companion?: DeclarationId;
  /** For a lambda: what `self` is inside it, if the place where it stands gives it one. */
  receiver?: ExpressionId;
}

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

export function isMention(expression: Expression | undefined): expression is Mention {
  const form = expression?.form;
  return form === 'name' || form === 'member' || form === 'label' || form === 'implied';
}

/** Whether a member is looked up on the expression, as on `a` in `a.b`. A rule writes that member next. */
export function isQualifier(expressions: readonly Expression[], id: ExpressionId): boolean {
  const next = expressions[id + 1];
  return next?.form === 'member' && next.of === id;
}

export function hasModifier({ modifiers }: Declaration, modifier: Modifier): boolean {
  return modifiers?.includes(modifier) ?? false;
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
