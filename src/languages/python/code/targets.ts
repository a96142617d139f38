/** What a value is assigned to: names, attributes and patterns. */
import { type DeclarationId, type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { readType } from './types.js';

const SEQUENCES = ['pattern_list', 'tuple_pattern', 'list_pattern', 'tuple', 'list', 'expression_list'];

/** The names that `global` and `nonlocal` give to an outer scope, by the node of the function that says so. */
const outerNames = new WeakMap<SyntaxNode, Map<string, DeclarationId | undefined>>();

function functionAround(node: SyntaxNode): SyntaxNode | undefined {
  let outer = node.parent;
  while (outer && outer.type !== 'function_definition') outer = outer.parent;
  return outer;
}

export function readOuterNames(statement: SyntaxNode, read: CodeReader): void {
  const owner = functionAround(statement);
  const names = (owner && outerNames.get(owner)) ?? new Map();
  for (const name of statement.named) {
    names.set(name.text, statement.type === 'global_statement' ? FILE : undefined);
    read.name(name, 'write');
  }
  if (owner) outerNames.set(owner, names);
}

/** Assigning to a name declares it in the current scope, and assigning to `self.x` declares a field. */
function scopeDeclaring(target: SyntaxNode, read: CodeReader): DeclarationId | undefined {
  if (target.type === 'attribute') {
    const type = read.enclosing('type');
    return target.first?.text === 'self' && type !== FILE ? type : undefined;
  }
  const owner = functionAround(target);
  const outer = owner && outerNames.get(owner);
  return outer?.has(target.text) ? outer.get(target.text) : read.scope();
}

export function assignTo(target: SyntaxNode | undefined, value: ExpressionId, read: CodeReader): void {
  if (!target) return;
  if (target.type === 'identifier' || target.type === 'attribute')
    read.assign(read.visit(target), value, scopeDeclaring(target, read));
  else if (target.type === 'as_pattern_target' || target.type === 'parenthesized_expression')
    assignTo(target.first, value, read);
  else if (target.type === 'list_splat_pattern')
    assignTo(target.first, read.literal('list', read.part(value, 'item')), read);
  else if (SEQUENCES.includes(target.type)) {
    // After a starred name, positions count from the end.
    const starred = target.named.findIndex(({ type }) => type === 'list_splat_pattern');
    target.named.forEach((each, place) => {
      const isCounted = starred < 0 || place < starred;
      assignTo(each, place === starred ? value : read.part(value, 'item', isCounted ? place : undefined), read);
    });
  } else read.visit(target);
}

function readDottedName({ named: [head, ...rest] }: SyntaxNode, read: CodeReader): ExpressionId {
  return rest.reduce((of, name) => read.member(of, name), read.name(head));
}

/** Reads a pattern of a `case`, which is matched with `value`. Gives what a match shows the value to be. */
export function readPattern(pattern: SyntaxNode | undefined, value: ExpressionId, read: CodeReader): ExpressionId {
  const [first, ...rest] = pattern?.named ?? [];
  switch (pattern?.type) {
    case 'case_pattern':
    case 'union_pattern':
      return read.either(pattern.named.map((each) => readPattern(each, value, read)));
    case 'as_pattern': {
      const matched = readPattern(first, value, read);
      assignTo(rest.at(-1), matched, read);
      return matched;
    }
    case 'class_pattern': {
      const object = read.instance(first ? readDottedName(first, read) : UNKNOWN);
      for (const each of rest) {
        const [field, inner] = each.first?.type === 'keyword_pattern' ? each.first.named : [undefined, each];
        readPattern(inner, read.member(object, field), read);
      }
      return object;
    }
    case 'dotted_name':
    case 'splat_pattern':
      if (rest.length > 0) return readDottedName(pattern, read);
      assignTo(first, pattern.type === 'dotted_name' ? value : UNKNOWN, read);
      return value;
    case 'list_pattern':
    case 'tuple_pattern':
    case 'dict_pattern':
      for (const each of pattern.named)
        readPattern(each, read.part(value, pattern.type === 'dict_pattern' ? 'element' : 'item'), read);
      return value;
    default:
      return read.visit(pattern);
  }
}

/** `except Error as error` */
export function readCaught(clause: SyntaxNode | undefined, read: CodeReader): void {
  if (clause?.type === 'as_pattern') assignTo(clause.get('alias'), readType(clause.first, read), read);
  else readType(clause, read);
}
