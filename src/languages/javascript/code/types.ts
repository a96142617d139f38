import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, readLast, readSelf, unnamed } from '../../code/rules.js';
import { readCopiedType } from './computed-types.js';
import { readMember } from './members.js';

const PRIMITIVES: Readonly<Record<string, string>> = {
  string: 'String',
  number: 'Number',
  boolean: 'Boolean',
  object: 'Object',
  symbol: 'Symbol',
  'unique symbol': 'Symbol',
};

const readPredefined: Rule = ({ text }, read) => {
  if (text === 'void' || text === 'never') return NOTHING;
  const name = PRIMITIVES[text];
  return name ? read.builtin(name) : UNKNOWN;
};

function readTypeName(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const path: SyntaxNode[] = [];
  let head = node;
  for (; head && /^(?:nested_(?:type_)?identifier|member_expression)$/.test(head.type); head = head.first)
    path.unshift(head.last as SyntaxNode);
  return path.reduce((of, name) => read.member(of, name, 'type'), read.name(head, 'type'));
}

const readNamedType: Rule = (node, read) => read.instance(readTypeName(node, read));

const readGeneric: Rule = (node, read) =>
  read.instance(readTypeName(node.get('name'), read), read.visitAll(node.get('type_arguments')?.named));

/** A union nests to the left, deeper than rules may. */
const readAlternatives: Rule = (node, read) => {
  const parts: SyntaxNode[] = [];
  const pending = [node];
  for (let each = pending.pop(); each; each = pending.pop()) {
    if (each.type === node.type) pending.push(...each.named.reverse());
    else parts.push(each);
  }
  return read.either(read.visitAll(parts));
};

const readTuple: Rule = (node, read) => {
  const isRest = (part: SyntaxNode): boolean => part.type === 'rest_type' || part.has('rest_pattern');
  const parts = node.named.map((part) => {
    const isLabelled = part.type.endsWith('_parameter');
    if (isLabelled) read.dismiss(part.get('name'));
    const type = read.visit(isLabelled ? part.get('type') : part);
    return isRest(part) ? read.part(type, 'item') : type;
  });
  return node.named.some(isRest) ? read.builtin('Array', read.either(parts)) : read.tuple(parts);
};

export function readSignatures(body: SyntaxNode | undefined, read: CodeReader): void {
  for (const member of body?.named ?? []) readMember(member, read);
}

const readObjectType: Rule = (node, read) => {
  const copied = readCopiedType(node.first, read);
  if (copied !== undefined) return copied;
  const type = read.declare('type', unnamed(node), { modifiers: ['interface', 'structural'] }, () =>
    readSignatures(node, read),
  );
  return read.instance(read.declared(type));
};

const readText: Rule = (node, read) => {
  read.visitChildren(node);
  return read.literal('String');
};

export const TYPE_RULES: Rules = {
  predefined_type: readPredefined,
  generic_type: readGeneric,
  tuple_type: readTuple,
  object_type: readObjectType,
  template_literal_type: readText,
  this_type: readSelf,
  array_type: (node, read) => read.builtin('Array', read.visit(node.first)),
  ...forTypes('type_identifier nested_type_identifier', readNamedType),
  ...forTypes('union_type intersection_type', readAlternatives),
  ...forTypes(
    `type_annotation opting_type_annotation omitting_type_annotation adding_type_annotation constraint default_type
    parenthesized_type readonly_type optional_type rest_type flow_maybe_type literal_type type_query`,
    readLast,
  ),
};
