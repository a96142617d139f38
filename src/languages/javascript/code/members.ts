/** The members of classes, interfaces, object types and object literals. */
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details } from '../../code/reader.js';
import { declareBinding } from './bindings.js';
import { readIndexSignature } from './computed-types.js';
import { declareFunction } from './functions.js';
import { keyOf } from './nodes.js';
import { CALL_SIGNATURE } from './scoping.js';
import type { Receiver } from './this.js';

const METHODS: readonly string[] = ['method_definition', 'method_signature', 'abstract_method_signature'];
const FIELDS: readonly string[] = ['public_field_definition', 'field_definition', 'property_signature', 'pair'];

export function nameOfMember(node: SyntaxNode): SyntaxNode | undefined {
  return node.get('name') ?? node.get('property') ?? node.get('key');
}

function modifiersOf(node: SyntaxNode, name: string, read: CodeReader): Details['modifiers'] {
  return [
    node.has('static', 'static get') && 'static',
    node.has('abstract') && 'abstract',
    node.has('override_modifier') && 'override',
    node.has('get', 'static get') && 'getter',
    node.has('set') && 'setter',
    node.has('?') && 'optional',
    (name.startsWith('#') || node.child('accessibility_modifier')?.has('private')) && 'private',
    name === 'constructor' && read.declaration().kind === 'type' && 'constructor',
    name.startsWith('[Symbol.') && 'operator',
  ];
}

/** `receiver` is the `this` of a method. `before` are the decorators that the grammar puts in front of the node. */
export function readMember(
  node: SyntaxNode,
  read: CodeReader,
  receiver?: Receiver,
  before: readonly SyntaxNode[] = [],
): void {
  if (node.type === 'index_signature') readIndexSignature(node, read);
  else if (node.type === 'call_signature' || node.type === 'construct_signature')
    declareFunction(node, { text: CALL_SIGNATURE, start: node.start }, read);
  else if (METHODS.includes(node.type) || FIELDS.includes(node.type)) readNamedMember(node, read, receiver, before);
  else read.visit(node);
}

function readNamedMember(
  node: SyntaxNode,
  read: CodeReader,
  receiver: Receiver | undefined,
  before: readonly SyntaxNode[],
): void {
  const key = nameOfMember(node);
  if (key?.type === 'computed_property_name') read.visit(key);
  const name = keyOf(key);
  const value = node.get('value');
  const details = {
    modifiers: modifiersOf(node, name?.text ?? '', read),
    decorators: [...before, ...node.ofType('decorator')],
    receiver,
  };
  if (METHODS.includes(node.type)) declareFunction(node, name, read, details);
  else
    declareBinding(
      name,
      { ...details, at: node, isMutable: node.type !== 'pair' && !node.has('readonly'), type: node.get('type'), value },
      read,
    );
}
