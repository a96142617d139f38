/** Parameters, locals and fields. */

import { capitalized } from '../../../../base/case.js';
import type { ExpressionId, Modifier } from '../../../../model/code.js';
import { type ClassParameter, isInInterface, modifiersFor } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule } from '../../../code/reader.js';
import { annotationNames, readAnnotations, withDimensions } from './types.js';

const MODIFIERS = { static: 'static', abstract: 'abstract', private: 'private' } as const;

export function modifiersOf(node: SyntaxNode): Modifier[] {
  return modifiersFor(node.child('modifiers')?.children.map(({ type }) => type) ?? [], MODIFIERS);
}

/** Nothing for `var`. */
export function readDeclaredType(node: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  const type = read.optional(node);
  return node?.text === 'var' ? undefined : type;
}

export function readParameter(node: SyntaxNode, read: CodeReader): ClassParameter {
  if (node.type === 'identifier') return { name: node, details: {} };
  const annotations = readAnnotations(node, read);
  if (node.type === 'spread_parameter') {
    const element = read.visit(node.named.find(({ type }) => type !== 'modifiers'));
    const name = node.child('variable_declarator')?.get('name');
    return { name, details: { annotations, type: read.builtin('Array', element), modifiers: ['variadic'] } };
  }
  const type = readDeclaredType(node.get('type') ?? node.child('catch_type'), read);
  return {
    name: node.get('name'),
    details: { annotations, type: type && withDimensions(type, node.get('dimensions'), read) },
  };
}

export function readParameters(list: SyntaxNode | undefined, read: CodeReader): void {
  for (const node of list?.type === 'identifier' ? [list] : (list?.named ?? [])) {
    if (node.type === 'receiver_parameter') read.visit(node);
    else {
      const { name, details } = readParameter(node, read);
      read.declare('parameter', name, details);
    }
  }
}

/** Also a resource of `try`, which is its own declarator. */
export const readLocals: Rule = (node, read) => {
  if (!node.get('type')) return read.visitChildren(node);
  readAnnotations(node, read);
  const type = readDeclaredType(node.get('type'), read);
  for (const each of node.type === 'resource' ? [node] : node.all('declarator')) {
    const value = read.optional(each.get('value'));
    read.declare('variable', each.get('name'), {
      type: type && withDimensions(type, each.get('dimensions'), read),
      value,
    });
  }
};

/** Lombok writes the getter that these annotations ask for. */
function declareGeneratedGetter(field: SyntaxNode, name: string, type: ExpressionId, read: CodeReader): void {
  const annotations = [field, field.parent?.parent].flatMap(annotationNames);
  if (!annotations.some((each) => /^(?:Data|Getter|Value)$/.test(each))) return;
  const getter = { text: `get${capitalized(name)}`, start: field.end - 1 };
  read.declare('function', getter, { type, modifiers: ['implicit'] });
}

export const readFields: Rule = (node, read) => {
  const modifiers = [...modifiersOf(node), isInInterface(read) && 'static'] as const;
  let shared: ExpressionId | undefined;
  for (const each of node.all('declarator')) {
    const id = read.declare('variable', each.get('name'), { modifiers }, (field) => {
      if (shared === undefined) field.annotations = readAnnotations(node, read);
      shared ??= read.visit(node.get('type'));
      field.type = withDimensions(shared, each.get('dimensions'), read);
      field.value = read.optional(each.get('value'));
    });
    const { name, type } = read.declaration(id);
    if (type) declareGeneratedGetter(node, name, type, read);
  }
};
