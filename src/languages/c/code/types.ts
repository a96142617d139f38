/** Classes, enums, aliases and namespaces, and the types that code names. */
import { type Declaration, type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, readLast, unnamed } from '../../code/rules.js';
import { UNNAMED_NAMESPACE } from '../skeleton.js';
import { ELIDED } from '../templates.js';
import { applyLayers, unwrap } from './declarators.js';
import { readNamedType, readScopes, readType, splitQualified, wordOf } from './names.js';

/** What the skeleton leaves in place of a declaration that it drops. */
const DROPPED = '_';

/** Those of the template heads before a declaration. */
export function declareTemplateParameters(node: SyntaxNode, read: CodeReader): void {
  for (let head = node.parent; head?.type === 'template_declaration'; head = head.parent)
    for (const parameter of head.get('parameters')?.named ?? [])
      read.declare('type-parameter', parameter.child('type_identifier'));
}

function readBases(node: SyntaxNode, read: CodeReader): ExpressionId[] {
  const bases =
    node.child('base_class_clause')?.named.filter(({ type }) => /identifier|template_type/.test(type)) ?? [];
  return bases.map((base) => read.use(readNamedType(base, read), 'subtype'));
}

/** `name` is the type's tag, or else the name that a `typedef` gives it. */
function defineType(node: SyntaxNode, name: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const { scopes = [], last } = name ? splitQualified(name) : { last: undefined };
  const isPlainEnum = node.type === 'enum_specifier' && !node.has('class', 'struct');
  const modifiers = [(isPlainEnum || (!name && !node.parent?.get('declarator'))) && 'inline'] as const;
  const readInside = (declaration: Declaration): void => {
    declareTemplateParameters(node, read);
    read.visit(last?.get('arguments'));
    declaration.bases = readBases(node, read);
    read.visit(node.get('body'));
  };
  const declare = (): ExpressionId =>
    read.instance(
      read.declared(
        read.declare(last ? 'type' : 'object', last ? wordOf(last) : unnamed(node), { modifiers }, readInside),
      ),
    );
  const owner = scopes.at(-1);
  if (!owner) return declare();
  const type = read.instance(readScopes(scopes, read) ?? UNKNOWN);
  return read.inside(read.declare('extension', wordOf(owner), { type }), declare);
}

const readSpecifier: Rule = (node, read) => {
  const name = node.get('name');
  if (node.get('body')) return defineType(node, name, read);
  return name?.text === DROPPED ? UNKNOWN : readNamedType(name, read);
};

const readTypedef: Rule = (node, read) => {
  const written = node.get('type');
  const tag = written?.type.endsWith('_specifier') ? written.get('name') : undefined;
  const declarators = node.all('declarator').map(unwrap);
  const plain = declarators.find(({ name, layers }) => layers.length === 0 && (!tag || name?.text === tag.text));
  if (plain && written?.get('body')) {
    // `typedef struct { … } Pump` is one type of that name.
    read.dismiss(tag && plain.name);
    const type = defineType(written, tag ?? plain.name, read);
    for (const { name, layers } of declarators.filter((each) => each !== plain))
      read.declare('alias', name, { type: applyLayers(type, layers, read) });
  } else if (plain && tag && declarators.length === 1) {
    // `typedef struct Pump Pump` only announces the type.
    read.dismiss(tag);
    read.declare('alias', plain.name, { type: NOTHING });
  } else {
    const type = readType(written, read);
    for (const { name, layers } of declarators) read.declare('alias', name, { type: applyLayers(type, layers, read) });
  }
};

const readAlias: Rule = (node, read) => {
  read.declare('alias', node.get('name'), {}, (declaration) => {
    declareTemplateParameters(node, read);
    declaration.type = read.visit(node.get('type'));
  });
};

const readNamespace: Rule = (node, read) => {
  const { text = '', start = node.start } = node.get('name') ?? {};
  const innermost = [...text.matchAll(/\w+/g)].reduce((outer, { 0: word, index }) => {
    const isUnnamed = word === UNNAMED_NAMESPACE;
    const name = { text: isUnnamed ? '' : word, start: start + index };
    return read.declare('module', name, { parent: outer, modifiers: [isUnnamed && 'inline'] });
  }, read.scope());
  read.inside(innermost, () => read.visit(node.get('body')));
};

export const TYPE_RULES: Rules = {
  ...forTypes('class_specifier struct_specifier union_specifier enum_specifier', readSpecifier),
  ...forTypes('type_identifier template_type', (node, read) =>
    node.text === ELIDED ? UNKNOWN : readNamedType(node, read),
  ),
  ...forTypes('primitive_type sized_type_specifier', (node, read) => {
    // The grammar takes `bool` and `size_t` for keywords, though a repository may define them.
    if (/^bool$|_t$/.test(node.text)) return readNamedType(node, read);
    read.dismiss(node);
    return node.text === 'void' ? UNKNOWN : read.builtin(node.text);
  }),
  ...forTypes('auto type_qualifier storage_class_specifier', dismiss),
  placeholder_type_specifier: (node, read) => read.visitChildren(node),
  decltype: readLast,
  dependent_type: (node, read) => readType(node.last, read),
  type_descriptor: (node, read) =>
    applyLayers(readType(node.get('type'), read), unwrap(node.get('declarator')).layers, read),
  type_definition: readTypedef,
  ...forTypes('alias_declaration concept_definition', readAlias),
  template_declaration: (node, read) => read.visitChildren(node, node.get('parameters')),
  namespace_definition: readNamespace,
  enumerator(node, read) {
    read.declare('variable', node.get('name'), {
      type: read.self(),
      value: read.optional(node.get('value')),
      modifiers: ['static'],
    });
  },
};
