/** Types, and the signatures and members that they are made of. A pointer is read as what it points to. */
import type { Declaration, ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, readEither, readLast, readTypeName, unnamed } from '../../code/rules.js';
import { spellOptions, spellText } from '../../code/spellings.js';
import { declareLocal } from './locals.js';

/** A slice has its index as its first type argument, as a map has its key, since a loop over either gives that first. */
export function sliceOf(element: ExpressionId, read: CodeReader): ExpressionId {
  return read.builtin('[]', read.builtin('int'), element);
}

export function withoutPointer(node: SyntaxNode | undefined): SyntaxNode | undefined {
  let inner = node;
  while (inner?.type === 'pointer_type' || inner?.type === 'parenthesized_type') inner = inner.first;
  return inner;
}

/** The `List` of `*list.List[T]`. */
export function bareTypeName(written: SyntaxNode | undefined): SyntaxNode | undefined {
  const node = withoutPointer(written);
  const named = node?.type === 'generic_type' ? node.get('type') : node;
  return named?.type === 'qualified_type' ? named.get('name') : named;
}

/** The mention of a named type, without its arguments. */
export function readTypePath(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  if (node?.type !== 'qualified_type') return read.name(node, 'type');
  return read.member(read.name(node.get('package'), 'type'), node.get('name'), 'type');
}

export function readTypeParameters(node: SyntaxNode, read: CodeReader): void {
  for (const group of node.get('type_parameters')?.named ?? []) {
    const type = read.visit(group.get('type'));
    for (const name of group.all('name')) read.declare('type-parameter', name, { type });
  }
}

interface Parameter {
  name?: SyntaxNode;
  type: ExpressionId;
  isVariadic: boolean;
}

/** One for each name, and one for a type that has none. */
function parametersIn(list: SyntaxNode | undefined, read: CodeReader): Parameter[] {
  return (list?.named ?? []).flatMap((group) => {
    const isVariadic = group.type === 'variadic_parameter_declaration';
    const written = read.visit(group.get('type'));
    const type = isVariadic ? sliceOf(written, read) : written;
    return (group.get('name') ? group.all('name') : [undefined]).map((name) => ({ name, type, isVariadic }));
  });
}

/** All types are read before any name is declared, since in `f(url string) url.URL` the package is not hidden yet. */
export function readSignature(node: SyntaxNode, declaration: Declaration, read: CodeReader): void {
  readTypeParameters(node, read);
  const parameters = parametersIn(node.get('parameters'), read);
  const result = node.get('result');
  const results = result?.type === 'parameter_list' ? parametersIn(result, read) : [];
  if (results.length > 1) declaration.type = read.tuple(results.map(({ type }) => type));
  else declaration.type = results[0]?.type ?? read.optional(result);
  for (const { name, type, isVariadic } of parameters)
    declareLocal('parameter', name, { type, modifiers: [isVariadic && 'variadic'] }, read);
  for (const { name, type } of results) if (name) declareLocal('variable', name, { type }, read);
}

function embed(written: SyntaxNode | undefined, declaration: Declaration, read: CodeReader): ExpressionId {
  const base = read.use(read.visit(written), 'subtype');
  declaration.bases = [...(declaration.bases ?? []), base];
  return base;
}

/** `key:"value"`, in a tag. */
const TAG_PAIR = /(?<![\w-])([\w-]+):"((?:[^"\\]|\\.)*)"/g;

function readTag(tag: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  read.visit(tag);
  const pairs = [...(tag?.text.matchAll(TAG_PAIR) ?? [])];
  return spellOptions(
    pairs.map(([, key = '', value = '']) => [key, spellText(value, read)]),
    read,
  );
}

function readFields(struct: SyntaxNode, declaration: Declaration, read: CodeReader): void {
  for (const field of struct.first?.named ?? []) {
    const [names, written] = [field.all('name'), field.get('type')];
    const type = names.length > 0 ? read.visit(written) : embed(written, declaration, read);
    const options = readTag(field.get('tag'), read);
    // An embedded type is also a field of its name.
    for (const name of names.length > 0 ? names : [bareTypeName(written)])
      read.declare('variable', name, { type, options });
  }
}

function readInterface(node: SyntaxNode, declaration: Declaration, read: CodeReader): void {
  declaration.modifiers = ['interface', 'structural'];
  for (const element of node.named) {
    if (element.type === 'method_elem') {
      read.declare('function', element.get('name'), { modifiers: ['abstract'] }, (method) =>
        readSignature(element, method, read),
      );
    } else if (element.named.length === 1 && bareTypeName(element.first)?.type === 'type_identifier') {
      embed(element.first, declaration, read);
    } else declaration.type = read.visit(element);
  }
}

/** Completes a type's declaration from what it is defined as. */
export function readDefinition(node: SyntaxNode | undefined, declaration: Declaration, read: CodeReader): void {
  if (node?.type === 'struct_type') readFields(node, declaration, read);
  else if (node?.type === 'interface_type') readInterface(node, declaration, read);
  else declaration.type = read.visit(node);
}

const readUnnamedType: Rule = (node, read) => {
  if (node.type === 'interface_type' && !node.first) return read.builtin('any');
  const id = read.declare('type', unnamed(node), {}, (declaration) => readDefinition(node, declaration, read));
  return read.instance(read.declared(id));
};

const readArrayType: Rule = (node, read) => {
  read.visit(node.get('length'));
  return sliceOf(read.visit(node.get('element')), read);
};

export const TYPE_RULES: Rules = {
  type_identifier: readTypeName,
  qualified_type: (node, read) => read.instance(readTypePath(node, read)),
  generic_type: (node, read) =>
    read.instance(readTypePath(node.get('type'), read), read.visitAll(node.get('type_arguments')?.named)),
  map_type: (node, read) => read.builtin('map', read.visit(node.get('key')), read.visit(node.get('value'))),
  channel_type: (node, read) => read.builtin('chan', read.visit(node.get('value'))),
  function_type: (node, read) =>
    read.declared(read.declare('function', unnamed(node), {}, (signature) => readSignature(node, signature, read))),
  ...forTypes('slice_type array_type implicit_length_array_type', readArrayType),
  ...forTypes('struct_type interface_type', readUnnamedType),
  ...forTypes('pointer_type parenthesized_type negated_type', readLast),
  ...forTypes('type_elem type_constraint', readEither),
};
