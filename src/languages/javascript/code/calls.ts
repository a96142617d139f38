import { type ExpressionId, isMention, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { guardTest, note } from './conditions.js';
import { argumentsOf, holderOf, isCapitalised, lastName, specifierOf, withoutParentheses } from './nodes.js';
import { readInheritingCall } from './prototypes.js';

/** `(f as Type)()` calls `f`. */
function readCallee(written: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  let callee = withoutParentheses(written);
  for (; callee?.type === 'as_expression'; callee = withoutParentheses(callee.first))
    read.visitChildren(callee, callee.first);
  const value = read.visit(callee);
  if (callee?.type === 'super') return read.implied(read.classOf(value), callee);
  const isUnnamedClass = callee && (callee.type === 'this' || lastName(callee) === 'constructor');
  return isUnnamedClass ? read.implied(value, callee as SyntaxNode) : value;
}

function readArguments(node: SyntaxNode, callee: ExpressionId, read: CodeReader): ExpressionId {
  const typeArguments = node.get('type_arguments') && read.visitAll(node.get('type_arguments')?.named);
  const list = node.get('arguments');
  const given =
    list?.type === 'template_string'
      ? [read.literal('Array'), ...read.visitAll(list.ofType('template_substitution'))]
      : read.visitAll(list?.named);
  const call = { arguments: given, typeArguments, spreads: list?.has('spread_element') || undefined };
  // In `pipe(map((item) => …))`, only what `pipe` expects says what `item` is.
  return node.parent?.type === 'arguments'
    ? read.inContext((expected) => read.call(callee, { ...call, expected }))
    : read.call(callee, call);
}

/** `f.call(…)` and `f.apply(…)` run `f`, and `f.bind(…)` gives it again. A class may have static methods of these names. */
function readFunctionMethod(node: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const method = node.get('function');
  const holder = holderOf(method, 'call') ?? holderOf(method, 'apply') ?? holderOf(method, 'bind');
  if (!holder || (isCapitalised(lastName(holder)) && argumentsOf(node)[0]?.type !== 'this')) return undefined;
  const target = read.visit(holder);
  const result = readArguments(node, read.member(target, method?.get('property')), read);
  const isFunction = /^(?:this|null|undefined)$/.test(argumentsOf(node)[0]?.type ?? '');
  if (lastName(method) === 'bind') return isFunction ? target : read.either([target, result]);
  if (holder.type !== 'this' && isMention(read.code.expressions[target])) read.use(target, 'call');
  return result;
}

/** In a type, `import('a')` is the module itself and no promise of it. */
function readLoading(node: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const specifier = specifierOf(node);
  if (specifier === undefined) return undefined;
  read.dismiss(node.get('function'));
  read.visitAll(argumentsOf(node).slice(1));
  const loaded = read.add({ form: 'module', specifier });
  const isInType = node.parent?.type === 'type_query' || !/^(?:then|catch|)$/.test(lastName(node.parent));
  return node.has('import') && !isInType ? read.builtin('Promise', loaded) : loaded;
}

const readCall: Rule = (node, read) => {
  const special = readLoading(node, read) ?? readInheritingCall(node, read) ?? readFunctionMethod(node, read);
  if (special !== undefined) return special;
  // The grammar reads `await f<T>()` as a call of `await f`, and `!f<T>()` as one of `!f`.
  let callee = node.get('function');
  const prefixes: string[] = [];
  for (; callee?.type === 'await_expression' || callee?.type === 'unary_expression'; callee = callee.last)
    prefixes.push(callee.type);
  const call = readArguments(node, readCallee(callee, read), read);
  if (prefixes.length > 0) return prefixes.includes('unary_expression') ? UNKNOWN : read.part(call, 'awaited');
  note(node, () => guardTest(call, read));
  return call;
};

/** A `Map` or a `Set` has the items of the list that it is made from. */
const readConstruction: Rule = (node, read) => {
  const id = readArguments(node, readCallee(node.get('constructor'), read), read);
  const made = read.code.expressions[id];
  const [list] = made?.form === 'call' && /^(?:Map|Set)$/.test(lastName(node.get('constructor'))) ? made.arguments : [];
  return list === undefined ? id : read.spell(id, { items: [read.part(list, 'item')] });
};

export const CALL_RULES: Rules = {
  call_expression: readCall,
  new_expression: readConstruction,
  spread_element: (node, read) => read.part(read.visit(node.first), 'item'),
};
