/** Tables and functions. A table is an object, and its metatable is its base. */
import { type Declaration, type ExpressionId, FILE, NOTHING, UNKNOWN } from '../../../model/code.js';
import { declarationNamed } from '../../code/declared.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details, Rule, Rules } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';

export function argumentsOf(call: SyntaxNode): SyntaxNode[] {
  return call.get('arguments')?.named ?? [];
}

export function isCallOf(name: string, node: SyntaxNode | undefined): boolean {
  return node?.type === 'function_call' && node.get('name')?.text === name;
}

/** The name after the dot or the colon, or the string in the brackets. */
export function memberName(node: SyntaxNode): SyntaxNode | undefined {
  const key = node.get('field') ?? node.get('method');
  return node.type === 'bracket_index_expression' ? key?.get('content') : key;
}

export function declareFunction(
  name: Word | undefined,
  node: SyntaxNode,
  read: CodeReader,
  details: Details = {},
): ExpressionId {
  const isMember = read.isInType();
  const modifiers = [...(details.modifiers ?? []), Boolean(name?.text.startsWith('__')) && 'operator'] as const;
  const id = read.declare('function', name, { modifiers }, () => {
    if (node.get('name')?.type === 'method_index_expression')
      read.declare('parameter', { text: 'self', start: node.start }, { type: read.self(), modifiers: ['receiver'] });
    for (const parameter of node.get('parameters')?.ofType('identifier') ?? [])
      read.declare('parameter', parameter, { type: isMember && parameter.text === 'self' ? read.self() : undefined });
    read.visitChildren(node.get('body'));
  });
  return read.declared(id);
}

function addBase(table: Declaration, base: ExpressionId): void {
  table.bases = [...(table.bases ?? []), base];
}

/** Whether a table that is declared here is a class, and not one object of a class. */
function isAtTop(read: CodeReader): boolean {
  return read.enclosing('function') === FILE;
}

/** The table that `__index` names. What a function there gives is not known. */
export function readIndex(value: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const index = read.visit(value);
  return value?.type === 'function_definition'
    ? UNKNOWN
    : read.instance(isAtTop(read) ? read.use(index, 'subtype') : index);
}

function readFields(literal: SyntaxNode, table: Declaration, read: CodeReader): void {
  for (const field of literal.named) {
    const [key, value] = [field.get('name'), field.get('value')];
    const name = field.has('[') ? key?.get('content') : key;
    if (!name) read.visitChildren(field);
    else if (name.text === '__index') {
      read.dismiss(name);
      addBase(table, readIndex(value, read));
    } else declareValue(name, value, read);
  }
}

/** A value of what a metatable gives its objects. */
function readMetatable(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const index =
    node?.type === 'table_constructor' ? node.named.find((field) => field.get('name')?.text === '__index') : undefined;
  if (!index) return readIndex(node, read);
  read.dismiss(index.get('name'));
  for (const field of node?.named ?? []) {
    if (field === index) continue;
    read.dismiss(field.get('name'));
    read.visit(field.get('value'));
  }
  return readIndex(index.get('value'), read);
}

/** A table with a name. If something else than a literal makes it, such as a class library, that is its base. */
export function declareTable(name: Word, value: SyntaxNode, read: CodeReader): void {
  const hasMetatable = isCallOf('setmetatable', value);
  const [content, metatable] = hasMetatable ? argumentsOf(value) : [value];
  const literal = content?.type === 'table_constructor' ? content : undefined;
  const made = literal ? [] : [read.either([read.visit(content), UNKNOWN])];
  if (hasMetatable) read.dismiss(value.get('name'));
  read.declare('object', name, {}, (table) => {
    for (const base of made) addBase(table, base);
    if (metatable) addBase(table, readMetatable(metatable, read));
    if (literal) readFields(literal, table, read);
  });
}

function isList(literal: SyntaxNode): boolean {
  return literal.first !== undefined && literal.named.every((field) => !field.get('name'));
}

/** Declares a name as what it is given: a function, a table, or a variable that holds something else. */
export function declareValue(name: Word, value: SyntaxNode | undefined, read: CodeReader, details: Details = {}): void {
  const isClass =
    value && isCallOf('setmetatable', value) && isAtTop(read) && argumentsOf(value)[0]?.type === 'table_constructor';
  if (value?.type === 'function_definition') declareFunction(name, value, read, details);
  else if (isClass) declareTable(name, value, read);
  else read.declare('variable', name, { ...details, value: read.optional(value) });
}

/** Reads declarations that are added to the table which `owner` names. */
export function extendTable(owner: SyntaxNode, read: CodeReader, readInside: (extension: Declaration) => void): void {
  // A global that this file does not declare may be made anywhere, so it is not taken for a foreign table.
  const isGlobal = owner.type === 'identifier' && !declarationNamed(read, owner.text);
  const type = read.either([read.visit(owner), isGlobal ? UNKNOWN : NOTHING]);
  read.declare('extension', owner.type === 'identifier' ? owner : memberName(owner), { type }, readInside);
}

export function readSetMetatable(call: SyntaxNode, read: CodeReader): ExpressionId {
  const [object, metatable] = argumentsOf(call);
  read.dismiss(call.get('name'));
  if (object?.type === 'identifier' && isAtTop(read) && declarationNamed(read, object.text)) {
    extendTable(object, read, (extension) => addBase(extension, readMetatable(metatable, read)));
    return read.name(object);
  }
  const table = read.visit(object);
  const made = readMetatable(metatable, read);
  if (object?.type === 'identifier' && declarationNamed(read, object.text)?.kind !== 'object') read.narrow(table, made);
  return object?.type === 'table_constructor' && object.first ? read.either([made, table]) : made;
}

const readTable: Rule = (node, read) => {
  if (isList(node))
    return read.literal('table', read.either(node.named.map((field) => read.visit(field.get('value')))));
  return read.declared(read.declare('object', unnamed(node), {}, (table) => readFields(node, table, read)));
};

export const TABLE_RULES: Rules = {
  table_constructor: readTable,
  function_definition: (node, read) => declareFunction(unnamed(node), node, read),
};
