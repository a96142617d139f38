import { type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, literalOf, readLast, readNothing, truthValueOf } from '../../code/rules.js';
import { readRelative } from './names.js';

/** A call, or with `(...)` the function itself. */
export function readCall(callee: ExpressionId, list: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  if (list?.has('variadic_placeholder')) return read.use(callee, 'method-reference');
  const given = list?.named ?? [];
  const labels = given.map((each) => each.get('name'));
  for (const label of labels) read.label(callee, label);
  return read.call(callee, {
    arguments: given.map((each) => read.visit(each.last)),
    labels: labels.some(Boolean) ? labels.map((label) => label?.text ?? '') : undefined,
    spreads: given.some((each) => each.has('variadic_unpacking')) || undefined,
  });
}

/** The text of a string that is one plain name. */
function spelledName(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const isPlain = (node?.type === 'string' || node?.type === 'encapsed_string') && node.named.length === 1;
  return isPlain && /^[A-Za-z_]\w*$/.test(node.first?.text ?? '') ? node.first : undefined;
}

function readMember(of: ExpressionId, name: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const written = name?.type === 'name' ? name : spelledName(name);
  if (written || !name) return read.member(of, written);
  read.visit(name);
  return read.computed(of, name);
}

/** What stands before `::`. */
function readScope(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  return readRelative(node, read) ?? read.visit(node);
}

const readConstantAccess: Rule = (node, read) => {
  const relative = readRelative(node.first, read);
  const scope = relative ?? read.visit(node.first);
  if (node.last?.text !== 'class') return readMember(scope, node.last, read);
  read.dismiss(node.last);
  return relative !== undefined || node.first?.type === 'variable_name' ? read.classOf(scope) : read.use(scope, 'type');
};

const readNew: Rule = (node, read) => {
  const named = node.first;
  if (named?.type === 'anonymous_class') return read.visit(named);
  const relative = readRelative(named, read);
  const type = relative === undefined ? read.visit(named) : read.classOf(relative);
  const isNamed = relative === undefined && /^(?:qualified_|relative_)?name$/.test(named?.type ?? '');
  const made = readCall(isNamed ? type : read.implied(type, node), node.child('arguments'), read);
  // A string may name any class.
  return isNamed || relative !== undefined ? made : UNKNOWN;
};

const readFunctionCall: Rule = (node, read) => {
  const [callee, list] = [node.get('function'), node.get('arguments')];
  const constant = callee?.text === 'define' ? spelledName(list?.first?.last) : undefined;
  const result = readCall(read.visit(callee), list, read);
  if (constant) read.declare('variable', constant, { parent: FILE, value: UNKNOWN });
  return result;
};

const readArray: Rule = (node, read) => {
  const elements = node.named.map((element) => read.visitAll(element.named));
  const items = elements.map((parts) => parts.at(-1) ?? UNKNOWN);
  const keys = elements.map(([key = UNKNOWN, value]) => (value === undefined ? UNKNOWN : key));
  // `[$object, 'name']` and `[Type::class, 'name']` are callables.
  const [owner, method] = node.named.map((element) => (element.named.length === 1 ? element.first : undefined));
  const isOwner =
    owner?.type === 'variable_name' || owner?.type === 'member_access_expression' || owner?.last?.text === 'class';
  if (items.length === 2 && isOwner) read.member(items[0] ?? UNKNOWN, spelledName(method), 'method-reference');
  const list = read.list('array', items);
  return keys.some((key) => key !== UNKNOWN) ? read.spell(list, { keys, items }) : list;
};

const TEXT_PARTS = ['string_content', 'nowdoc_string', 'escape_sequence', 'heredoc_start', 'heredoc_end'];

const readString: Rule = (node, read) => {
  read.dismiss(...node.ofType(...TEXT_PARTS));
  const parts = node.named.flatMap((part) => {
    if (part.type === 'escape_sequence')
      return read.spell(read.literal('string'), { value: part.text.replace(/^\\(?=\W)/, '') });
    if (part.type === 'string_content') return read.text('string', part);
    return TEXT_PARTS.includes(part.type) ? read.literal('string') : read.visit(part);
  });
  return parts.length === 1 && node.has('string_content') ? parts[0] : read.template('string', parts);
};

/** `require` reads as a call, since a framework may run the file under the settings of that place. */
const readInclusion: Rule = (node, read) => {
  read.call(read.name(node.children[0]), { arguments: read.visitAll(node.named) });
};

export const EXPRESSION_RULES: Rules = {
  function_call_expression: readFunctionCall,
  ...forTypes('member_call_expression nullsafe_member_call_expression', (node, read) =>
    readCall(readMember(read.visit(node.get('object')), node.get('name'), read), node.get('arguments'), read),
  ),
  ...forTypes('member_access_expression nullsafe_member_access_expression', (node, read) =>
    readMember(read.visit(node.get('object')), node.get('name'), read),
  ),
  scoped_call_expression: (node, read) =>
    readCall(readMember(readScope(node.get('scope'), read), node.get('name'), read), node.get('arguments'), read),
  scoped_property_access_expression: (node, read) =>
    readMember(readScope(node.get('scope'), read), node.get('name')?.first, read),
  class_constant_access_expression: readConstantAccess,
  object_creation_expression: readNew,
  array_creation_expression: readArray,
  subscript_expression: (node, read) => read.part(read.visitAll(node.named)[0] ?? UNKNOWN, 'element'),
  ...forTypes('string encapsed_string heredoc heredoc_body nowdoc nowdoc_body shell_command_expression', readString),
  ...forTypes('parenthesized_expression clone_expression error_suppression_expression by_ref', readLast),
  ...forTypes('require_expression require_once_expression include_expression include_once_expression', readInclusion),
  null: readNothing,
  boolean: truthValueOf('bool'),
  integer: literalOf('int'),
  float: literalOf('float'),
};
