/** Assignments and function statements, by which Lua declares everything. */
import { memoizeWeakly } from '../../../base/collections.js';
import { type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import { declarationNamed } from '../../code/declared.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { loadedName } from './expressions.js';
import { declareFunction, declareTable, declareValue, extendTable, memberName, readIndex } from './tables.js';

const FUNCTION_OWNER = /\bfunction[ \t]+(\w+)[.:]|\b(\w+)\.\w+[ \t]*=[ \t]*function\b/g;

/** The names to which the statements of a block add functions. */
const ownersIn = memoizeWeakly(
  (block: SyntaxNode) => new Set([...block.text.matchAll(FUNCTION_OWNER)].map((match) => match[1] ?? match[2])),
);

/** The locals that a file may pass on: those that it stores under a name or returns. */
const passedOnBy = memoizeWeakly(
  (chunk: SyntaxNode) => new Set(chunk.text.match(/(?<=(?:=|\breturn)[ \t]{0,40})\w+\b(?![(.:])/g)),
);

function isPrivate(name: SyntaxNode, statement: SyntaxNode): boolean {
  return statement.parent?.type === 'chunk' && !passedOnBy(statement.parent).has(name.text);
}

/** `local a = require 'a'` and `local b = require('a').b` declare nothing: the file's links bind those names. */
function readImport(name: SyntaxNode, value: SyntaxNode, read: CodeReader): boolean {
  const member = value.type === 'dot_index_expression' ? value.get('field') : undefined;
  const call = member ? value.get('table') : value;
  if (loadedName(call) === undefined || declarationNamed(read, name.text)) return false;
  read.visit(call);
  if (member?.text === name.text) read.dismiss(name);
  read.imported(member ?? name, name);
  return true;
}

function declareName(name: SyntaxNode, value: SyntaxNode | undefined, statement: SyntaxNode, read: CodeReader): void {
  const isLocal = statement.type === 'variable_declaration';
  const isAlias =
    value?.type === 'identifier' || value?.type === 'dot_index_expression' || loadedName(value) !== undefined;
  const isOwner = statement.parent?.type === 'chunk' && ownersIn(statement.parent).has(name.text);
  if (value && isOwner && !isAlias && value.type !== 'function_definition') declareTable(name, value, read);
  else declareValue(name, value, read, { modifiers: [isLocal && isPrivate(name, statement) && 'private'] });
}

const readLocals: Rule = (node, read) => {
  const assignment = node.child('assignment_statement');
  const names = (assignment ?? node).child('variable_list')?.all('name') ?? [];
  const values = assignment?.child('expression_list')?.named ?? [];
  read.dismiss(...((assignment ?? node).child('variable_list')?.all('attribute') ?? []));
  for (const [at, name] of names.entries()) {
    const value = values[at];
    if (value && names.length === 1 && readImport(name, value, read)) continue;
    if (value || values.length === 0) declareName(name, value, node, read);
    else read.declare('variable', name, { value: UNKNOWN });
  }
  read.visitAll(values.slice(names.length));
};

function assignValue(target: SyntaxNode, value: ExpressionId, read: CodeReader): void {
  const isNewGlobal = target.type === 'identifier' && !declarationNamed(read, target.text);
  const holder = target.get('table')?.text === 'self' ? read.enclosing('extension', 'object') : FILE;
  read.assign(read.visit(target), value, isNewGlobal || holder !== FILE ? holder : undefined);
}

function assignTo(target: SyntaxNode, value: SyntaxNode | undefined, statement: SyntaxNode, read: CodeReader): void {
  const [owner, member] = [target.get('table'), memberName(target)];
  const isAtTop = read.enclosing('function') === FILE;
  const isNewGlobal = target.type === 'identifier' && read.scope() === FILE && !declarationNamed(read, target.text);
  if (isNewGlobal) declareName(target, value, statement, read);
  else if (owner && member?.text === '__index') {
    read.dismiss(member);
    extendTable(owner, read, (extension) => {
      if (value?.text === owner.text) read.visit(value);
      else extension.bases = [readIndex(value, read)];
    });
  } else if (owner && member && isAtTop) addMember(owner, member, value, read);
  else assignValue(target, read.visit(value), read);
}

/** Outside any function, `a.b = c` declares `b`, unless it sets what another file's table has. */
function addMember(owner: SyntaxNode, member: SyntaxNode, value: SyntaxNode | undefined, read: CodeReader): void {
  let root = owner;
  for (let inner = root.get('table'); inner; inner = inner.get('table')) root = inner;
  if (!declarationNamed(read, root.text)) read.member(read.visit(owner), member, 'write');
  extendTable(owner, read, () => declareValue(member, value, read));
}

const readAssignment: Rule = (node, read) => {
  const targets = node.child('variable_list')?.named ?? [];
  const values = node.child('expression_list')?.named ?? [];
  for (const [at, target] of targets.entries()) assignTo(target, values[at], node, read);
  read.visitAll(values.slice(targets.length));
};

const readFunction: Rule = (node, read) => {
  const name = node.get('name');
  const owner = name?.get('table');
  if (!name) return read.visitChildren(node);
  if (owner) return extendTable(owner, read, () => declareFunction(memberName(name), node, read));
  const isLocal = node.has('local');
  if (isLocal || read.scope() === FILE)
    declareFunction(name, node, read, { modifiers: [isLocal && isPrivate(name, node) && 'private'] });
  else assignValue(name, declareFunction(unnamed(node), node, read), read);
};

export const ASSIGNMENT_RULES: Rules = {
  variable_declaration: readLocals,
  assignment_statement: readAssignment,
  function_declaration: readFunction,
};
