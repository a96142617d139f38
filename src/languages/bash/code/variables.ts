import { FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { readName } from '../../code/rules.js';

const WRITING_OPERATOR = /^(?:\+\+|--|[-+*/%|&^]?=)$/;

function variableIn(target: SyntaxNode | undefined): SyntaxNode | undefined {
  return target?.type === 'subscript' ? target.get('name') : target;
}

/** Only the top of a file declares a global. In a function, an assignment may be to one of another file. */
function assignTo(target: SyntaxNode | undefined, read: CodeReader, mayDeclare: boolean): void {
  const isAtTop = read.enclosing('function') === FILE;
  read.visit(target?.get('index'));
  read.assign(read.name(variableIn(target)), UNKNOWN, mayDeclare && isAtTop ? FILE : undefined);
}

const readAssignment: Rule = (node, read) => {
  read.visit(node.get('value'));
  assignTo(node.get('name'), read, node.parent?.type !== 'command');
};

/** `local`, `declare`, `export` and `readonly`. */
const readDeclaration: Rule = (node, read) => {
  const flags = node.ofType('word').filter(({ text }) => text.startsWith('-'));
  const hasFlag = (flag: RegExp): boolean => flags.some(({ text }) => flag.test(text));
  const isLocal = node.has('local', 'declare', 'typeset') && !hasFlag(/[gp]/) && read.enclosing('function') !== FILE;
  for (const each of node.named) {
    const isAssignment = each.type === 'variable_assignment';
    if (hasFlag(/[fF]/) && !flags.includes(each) && /^(?:word|variable_name)$/.test(each.type)) read.name(each);
    else if (!isAssignment && each.type !== 'variable_name') read.visit(each);
    else if (isLocal) {
      read.visit(each.get('value'));
      read.declare('variable', variableIn(each.get('name')) ?? each);
    } else if (isAssignment) read.visit(each);
    else assignTo(each, read, true);
  }
};

/** In arithmetic a variable needs no `$`. */
const readOperation: Rule = (node, read) => {
  const isWriting = WRITING_OPERATOR.test(node.get('operator')?.text ?? '');
  for (const operand of node.named) {
    const isVariable =
      operand.type === 'variable_name' || (operand.type === 'word' && /^[A-Za-z_]\w*$/.test(operand.text));
    if (!isVariable) read.visit(operand);
    else read.name(operand, isWriting && operand === node.first ? 'write' : undefined);
  }
};

export const VARIABLE_RULES: Rules = {
  variable_name: readName,
  variable_assignment: readAssignment,
  declaration_command: readDeclaration,
  binary_expression: readOperation,
  postfix_expression: readOperation,
  subscript: readOperation,
  unset_command(node, read) {
    for (const each of node.named) {
      if (/^[A-Za-z_][\w:.-]*$/.test(each.text)) read.name(each, /\s-f/.test(node.text) ? undefined : 'write');
      else read.visit(each);
    }
  },
  for_statement(node, read) {
    assignTo(node.get('variable'), read, true);
    read.visitChildren(node, node.get('variable'));
  },
};
