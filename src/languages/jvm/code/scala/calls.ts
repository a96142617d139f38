/** Calls in all their forms, and lambdas. */
import { type ExpressionId, UNKNOWN } from '../../../../model/code.js';
import { callWith, functionInPlace, labelledBy, otherConstructor, readChanged } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { forTypes, unnamed } from '../../../code/rules.js';
import { readCases } from './patterns.js';
import { readParameter, wordIn } from './types.js';

/** A `_` reaches out through these to the argument that it makes a lambda. */
const OPERATIONS = /^(?:(?:field|call|infix|prefix|postfix|instance|match)_expression|generic_function)$/;
const ASSIGNING_OPERATOR = /^(?![<>!=]=$|=)[^\w]+=$/;

function hasPlaceholder(argument: SyntaxNode): boolean {
  const pending = OPERATIONS.test(argument.type) ? [argument] : [];
  for (const node of pending) {
    const operands = node.type === 'postfix_expression' ? node.named.slice(0, 1) : node.named;
    for (const each of operands) {
      if (each.type === 'wildcard' || (each.type === 'arguments' && each.has('wildcard'))) return true;
      if (OPERATIONS.test(each.type)) pending.push(each);
    }
  }
  return false;
}

/** The expressions that are being read as lambdas, whose parameters are their placeholders. */
const placeholderLambdas = new WeakSet<object>();

export function readArgument(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const inner =
    (node?.type === 'block' || node?.type === 'parenthesized_expression') && node.named.length === 1
      ? node.first
      : node;
  if (!inner || !hasPlaceholder(inner)) return read.visit(node);
  return functionInPlace(inner, read, (lambda) => {
    placeholderLambdas.add(lambda);
    read.returns(read.visit(inner));
  });
}

const readPlaceholder: Rule = (node, read) => {
  const parent = read.enclosing('function');
  if (!placeholderLambdas.has(read.declaration(parent))) return UNKNOWN;
  return read.declared(read.declare('parameter', unnamed(node), { parent }));
};

/** `list` is a list in brackets, or a block. */
export function readCall(
  callee: ExpressionId,
  list: SyntaxNode | undefined,
  read: CodeReader,
  typeArguments?: ExpressionId[],
): ExpressionId {
  const isList = list?.type === 'arguments' || list?.type === 'tuple_expression' || list?.type === 'unit';
  const given = isList ? list.named : list ? [list] : [];
  const names = given.map((each) =>
    each.type === 'assignment_expression' && each.first?.type === 'identifier' ? wordIn(each.first) : undefined,
  );
  for (const name of names) if (name) read.label(labelledBy(callee, read), name);
  const values = given.map((each, at) => readArgument(names[at] ? each.last : each, read));
  const labels = names.some(Boolean) ? names.map((name) => name?.text ?? '') : undefined;
  return callWith(callee, { arguments: values, labels, typeArguments }, read);
}

const readCallExpression: Rule = (node, read) => {
  const written = node.get('function');
  const isGeneric = written?.type === 'generic_function';
  const callee =
    written?.text === 'this'
      ? otherConstructor(node, false, read)
      : read.visit(isGeneric ? written.get('function') : written);
  if (written?.text === 'this') read.dismiss(written);
  const typeArguments = isGeneric ? read.visitAll(written.get('type_arguments')?.named) : undefined;
  return readCall(callee, node.get('arguments'), read, typeArguments);
};

/** `x.asInstanceOf[Cart]`, and `Ord[Cart]`, which calls an `apply` that has no arguments. */
const readGenericFunction: Rule = (node, read) => {
  const named = read.visit(node.get('function'));
  const typeArguments = read.visitAll(node.get('type_arguments')?.named);
  const name = read.mentionIn(named)?.name ?? '';
  if (/^(?:asInstanceOf|implicitly|summon|mock)$/.test(name)) return typeArguments[0];
  return /^\p{Lu}/u.test(name) ? read.call(named, { arguments: [], typeArguments }) : named;
};

/** An operator that ends in a colon is a method of its right side. */
const readInfix: Rule = (node, read) => {
  const operator = wordIn(node.get('operator'));
  const sides = [node.get('left'), node.get('right')];
  const [object, argument] = operator?.text.endsWith(':') ? sides.reverse() : sides;
  const receiver = ASSIGNING_OPERATOR.test(operator?.text ?? '') ? readChanged(object, read) : read.visit(object);
  const callee = read.member(receiver, operator);
  // A placeholder on the right belongs to the lambda around the whole expression.
  const isOperand = argument !== undefined && OPERATIONS.test(argument.type);
  return isOperand ? read.call(callee, { arguments: [read.visit(argument)] }) : readCall(callee, argument, read);
};

const readLambda: Rule = (node, read) =>
  functionInPlace(node, read, () => {
    const [written] = node.all('parameters');
    for (const each of written?.type === 'bindings' ? written.named : written ? [written] : []) {
      const { name, details } = each.get('name')
        ? readParameter(each, read)
        : { name: wordIn(each.first ?? each), details: {} };
      read.declare('parameter', name, details);
    }
    read.returns(read.visitAll(node.named.filter((each) => each !== written)).at(-1) ?? UNKNOWN);
  });

/** `{ case … }` is a lambda that matches its parameter. */
const readCaseLambda: Rule = (node, read) =>
  functionInPlace(node, read, () =>
    read.returns(readCases(node, read.declared(read.declare('parameter', undefined)), read)),
  );

/** `xs.map: x =>` with an indented body. */
const readColonArgument: Rule = (node, read) => {
  const [parameter, ...rest] = node.named;
  if (!node.has('=>')) return read.visitAll(node.named).at(-1);
  return functionInPlace(node, read, () => {
    for (const each of parameter?.type === 'bindings' ? parameter.named : [parameter])
      read.declare('parameter', wordIn(each?.get('name') ?? each), { type: read.optional(each?.get('type')) });
    read.returns(read.visitAll(rest).at(-1) ?? UNKNOWN);
  });
};

export const CALL_RULES: Rules = {
  call_expression: readCallExpression,
  generic_function: readGenericFunction,
  infix_expression: readInfix,
  postfix_expression(node, read) {
    const object = read.visit(node.first);
    return node.last?.text === '_' ? object : read.member(object, wordIn(node.last));
  },
  wildcard: readPlaceholder,
  lambda_expression: readLambda,
  colon_argument: readColonArgument,
  ...forTypes('case_block indented_cases', readCaseLambda),
};
