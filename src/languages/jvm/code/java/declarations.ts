/** Types and their methods. */
import { type ExpressionId, hasModifier } from '../../../../model/code.js';
import {
  declarePositions,
  declarePrimaryConstructor,
  isInInterface,
  otherConstructor,
  readImportOf,
  readPath,
} from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { forTypes, unnamed } from '../../../code/rules.js';
import { annotationNames, readAnnotations, readTypeParameters, segmentsIn, withDimensions } from './types.js';
import { modifiersOf, readFields, readLocals, readParameter, readParameters } from './variables.js';

/** Each is a field, and a method that gives it. */
function readComponents(list: SyntaxNode, read: CodeReader): void {
  const components = list.named.map((each) => ({ ...readParameter(each, read), field: [] }));
  declarePrimaryConstructor(components, read);
  declarePositions(components, read);
  for (const { name, details } of components)
    read.declare('function', name, { type: details.type, modifiers: ['implicit'] });
}

function readBases(node: SyntaxNode, read: CodeReader): ExpressionId[] {
  const interfaces = node.child('super_interfaces', 'extends_interfaces')?.first;
  const written = [...(node.child('superclass')?.named ?? []), ...(interfaces?.named ?? [])];
  const implied = node.type === 'enum_declaration' ? [read.builtin('Enum', read.self())] : [];
  return [...implied, ...written.map((base) => read.use(read.visit(base), 'subtype'))];
}

const readType: Rule = (node, read) => {
  const isInterface = node.has('interface', '@interface');
  read.declare('type', node.get('name'), { modifiers: [...modifiersOf(node), isInterface && 'interface'] }, (type) => {
    type.annotations = readAnnotations(node, read);
    readTypeParameters(node, read);
    const bases = readBases(node, read);
    if (bases.length > 0) type.bases = bases;
    read.visit(node.child('permits'));
    const components = node.get('parameters');
    if (components) readComponents(components, read);
    read.visitChildren(node.get('body'));
  });
};

export function readAnonymousClass(body: SyntaxNode, base: ExpressionId, read: CodeReader): ExpressionId {
  return read.declared(read.declare('object', unnamed(body), { bases: [base] }, () => read.visitChildren(body)));
}

const readEnumConstant: Rule = (node, read) => {
  const type = read.instance(read.declared(read.scope()));
  read.declare('variable', node.get('name'), { type, modifiers: ['static'] }, (constant) => {
    constant.annotations = readAnnotations(node, read);
    const given = node.get('arguments');
    if (given) read.call(otherConstructor(node, false, read), { arguments: read.visitAll(given.named) });
    const body = node.get('body');
    if (body) constant.value = readAnonymousClass(body, type, read);
  });
};

/** A constructor that calls no other starts by calling that of its base. */
function callsBaseSilently(node: SyntaxNode): boolean {
  return Boolean(node.parent?.parent?.has('superclass')) && !node.get('body')?.has('explicit_constructor_invocation');
}

const readMethod: Rule = (node, read) => {
  const modifiers = [
    ...modifiersOf(node),
    node.type.endsWith('constructor_declaration') && 'constructor',
    isInInterface(read) && !node.get('body') && 'abstract',
    annotationNames(node).includes('Override') && 'override',
  ] as const;
  read.declare('function', node.get('name'), { modifiers }, (method) => {
    method.annotations = readAnnotations(node, read);
    readTypeParameters(node, read);
    read.visitAll(node.ofType('annotation', 'marker_annotation', 'throws'));
    const result = read.optional(node.get('type'));
    method.type = result && withDimensions(result, node.get('dimensions'), read);
    readParameters(node.get('parameters'), read);
    if (hasModifier(method, 'constructor') && callsBaseSilently(node))
      read.call(otherConstructor(node.get('name') ?? node, true, read), { arguments: [] });
    read.visit(node.get('body') ?? node.get('value'));
  });
  // An annotation's arguments set its elements as if they were fields.
  if (node.type === 'annotation_type_element_declaration')
    read.declare('variable', node.get('name'), { modifiers: ['implicit'] });
};

const readImport: Rule = (node, read) => {
  const path = segmentsIn(node.first);
  if (node.has('asterisk')) readPath(path, read, 'import');
  else readImportOf(path, undefined, read);
};

export const DECLARATION_RULES: Rules = {
  package_declaration(node, read) {
    read.dismiss(node.last);
    read.visitChildren(node, node.last);
  },
  import_declaration: readImport,
  scoped_identifier: (node, read) => readPath(segmentsIn(node), read, 'type'),
  ...forTypes(
    'class_declaration interface_declaration enum_declaration record_declaration annotation_type_declaration',
    readType,
  ),
  enum_constant: readEnumConstant,
  ...forTypes(
    'method_declaration constructor_declaration compact_constructor_declaration annotation_type_element_declaration',
    readMethod,
  ),
  ...forTypes('field_declaration constant_declaration', readFields),
  ...forTypes('local_variable_declaration resource', readLocals),
};
