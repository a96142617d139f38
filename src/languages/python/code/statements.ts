import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { assume, assuming, type Findings, forTypes, readBranch, readReturn } from '../../code/rules.js';
import { readCondition } from './conditions.js';
import { assignTo, readCaught, readOuterNames, readPattern } from './targets.js';

const EXITS = ['return_statement', 'raise_statement', 'continue_statement', 'break_statement'];

const IS_PROGRAM = /^__name__ *== *["']__main__["']$/;

function leaves(block: SyntaxNode | undefined): boolean {
  return EXITS.includes(block?.last?.type ?? '');
}

/** Gives what holds afterwards: the opposite of each condition whose side leaves the block, up to the first that does not. */
function readClauses([clause, ...rest]: readonly SyntaxNode[], read: CodeReader): Findings['ifFalse'] {
  if (clause?.type !== 'if_statement' && clause?.type !== 'elif_clause') {
    read.visit(clause?.get('body'));
    return [];
  }
  const { ifTrue, ifFalse } = readCondition(clause.get('condition'), read);
  assuming(ifTrue, read, () => {
    if (IS_PROGRAM.test(clause.get('condition')?.text ?? '')) read.declaration().modifiers = ['standalone'];
    read.visit(clause.get('consequence'));
  });
  const later = rest.length > 0 ? assuming(ifFalse, read, () => readClauses(rest, read)) : [];
  if (leaves(clause.get('consequence'))) return [...ifFalse, ...later];
  return rest[0]?.type === 'else_clause' && leaves(rest[0].get('body')) ? ifTrue : [];
}

const readWhile: Rule = (node, read) => {
  const condition = node.get('condition');
  assuming(readCondition(condition, read).ifTrue, read, () => read.visitChildren(node, condition));
};

const readFor: Rule = (node, read) => {
  const item = read.part(read.visit(node.get('right')), 'item');
  read.branch(() => {
    assignTo(node.get('left'), item, read);
    read.visitChildren(node, node.get('left'), node.get('right'));
  });
};

const readWithItem: Rule = (node, read) => {
  const item = node.get('value');
  if (item?.type === 'as_pattern') assignTo(item.get('alias'), read.part(read.visit(item.first), 'entered'), read);
  else read.visit(item);
};

const readExcept: Rule = (node, read) =>
  read.branch(() => {
    for (const child of node.named) {
      if (child.type === 'block') read.visit(child);
      else readCaught(child, read);
    }
  });

const readMatch: Rule = (node, read) => {
  const subject = read.visitAll(node.all('subject'))[0] ?? UNKNOWN;
  for (const clause of node.get('body')?.named ?? []) {
    read.branch(() => {
      const patterns = clause.ofType('case_pattern');
      for (const pattern of patterns)
        read.narrow(subject, readPattern(pattern, patterns.length === 1 ? subject : UNKNOWN, read));
      read.visitChildren(clause, ...patterns);
    });
  }
};

/** A module's path is no symbol. What an import binds is known from the file's links. */
function readImport(node: SyntaxNode, read: CodeReader): void {
  read.dismiss(node.get('module_name'));
  for (const each of node.all('name')) {
    const [name, alias] = each.type === 'aliased_import' ? [each.get('name'), each.get('alias')] : [each];
    if (node.type === 'import_from_statement') read.imported(name, alias);
    else read.dismiss(each);
  }
}

function readWritten(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  return node?.type === 'identifier' || node?.type === 'attribute'
    ? read.use(read.visit(node), 'write')
    : read.visit(node);
}

export const STATEMENT_RULES: Rules = {
  if_statement: (node, read) => assume(readClauses([node, ...node.all('alternative')], read), read),
  assert_statement(node, read) {
    const { ifTrue } = readCondition(node.first, read);
    read.visitChildren(node, node.first);
    assume(ifTrue, read);
  },
  while_statement: readWhile,
  for_statement: readFor,
  with_item: readWithItem,
  try_statement: readBranch,
  match_statement: readMatch,
  return_statement: readReturn,
  augmented_assignment(node, read) {
    const more = read.visit(node.get('right'));
    const target = readWritten(node.get('left'), read);
    if (node.has('+=') && node.get('right')?.type !== 'integer') read.extend(target, more);
  },
  delete_statement: (node, read) => void readWritten(node.first, read),
  ...forTypes('except_clause except_group_clause', readExcept),
  ...forTypes('global_statement nonlocal_statement', readOuterNames),
  ...forTypes('import_statement import_from_statement future_import_statement', readImport),
};
