/** Types that are computed from others: `keyof T`, `T[K]`, conditional and mapped types. */
import type { ExpressionId, TypeOperation } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { unnamed, unquoted } from '../../code/rules.js';
import { INDEX_SIGNATURE } from './scoping.js';

function computed(
  operator: TypeOperation['operator'],
  node: SyntaxNode,
  read: CodeReader,
  readOperands: () => ExpressionId[] = () => read.visitAll(node.named),
): ExpressionId {
  const alias = read.declare('alias', unnamed(node), {}, (declaration) => {
    declaration.operation = { operator, operands: readOperands() };
  });
  return read.declared(alias);
}

const readLookup: Rule = (node, read) =>
  computed('lookup', node, read, () => {
    const [object, index] = node.named;
    const whole = read.visit(object);
    if (index?.first?.type === 'string') read.member(whole, unquoted(index.first), 'type');
    const key = read.visit(index);
    return [whole, index?.type === 'type_query' && index.first ? spelledKey(index.first, read) : key];
  });

/** A member that is declared as `[name]` is known by that spelling. */
function spelledKey({ text, start }: SyntaxNode, read: CodeReader): ExpressionId {
  return read.text('String', { text: `[${text}]`, start });
}

/** `whole[name]`: the member that is declared with that key, such as a symbol, or else an element. */
export function readKeyed(whole: ExpressionId, name: SyntaxNode, read: CodeReader): ExpressionId {
  return computed('lookup', name, read, () => [whole, spelledKey(name, read)]);
}

/** The name belongs to the conditional type, wherever in its pattern it stands. */
const readInfer: Rule = (node, read) => {
  const [name, bound] = node.named;
  const parent = read.enclosing('block');
  read.declare('type-parameter', name, { type: read.optional(bound), parent, modifiers: ['type-only'] });
  return read.instance(read.name(name));
};

/** The `T` of `[K in keyof T]`. */
function sourceOf(clause: SyntaxNode | undefined): SyntaxNode | undefined {
  const keys = clause?.get('type');
  return keys?.type === 'index_type_query' ? keys.first : undefined;
}

/** `{ [K in keyof T]: T[K] }` is `T`, whatever it makes optional or leaves out. Gives nothing for any other type. */
export function readCopiedType(signature: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  const clause = signature?.child('mapped_type_clause');
  const result = signature?.get('type')?.first;
  const [source, key] = result?.type === 'lookup_type' ? result.named : [];
  const isRenamed = clause?.get('alias')?.type === 'template_literal_type';
  if (!clause || !key || key.text !== clause.get('name')?.text || isRenamed) return undefined;
  return read.block(() => {
    read.declare('type-parameter', clause.get('name'), { modifiers: ['type-only'] });
    read.visitChildren(clause, clause.get('name'));
    read.dismiss(key);
    return read.visit(source);
  });
}

/** `[key: string]: V` or `[K in Keys]: V`, as a function whose type parameter is the key. */
export function readIndexSignature(node: SyntaxNode, read: CodeReader): void {
  const clause = node.child('mapped_type_clause');
  read.declare('function', { text: INDEX_SIGNATURE, start: node.start }, { modifiers: ['optional'] }, (signature) => {
    const source = clause?.get('alias') ? undefined : read.optional(sourceOf(clause));
    const keys = source === undefined ? read.visit(clause?.get('type') ?? node.get('index_type')) : undefined;
    const type = clause?.get('alias') ? undefined : keys;
    read.declare('type-parameter', (clause ?? node).get('name'), { type, modifiers: ['type-only'] });
    read.visit(clause?.get('alias'));
    signature.value = source;
    signature.type = read.visit(node.get('type'));
  });
}

export const COMPUTED_TYPE_RULES: Rules = {
  conditional_type: (node, read) => read.block(() => computed('conditional', node, read)),
  index_type_query: (node, read) => computed('keys', node, read),
  lookup_type: readLookup,
  infer_type: readInfer,
};
