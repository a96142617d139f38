/** Properties and locals. */
import { type Declaration, type ExpressionId, FILE, UNKNOWN } from '../../../../model/code.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { declareReceiver, declareVariables, readBody, receiverOf } from './functions.js';
import { nameIn, readAnnotations, readModifiers, readStatedType, readTypeParameters } from './types.js';

const ACCESSORS = ['getter', 'setter'];

/** One on a line of its own is parsed as a sibling of its property. */
function accessorsOf(node: SyntaxNode): SyntaxNode[] {
  const siblings = node.parent?.children ?? [];
  const at = siblings.indexOf(node);
  const [first, second] = siblings
    .slice(at + 1, at + 1 + ACCESSORS.length)
    .map((each) => (ACCESSORS.includes(each.type) ? each : undefined));
  return [...node.ofType(...ACCESSORS), ...(first ? [first] : []), ...(first && second ? [second] : [])];
}

function readValue(node: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const delegate = node.child('property_delegate');
  if (delegate) return read.part(read.visit(delegate.last), 'unwrapped');
  const sign = node.child('=');
  return sign && read.visit(node.children[node.children.indexOf(sign) + 1]);
}

function readAccessor(node: SyntaxNode, { type, value = UNKNOWN }: Declaration, read: CodeReader): void {
  readModifiers(node, read);
  readAnnotations(node, read);
  readStatedType(node, read);
  const body = node.child('function_body');
  if (!body) return;
  read.block(() => {
    const parameter = node.child('parameter_with_optional_type');
    read.declare('variable', { text: 'field', start: body.start }, { type, value });
    if (parameter)
      read.declare('variable', nameIn(parameter), { type: readStatedType(parameter, read) ?? type, value });
    readBody(body, read);
  });
}

/** One that has code or a receiver runs like a function. */
const readProperty: Rule = (node, read) => {
  const variable = node.child('variable_declaration', 'multi_variable_declaration');
  const modifiers = readModifiers(node, read);
  if (read.scope() !== FILE && !read.isInType()) {
    readAnnotations(node, read);
    return declareVariables(variable, readValue(node, read) ?? UNKNOWN, read);
  }
  const accessors = accessorsOf(node);
  const isExtension = receiverOf(node) !== undefined;
  const runs = isExtension || accessors.some((accessor) => accessor.has('function_body'));
  const details = { modifiers: [...modifiers, runs && 'getter', isExtension && 'extension'] as const };
  read.declare(runs ? 'function' : 'variable', nameIn(variable), details, (property) => {
    property.annotations = readAnnotations(node, read);
    readTypeParameters(node, read);
    declareReceiver(node, read);
    property.type = readStatedType(variable, read);
    property.value = readValue(node, read);
    if (runs && property.value !== undefined) read.returns(property.value);
    for (const accessor of accessors) readAccessor(accessor, property, read);
  });
};

export const PROPERTY_RULES: Rules = {
  property_declaration: readProperty,
  // They are read with their property.
  getter: () => UNKNOWN,
  setter: () => UNKNOWN,
};
