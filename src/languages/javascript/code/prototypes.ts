/** Members and bases that are given to a type or an object from outside it. */
import { type DeclarationId, type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { readObjectOfClass } from './classes.js';
import { argumentsOf, holderOf, isMemberOf, lastName } from './nodes.js';
import { readLiteral, readProperties } from './objects.js';
import { openObjectOf } from './this.js';

/** `Type.prototype` and `Type` are extended alike. `host` is the holder's value. */
export function declareExtension(holder: SyntaxNode, read: CodeReader): { id: DeclarationId; host: ExpressionId } {
  const named = holderOf(holder, 'prototype') ?? holder;
  const host = read.visit(holder);
  const type = read.add({ form: 'instance', of: host });
  return { id: read.declare('extension', { text: lastName(named), start: named.start }, { type }), host };
}

/** The object in `Base.prototype`, `Object.create(Base.prototype)` or `new Base()`, with `Base` as a base. */
function readInherited(source: SyntaxNode, read: CodeReader): ExpressionId {
  const isCreated = isMemberOf(source.get('function'), 'Object', 'create');
  const [prototype, ...rest] = isCreated ? argumentsOf(source) : [source];
  if (isCreated) read.visitAll([source.get('function') as SyntaxNode, ...rest]);
  const inherited = read.visit(prototype);
  return holderOf(prototype, 'prototype') ? read.use(inherited, 'subtype') : inherited;
}

/** Gives a prototype the members of object literals, and anything else as a base. */
export function readPrototype(prototype: SyntaxNode, sources: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const { id, host } = declareExtension(prototype, read);
  const bases: ExpressionId[] = [];
  const literal = { id, mention: () => undefined, spread: (value: ExpressionId) => void bases.push(value) };
  for (const source of sources) {
    if (source.type !== 'object') bases.push(readInherited(source, read));
    else read.inside(id, () => readProperties(source, literal, read, openObjectOf(id, read)));
  }
  if (bases.length > 0) read.declaration(id).bases = bases;
  return host;
}

/** `util.inherits(Type, Base)` */
function readInherits(type: SyntaxNode, base: SyntaxNode, read: CodeReader): ExpressionId {
  const { id } = declareExtension(type, read);
  read.declaration(id).bases = [read.use(readObjectOfClass(base, read), 'subtype')];
  return UNKNOWN;
}

/** The calls that set up inheritance. Gives nothing for any other. */
export function readInheritingCall(call: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const callee = call.get('function');
  const [first, ...rest] = argumentsOf(call);
  if (first && isMemberOf(callee, 'Object', 'create'))
    return readLiteral(call, read, (literal) => literal.spread(readInherited(call, read)));
  const name = lastName(callee);
  const isMixedIn = /^(?:assign|extend|setPrototypeOf)$/.test(name) && holderOf(first, 'prototype') !== undefined;
  const isInherits = name === 'inherits' && first?.type === 'identifier' && rest.length === 1;
  if (!first || !rest[0] || !(isMixedIn || isInherits)) return undefined;
  read.call(read.visit(callee), { arguments: [], spreads: true });
  return isMixedIn ? readPrototype(first, rest, read) : readInherits(first, rest[0], read);
}
