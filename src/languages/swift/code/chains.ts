/** A value with the members, calls and subscripts that follow it, and the operators between such chains. */
import { type Call, type ExpressionId, TRAILING_LABEL, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { wordOf } from './types.js';

const SUFFIXED = /^(?:navigation|call|postfix|constructor)_expression$/;
const COMPARISON = /^(?:equality|comparison|conjunction|disjunction)_expression$/;
export const OPERATIONS = `prefix_expression try_expression await_expression additive_expression multiplicative_expression
equality_expression comparison_expression conjunction_expression disjunction_expression nil_coalescing_expression
ternary_expression range_expression infix_expression bitwise_operation open_start_range_expression`;
const OPERATION_TYPES = new Set(OPERATIONS.split(/\s/));

/** A label may be a field only where an object is made. */
function isMaker(callee: ExpressionId, read: CodeReader): boolean {
  return /^(?:[A-Z]|init$)/.test(read.mentionIn(callee)?.name ?? '');
}

function readArguments(
  suffixes: readonly SyntaxNode[],
  callee: ExpressionId,
  read: CodeReader,
): Pick<Call, 'arguments' | 'labels'> {
  const call = { arguments: [] as ExpressionId[], labels: [] as string[] };
  const add = (label: SyntaxNode | undefined, value: SyntaxNode | undefined, otherwise: string): void => {
    const word = label && wordOf(label);
    if (isMaker(callee, read)) read.label(callee, word);
    else read.dismiss(word);
    call.labels.push(word?.text ?? otherwise);
    call.arguments.push(read.visit(value));
  };
  const parts = suffixes.flatMap(({ named }) => named);
  for (const [at, part] of parts.entries()) {
    if (part.type === 'value_arguments')
      for (const argument of part.named)
        add(argument.get('name'), argument.get('value') ?? argument.child('ERROR'), '');
    else if (part.type === 'lambda_literal')
      add(parts[at - 1]?.type === 'simple_identifier' ? parts[at - 1] : undefined, part, TRAILING_LABEL);
  }
  return call;
}

function readCall(callee: ExpressionId, suffixes: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const list = suffixes[0]?.child('value_arguments');
  if (list?.text.startsWith('[')) {
    readArguments(suffixes, UNKNOWN, read);
    return list.named.some((index) => /^(?:open_\w+_)?range_/.test(index.last?.type ?? ''))
      ? callee
      : read.part(callee, 'element');
  }
  // `pump.start(speed:)` only names the method.
  if (list?.first?.get('reference_specifier') && !list.first.get('value')) {
    read.dismiss(list);
    return callee;
  }
  const written = read.code.expressions[callee];
  const [named, typeArguments] = written?.form === 'instance' ? [written.of, written.arguments] : [callee, undefined];
  return read.call(named, { ...readArguments(suffixes, named, read), typeArguments });
}

function readMember(value: ExpressionId, name: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  if (name?.type === 'integer_literal') return read.field(value, name.text);
  if (name?.text !== 'self') return read.member(value, name && wordOf(name));
  read.dismiss(name);
  return value;
}

function applySuffixes(start: ExpressionId, suffixes: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  let value = start;
  for (let at = 0; at < suffixes.length; at++) {
    const suffix = suffixes[at] as SyntaxNode;
    if (suffix.type === 'navigation_suffix') value = readMember(value, suffix.last, read);
    else if (suffix.type.endsWith('_suffix')) {
      // The grammar may take a trailing closure for a second call.
      const isTrailed = suffixes[at + 1]?.first?.type === 'lambda_literal' && !suffix.text.startsWith('[');
      value = readCall(value, isTrailed ? [suffix, suffixes[++at] as SyntaxNode] : [suffix], read);
    }
  }
  return value;
}

/** `\.name` is read as a closure that gives the member of its argument. */
function readKeyPath(node: SyntaxNode, suffixes: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  return read.declared(
    read.declare('function', unnamed(node), {}, () => {
      const type = node.first && read.instance(read.name(node.first));
      const root = read.declared(read.declare('parameter', unnamed(node), { type }));
      read.returns(applySuffixes(root, suffixes, read));
    }),
  );
}

/** The grammar reads `a + b.c()` as `(a + b).c()`, so the suffixes go to the last operand. */
function readOperation(node: SyntaxNode, suffixes: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const operands = node.named.filter(({ type }) => !/^(?:bang|try_operator|custom_operator)$/.test(type));
  const before = read.visitAll(operands.slice(0, -1));
  const left = node.type === 'ternary_expression' ? undefined : before[0];
  const last = read.nested(() => readChain(operands.at(-1), suffixes, left, read));
  if (COMPARISON.test(node.type)) return read.literal('Bool');
  if (node.type === 'ternary_expression' || node.type === 'nil_coalescing_expression')
    return read.either([before.at(-1) ?? UNKNOWN, last]);
  if (node.type.includes('range')) return read.literal('Range');
  return node.type === 'infix_expression' ? UNKNOWN : (left ?? last);
}

function readChain(
  node: SyntaxNode | undefined,
  later: readonly SyntaxNode[],
  expected: ExpressionId | undefined,
  read: CodeReader,
): ExpressionId {
  const reversed = later.toReversed();
  let root = node;
  for (; root && SUFFIXED.test(root.type); root = root.first) reversed.push(...root.named.slice(1).reverse());
  const suffixes = reversed.reverse();
  if (!root) return UNKNOWN;
  if (root.type === 'key_path_expression') return readKeyPath(root, suffixes, read);
  if (root.type === 'prefix_expression' && root.children[0]?.type === '.') {
    const target = root.last;
    const readFrom = (type: ExpressionId): ExpressionId =>
      applySuffixes(readImplicit(target, type, read), suffixes, read);
    return expected === undefined ? read.inContext(readFrom) : readFrom(expected);
  }
  if (OPERATION_TYPES.has(root.type)) return readOperation(root, suffixes, read);
  // `[Pump]()` makes an empty array.
  if (/^(?:array|dictionary)_literal$/.test(root.type) && suffixes[0]?.text.startsWith('(')) {
    const made = read.builtin(
      root.type === 'array_literal' ? 'Array' : 'Dictionary',
      ...read.visitAll(root.named).map((id) => read.instance(id)),
    );
    return applySuffixes(read.classOf(made), suffixes, read);
  }
  return applySuffixes(read.visit(root), suffixes, read);
}

/** What follows the dot of `.name`: a member of the type that is expected. */
function readImplicit(target: SyntaxNode | undefined, type: ExpressionId, read: CodeReader): ExpressionId {
  const suffixes: SyntaxNode[] = [];
  let name = target;
  for (; name && SUFFIXED.test(name.type); name = name.first) suffixes.unshift(...name.named.slice(1));
  if (name?.type !== 'simple_identifier') return UNKNOWN;
  return applySuffixes(read.member(read.classOf(type), wordOf(name)), suffixes, read);
}

/** `expected` is the type of which `.name` is a member, if the code right beside it shows that. */
export function readExpecting(node: SyntaxNode, expected: ExpressionId | undefined, read: CodeReader): ExpressionId {
  return readChain(node, [], expected, read);
}
