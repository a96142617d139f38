/** Names that are given a value: variables, fields, properties and exports. */
import type { DeclarationId, ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { declareFunction, type FunctionDetails } from './functions.js';
import { isFunction, withoutParentheses } from './nodes.js';
import { readDecorators } from './parameters.js';

interface Binding extends FunctionDetails {
  type?: SyntaxNode;
  value?: SyntaxNode;
}

function nameClass(id: DeclarationId, name: Word, parent: DeclarationId, read: CodeReader): DeclarationId {
  Object.assign(read.declaration(id), { name: name.text, line: read.lineAt(name.start), parent });
  read.named.push(name);
  return id;
}

/** A name that is given a function or class, and no type, is that function or class. */
export function declareBinding(name: Word | undefined, binding: Binding, read: CodeReader): DeclarationId {
  const { type, value, decorators = [], modifiers, parent = read.scope() } = binding;
  const bound = type ? undefined : withoutParentheses(value);
  if (bound && isFunction(bound)) return declareFunction(bound, name, read, binding);
  const details = { type: read.optional(type), value: read.optional(value), modifiers, parent };
  const held = read.code.expressions[details.value ?? 0];
  if (name && bound?.type === 'class' && held?.form === 'declared')
    return nameClass(held.declaration, name, parent, read);
  return read.declare('variable', name, details, (declaration) => {
    declaration.annotations = readDecorators(decorators, read);
  });
}

/** Says what type a literal or a lambda is expected to have, where no declaration or call says so. */
export function expectAs(value: ExpressionId, type: ExpressionId, at: SyntaxNode, read: CodeReader): void {
  read.declare('variable', unnamed(at), { type, value });
}
