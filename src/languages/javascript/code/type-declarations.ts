/** Interfaces, aliases, enums and namespaces. */
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, unquoted } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { keyOf } from './nodes.js';
import { readTypeParameters } from './parameters.js';
import { readSignatures } from './types.js';

function declareInterface(node: SyntaxNode, body: SyntaxNode | undefined, read: CodeReader): void {
  read.declare('type', node.get('name'), { modifiers: ['interface', 'structural', 'type-only'] }, (declaration) => {
    readTypeParameters(node, read);
    const bases = read.visitAll(node.child('extends_type_clause')?.named);
    declaration.bases = bases.map((base) => read.use(base, 'subtype'));
    readSignatures(body, read);
  });
}

const readAlias: Rule = (node, read) => {
  const value = node.get('value');
  const isInterface = value?.type === 'object_type' && !value.first?.has('mapped_type_clause');
  if (isInterface) declareInterface(node, value, read);
  else
    read.declare('alias', node.get('name'), { modifiers: ['type-only'] }, (alias) => {
      readTypeParameters(node, read);
      alias.type = read.visit(value);
    });
};

/** An enum is a namespace of constants, which can name one another. */
const readEnum: Rule = (node, read) =>
  void read.declare('module', node.get('name'), {}, () => {
    for (const [at, member] of (node.get('body')?.named ?? []).entries()) {
      const name = keyOf(member.get('name') ?? member) as Word;
      // Which number it gets does not matter, as long as it differs from the others.
      read.declare('variable', name, {
        value: read.optional(member.get('value')) ?? read.text('Number', { text: String(at), start: member.start }),
      });
    }
  });

/** `namespace A.B` is one inside another. */
function namesOfNamespace(name: SyntaxNode | undefined): Word[] {
  const inner: Word[] = [];
  let outer = name;
  for (; outer?.has('.'); outer = outer.first) inner.unshift(outer.last as SyntaxNode);
  return outer ? [outer.type === 'string' ? unquoted(outer) : outer, ...inner] : inner;
}

function declareNamespace(names: readonly Word[], body: SyntaxNode | undefined, read: CodeReader): void {
  const innermost = names.reduce((parent, name) => read.declare('module', name, { parent }), read.scope());
  read.inside(innermost, () => read.visitChildren(body));
}

const readAmbient: Rule = (node, read) => {
  const global = node.child('global');
  if (global) read.declare('module', global, { modifiers: ['global'] }, () => read.visitChildren(node.first));
  else read.visitChildren(node);
};

export const TYPE_DECLARATION_RULES: Rules = {
  interface_declaration: (node, read) => declareInterface(node, node.get('body'), read),
  type_alias_declaration: readAlias,
  enum_declaration: readEnum,
  ambient_declaration: readAmbient,
  ...forTypes('internal_module module', (node, read) =>
    declareNamespace(namesOfNamespace(node.get('name')), node.get('body'), read),
  ),
};
