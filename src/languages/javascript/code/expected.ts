import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';

const WRITTEN_IN_PLACE: readonly string[] = ['declared', 'tuple', 'builtin', 'either'];

/** Says what type a literal or a lambda is expected to have, where no declaration or call says so. */
export function expectAs(value: ExpressionId, type: ExpressionId, at: SyntaxNode, read: CodeReader): boolean {
  const isWrittenInPlace = WRITTEN_IN_PLACE.includes(read.code.expressions[value]?.form ?? '');
  if (isWrittenInPlace) read.declare('variable', unnamed(at), { type, value });
  return isWrittenInPlace;
}
