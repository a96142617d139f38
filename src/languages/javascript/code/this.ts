/** What `this` is. Each function but an arrow has its own, which depends on where the function stands. */
import { type Declaration, type DeclarationId, type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';

export interface Receiver {
  read(at: SyntaxNode): ExpressionId;
  /** Where `this.name = …` declares a field. */
  fieldsIn?(): DeclarationId;
}

const declaredReceivers = new WeakSet<Declaration>();
const receivers = new WeakMap<Declaration, Receiver>();

export function bindThis(declaration: Declaration, receiver: Receiver): void {
  receivers.set(declaration, receiver);
}

function receiverHere(read: CodeReader): Receiver | undefined {
  for (let id = read.within; id !== FILE; id = read.declaration(id).parent) {
    const receiver = receivers.get(read.declaration(id));
    if (receiver) return receiver;
  }
  return undefined;
}

export function readThis(node: SyntaxNode, read: CodeReader): ExpressionId {
  read.dismiss(node);
  return receiverHere(read)?.read(node) ?? UNKNOWN;
}

export function holderOfFields(read: CodeReader): DeclarationId | undefined {
  return receiverHere(read)?.fieldsIn?.();
}

/** An object of a class, a literal or a prototype. With `isStatic`, the class itself. */
export function objectOf(holder: DeclarationId, read: CodeReader, isStatic: boolean = false): Receiver {
  const self = (): ExpressionId => read.inside(holder, () => read.self());
  return { read: () => (isStatic ? read.classOf(self()) : self()) };
}

/** As `objectOf`, where fields need no declaration. */
export function openObjectOf(holder: DeclarationId, read: CodeReader): Receiver {
  return { ...objectOf(holder, read), fieldsIn: () => holder };
}

/** A plain function takes `this` as a parameter, whose type may be written or expected. */
export function parameterOf(owner: DeclarationId, read: CodeReader): Receiver {
  const isDeclared = (): boolean => declaredReceivers.has(read.declaration(owner));
  return {
    read(at) {
      if (!isDeclared()) declareReceiver(owner, at, read);
      return read.name(at);
    },
  };
}

export function declareReceiver(owner: DeclarationId, word: SyntaxNode, read: CodeReader, type?: ExpressionId): void {
  declaredReceivers.add(read.declaration(owner));
  read.declare('parameter', word, { type, parent: owner, modifiers: ['receiver'] });
}
