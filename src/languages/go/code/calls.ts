/** Calls and conversions. The grammar cannot tell `pick[T](x)` from `handlers[i](x)`, and parses either in three ways. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { isLocalVariable } from './locals.js';

const NAMES = ['identifier', 'type_identifier', 'package_identifier'];
const SELECTIONS = ['selector_expression', 'qualified_type'];
const WRAPPERS = ['type_elem', 'pointer_type', 'parenthesized_expression', 'parenthesized_type'];

function unwrapped(written: SyntaxNode | undefined): SyntaxNode | undefined {
  let node = written;
  while (node && (WRAPPERS.includes(node.type) || (node.type === 'unary_expression' && node.has('*'))))
    node = node.first;
  return node;
}

/** Reads a name without saying whether it is a type's or a value's. */
function readTypeOrValue(written: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const node = unwrapped(written);
  if (node?.type === 'type_identifier') return read.name(node);
  if (node?.type === 'qualified_type') return read.member(read.name(node.get('package')), node.get('name'));
  if (node?.type !== 'generic_type') return read.visit(node);
  const whole = readTypeOrValue(node.get('type'), read);
  const given = node.get('type_arguments')?.named.map((each) => readTypeArgument(each, read));
  return isValue(node, read)
    ? read.part(whole, 'element')
    : read.add({ form: 'instance', of: whole, arguments: given });
}

function readTypeArgument(node: SyntaxNode, read: CodeReader): ExpressionId {
  return read.add({ form: 'instance', of: readTypeOrValue(node, read) });
}

/** Whether it can be neither a type nor a generic function. */
function isValue(written: SyntaxNode | undefined, read: CodeReader): boolean {
  let node = unwrapped(written);
  if (node?.type === 'generic_type' || node?.type === 'index_expression') node = node.first;
  if (node && SELECTIONS.includes(node.type)) node = node.first;
  return !node || (NAMES.includes(node.type) ? isLocalVariable(node, read) : !node.type.endsWith('_type'));
}

interface WrittenCall {
  callee: SyntaxNode | undefined;
  /** What stands in square brackets after the callee. */
  bracketed: readonly SyntaxNode[];
  given: readonly SyntaxNode[];
}

function readCall({ callee: written, bracketed, given }: WrittenCall, read: CodeReader): ExpressionId {
  const isIndexed = bracketed.length === 1 && [written, ...bracketed].some((each) => isValue(each, read));
  const callee = readTypeOrValue(written, read);
  const typeArguments = bracketed.map((each) => readTypeArgument(each, read));
  // `f(g())` passes all the results of `g`.
  const spreads = given.at(-1)?.type === 'variadic_argument' || (given.length === 1 && given[0]?.has('argument_list'));
  return read.call(isIndexed ? read.part(callee, 'element') : callee, {
    arguments: read.visitAll(given),
    typeArguments: isIndexed || typeArguments.length === 0 ? undefined : typeArguments,
    spreads: spreads || undefined,
  });
}

/** `append(list, item)` and `append(list, more...)` spell out a longer list. */
function spellAppend(id: ExpressionId, read: CodeReader): ExpressionId {
  const call = read.code.expressions[id];
  const [list = UNKNOWN, ...items] = call?.form === 'call' ? call.arguments : [];
  const last = read.code.expressions[items.at(-1) ?? UNKNOWN];
  const isSpread = call?.form === 'call' && call.spreads && last?.form === 'part';
  return read.spell(id, { joins: [list, isSpread ? last.of : read.spell(UNKNOWN, { items })] });
}

const readCallExpression: Rule = (node, read) => {
  const callee = node.get('function');
  const given = node.get('arguments')?.named ?? [];
  const [made, ...sizes] = given;
  if (made && callee?.type === 'identifier' && /^(?:new|make)$/.test(callee.text) && !isLocalVariable(callee, read)) {
    read.name(callee, 'call');
    const value = isValue(made, read) ? readTypeOrValue(made, read) : read.visit(made);
    read.visitAll(sizes);
    return made.type === 'type_identifier' || made.type === 'qualified_type' ? read.use(value, 'call') : value;
  }
  if (callee?.type === 'index_expression')
    return readCall({ callee: callee.get('operand'), bracketed: callee.all('index'), given }, read);
  const call = readCall({ callee, bracketed: node.get('type_arguments')?.named ?? [], given }, read);
  return callee?.text === 'append' ? spellAppend(call, read) : call;
};

const readConversion: Rule = (node, read) => {
  const [written, given] = [node.get('type'), node.all('operand')];
  if (written?.type === 'generic_type')
    return readCall(
      { callee: written.get('type'), bracketed: written.get('type_arguments')?.named ?? [], given },
      read,
    );
  const isNamed = ['type_identifier', 'qualified_type'].includes(unwrapped(written)?.type ?? '');
  if (isNamed) return readCall({ callee: written, bracketed: [], given }, read);
  const type = read.visit(written);
  read.visitAll(given);
  return type;
};

export const CALL_RULES: Rules = {
  call_expression: readCallExpression,
  type_conversion_expression: readConversion,
  type_instantiation_expression(node, read) {
    const generic = readTypeOrValue(node.first, read);
    for (const each of node.named.slice(1)) readTypeArgument(each, read);
    return generic;
  },
};
