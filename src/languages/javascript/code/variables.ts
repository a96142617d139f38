import { type DeclarationId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes } from '../../code/rules.js';
import { declareBinding } from './bindings.js';
import { readRequired } from './modules.js';
import { isFunction } from './nodes.js';
import { bindPattern, declaring } from './patterns.js';

/** `var` belongs to its function, and the rest to their block. */
export function scopeOf(statement: SyntaxNode, read: CodeReader): DeclarationId {
  return statement.has('var') ? read.enclosing('function', 'module') : read.scope();
}

function readDeclarator(node: SyntaxNode, statement: SyntaxNode, read: CodeReader): void {
  const [name, type, value] = [node.get('name'), node.get('type'), node.get('value')];
  if (!type && readRequired(name, value, read)) return;
  const parent = scopeOf(statement, read);
  if (name?.type !== 'identifier') {
    const [declared, given] = [read.optional(type), read.optional(value)];
    bindPattern(name, declared ?? given ?? UNKNOWN, read, declaring(read, parent));
  } else if (statement.has('let') && isFunction(value) && !type)
    // It may be given another function later.
    read.declare('variable', name, { value: read.visit(value), parent });
  else declareBinding(name, { at: node, type, value, parent, isMutable: !statement.has('const') }, read);
}

const readDeclarators: Rule = (node, read) => {
  for (const child of node.named) {
    if (child.type === 'variable_declarator') readDeclarator(child, node, read);
    else read.visit(child);
  }
};

export const VARIABLE_RULES: Rules = forTypes(
  'lexical_declaration variable_declaration using_declaration',
  readDeclarators,
);
