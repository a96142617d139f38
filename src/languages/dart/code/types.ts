/** Types, type parameters and parameters. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { readLast, readNothing, unnamed } from '../../code/rules.js';

const TYPES = ['named_type', 'function_type', 'record_type', 'void_type'];

/** The type that is written among a node's children. */
export function readTypeIn(node: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  return read.optional(node?.child(...TYPES));
}

export function readTypeArguments(node: SyntaxNode | undefined, read: CodeReader): ExpressionId[] | undefined {
  const list = node?.child('type_arguments');
  return list && read.visitAll(list.ofType(...TYPES));
}

/** A dotted name, such as `prefix.Pump` or `Pump.named`. */
export function readPath(names: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const [first, ...rest] = names;
  return rest.reduce((owner, name) => read.member(owner, name), read.name(first));
}

export function declareTypeParameters(node: SyntaxNode, read: CodeReader): void {
  for (const parameter of node.child('type_parameters')?.named ?? []) {
    const id = read.declare('type-parameter', parameter.child('named_type'));
    read.declaration(id).type = readTypeIn(parameter.child('type_bound'), read);
  }
}

function readSignatureType(node: SyntaxNode, read: CodeReader): ExpressionId {
  return read.declared(
    read.declare('function', unnamed(node), {}, (declaration) => {
      declareTypeParameters(node, read);
      declaration.type = readTypeIn(node, read) ?? UNKNOWN;
      for (const list of node.ofType('formal_parameter_list', 'parameter_type_list')) readParameters(list, read);
    }),
  );
}

/** `this.speed` and `super.key` fill a field, and have its type. */
function readParameterType(node: SyntaxNode, name: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  const written = node.has('formal_parameter_list') ? readSignatureType(node, read) : readTypeIn(node, read);
  const owner = node.has('this') ? read.self() : node.has('super') ? read.super() : undefined;
  const field = owner === undefined ? undefined : read.member(owner, name, 'write');
  return written ?? field;
}

export function readParameters(list: SyntaxNode | undefined, read: CodeReader): void {
  const isOptional = /^(?:optional|named)_/.test(list?.type ?? '');
  const isNamed = isOptional && list?.text.startsWith('{');
  for (const [at, child] of list?.children.entries() ?? []) {
    if (/^(?:optional|named)_\w+s$/.test(child.type)) readParameters(child, read);
    else if (/^(?:formal_parameter|normal_parameter_type|typed_identifier)$/.test(child.type)) {
      const node = child.child('constructor_param', 'super_formal_parameter', 'typed_identifier') ?? child;
      const name = node.child('identifier');
      read.visitAll(child.ofType('annotation'));
      read.declare('parameter', name ?? unnamed(node), {
        type: readParameterType(node, name, read),
        modifiers: [isNamed && 'labelled', isOptional && list?.children[at - 1]?.type !== 'required' && 'optional'],
      });
    } else read.visit(child);
  }
}

const readNamedType: Rule = (node, read) => {
  if (node.text === 'dynamic') return read.dismiss(node);
  return read.instance(readPath(node.ofType('type_identifier'), read), readTypeArguments(node, read));
};

const readAlias: Rule = (node, read) => {
  const isOldForm = node.has('formal_parameter_list');
  const [first, second] = node.ofType(...TYPES);
  read.declare('alias', isOldForm ? (second ?? first) : first, {}, (alias) => {
    declareTypeParameters(node, read);
    const signature = node.derive('signature', node, [
      ...(second && first ? [first] : []),
      ...node.ofType('formal_parameter_list'),
    ]);
    alias.type = isOldForm ? readSignatureType(signature, read) : read.visit(second);
  });
};

export const TYPE_RULES: Rules = {
  named_type: readNamedType,
  function_type: readSignatureType,
  void_type: readNothing,
  type_alias: readAlias,
  record_type: (node, read) => read.tuple(read.visitAll(node.named)),
  record_type_named_field: readLast,
  record_type_field: readFieldType,
  typed_identifier: readFieldType,
};

function readFieldType(node: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  read.dismiss(node.child('identifier'));
  return readTypeIn(node, read);
}
