/** Classes, interfaces, traits and enums, with their properties and constants. */
import { type Declaration, type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import { readBestType, readDocType, tagsBefore } from './doc-types.js';
import { readCall } from './expressions.js';
import { modifiersOf, readAttributes } from './functions.js';

const NAMES = ['name', 'qualified_name', 'relative_name'];

function readMembers(node: SyntaxNode, type: Declaration, read: CodeReader): void {
  const body = node.get('body');
  const traitUses = body?.ofType('use_declaration') ?? [];
  read.dismiss(node.child('primitive_type'));
  type.annotations = readAttributes(node, read);
  // A trait's method comes before that of the parent class.
  const clauses = [...traitUses, ...node.ofType('base_clause', 'class_interface_clause')];
  const bases = clauses
    .flatMap((clause) => clause.ofType(...NAMES))
    .map((name) => read.instance(read.use(read.visit(name), 'subtype')));
  if (bases.length > 0) type.bases = bases;
  read.visitAll(traitUses.flatMap((use) => use.ofType('use_list')));
  read.visitChildren(body, ...traitUses);
}

const readClass: Rule = (node, read) => {
  const modifiers = [
    node.type === 'interface_declaration' && 'interface',
    node.has('abstract_modifier') && 'abstract',
  ] as const;
  read.declare('type', node.get('name'), { modifiers, parent: FILE }, (type) => {
    readMembers(node, type, read);
    for (const { tag, type: written, variable } of tagsBefore(node)) {
      if (tag !== 'property' || !variable) continue;
      const name = { text: variable.text.slice(1), start: variable.start + 1 };
      read.declare('variable', name, { type: readDocType(written, read), modifiers: ['implicit'] });
    }
  });
};

const readAnonymousClass: Rule = (node, read) => {
  const type = read.declare('type', unnamed(node), {}, (declaration) => readMembers(node, declaration, read));
  return readCall(read.implied(read.declared(type), node), node.child('arguments'), read);
};

const readProperties: Rule = (node, read) => {
  const annotations = readAttributes(node, read);
  const type = readBestType(
    node.get('type'),
    tagsBefore(node).find(({ tag }) => tag === 'var'),
    read,
  );
  for (const property of node.ofType('property_element')) {
    const value = read.optional(property.get('default_value'));
    read.declare('variable', property.get('name')?.first, { type, value, annotations, modifiers: modifiersOf(node) });
  }
  read.visit(node.child('property_hook_list'));
};

const readConstants: Rule = (node, read) => {
  const annotations = readAttributes(node, read);
  read.visit(node.get('type'));
  for (const {
    named: [name, value],
  } of node.ofType('const_element'))
    read.declare('variable', name, {
      value: read.visit(value),
      annotations,
      modifiers: ['static', ...modifiersOf(node)],
    });
};

function traitMethod(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const isQualified = node?.type === 'class_constant_access_expression';
  const owner = isQualified ? read.instance(read.visit(node.first)) : read.super();
  return read.member(owner, isQualified ? node.last : node, 'method-reference');
}

/** `Logs::write as record` is a method that calls the trait's. */
const readTraitAlias: Rule = (node, read) => {
  const alias = node.last?.type === 'name' && node.last !== node.first ? node.last : unnamed(node);
  read.declare('function', alias, {}, () => {
    read.declare('parameter', undefined, { modifiers: ['variadic'] });
    read.returns(read.call(traitMethod(node.first, read), { arguments: [UNKNOWN], spreads: true }));
  });
};

export const CLASS_RULES: Rules = {
  ...forTypes('class_declaration interface_declaration trait_declaration enum_declaration', readClass),
  anonymous_class: readAnonymousClass,
  property_declaration: readProperties,
  const_declaration: readConstants,
  enum_case(node, read) {
    const annotations = readAttributes(node, read);
    read.visit(node.get('value'));
    read.declare('variable', node.get('name'), { type: read.self(), annotations, modifiers: ['static'] });
  },
  use_as_clause: readTraitAlias,
  use_instead_of_clause(node, read) {
    traitMethod(node.first, read);
    read.visitChildren(node, node.first);
  },
};
