/** The rows of a file's table of declarations. */
import type { DeclarationId, ExpressionId } from './code-ids.js';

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

export function hasModifier({ modifiers }: Declaration, modifier: Modifier): boolean {
  return modifiers?.includes(modifier) ?? false;
}
