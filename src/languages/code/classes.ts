/** What the rules of Java, Kotlin, Scala and C# have in common. */
import {
  type Call,
  type Declaration,
  type ExpressionId,
  hasModifier,
  type Modifier,
  UNKNOWN,
  type Use,
} from '../../model/code.js';
import type { SyntaxNode } from './node.js';
import type { CodeReader, Details, Rule } from './reader.js';
import { unnamed } from './rules.js';
import type { Word } from './writer.js';

/** The modifiers that keywords stand for. */
export type ModifierTable = Readonly<Record<string, Modifier>>;

export function modifiersFor(keywords: readonly string[], table: ModifierTable): Modifier[] {
  return keywords.flatMap((keyword) => (Object.hasOwn(table, keyword) && table[keyword]) || []);
}

/** `a.b.C`, with the same use for each name. */
export function readPath([head, ...rest]: readonly Word[], read: CodeReader, use?: Use): ExpressionId {
  return rest.reduce((of, name) => read.member(of, name, use), read.name(head, use));
}

/** `import a.b.C as D` */
export function readImportOf(path: readonly Word[], alias: Word | undefined, read: CodeReader): void {
  readPath(path.slice(0, -1), read, 'import');
  read.imported(path.at(-1), alias);
}

/** The name in a type, for a use such as `new` that no function or variable of that name can have. */
export function classNamedBy(type: ExpressionId, read: CodeReader): ExpressionId {
  const written = read.code.expressions[type];
  const mention = read.mentionIn(type);
  if (written?.form !== 'instance' || !mention) return read.classOf(type);
  mention.isType = true;
  return written.of;
}

export function typeArgumentsIn(type: ExpressionId, read: CodeReader): ExpressionId[] | undefined {
  const written = read.code.expressions[type];
  return written?.form === 'instance' ? written.arguments : undefined;
}

export type Arguments = Omit<Call, 'form' | 'callee'>;

/** A lambda's parameters may follow only from what is expected of the call, as in `sort(comparing(x -> …))`. */
export function callWith(callee: ExpressionId, given: Arguments, read: CodeReader): ExpressionId {
  const passesLambda = given.arguments.some((id) => {
    const argument = read.code.expressions[id];
    return argument?.form === 'declared' || (argument?.form === 'call' && argument.expected !== undefined);
  });
  return passesLambda
    ? read.inContext((expected) => read.call(callee, { ...given, expected }))
    : read.call(callee, given);
}

/** The callee of `this(…)` or `super(…)`. */
export function otherConstructor(node: SyntaxNode, isOfBase: boolean, read: CodeReader): ExpressionId {
  return read.implied(read.classOf(isOfBase ? read.super() : read.self()), node);
}

/** A lambda, or the type of one. */
export function functionInPlace(
  node: SyntaxNode,
  read: CodeReader,
  readInside: (declaration: Declaration) => void,
): ExpressionId {
  return read.declared(read.declare('function', unnamed(node), {}, readInside));
}

export interface ClassParameter {
  name: Word | undefined;
  details: Details;
  /** If it is also a field: the modifiers of that. */
  field?: Details['modifiers'];
}

/** The constructor in a type's head. Its parameters are fields, or else visible in the type's body. */
export function declarePrimaryConstructor(parameters: readonly ClassParameter[], read: CodeReader): void {
  read.declare('function', undefined, { modifiers: ['constructor'] }, () => {
    for (const { name, details } of parameters) read.declare('parameter', name, details);
  });
  for (const { name, details, field } of parameters)
    read.declare(field ? 'variable' : 'parameter', name, { ...details, modifiers: field });
}

/** Lets a pattern take the fields of a record by their positions. */
export function declarePositions(parameters: readonly ClassParameter[], read: CodeReader): void {
  parameters.forEach(({ name, details: { type } }, at) => {
    if (name) read.declare('variable', { text: `${at}`, start: name.start }, { type, modifiers: ['implicit'] });
  });
}

/** A record's `copy`, which takes any of its fields. */
export function declareCopy({ start }: Pick<Word, 'start'>, read: CodeReader): void {
  read.declare('function', { text: 'copy', start }, { type: read.self(), modifiers: ['implicit'] }, () => {
    read.declare('parameter', undefined, { modifiers: ['variadic'] });
  });
}

/** What the name of an argument is looked up in: for `copy`, the fields of the object that is copied. */
export function labelledBy(callee: ExpressionId, read: CodeReader): ExpressionId {
  const mention = read.mentionIn(callee);
  if (mention?.name !== 'copy') return callee;
  return read.classOf(mention.form === 'member' ? mention.of : read.self());
}

export function isInInterface(read: CodeReader): boolean {
  return hasModifier(read.declaration(read.scope()), 'interface');
}

/** For an expression whose value is of a builtin type, whatever its parts are. */
export function giving(type: string): Rule {
  return (node, read) => {
    read.visitChildren(node);
    return read.literal(type);
  };
}

/** For `x++` and `x += 1`, which leave the type of `x` as it is. */
export function readChanged(target: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const id = read.visit(target);
  return id === UNKNOWN || read.code.expressions[id]?.form === 'call' ? id : read.use(id, 'write');
}

/** For a library: `template` once for each name, which takes the place of `$&`. */
export function forNames(template: string, names: string): string {
  return names.replace(/\w+/g, template);
}
