/** Functions, methods and closures. */
import { type Declaration, type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import { readDocAnnotations } from './doc-annotations.js';
import { type DocTag, readBestType, tagsBefore } from './doc-types.js';
import { readCall } from './expressions.js';

export function readAttributes(node: SyntaxNode, read: CodeReader): ExpressionId[] | undefined {
  const attributes = node.child('attribute_list')?.named.flatMap((group) => group.named) ?? [];
  const annotations = [
    ...(node.type.endsWith('_declaration') ? readDocAnnotations(node, read) : []),
    ...attributes.map((each) =>
      read.use(readCall(read.visit(each.first), each.child('arguments'), read), 'annotation'),
    ),
  ];
  return annotations.length > 0 ? annotations : undefined;
}

export function modifiersOf(node: SyntaxNode): NonNullable<Details['modifiers']> {
  // What a trait keeps private belongs to each class that uses it.
  const isInTrait = node.parent?.parent?.type === 'trait_declaration';
  return [
    node.has('static_modifier') && 'static',
    node.has('abstract_modifier') && 'abstract',
    node.child('visibility_modifier')?.text === 'private' && !isInTrait && 'private',
  ];
}

function readParameter(node: SyntaxNode, tags: readonly DocTag[], read: CodeReader): void {
  const written = node.get('name');
  const name = written?.type === 'by_ref' ? written.first : written;
  const annotations = readAttributes(node, read);
  const type = readBestType(
    node.get('type'),
    tags.find(({ variable }) => variable?.text === name?.text),
    read,
  );
  const value = read.optional(node.get('default_value'));
  const isVariadic = node.type === 'variadic_parameter';
  read.declare('parameter', name, {
    type: isVariadic ? read.builtin('array', type ?? UNKNOWN) : type,
    value,
    annotations,
    modifiers: [value !== undefined && 'optional', isVariadic && 'variadic'],
  });
  if (node.type !== 'property_promotion_parameter') return;
  read.declare('variable', name?.first, {
    type: type ?? UNKNOWN,
    annotations,
    parent: read.enclosing('type'),
    modifiers: modifiersOf(node),
  });
  read.visit(node.child('property_hook_list'));
}

function readInside(node: SyntaxNode, declaration: Declaration, read: CodeReader): void {
  const tags = declaration.name === '' ? [] : tagsBefore(node);
  const body = node.get('body');
  declaration.annotations = readAttributes(node, read);
  for (const parameter of node.get('parameters')?.named ?? []) readParameter(parameter, tags, read);
  if (declaration.name !== '' && body?.text.includes('func_get_arg'))
    read.declare('parameter', undefined, { modifiers: ['variadic'] });
  declaration.type = readBestType(
    node.get('return_type'),
    tags.find(({ tag }) => tag === 'return'),
    read,
  );
  read.visit(node.child('anonymous_function_use_clause'));
  const value = read.visit(body);
  if (node.type === 'arrow_function') read.returns(value);
}

const readMethod: Rule = (node, read) => {
  const name = node.get('name');
  const role = name?.text === '__construct' ? 'constructor' : Boolean(name?.text.startsWith('__')) && 'operator';
  read.declare('function', name, { modifiers: [...modifiersOf(node), role] }, (declaration) =>
    readInside(node, declaration, read),
  );
};

const readClosure: Rule = (node, read) => {
  read.dismiss(node.type === 'property_hook' ? node.child('name') : undefined);
  return read.declared(
    read.declare('function', unnamed(node), {}, (declaration) => readInside(node, declaration, read)),
  );
};

export const FUNCTION_RULES: Rules = {
  function_definition(node, read) {
    read.declare('function', node.get('name'), { parent: FILE }, (declaration) => readInside(node, declaration, read));
  },
  method_declaration: readMethod,
  ...forTypes('anonymous_function arrow_function property_hook', readClosure),
};
