import { type DeclarationId, type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { readMember } from './members.js';
import { readDecorators, readTypeParameters } from './parameters.js';
import { bindThis, objectOf, openObjectOf } from './this.js';

/** An object of the class that an expression gives. Unlike in a type, a name here is that of a value. */
export function readObjectOfClass(
  node: SyntaxNode | undefined,
  read: CodeReader,
  typeArguments?: SyntaxNode,
): ExpressionId {
  const of = read.visit(node);
  return read.add({ form: 'instance', of, arguments: typeArguments && read.visitAll(typeArguments.named) });
}

function readBases(heritage: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  const bases = (heritage?.named ?? []).flatMap((clause) => {
    if (clause.type === 'implements_clause') return read.visitAll(clause.named);
    if (clause.type !== 'extends_clause') return readObjectOfClass(clause, read);
    return readObjectOfClass(clause.get('value'), read, clause.get('type_arguments'));
  });
  return bases.map((base) => read.use(base, 'subtype'));
}

function readMembers(node: SyntaxNode, id: DeclarationId, read: CodeReader): void {
  // TypeScript declares every field, so there `this.name = …` never adds one.
  const isTyped = node.get('name')?.type === 'type_identifier';
  const object = isTyped ? objectOf(id, read) : openObjectOf(id, read);
  let decorators: SyntaxNode[] = [];
  for (const member of node.get('body')?.named ?? []) {
    if (member.type === 'decorator') decorators.push(member);
    else {
      const receiver = member.has('static', 'static get') ? objectOf(id, read, true) : object;
      // This is for a field's value, a static block and the arrows in them.
      bindThis(read.declaration(id), receiver);
      readMember(member, read, receiver, decorators);
      decorators = [];
    }
  }
}

function declareClass(node: SyntaxNode, name: Word | undefined, read: CodeReader): DeclarationId {
  const outer = node.parent?.type === 'export_statement' ? node.parent.ofType('decorator') : [];
  const modifiers = [node.has('abstract') && 'abstract'] as const;
  return read.declare('type', name ?? unnamed(node), { modifiers }, (declaration, id) => {
    declaration.annotations = readDecorators([...outer, ...node.ofType('decorator')], read);
    readTypeParameters(node, read);
    declaration.bases = readBases(node.child('class_heritage'), read);
    // In `const A = class B {}`, only the class itself knows the name `B`.
    const innerName = node.get('name');
    if (innerName && !name) read.declare('import', innerName, { value: read.declared(id) });
    readMembers(node, id, read);
  });
}

/** A mixin's `class extends Base {}` is also whichever class the parameter `Base` is given. */
const readClassValue: Rule = (node, read) => {
  const id = declareClass(node, undefined, read);
  const [base = UNKNOWN] = read.declaration(id).bases ?? [];
  const extended = read.code.expressions[base];
  const isMixin = node.parent?.type === 'return_statement' || node.parent?.type === 'arrow_function';
  return isMixin && extended?.form === 'instance' ? read.either([read.declared(id), extended.of]) : read.declared(id);
};

export const CLASS_RULES: Rules = {
  ...forTypes(
    'class_declaration abstract_class_declaration',
    (node, read) => void declareClass(node, node.get('name'), read),
  ),
  class: readClassValue,
};
