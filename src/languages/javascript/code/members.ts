/** The members of classes, interfaces, object types and object literals. */
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';
import { declareBinding } from './bindings.js';
import { declareFunction } from './functions.js';
import { keyOf } from './nodes.js';
import { CALL_SIGNATURE, INDEX_SIGNATURE } from './scoping.js';
import { bindThis, type Receiver } from './this.js';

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

function readIndexSignature(node: SyntaxNode, read: CodeReader): void {
  const name: Word = { text: INDEX_SIGNATURE, start: node.start };
  read.declare('function', name, { modifiers: ['optional'] }, (signature) => {
    const mapped = node.child('mapped_type_clause');
    read.dismiss(node.get('name'));
    read.visit(node.get('index_type'));
    if (mapped) read.declare('type-parameter', mapped.get('name'), { type: read.visit(mapped.get('type')) });
    read.visit(mapped?.get('alias'));
    signature.type = read.visit(node.get('type'));
  });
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
  else if (node.type === 'class_static_block')
    read.declare('block', undefined, {}, (block) => {
      if (receiver) bindThis(block, receiver);
      read.visitChildren(node.get('body'));
    });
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
    // An arrow in a literal keeps the `this` of the code around the literal.
    receiver: node.type === 'pair' && value?.type === 'arrow_function' ? undefined : receiver,
  };
  if (METHODS.includes(node.type)) declareFunction(node, name, read, details);
  else declareBinding(name, { ...details, type: node.get('type'), value }, read);
}
