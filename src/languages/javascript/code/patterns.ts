/** Destructuring, which declares names or assigns to them. */
import { type DeclarationId, type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { keyOf } from './nodes.js';

/** Gives a value to a target that is no pattern. */
export type Bind = (target: SyntaxNode, value: ExpressionId) => void;

export function declaring(read: CodeReader, parent?: DeclarationId): Bind {
  return (target, value) => void read.declare('variable', target, { value, parent });
}

function readProperty(object: ExpressionId, key: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  if (key?.type !== 'computed_property_name') return read.member(object, keyOf(key));
  read.visit(key);
  return read.part(object, 'element');
}

function bindProperties(pattern: SyntaxNode, object: ExpressionId, read: CodeReader, bind: Bind): void {
  for (const part of pattern.named) {
    if (part.type === 'rest_pattern') bindPattern(part.first, object, read, bind);
    else if (part.type === 'pair_pattern')
      bindPattern(part.get('value'), readProperty(object, part.get('key'), read), read, bind);
    else bindPattern(part, readProperty(object, part.get('left') ?? part, read), read, bind);
  }
}

function bindItems(pattern: SyntaxNode, list: ExpressionId, read: CodeReader, bind: Bind): void {
  // Commas give the place, since a pattern may leave some out.
  let place = 0;
  for (const part of pattern.children) {
    if (part.type === ',') place++;
    else if (part.type === 'rest_pattern')
      bindPattern(part.first, read.builtin('Array', read.part(list, 'item')), read, bind);
    else if (part.isNamed) bindPattern(part, read.part(list, 'item', place), read, bind);
  }
}

export function bindPattern(pattern: SyntaxNode | undefined, value: ExpressionId, read: CodeReader, bind: Bind): void {
  if (pattern?.type === 'object_pattern') bindProperties(pattern, value, read, bind);
  else if (pattern?.type === 'array_pattern') bindItems(pattern, value, read, bind);
  else if (pattern?.type.endsWith('assignment_pattern')) {
    // A default is of the type that it stands in for, and says nothing more.
    const fallback = read.visit(pattern.get('right'));
    bindPattern(pattern.get('left'), value === UNKNOWN ? read.either([value, fallback]) : value, read, bind);
  } else if (pattern) bind(pattern, value);
}
