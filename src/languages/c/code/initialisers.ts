/** What a new object is given: braces, designators and a constructor's arguments. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';

/** Deeper braces are read by their rule, whose depth the reader bounds. */
const DEEPEST_BRACES = 6;

export function readArguments(list: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  return read.visitAll(list?.named);
}

/** A call of the constructor of `type` at a place that has no call. */
export function construct(type: ExpressionId, place: SyntaxNode, given: ExpressionId[], read: CodeReader): void {
  if (type === UNKNOWN || read.code.expressions[type]?.form === 'builtin') return;
  read.call(read.implied(read.classOf(type), place), { arguments: given });
}

function readDesignators(pair: SyntaxNode, type: ExpressionId, read: CodeReader): ExpressionId {
  return pair.all('designator').reduce((whole, designator) => {
    if (designator.type.startsWith('field_')) return read.member(whole, designator.first ?? designator, 'write');
    read.visitChildren(designator);
    return read.part(whole, 'element');
  }, type);
}

/** The values in the braces or brackets that fill an object of `type`. */
export function readFilling(list: SyntaxNode, type: ExpressionId, read: CodeReader, depth: number = 0): ExpressionId[] {
  const readValue = (value: SyntaxNode | undefined, typeOf: () => ExpressionId): ExpressionId => {
    if (value?.type !== 'initializer_list' || depth >= DEEPEST_BRACES) return read.visit(value);
    const inner = typeOf();
    readFilling(value, inner, read, depth + 1);
    return inner;
  };
  return list.named.map((item) => {
    if (item.type !== 'initializer_pair') return readValue(item, () => read.part(type, 'element'));
    const target = readDesignators(item, type, read);
    return readValue(item.get('value'), () => target);
  });
}
