/** Names that are given a value: variables, fields, properties and exports. */
import type { DeclarationId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';
import { declareFunction, type FunctionDetails } from './functions.js';
import { readDocumentedType } from './jsdoc.js';
import { isFunction, withoutParentheses } from './nodes.js';
import { readDecorators } from './parameters.js';

interface Binding extends FunctionDetails {
  /** The declaration, whose comment may give a type. */
  at?: SyntaxNode;
  /** It can be given another value, so a literal shows only its type. */
  isMutable?: boolean;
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
  const declared = read.optional(type) ?? (binding.at && readDocumentedType(binding.at, '@type', read));
  const details = { type: declared, value: read.optional(value), modifiers, parent };
  const held = read.code.expressions[details.value ?? 0];
  if (binding.isMutable && held?.form === 'text' && value?.type !== 'as_expression')
    details.value = read.spell(read.builtin(held.name), { value: held.value });
  if (name && bound?.type === 'class' && held?.form === 'declared')
    return nameClass(held.declaration, name, parent, read);
  return read.declare('variable', name, details, (declaration) => {
    declaration.annotations = readDecorators(decorators, read);
  });
}
