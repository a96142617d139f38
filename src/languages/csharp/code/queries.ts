/** LINQ's query syntax, whose clauses declare variables for the clauses after them. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { declareNames } from './patterns.js';
import { readDeclaredType } from './types.js';

/** `from T x in all` and `join x in all on a equals b into matches` */
function readSource(clause: SyntaxNode, read: CodeReader): void {
  const at = clause.children.findIndex(({ type }) => type === 'in');
  const item = read.part(read.visit(clause.children[at + 1]), 'item');
  declareNames(clause.children[at - 1], item, read, readDeclaredType(clause.get('type'), read));
  for (const each of clause.children.slice(at + 2)) {
    if (each.type === 'join_into_clause') declareNames(each.first, read.builtin('IEnumerable', item), read);
    else read.visit(each);
  }
}

const readQuery: Rule = (node, read) =>
  read.block(() => {
    let selected: ExpressionId = UNKNOWN;
    for (const clause of node.named) {
      if (clause.type === 'from_clause' || clause.type === 'join_clause') readSource(clause, read);
      else if (clause.type === 'let_clause') declareNames(clause.first, read.visit(clause.last), read);
      else if (clause.type === 'select_clause') selected = read.visit(clause.first);
      else if (clause.type === 'group_clause')
        selected = read.builtin('IGrouping', ...read.visitAll(clause.named).reverse());
      else if (clause.type === 'identifier') declareNames(clause, selected, read);
      else read.visit(clause);
    }
    return read.builtin('IEnumerable', selected);
  });

export const QUERY_RULES: Rules = { query_expression: readQuery };
