/** The macros that define modules, functions and fields, and those that import. */
import { type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import { lastPart } from '../../code/qualified.js';
import type { CodeReader } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { readInOrder } from './expressions.js';
import { readPattern } from './patterns.js';
import { argumentsOf, atomName, isModuleName, keywordOf, operatorOf, optionOf } from './syntax.js';

type Definer = (call: SyntaxNode, read: CodeReader) => void;

/** The call in `use Base` or `@behaviour Base`. */
function baseCallIn(statement: SyntaxNode): SyntaxNode | undefined {
  const attribute = operatorOf(statement) === '@' ? statement.get('operand') : undefined;
  const call =
    keywordOf(attribute) === 'behaviour' ? attribute : keywordOf(statement) === 'use' ? statement : undefined;
  return argumentsOf(call)[0]?.type === 'alias' ? call : undefined;
}

function readBase(name: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  return read.instance(read.use(read.visit(name), 'subtype'));
}

const defineModule: Definer = (call, read) => {
  const keyword = keywordOf(call);
  const [first, ...options] = argumentsOf(call);
  const isImplementation = keyword === 'defimpl';
  const written = isImplementation ? optionOf(call, 'for') : first;
  const name = written && isModuleName(written) ? lastPart(written) : (atomName(written) ?? unnamed(call));
  if (!isImplementation && written)
    read.dismiss({ text: written.text.slice(0, Math.max(0, name.start - written.start)), start: written.start });
  if (!isImplementation && name.text === '') read.visit(first);
  read.declare('object', name, { modifiers: [keyword === 'defprotocol' && 'interface'] }, (module) => {
    const statements = call.child('do_block')?.named ?? [];
    const baseCalls = statements.flatMap((statement) => baseCallIn(statement) ?? []);
    const names = [...(isImplementation ? [first] : []), ...baseCalls.map((each) => argumentsOf(each)[0])];
    // What comes before a base cannot name the module's members, so the bases are read first.
    const bases = names.map((each) => readBase(each, read));
    if (bases.length > 0) module.bases = bases;
    const used = isImplementation ? bases.slice(1) : bases;
    for (const [at, each] of baseCalls.entries()) readBaseOptions(each, used[at] ?? UNKNOWN, read);
    read.visitAll([...options, ...statements.filter((statement) => !baseCallIn(statement))]);
  });
};

/** `use Web, :view` runs the module's `__using__`, which by convention calls the function that the atom names. */
function readBaseOptions(call: SyntaxNode, base: ExpressionId, read: CodeReader): void {
  const [, ...options] = argumentsOf(call);
  read.dismiss(call.get('target'));
  if (options[0]?.type === 'atom') read.member(read.classOf(base), atomName(options.shift()), 'method-reference');
  read.visitAll(options);
}

function readDelegation(call: SyntaxNode, name: SyntaxNode | undefined, read: CodeReader): void {
  const renamed = optionOf(call, 'as');
  read.dismiss(
    ...(call
      .child('arguments')
      ?.child('keywords')
      ?.named.map((pair) => pair.get('key')) ?? []),
  );
  const callee = read.member(read.visit(optionOf(call, 'to')), atomName(renamed) ?? name);
  read.returns(read.call(callee, { arguments: argumentsOf(argumentsOf(call)[0]).map(() => UNKNOWN) }));
}

const defineFunction: Definer = (call, read) => {
  const [written, ...rest] = argumentsOf(call);
  const hasGuard = operatorOf(written) === 'when';
  const head = hasGuard ? written?.get('left') : written;
  const isOperator = head?.type.endsWith('_operator');
  const target = head?.type === 'call' ? head.get('target') : isOperator ? head?.get('operator') : head;
  const isComputed = target?.type === 'call' || target?.text === 'unquote';
  if (isComputed) read.visit(target);
  const name = isComputed ? unnamed(call) : target;
  // A definition in an `if` is the module's own. One in a function stands in a `quote`, and is another's.
  const holder = read.enclosing('object', 'function');
  const parent = read.declaration(holder).kind === 'object' ? holder : undefined;
  const isHook = /^__\w+__$/.test(name?.text ?? '');
  read.declare('function', name, { parent, modifiers: [isHook && 'operator'] }, () => {
    for (const parameter of isOperator ? (head?.named ?? []) : argumentsOf(head)) {
      read.declare('parameter', undefined, { modifiers: [operatorOf(parameter) === '\\\\' && 'optional'] });
      readPattern(parameter, UNKNOWN, read);
    }
    if (hasGuard) read.visit(written?.get('right'));
    if (keywordOf(call) === 'defdelegate') return readDelegation(call, target, read);
    // A protocol's function runs that of whichever implementation fits its argument.
    if (read.declaration(holder).modifiers?.includes('interface')) read.computed(read.self(), call);
    const inline = optionOf(call, 'do');
    for (const part of rest.flatMap((each) =>
      each.type === 'keywords' ? each.named.flatMap((pair) => pair.named) : each,
    ))
      if (part === inline) read.returns(read.visit(part));
      else read.visit(part);
    if (call.has('do_block')) read.returns(read.visit(call.child('do_block')));
  });
};

function declareField(node: SyntaxNode | undefined, read: CodeReader): void {
  const parent = read.enclosing('object');
  if (atomName(node) && parent !== FILE) read.declare('variable', atomName(node), { parent, value: UNKNOWN });
  else read.visit(node);
}

const defineStruct: Definer = (call, read) => {
  for (const entry of argumentsOf(call).flatMap((each) => (each.type === 'list' ? each.named : each))) {
    if (entry.type !== 'keywords') declareField(entry, read);
    else
      for (const pair of entry.named) {
        declareField(pair.get('key'), read);
        read.visit(pair.get('value'));
      }
  }
};

const readDirective: Definer = (call, read) => {
  const [first, ...rest] = argumentsOf(call);
  const group = first?.type === 'dot' && first.get('right')?.type === 'tuple' ? first.get('right') : undefined;
  const renamed = optionOf(call, 'as');
  const listed = optionOf(call, 'only') ?? optionOf(call, 'except');
  if (keywordOf(call) === 'alias' && first && (group || first.type === 'alias')) {
    read.dismiss(
      group ? first.get('left') : undefined,
      ...rest.flatMap((each) => each.named.map((pair) => pair.get('key'))),
    );
    for (const name of group?.named ?? [first]) {
      read.dismiss({ text: name.text.replace(/\w+$/, ''), start: name.start });
      read.imported(lastPart(name), renamed);
    }
    return;
  }
  const module = read.use(read.visit(first), 'import');
  for (const pair of listed?.child('keywords')?.named ?? [])
    read.member(read.classOf(module), atomName(pair.get('key')), 'import');
  read.visitAll(rest);
};

/** A field of an Ecto schema. */
const defineField: Definer = (call, read) => {
  const [name, ...rest] = argumentsOf(call);
  declareField(name, read);
  const field = read.spell(UNKNOWN, { value: atomName(name)?.text ?? '' });
  read.call(read.name(call.get('target')), { arguments: [field, ...readInOrder(rest, read)], spreads: true });
  read.visit(call.child('do_block'));
};

const DEFINERS: readonly [RegExp, Definer][] = [
  [/^def(?:module|protocol|impl)$/, defineModule],
  [/^def(?:p|macrop?|guardp?|delegate|np?)?$/, defineFunction],
  [/^def(?:struct|exception)$/, defineStruct],
  [/^(?:alias|import|require)$/, readDirective],
];
const SCHEMA_FIELD = /^(?:field|belongs_to|(?:has|embeds)_(?:one|many)|many_to_many)$/;

/** Whether the call was one of them, and is read. */
export function readDefinition(call: SyntaxNode, read: CodeReader): boolean {
  const keyword = keywordOf(call);
  const isField = SCHEMA_FIELD.test(keyword) && read.enclosing('function') === FILE;
  const define = isField ? defineField : DEFINERS.find(([pattern]) => pattern.test(keyword))?.[1];
  if (!define || argumentsOf(call).length === 0) return false;
  read.dismiss(call.get('target'));
  define(call, read);
  return true;
}
