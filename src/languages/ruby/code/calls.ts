import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { makesClass, readMadeClass } from './classes.js';
import { readArguments } from './expressions.js';
import { readMacro } from './macros.js';
import { readBlock } from './methods.js';
import { currentSelf, isInClass, isLocalName, ownMethod, sideAt, spelledName } from './places.js';

const SENDS = /^(?:send|__send__|public_send|try!?)$/;
const REFERS = /^(?:method|public_method|instance_method|respond_to\?|enum_for|to_enum)$/;
/** What the standard collections do with their items. Ruby has no syntax in which a library could declare it. */
const YIELDS_ITEMS =
  /^(?:each|reverse_each|(?:flat_|filter_)?map|collect|select|filter|reject|find|detect|(?:sort|min|max|group)_by|sum|count|any\?|all\?|none\?)$/;
const KEEPS_RECEIVER = /^(?:freeze|dup|clone|tap|itself)$/;
const SPREADS = ['splat_argument', 'hash_splat_argument', 'forward_argument'];

function argumentsOf(call: SyntaxNode): SyntaxNode[] {
  return call.get('arguments')?.named ?? [];
}

function callWith(callee: ExpressionId, given: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  return read.call(callee, {
    arguments: readArguments(given, read),
    spreads: given.some(({ type }) => SPREADS.includes(type)) || undefined,
  });
}

/** Gives the result of the call's block, which may be written as `&:name`. */
function readBlockOf(call: SyntaxNode, yielded: ExpressionId | undefined, read: CodeReader): ExpressionId {
  const block = call.get('block');
  const passed = call.get('arguments')?.child('block_argument');
  const name = spelledName(passed?.first);
  if (name) return read.call(read.member(yielded ?? UNKNOWN, name), { arguments: [], spreads: true });
  read.visit(passed);
  return block ? readBlock(block, read, yielded) : UNKNOWN;
}

/** `super` names the method that it stands in. */
function superMethod(node: SyntaxNode, read: CodeReader): ExpressionId {
  let method = node.parent;
  while (method && method.type !== 'method' && method.type !== 'singleton_method') method = method.parent;
  const text = method?.get('name')?.text;
  read.dismiss(node);
  if (text === undefined) return UNKNOWN;
  const base = sideAt(read) === 'class' ? read.classOf(read.super()) : read.super();
  return read.add({ form: 'member', of: base, name: text, line: read.lineAt(node.start), within: read.within });
}

/** `send(:name)` and `method(:name)`. */
function readReflection(node: SyntaxNode, object: ExpressionId, read: CodeReader): ExpressionId {
  const method = node.get('method');
  const [first, ...rest] = argumentsOf(node);
  const name = spelledName(first);
  read.call(read.member(object, method), { arguments: [], spreads: true });
  if (name) read.text('Symbol', name);
  else read.visit(first);
  const owner = method?.text === 'instance_method' ? read.instance(read.either([object, UNKNOWN])) : object;
  const callee = name ? read.member(owner, name, 'method-reference') : read.computed(object, node);
  readBlockOf(node, undefined, read);
  if (SENDS.test(method?.text ?? '')) return callWith(callee, rest, read);
  read.visitAll(rest);
  return UNKNOWN;
}

/** In RSpec, `describe Cart do … end` gives its examples the class and an object of it. */
function readExampleGroup(block: SyntaxNode, described: ExpressionId, read: CodeReader): void {
  read.declare('function', { text: '', start: block.start }, {}, () => {
    read.declare('variable', { text: 'described_class', start: block.start }, { value: described });
    read.visitChildren(block);
  });
}

function readCallee(node: SyntaxNode, object: ExpressionId | undefined, read: CodeReader): ExpressionId {
  const method = node.get('method');
  if (method?.type === 'super') return superMethod(method, read);
  return object === undefined ? ownMethod(method, read) : read.member(object, method);
}

const readCall: Rule = (node, read) => {
  const [receiver, block] = [node.get('receiver'), node.get('block')];
  const name = node.get('method')?.text ?? '';
  const given = argumentsOf(node);
  if (makesClass(node)) return readMadeClass(node, undefined, read);
  if (!receiver && readMacro(node, read)) return UNKNOWN;
  const object = read.optional(receiver);
  if ((SENDS.test(name) || REFERS.test(name)) && given[0] && given[0].type !== 'block_argument')
    return readReflection(node, object ?? (isInClass(read) ? currentSelf(read) : UNKNOWN), read);
  const result = callWith(readCallee(node, object, read), given, read);
  const call = read.code.expressions[result];
  const subject =
    call?.form === 'call' && /^(?:constant|scope_resolution)$/.test(given[0]?.type ?? '')
      ? call.arguments[0]
      : undefined;
  // `raise Failure` makes an object of the class.
  if (subject !== undefined && !receiver && /^(?:raise|fail)$/.test(name)) read.use(subject, 'call');
  if (subject !== undefined && block && name === 'describe') return readExampleGroup(block, subject, read);
  const item = object !== undefined && YIELDS_ITEMS.test(name) ? read.part(object, 'item') : undefined;
  if (block && call?.form === 'call') call.block = read.code.declarations.length;
  readBlockOf(node, name === 'tap' ? object : item, read);
  if (object === undefined) return result;
  if (name === 'class') return read.classOf(object);
  return KEEPS_RECEIVER.test(name) ? object : result;
};

export const CALL_RULES: Rules = {
  call: readCall,
  identifier: (node, read) =>
    isLocalName(node.text, read) ? read.name(node) : read.call(ownMethod(node, read), { arguments: [] }),
  super: (node, read) => read.call(superMethod(node, read), { arguments: [], spreads: true }),
};
