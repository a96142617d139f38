/** Assignments, among them those that define something: `exports.a = …`, `Type.prototype.a = …` and `holder.a = …`. */
import { type DeclarationId, type ExpressionId, FILE, isMention } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { declareBinding } from './bindings.js';
import { expectAs } from './expected.js';
import { holderOf, isCapitalised, isFunction, isMemberOf, lastName, specifierOf, withoutParentheses } from './nodes.js';
import { bindPattern } from './patterns.js';
import { declareExtension, readPrototype } from './prototypes.js';
import { holderOfFields, objectOf, openObjectOf } from './this.js';

export function assignTo(target: SyntaxNode | undefined, value: ExpressionId, read: CodeReader): void {
  bindPattern(withoutParentheses(target), value, read, (leaf, given) => {
    const written = leaf.type === 'shorthand_property_identifier_pattern' ? read.name(leaf) : read.visit(leaf);
    const isField = leaf.type === 'member_expression' && leaf.first?.type === 'this';
    if (isMention(read.code.expressions[written]))
      read.assign(written, given, isField ? holderOfFields(read) : undefined);
    else expectAs(given, written, leaf, read);
  });
}

function isExports(node: SyntaxNode | undefined): boolean {
  return (node?.type === 'identifier' && node.text === 'exports') || isMemberOf(node, 'module', 'exports');
}

function isDefinition(value: SyntaxNode | undefined): boolean {
  return isFunction(value) || value?.type === 'class';
}

/** The file's links and exports already say what such an export is. */
function passesOn(value: SyntaxNode): boolean {
  return value.type === 'identifier' || specifierOf(value.get('object') ?? value) !== undefined;
}

function valueOfDeclaration(id: DeclarationId, read: CodeReader): ExpressionId {
  const { kind, value } = read.declaration(id);
  return kind === 'variable' && value !== undefined ? value : read.declared(id);
}

/** An export is no name of its file, so it is declared in an object of its own. */
function declareExport(target: SyntaxNode, value: SyntaxNode, read: CodeReader): ExpressionId {
  const name = isExports(target) ? (value.get('name') ?? { text: 'default', start: target.start }) : target.last;
  read.dismiss(isExports(target) ? target : target.first);
  const exports = read.declare('object', unnamed(target));
  const receiver = { read: (at: SyntaxNode) => read.name({ text: 'exports', start: at.start }) };
  const details = { value, receiver: isExports(target) || isCapitalised(name?.text ?? '') ? undefined : receiver };
  return valueOfDeclaration(
    read.inside(exports, () => declareBinding(name, details, read)),
    read,
  );
}

/** `holder` may be a prototype, a class, a function or an object. */
function declareMember(target: SyntaxNode, holder: SyntaxNode, value: SyntaxNode, read: CodeReader): ExpressionId {
  const type = holderOf(holder, 'prototype');
  const { id, host } = declareExtension(holder, read);
  const name = target.get('property');
  // If the holder's type already has the member, this also writes it.
  const written = read.member(host, name);
  const receiver = type ? openObjectOf(id, read) : objectOf(id, read);
  const isConstructor = !type && isCapitalised(name?.text ?? '');
  const member = read.inside(id, () =>
    declareBinding(name, { value, receiver: isConstructor ? undefined : receiver }, read),
  );
  read.declaration(member).after = written;
  Object.assign(read.mentionIn(written) ?? {}, { declares: true });
  const given = valueOfDeclaration(member, read);
  read.assign(written, given);
  return given;
}

function definesMember(target: SyntaxNode, holder: SyntaxNode, value: SyntaxNode): boolean {
  if (holderOf(holder, 'prototype')) return true;
  const isNamed =
    holder.type === 'identifier' || (holder.type === 'member_expression' && holder.first?.type !== 'this');
  const isConstant = isCapitalised(lastName(holder)) && isCapitalised(lastName(target));
  return isNamed && (isConstant || isDefinition(value));
}

function readDefinition(target: SyntaxNode, value: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const holder = target.type === 'member_expression' ? target.get('object') : undefined;
  if (!holder) return undefined;
  if (isExports(target)) return isDefinition(value) ? declareExport(target, value, read) : undefined;
  if (lastName(target) === 'prototype') return readPrototype(target, [value], read);
  if (isExports(holder)) return passesOn(value) ? undefined : declareExport(target, value, read);
  return definesMember(target, holder, value) ? declareMember(target, holder, value, read) : undefined;
}

const readAssignment: Rule = (node, read) => {
  const [target, right] = [node.get('left'), withoutParentheses(node.get('right'))];
  // TypeScript's grammar reads `using a = b` as an assignment.
  if (node.has('using')) return void declareBinding(target, { value: right }, read);
  const defined = target && right && readDefinition(target, right, read);
  if (defined !== undefined) return defined;
  const value = read.visit(right);
  if (isExports(target)) {
    read.dismiss(target);
    read.declaration(FILE).value = value;
  } else assignTo(target, value, read);
  return value;
};

export function readChanged(target: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const written = read.visit(target);
  return isMention(read.code.expressions[written]) ? read.use(written, 'write') : written;
}

const readAugmented: Rule = (node, read) => {
  const value = read.visit(node.get('right'));
  const target = readChanged(node.get('left'), read);
  if (!node.has('??=', '||=', '&&=')) return target;
  read.branch(() => read.assign(target, value));
  return read.either([target, value]);
};

export const ASSIGNMENT_RULES: Rules = {
  assignment_expression: readAssignment,
  augmented_assignment_expression: readAugmented,
  update_expression: (node, read) => readChanged(node.first, read),
};
