import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import { readChanged } from '../../code/classes.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, literalOf, readNothing, truthValueOf, unquoted } from '../../code/rules.js';
import { expectType, readObject } from './calls.js';
import { declareNames, readPattern } from './patterns.js';
import { readDeclaredType, readType, readTypeArguments, readTypeName, wordIn } from './types.js';

const COMPARISON = /^(?:[<>]=?|[=!]=|&&|\|\|)$/;

/** The operands of an expression, among which `this` is only a keyword. */
export function readOperands(node: SyntaxNode, read: CodeReader): ExpressionId[] {
  return node.children
    .filter((child) => child.isNamed || child.type === 'this')
    .map((child) => readObject(child, read));
}

const readLastOperand: Rule = (node, read) => readOperands(node, read).at(-1);

function readMember(object: ExpressionId, name: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  readTypeArguments(name, read);
  return read.member(object, wordIn(name));
}

const readConditionalAccess: Rule = (node, read) => {
  const [object, binding] = [readObject(node.children[0], read), node.last];
  if (binding?.type === 'member_binding_expression') return readMember(object, binding.get('name'), read);
  read.visit(binding);
  return read.part(object, 'element');
};

/** In `Result.Ok`, the type is not `Result<T>`. */
const readIdentifier: Rule = (node, read) => {
  const id = read.name(wordIn(node));
  const mention = read.mentionIn(id);
  if (mention && node.field === 'expression') mention.typeArgumentCount = 0;
  return id;
};

/** `Box<Cart>.Empty` goes on from a class that has its type arguments. */
const readGenericName: Rule = (node, read) => {
  const isQualifier = node.field === 'expression' || node.parent?.type.endsWith('_pattern');
  if (isQualifier) return read.classOf(readType(node, read));
  readTypeArguments(node, read);
  return read.name(wordIn(node));
};

function assignTo(target: SyntaxNode | undefined, value: ExpressionId, read: CodeReader): void {
  if (target?.type === 'declaration_expression')
    declareNames(target.last, value, read, readDeclaredType(target.get('type'), read));
  else if (target?.type === 'tuple_expression')
    target.named.forEach((each, at) => void assignTo(each.last, read.field(value, `${at}`), read));
  else {
    const written = readChanged(target, read);
    if (read.mentionIn(written)) read.assign(written, value);
    else expectType(value, written, read);
  }
}

const readAssignment: Rule = (node, read) => {
  const value = readObject(node.get('right'), read);
  assignTo(node.get('left'), value, read);
  return value;
};

const readBinary: Rule = (node, read) => {
  const operands = readOperands(node, read);
  const operator = node.get('operator')?.type ?? '';
  if (COMPARISON.test(operator)) return read.literal('bool');
  if (operator === '+') return read.spell(operands[0] ?? UNKNOWN, { joins: operands });
  return operator === '??' ? read.either(operands) : operands[0];
};

const readUnary: Rule = (node, read) =>
  node.has('++', '--') ? readChanged(node.first, read) : readLastOperand(node, read);

function readConversion(type: SyntaxNode | undefined, operand: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const converted = readType(type, read);
  expectType(readObject(operand, read), converted, read);
  return converted;
}

/** `out var x` takes the type of its parameter. */
const readOutVariable: Rule = (node, read) =>
  read.inContext((value) => {
    const type = readDeclaredType(node.get('type'), read);
    declareNames(node.last, value, read, type);
    return read.add({ form: 'either', parts: [type ?? UNKNOWN] });
  });

const readSwitch: Rule = (node, read) => {
  const subject = readObject(node.children[0], read);
  const readArm = (arm: SyntaxNode): ExpressionId => {
    readPattern(arm.first, subject, read);
    read.visit(arm.child('when_clause'));
    return readObject(arm.children.at(-1), read);
  };
  return read.either(node.ofType('switch_expression_arm').map((arm) => read.block(() => readArm(arm))));
};

const readCollection: Rule = (node, read) => read.list('ArrayOf', readOperands(node, read));

const readInterpolated: Rule = (node, read) => {
  const parts = node.ofType('string_content', 'interpolation').map((part) => {
    const value = part.text.replace(/([{}])\1/g, '$1');
    if (part.type === 'string_content') return read.spell(read.literal('string'), { value });
    return read.visitAll(part.named.filter(({ type }) => type !== 'interpolation_brace'))[0] ?? UNKNOWN;
  });
  return read.template('string', parts);
};

export const EXPRESSION_RULES: Rules = {
  identifier: readIdentifier,
  generic_name: readGenericName,
  ...forTypes('qualified_name alias_qualified_name', (node, read) => {
    readTypeArguments(node, read);
    return readTypeName(node, read);
  }),
  ...forTypes('predefined_type array_type nullable_type tuple_type', (node, read) =>
    read.classOf(readType(node, read)),
  ),
  member_access_expression: (node, read) => readMember(readObject(node.children[0], read), node.get('name'), read),
  conditional_access_expression: readConditionalAccess,
  element_access_expression: (node, read) => read.part(readOperands(node, read)[0] ?? UNKNOWN, 'element'),
  assignment_expression: readAssignment,
  declaration_expression: readOutVariable,
  binary_expression: readBinary,
  ...forTypes('prefix_unary_expression postfix_unary_expression', readUnary),
  ...forTypes(
    'parenthesized_expression checked_expression ref_expression collection_element expression_element',
    readLastOperand,
  ),
  argument(node, read) {
    read.dismiss(node.get('name'));
    return readObject(node.children.at(-1), read);
  },
  spread_element: (node, read) => read.part(read.visit(node.first), 'item'),
  await_expression: (node, read) => read.part(read.visit(node.first), 'awaited'),
  conditional_expression: (node, read) => read.either(readOperands(node, read).slice(1)),
  throw_expression(node, read) {
    read.visitChildren(node);
    return read.either([]);
  },
  switch_expression: readSwitch,
  cast_expression: (node, read) => readConversion(node.get('type'), node.get('value'), read),
  as_expression: (node, read) => readConversion(node.get('right'), node.get('left'), read),
  is_expression: (node, read) => void readConversion(node.get('right'), node.get('left'), read),
  is_pattern_expression(node, read) {
    readPattern(node.get('pattern'), readObject(node.children[0], read), read);
    return read.literal('bool');
  },
  ...forTypes('typeof_expression sizeof_expression', (node, read) =>
    read.literal('Type', readType(node.get('type'), read)),
  ),
  default_expression: (node, read) => (node.first ? readType(node.first, read) : read.either([])),
  tuple_expression: (node, read) => read.tuple(read.visitAll(node.named)),
  ...forTypes('array_creation_expression stackalloc_expression', (node, read) =>
    readConversion(node.get('type'), node.child('initializer_expression'), read),
  ),
  ...forTypes('implicit_array_creation_expression implicit_stackalloc_expression', readLastOperand),
  ...forTypes('initializer_expression collection_expression', readCollection),
  ...forTypes('string_literal verbatim_string_literal raw_string_literal', (node, read) =>
    read.text('string', unquoted(node)),
  ),
  interpolated_string_expression: readInterpolated,
  integer_literal(node, read) {
    read.dismiss(node);
    // An attribute may put a version's number into a path.
    return read.spell(read.literal('int'), { value: node.text });
  },
  real_literal: literalOf('double'),
  character_literal: literalOf('char'),
  boolean_literal: truthValueOf('bool'),
  null_literal: readNothing,
  ...forTypes('discard modifier interpolation_format_clause', dismiss),
};
