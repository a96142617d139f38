/** Classes and modules, with what they inherit and mix in. */
import { type Declaration, type DeclarationId, type ExpressionId, FILE } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import { fullName } from '../blocks.js';
import { spelledName } from './places.js';

const MIXING = ['include', 'extend', 'prepend'];
const CLASS_MAKER = /^(?:::)?(?:Struct\.new|Data\.define|Class\.new|Module\.new)\b/;

/** A module that its neighbours mix in is declared before it is read. */
const declaredEarly = new WeakMap<SyntaxNode, DeclarationId>();

function nestingAt(read: CodeReader): string[] {
  const nesting: string[] = [];
  for (let id = read.within; id !== FILE; id = read.declaration(id).parent) {
    const name = read.declaration(id).fullName;
    if (name) nesting.push(name);
  }
  return nesting;
}

function declareType(written: SyntaxNode, isModule: boolean, read: CodeReader): DeclarationId {
  read.visit(written.get('scope'));
  const modifiers = ['partial', isModule && 'mixin'] as const;
  const id = read.declare('type', written.get('name') ?? written, { modifiers, parent: read.enclosing('type') });
  read.declaration(id).fullName = fullName(written.text, nestingAt(read));
  return id;
}

function readBase(node: SyntaxNode, read: CodeReader): ExpressionId {
  return read.instance(read.use(read.visit(node), 'subtype'));
}

function isMixing(statement: SyntaxNode): boolean {
  return (
    statement.type === 'call' && !statement.get('receiver') && MIXING.includes(statement.get('method')?.text ?? '')
  );
}

/** Nested modules that the body mixes in. By a convention that Rails enforces, `ClassMethods` always is. */
function readOwnMixins(statements: readonly SyntaxNode[], read: CodeReader): Map<string, ExpressionId> {
  const mixed = statements.filter(isMixing).flatMap((call) => call.get('arguments')?.named ?? []);
  const names = new Set(['ClassMethods', ...mixed.map(({ text }) => text)]);
  const mixins = new Map<string, ExpressionId>();
  for (const statement of statements) {
    const name = statement.type === 'module' ? statement.get('name') : undefined;
    if (!name || !names.has(name.text)) continue;
    const id = declareType(name, true, read);
    declaredEarly.set(statement, id);
    mixins.set(name.text, read.instance(read.declared(id)));
  }
  return mixins;
}

/** All bases are read first, since what comes before a base cannot name the type's members. */
function readMembers(
  type: Declaration,
  parent: SyntaxNode | undefined,
  body: SyntaxNode | undefined,
  read: CodeReader,
): void {
  const statements = body?.named ?? [];
  const bases = parent ? [readBase(parent, read)] : [];
  const own = readOwnMixins(statements, read);
  const namingOwn: SyntaxNode[] = [];
  for (const call of statements.filter(isMixing)) {
    read.dismiss(call.get('method'));
    for (const module of call.get('arguments')?.named.toReversed() ?? []) {
      if (own.has(module.text)) namingOwn.push(module);
      if (module.type === 'self') read.dismiss(module);
      else if (!own.has(module.text)) bases.unshift(readBase(module, read));
      if (call.get('method')?.text === 'prepend')
        type.prepended = [...(type.prepended ?? []), own.get(module.text) ?? (bases[0] as ExpressionId)];
    }
  }
  if (own.size + bases.length > 0) type.bases = [...own.values(), ...bases];
  for (const module of namingOwn) read.name(module, 'subtype');
  read.visitAll(statements.filter((statement) => !isMixing(statement)));
}

const readClass: Rule = (node, read) => {
  const name = node.get('name');
  if (!name) return read.visitChildren(node);
  const id = declaredEarly.get(node) ?? declareType(name, node.type === 'module', read);
  read.inside(id, () => readMembers(read.declaration(id), node.get('superclass')?.first, node.get('body'), read));
};

export function makesClass(node: SyntaxNode): boolean {
  return node.type === 'call' && node.get('receiver')?.type !== 'call' && CLASS_MAKER.test(node.text);
}

/** `Struct.new(:a)`, `Class.new(Base) do … end` and their like. `name` is the constant that is given the class. */
export function readMadeClass(call: SyntaxNode, name: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const maker = call.get('receiver')?.text ?? '';
  const given = call.get('arguments')?.named ?? [];
  const parent = maker.endsWith('Class') ? given[0] : undefined;
  read.dismiss(call.get('receiver'), call.get('method'), call.get('block')?.get('parameters'));
  const id = name ? declareType(name, maker.endsWith('Module'), read) : read.declare('type', unnamed(call));
  read.inside(id, () => {
    readMembers(read.declaration(id), parent, call.get('block')?.get('body'), read);
    for (const each of given.filter((argument) => argument !== parent)) {
      if (each.type === 'simple_symbol') read.declare('variable', spelledName(each));
      else read.visit(each);
    }
  });
  return read.declared(id);
}

export const CLASS_RULES: Rules = forTypes('class module', readClass);
