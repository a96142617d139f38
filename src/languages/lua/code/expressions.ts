import { NOTHING, UNKNOWN } from '../../../model/code.js';
import { declarationNamed } from '../../code/declared.js';
import type { SyntaxNode } from '../../code/node.js';
import type { Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, literalOf, readBlock, readLast, readNothing } from '../../code/rules.js';
import { argumentsOf, isCallOf, memberName, readSetMetatable } from './tables.js';

/** The tables that Lua, or a well-known host program, provides. */
const PROVIDED = /^(?:string|table|math|io|os|coroutine|debug|utf8|package|vim|ngx)$/;

/** The module's name, if this is a call of `require` with a fixed one. */
export function loadedName(node: SyntaxNode | undefined): string | undefined {
  return node && isCallOf('require', node) ? argumentsOf(node)[0]?.get('content')?.text : undefined;
}

const readIdentifier: Rule = (node, read) => {
  const name = read.name(node);
  return PROVIDED.test(node.text) && !declarationNamed(read, node.text) ? read.literal(node.text) : name;
};

const readCall: Rule = (node, read) => {
  if (isCallOf('setmetatable', node)) return readSetMetatable(node, read);
  const callee = read.visit(node.get('name'));
  const given = read.visitAll(argumentsOf(node));
  const result = read.call(callee, { arguments: given });
  const specifier = loadedName(node)?.replaceAll('.', '/');
  if (specifier) return read.add({ form: 'module', specifier });
  if (isCallOf('pcall', node) || isCallOf('xpcall', node)) {
    const [called = UNKNOWN] = given;
    if (argumentsOf(node)[0]?.type !== 'function_call') read.use(called, 'call');
  }
  return isCallOf('assert', node) ? given[0] : result;
};

const readMember: Rule = (node, read) => {
  const table = read.visit(node.get('table'));
  const name = memberName(node);
  if (name) return read.member(table, name);
  read.visit(node.get('field'));
  read.computed(table, node);
  return read.part(table, 'element');
};

const readBinary: Rule = (node, read) => {
  const [left = UNKNOWN, right = UNKNOWN] = read.visitAll(node.named);
  if (node.has('or')) return read.either([left, right]);
  if (node.has('..')) return read.literal('string');
  return node.has('and') ? right : UNKNOWN;
};

const readFor: Rule = (node, read) =>
  read.block(() => {
    const clause = node.get('clause');
    const names = clause?.child('variable_list')?.named ?? clause?.all('name') ?? [];
    const source = clause?.child('expression_list')?.first;
    let element = UNKNOWN;
    if (source && (isCallOf('ipairs', source) || isCallOf('pairs', source))) {
      read.name(source.get('name'), 'call');
      element = read.part(read.visitAll(argumentsOf(source))[0] ?? UNKNOWN, 'element');
    } else read.visitChildren(clause, clause?.child('variable_list'), ...names);
    for (const [at, name] of names.entries()) read.declare('variable', name, { value: at === 1 ? element : UNKNOWN });
    read.visitChildren(node.get('body'));
  });

export const EXPRESSION_RULES: Rules = {
  identifier: readIdentifier,
  function_call: readCall,
  ...forTypes('dot_index_expression method_index_expression bracket_index_expression', readMember),
  binary_expression: readBinary,
  parenthesized_expression: readLast,
  string(node, read) {
    read.dismiss(node);
    return read.text('string', node.get('content') ?? { text: '', start: node.start });
  },
  ...forTypes('nil false', readNothing),
  true: literalOf('boolean'),
  number: literalOf('number'),
  ...forTypes('goto_statement label_statement break_statement hash_bang_line', dismiss),
  block: readBlock,
  for_statement: readFor,
  // The condition sees the locals of the body.
  repeat_statement: (node, read) =>
    read.block(() => {
      read.visitChildren(node.get('body'));
      read.visit(node.get('condition'));
    }),
  return_statement: (node, read) => read.returns(read.visitAll(node.first?.named)[0] ?? NOTHING),
};
