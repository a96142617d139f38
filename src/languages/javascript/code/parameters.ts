/** The head of a function or class: decorators, type parameters and parameters. */
import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { readDocumentedType } from './jsdoc.js';
import { bindPattern, declaring } from './patterns.js';
import { declareReceiver } from './this.js';

/** The name of a parameter that is only taken apart. A later one hides an earlier one, so all can share it. */
const DESTRUCTURED = '{}';

export function readDecorators(decorators: readonly SyntaxNode[], read: CodeReader): ExpressionId[] | undefined {
  const annotations = decorators.map(({ first }) => read.use(read.visit(first), 'annotation'));
  return annotations.length > 0 ? annotations : undefined;
}

export function readTypeParameters(owner: SyntaxNode, read: CodeReader): void {
  for (const parameter of owner.get('type_parameters')?.named ?? []) {
    read.declare('type-parameter', parameter.get('name'), {
      type: read.optional(parameter.get('constraint')),
      value: read.optional(parameter.get('value')),
      modifiers: ['type-only'],
    });
  }
}

/** TypeScript's grammar wraps each parameter, and JavaScript's only one with a default. */
function partsOf(node: SyntaxNode): { pattern?: SyntaxNode; initial?: SyntaxNode } {
  if (node.type === 'assignment_pattern') return { pattern: node.get('left'), initial: node.get('right') };
  return node.type.endsWith('_parameter')
    ? { pattern: node.get('pattern'), initial: node.get('value') }
    : { pattern: node };
}

function readParameter(node: SyntaxNode, owner: SyntaxNode, read: CodeReader): void {
  const { pattern, initial } = partsOf(node);
  const isVariadic = pattern?.type === 'rest_pattern';
  const target = isVariadic ? pattern.first : pattern;
  const name = target?.type === 'identifier' ? target : { text: DESTRUCTURED, start: node.start };
  const annotations = readDecorators(node.ofType('decorator'), read);
  const type =
    read.optional(node.get('type')) ??
    (isVariadic ? read.builtin('Array') : readDocumentedType(owner, name.text, read));
  const value = read.optional(initial);
  const isOptional = value !== undefined || node.type === 'optional_parameter';
  read.declare('parameter', name, {
    type,
    value,
    annotations,
    modifiers: [isOptional && 'optional', isVariadic && 'variadic'],
  });
  if (name !== target) bindPattern(target, read.name(name), read, declaring(read));
  else if (node.has('accessibility_modifier', 'override_modifier', 'readonly'))
    read.declare('variable', name, { type, value, annotations, parent: read.declaration().parent });
}

/** Says whether `this` is among them. */
export function readParameters(owner: SyntaxNode, read: CodeReader): boolean {
  const parameters = owner.get('parameters')?.named ?? owner.all('parameter');
  for (const node of parameters) {
    const pattern = node.get('pattern');
    if (pattern?.type === 'this') declareReceiver(read.within, pattern, read, read.visit(node.get('type')));
    else readParameter(node, owner, read);
  }
  return parameters[0]?.get('pattern')?.type === 'this';
}
