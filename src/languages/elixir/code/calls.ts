/** Calls, pipes and captures. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import { seesVariable } from '../../code/declared.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { readAttribute } from './attributes.js';
import { readDefinition } from './definitions.js';
import { readInOrder } from './expressions.js';
import { readPattern } from './patterns.js';
import { argumentsOf, atomName, isModuleName, keywordOf, operatorOf } from './syntax.js';

/** These take a function of the module by its atom. */
const TAKES_FUNCTION = /^(?:plug|setup|setup_all)$/;
/** The most that the language allows. */
const MOST_ARGUMENTS = 255;

function isVariable({ text }: SyntaxNode, read: CodeReader): boolean {
  return seesVariable(read, text, ({ kind }) => kind === 'object');
}

function readCallee(target: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  if (target?.type === 'identifier') return read.name(target);
  if (target?.type !== 'dot') return read.visit(target);
  const [left, name] = [target.get('left'), target.get('right')];
  if (left?.type === 'atom') read.dismiss(left);
  const owner = left?.type === 'atom' ? read.literal('module') : read.visit(left);
  return name ? read.member(owner, name) : read.implied(owner, target);
}

/** `apply(module, :name, arguments)` */
function readApplied([module, name, ...rest]: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const owner = read.visit(module);
  if (name?.type !== 'atom') read.visit(name);
  const callee =
    name?.type === 'atom' ? read.member(owner, atomName(name)) : read.computed(owner, name ?? { start: 0 });
  read.visitAll(rest);
  return read.call(callee, { arguments: [], spreads: true });
}

/** Some macros bind names in their arguments: `test "…", %{conn: conn}` and Ecto's `from post in Post`. */
function readArguments(call: SyntaxNode, read: CodeReader): ExpressionId[] {
  const keyword = keywordOf(call);
  const given = argumentsOf(call);
  if (TAKES_FUNCTION.test(keyword) && given[0]?.type === 'atom') {
    read.name(atomName(given[0]), 'method-reference');
    return [UNKNOWN, ...read.visitAll(given.slice(1))];
  }
  const isExample = /^(?:test|setup|setup_all)$/.test(keyword) && call.has('do_block');
  return isExample ? given.map((each) => readPattern(each, UNKNOWN, read)) : readInOrder(given, read);
}

/** `piped` is the value that a pipe gives as the first argument. */
function readCall(node: SyntaxNode, read: CodeReader, piped?: ExpressionId): ExpressionId {
  const target = node.type === 'call' ? node.get('target') : node;
  const block = node.child('do_block');
  if (piped === undefined && readDefinition(node, read)) return UNKNOWN;
  const callee = readCallee(target, read);
  const owner = target?.get('left');
  const isField =
    owner && !node.has('arguments') && piped === undefined && !isModuleName(owner) && owner.type !== 'atom';
  if (isField) return callee;
  if (keywordOf(node) === 'apply' && argumentsOf(node).length === 3) return readApplied(argumentsOf(node), read);
  const readRest = (): ExpressionId => {
    const given = [...(piped === undefined ? [] : [piped]), ...readArguments(node, read)];
    read.visit(block);
    return read.call(callee, block ? { arguments: [...given, UNKNOWN], block: read.within } : { arguments: given });
  };
  return block || /^(?:for|with|from)$/.test(keywordOf(node)) ? read.block(readRest) : readRest();
}

const readBinary: Rule = (node, read) => {
  const [left, right] = [node.get('left'), node.get('right')];
  const operator = operatorOf(node);
  if (operator === '|>' && (right?.type === 'call' || right?.type === 'identifier'))
    return readCall(right, read, read.visit(left));
  if (operator === '<>') return read.spell(UNKNOWN, { joins: [read.visit(left), read.visit(right)] });
  if (operator === '=') return readPattern(left, read.visit(right), read);
  const isQueryBinding = operator === 'in' && left?.type === 'identifier' && !isVariable(left, read);
  if (operator !== '<-' && !isQueryBinding) return read.visitChildren(node);
  const list = read.visit(right);
  return readPattern(left, keywordOf(node.parent?.parent) === 'for' ? read.part(list, 'item') : UNKNOWN, read);
};

/** `&name/2` and `&Module.name/2`. */
function readCapture(capture: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const [named, arity] = [capture.get('left'), capture.get('right')];
  const isName = named?.type === 'identifier' || (named?.type === 'call' && !named.has('arguments'));
  if (!isName || operatorOf(capture) !== '/' || arity?.type !== 'integer') return undefined;
  const target = named.get('target') ?? named;
  const callee =
    target.type === 'dot'
      ? read.member(read.classOf(read.visit(target.get('left'))), target.get('right'))
      : read.name(target);
  // The call says which arity is meant.
  read.call(callee, { arguments: Array.from({ length: Math.min(Number(arity.text), MOST_ARGUMENTS) }, () => UNKNOWN) });
  return read.use(callee, 'method-reference');
}

const readUnary: Rule = (node, read) => {
  const operand = node.all('operand')[0];
  if (operand && operatorOf(node) === '@') return readAttribute(operand, read);
  const captured = operand && operatorOf(node) === '&' ? readCapture(operand, read) : undefined;
  return captured ?? read.visitChildren(node);
};

const readIdentifier: Rule = (node, read) => {
  if (node.text !== '__MODULE__')
    return isVariable(node, read) ? read.name(node) : read.call(read.name(node), { arguments: [] });
  read.dismiss(node);
  return read.self();
};

export const CALL_RULES: Rules = {
  call: (node, read) => readCall(node, read),
  identifier: readIdentifier,
  binary_operator: readBinary,
  unary_operator: readUnary,
};
