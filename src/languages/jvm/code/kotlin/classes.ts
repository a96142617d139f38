/** Classes, objects and imports. */
import { type Declaration, type ExpressionId, UNKNOWN } from '../../../../model/code.js';
import {
  type ClassParameter,
  declareCopy,
  declarePositions,
  declarePrimaryConstructor,
  otherConstructor,
  readImportOf,
  readPath,
} from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { dismiss, unnamed } from '../../../code/rules.js';
import { readCall } from './calls.js';
import {
  keywordsOf,
  nameIn,
  readAnnotations,
  readEnd,
  readModifiers,
  readStatedType,
  readTypeParameters,
  wordIn,
} from './types.js';

function readBases(node: SyntaxNode, type: Declaration, read: CodeReader): void {
  const written = node
    .ofType('delegation_specifier')
    .map(({ first }) => (first?.has('value_arguments', 'by') ? first.first : first));
  const bases = written.map((base) => read.use(read.visit(base), 'subtype'));
  if (node.has('enum')) bases.unshift(read.builtin('Enum', read.self()));
  if (bases.length > 0) type.bases = bases;
}

/** What a class passes to its base, and the objects that it delegates to. */
function readHandedOn(node: SyntaxNode, read: CodeReader): void {
  for (const { first } of node.ofType('delegation_specifier')) {
    if (first?.has('value_arguments')) readCall(otherConstructor(first, true, read), [first], read);
    else if (first?.has('by')) read.visit(first.last);
  }
}

function readClassParameter(node: SyntaxNode, read: CodeReader): ClassParameter {
  const modifiers = readModifiers(node, read);
  const annotations = readAnnotations(node, read);
  const stated = readStatedType(node, read);
  const isVariadic = modifiers.includes('variadic');
  const type = isVariadic ? read.builtin('Array', stated ?? UNKNOWN) : stated;
  const value = node.has('=') ? readEnd(node, read) : undefined;
  const details = {
    annotations,
    type,
    value,
    modifiers: [isVariadic && 'variadic', value !== undefined && 'optional'] as const,
  };
  return { name: nameIn(node), details, field: node.has('binding_pattern_kind') ? modifiers : undefined };
}

function readMembers(node: SyntaxNode, read: CodeReader): void {
  readHandedOn(node, read);
  read.visit(node.child('class_body', 'enum_class_body'));
}

const readClass: Rule = (node, read) => {
  const modifiers = [...readModifiers(node, read), node.has('interface') && 'interface'] as const;
  read.declare('type', wordIn(node.child('type_identifier')), { modifiers }, (type) => {
    readTypeParameters(node, read);
    type.annotations = readAnnotations(node, read);
    readBases(node, type, read);
    const head = node.child('primary_constructor');
    const parameters = head?.ofType('class_parameter').map((each) => readClassParameter(each, read));
    read.dismiss(head?.child('modifiers'));
    if (parameters) declarePrimaryConstructor(parameters, read);
    if (head && parameters && keywordsOf(node).includes('data')) {
      declarePositions(parameters, read);
      declareCopy(head, read);
    }
    readMembers(node, read);
  });
};

const readObject: Rule = (node, read) => {
  const owner = node.type === 'companion_object' ? read.declaration(read.scope()) : undefined;
  const name =
    wordIn(node.child('type_identifier')) ?? (owner ? { text: 'Companion', start: node.end - 1 } : unnamed(node));
  const id = read.declare('object', name, { modifiers: readModifiers(node, read) }, (object) => {
    object.annotations = readAnnotations(node, read);
    readBases(node, object, read);
    // This is how Java reaches it.
    if (node.type === 'object_declaration')
      read.declare('variable', { text: 'INSTANCE', start: node.end - 1 }, { type: read.self(), modifiers: ['static'] });
    readMembers(node, read);
  });
  if (owner) owner.companion = id;
  return read.declared(id);
};

const readEnumEntry: Rule = (node, read) => {
  const type: ExpressionId = read.instance(read.declared(read.scope()));
  read.declare('variable', nameIn(node), { type, modifiers: ['static'] }, (entry) => {
    entry.annotations = readAnnotations(node, read);
    if (node.has('value_arguments')) readCall(otherConstructor(node, false, read), [node], read);
    const body = node.child('class_body');
    if (body)
      entry.value = read.declared(read.declare('object', unnamed(body), { bases: [type] }, () => read.visit(body)));
  });
};

const readAlias: Rule = (node, read) => {
  read.declare('alias', wordIn(node.child('type_identifier')), { modifiers: readModifiers(node, read) }, (alias) => {
    readTypeParameters(node, read);
    alias.annotations = readAnnotations(node, read);
    read.visit(node.child('type_modifiers'));
    alias.type = read.visit(node.last);
  });
};

const readImport: Rule = (node, read) => {
  const path = node.child('identifier')?.named.flatMap((each) => wordIn(each) ?? []) ?? [];
  if (node.has('wildcard_import')) readPath(path, read, 'import');
  else readImportOf(path, wordIn(node.child('import_alias')?.first), read);
};

export const CLASS_RULES: Rules = {
  package_header: dismiss,
  import_header: readImport,
  class_declaration: readClass,
  object_declaration: readObject,
  companion_object: readObject,
  object_literal: readObject,
  enum_entry: readEnumEntry,
  type_alias: readAlias,
};
