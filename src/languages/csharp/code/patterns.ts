/** Patterns, and the taking apart of tuples and records. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { readDeclaredType, wordIn } from './types.js';

/** Declares the names in `x` or `(x, (y, _))`. */
export function declareNames(
  node: SyntaxNode | undefined,
  value: ExpressionId,
  read: CodeReader,
  type?: ExpressionId,
): void {
  if (node?.type === 'identifier') read.declare('variable', wordIn(node), { type, value });
  else if (node?.type === 'tuple_pattern' || node?.type === 'parenthesized_variable_designation')
    node.named.forEach((each, at) => void declareNames(each, read.field(value, `${at}`), read));
  else read.visit(node);
}

/** `Owner.Name` in a property pattern starts at the value that is matched. */
function readPropertyPath(node: SyntaxNode | undefined, object: ExpressionId, read: CodeReader): ExpressionId {
  if (node?.type === 'identifier') return read.member(object, wordIn(node));
  return read.member(readPropertyPath(node?.first, object, read), wordIn(node?.get('name')));
}

function readClause(clause: SyntaxNode, object: ExpressionId, read: CodeReader): void {
  clause.named.forEach((each, at) => {
    const isNamed = each.has(':') && /^[\p{L}\w@.]+$/u.test(each.first?.text ?? '');
    readPattern(each.last, isNamed ? readPropertyPath(each.first, object, read) : read.field(object, `${at}`), read);
  });
}

export function readPattern(node: SyntaxNode | undefined, value: ExpressionId, read: CodeReader): void {
  switch (node?.type) {
    case 'declaration_pattern':
    case 'recursive_pattern':
    case 'type_pattern':
    case 'var_pattern': {
      const type = readDeclaredType(node.get('type'), read);
      for (const clause of node.ofType('property_pattern_clause', 'positional_pattern_clause'))
        readClause(clause, type ?? value, read);
      declareNames(node.get('name') ?? node.child('parenthesized_variable_designation', 'discard'), value, read, type);
      return;
    }
    case 'negated_pattern':
    case 'and_pattern':
    case 'or_pattern':
    case 'parenthesized_pattern':
    case 'list_pattern': {
      const inner = node.type === 'list_pattern' ? read.part(value, 'item') : value;
      for (const each of node.named) {
        if (each.type === 'identifier') declareNames(each, UNKNOWN, read);
        else readPattern(each, inner, read);
      }
      return;
    }
    default:
      read.visit(node);
  }
}
