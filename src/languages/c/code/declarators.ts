/** Declarators, which wrap a name in the pointers, arrays and parameters of its type. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { POINTER } from './library.js';
import { readType } from './names.js';

export interface Declarator {
  name?: SyntaxNode;
  /** Pointers, arrays and parameter lists, from the outside in. */
  layers: SyntaxNode[];
  value?: SyntaxNode;
}

const LAYER = /(?:pointer|array|function)_declarator$/;

export function isFunctionLayer(layer: SyntaxNode | undefined): boolean {
  return layer?.type.endsWith('function_declarator') ?? false;
}

export function unwrap(outer: SyntaxNode | undefined): Declarator {
  const layers: SyntaxNode[] = [];
  let node = outer;
  while (node?.type.endsWith('_declarator') && node.type !== 'structured_binding_declarator') {
    if (LAYER.test(node.type)) layers.push(node);
    node = node.get('declarator') ?? (LAYER.test(node.type) ? undefined : node.last);
  }
  return { name: node, layers, value: outer?.get('value') };
}

export function readParameters(list: SyntaxNode | undefined, read: CodeReader): void {
  for (const parameter of list?.children ?? []) {
    if (parameter.type === '...' || parameter.type === 'variadic_parameter')
      read.declare('parameter', unnamed(parameter), { modifiers: ['variadic'] });
    else if (parameter.type === 'identifier') read.declare('parameter', parameter);
    else if (parameter.text === 'void') read.dismiss(parameter);
    else if (parameter.type.endsWith('parameter_declaration')) readParameter(parameter, read);
  }
}

function readParameter(node: SyntaxNode, read: CodeReader): void {
  const { name, layers } = unwrap(node.get('declarator'));
  const type = applyLayers(readType(node.get('type'), read), layers, read);
  read.declare('parameter', name ?? unnamed(node), {
    type,
    value: read.optional(node.get('default_value')),
    modifiers: [node.type.startsWith('optional') && 'optional', node.type.startsWith('variadic') && 'variadic'],
  });
}

/** A pointer to a function is read as the function. */
export function applyLayers(base: ExpressionId, layers: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  return layers.reduce((type, layer, at) => {
    if (isFunctionLayer(layer)) {
      const readInside = (): void => readParameters(layer.get('parameters'), read);
      return read.declared(read.declare('function', unnamed(layer), { type }, readInside));
    }
    read.visit(layer.get('size'));
    return isFunctionLayer(layers[at - 1]) || type === UNKNOWN ? type : read.builtin(POINTER, type);
  }, base);
}
