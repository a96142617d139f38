/** Object and array literals. */
import type { Declaration, DeclarationId, ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { expectAs } from './expected.js';
import { nameOfMember, readMember } from './members.js';
import { keyOf } from './nodes.js';
import { objectOf, type Receiver } from './this.js';

/** Vue and its stores put the functions under these keys on the object that holds them. */
const METHOD_GROUP = /^(?:methods|computed|actions|getters)$/;
/** A longer literal is a list, whose places say nothing. */
const LONGEST_TUPLE = 12;

/** What a literal's parts are read with. */
export interface Literal {
  id: DeclarationId;
  /** Says that a key also refers to the member of the type that is expected. */
  mention(key: SyntaxNode | undefined): void;
  spread(value: ExpressionId): void;
}

/** An object that is written in place inherits from what is spread into it, and from the type that is expected of it. */
export function readLiteral(at: SyntaxNode, read: CodeReader, readParts: (literal: Literal) => void): ExpressionId {
  return read.inContext((expected) => {
    const expectedType = read.classOf(expected);
    const bases = [expected];
    const readInside = (_: Declaration, id: DeclarationId): void =>
      readParts({
        id,
        mention: (key) => key?.type !== 'computed_property_name' && read.label(expectedType, keyOf(key)),
        // A bare mention as a base would make the object a subtype of what it copies.
        spread: (value) => bases.unshift(read.part(value, 'unwrapped')),
      });
    return read.declared(read.declare('object', unnamed(at), { bases }, readInside));
  });
}

/** `receiver` is the `this` of its methods. */
export function readProperties(node: SyntaxNode, literal: Literal, read: CodeReader, receiver: Receiver): void {
  for (const part of node.named) {
    const [key, value] = [nameOfMember(part), part.get('value')];
    if (part.type === 'spread_element') literal.spread(read.visit(part.first));
    else if (part.type === 'shorthand_property_identifier') {
      literal.mention(part);
      read.declare('variable', part, { value: read.name(part) });
    } else if (value?.type === 'object' && METHOD_GROUP.test(key?.text ?? '')) {
      literal.mention(key);
      const group = readLiteral(value, read, (inner) => readProperties(value, inner, read, receiver));
      read.declare('variable', key, { value: group });
      literal.spread(group);
    } else {
      literal.mention(key);
      readMember(part, read, receiver);
    }
  }
}

const readObject: Rule = (node, read) =>
  readLiteral(node, read, (literal) => readProperties(node, literal, read, objectOf(literal.id, read)));

const readArray: Rule = (node, read) => {
  const parts = node.named;
  if (parts.length === 0) return read.literal('Array');
  if (parts.length <= LONGEST_TUPLE && !node.has('spread_element')) return read.tuple(read.visitAll(parts));
  return read.inContext((expected) => {
    const expectedItem = read.part(expected, 'item');
    const items = parts.map((part) => {
      if (part.type === 'spread_element') return read.part(read.visit(part.first), 'item');
      const item = read.visit(part);
      expectAs(item, expectedItem, part, read);
      return item;
    });
    return read.list('Array', items);
  });
};

export const OBJECT_RULES: Rules = { object: readObject, array: readArray };
