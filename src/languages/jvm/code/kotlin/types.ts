/** Types, and the modifiers of declarations. */
import { type ExpressionId, type Modifier, NOTHING, UNKNOWN } from '../../../../model/code.js';
import { functionInPlace, modifiersFor } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { dismiss, forTypes, readLast } from '../../../code/rules.js';
import type { Word } from '../../../code/writer.js';

export const TYPES = ['user_type', 'nullable_type', 'function_type', 'parenthesized_type', 'not_nullable_type'];
const MODIFIERS = {
  abstract: 'abstract',
  private: 'private',
  override: 'override',
  operator: 'operator',
  vararg: 'variadic',
} as const;

/** Without backticks. */
export function wordIn(node: SyntaxNode | undefined): Word | undefined {
  return node?.text.startsWith('`') ? { text: node.text.slice(1, -1), start: node.start + 1 } : node;
}

export function nameIn(node: SyntaxNode | undefined): Word | undefined {
  return wordIn(node?.child('simple_identifier'));
}

/** What a node ends with. The grammar has `null` only as a keyword. */
export function readEnd(node: SyntaxNode, read: CodeReader): ExpressionId {
  return node.children.at(-1)?.type === 'null' ? NOTHING : read.visit(node.last);
}

export function keywordsOf(node: SyntaxNode): string[] {
  return node.child('modifiers')?.named.map(({ text }) => text) ?? [];
}

export function readModifiers(node: SyntaxNode, read: CodeReader): Modifier[] {
  read.dismiss(...(node.child('modifiers')?.named.filter(({ type }) => type !== 'annotation') ?? []));
  return modifiersFor(keywordsOf(node), MODIFIERS);
}

export function readAnnotations(node: SyntaxNode | undefined, read: CodeReader): ExpressionId[] | undefined {
  const written = node?.child('modifiers')?.ofType('annotation') ?? [];
  return written.length > 0 ? read.visitAll(written) : undefined;
}

/** The type that a declaration states after its colon. */
export function readStatedType(node: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  const colon = node?.child(':');
  read.visit(node?.child('type_modifiers'));
  return colon && read.optional(node?.ofType(...TYPES).find(({ start }) => start > colon.start));
}

export function readTypeParameters(node: SyntaxNode, read: CodeReader): void {
  const constraints = node.child('type_constraints')?.named ?? [];
  for (const each of node.child('type_parameters')?.named ?? []) {
    const name = each.child('type_identifier');
    const bounded = [each, ...constraints.filter(({ first }) => first?.text === name?.text)];
    read.dismiss(each.child('type_parameter_modifiers'), ...bounded.slice(1).map(({ first }) => first));
    const type = read.either(bounded.flatMap((bound) => readStatedType(bound, read) ?? []));
    read.declare('type-parameter', name, { type: type === NOTHING ? undefined : type });
  }
}

/** Also the receiver of a function type, whose names stand directly in that. */
function readNamedType(parts: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  let named: ExpressionId | undefined;
  let given: ExpressionId[] = [];
  for (const part of parts) {
    given = part.type === 'type_arguments' ? read.visitAll(part.named) : [];
    if (part.type === 'type_identifier')
      named = named === undefined ? read.name(wordIn(part), 'type') : read.member(named, wordIn(part), 'type');
    else if (part.type !== 'type_arguments') return read.visit(part);
  }
  return read.instance(named ?? UNKNOWN, given.every((id) => id === UNKNOWN) ? [] : given);
}

const readFunctionType: Rule = (node, read) =>
  functionInPlace(node, read, (signature) => {
    const at = node.named.findIndex(({ type }) => type === 'function_type_parameters');
    if (at > 0)
      read.declare('parameter', undefined, {
        type: readNamedType(node.named.slice(0, at), read),
        modifiers: ['receiver'],
      });
    for (const each of node.named[at]?.named ?? [])
      read.declare('parameter', nameIn(each), { type: readStatedType(each, read) ?? read.visit(each) });
    signature.type = read.visitAll(node.named.slice(at + 1)).at(-1);
  });

export const TYPE_RULES: Rules = {
  user_type: (node, read) => readNamedType(node.named, read),
  type_identifier: (node, read) => read.instance(read.name(wordIn(node))),
  function_type: readFunctionType,
  ...forTypes('nullable_type parenthesized_type type_projection', readLast),
  not_nullable_type: (node, read) => read.visitAll(node.named)[0],
  ...forTypes('type_projection_modifiers parameter_modifier', dismiss),
};
