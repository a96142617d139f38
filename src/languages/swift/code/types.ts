/** Types, generic parameters and attributes. */
import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, readEither, readLast, unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';

/** Without the backticks of a keyword, or the `$` of a property wrapper's projection. */
export function wordOf({ text, start }: Word): Word {
  return /^(?:`|\$\D)/.test(text) ? { text: text.slice(1).replace(/`$/, ''), start: start + 1 } : { text, start };
}

/** The first named child after a mark such as `:` or `->`, since the grammar gives most types the field `name`. */
export function after(node: SyntaxNode, mark: string): SyntaxNode | undefined {
  const at = node.children.findIndex(({ type }) => type === mark);
  return at < 0
    ? undefined
    : node.children.slice(at + 1).find(({ isNamed, type }) => isNamed && !type.endsWith('modifiers'));
}

export const readUserType: Rule = (node, read) => {
  let type: ExpressionId | undefined;
  for (const [at, part] of node.named.entries()) {
    if (part.type === 'type_arguments') continue;
    if (type === undefined ? part.text === 'Self' : /^(?:Type|Protocol)$/.test(part.text)) {
      read.dismiss(part);
      type = type === undefined ? read.self() : read.classOf(type);
    } else {
      const named = type === undefined ? read.name(wordOf(part)) : read.member(read.classOf(type), wordOf(part));
      const next = node.named[at + 1];
      const typeArguments = next?.type === 'type_arguments' ? read.visitAll(next.named) : [];
      type = read.instance(named, typeArguments);
      if (part.text === 'Optional') type = typeArguments[0] ?? type;
    }
  }
  return type;
};

const readFunctionType: Rule = (node, read) =>
  read.declared(
    read.declare('function', unnamed(node), {}, (declaration) => {
      read.dismiss(node.child('throws'));
      const list = node.get('params');
      for (const item of list?.type === 'tuple_type' ? list.named : node.all('params'))
        read.declare('parameter', unnamed(item), { type: read.visit(item) });
      declaration.type = read.visit(node.last);
    }),
  );

/** A type's own are also its members, by which its extensions name them. */
export function declareGenerics(node: SyntaxNode, read: CodeReader): void {
  const list = node.child('type_parameters');
  const modifiers = [node.type === 'class_declaration' && 'associated'] as const;
  const parameters = (list?.ofType('type_parameter') ?? []).map((parameter) => ({
    declaration: read.declaration(read.declare('type-parameter', parameter.first, { modifiers })),
    bound: after(parameter, ':'),
  }));
  for (const { declaration, bound } of parameters) declaration.type = read.optional(bound);
  read.dismiss(node.child('type_constraints')?.first, node.child('throws'));
  const constraints = (node.child('type_constraints') ?? list?.child('type_constraints'))?.ofType('type_constraint');
  for (const { first: constraint } of constraints ?? []) {
    const subject = constraint?.first;
    const bound = read.visit(constraint?.last);
    const own = parameters.find(({ declaration }) => declaration.name === subject?.text)?.declaration;
    if (own) own.type = own.type === undefined ? bound : read.either([own.type, bound]);
    if (subject?.text === 'Self') read.open(bound);
    if (!own && subject?.named.length === 1 && subject.text !== 'Self')
      read.declare('type-parameter', subject, { type: bound });
    else if (subject) readUserType(subject, read);
  }
}

export function readAttributes(node: SyntaxNode, read: CodeReader): ExpressionId[] | undefined {
  const attributes = [...node.ofType('attribute'), ...(node.child('modifiers')?.ofType('attribute') ?? [])];
  return attributes.length > 0 ? read.visitAll(attributes) : undefined;
}

const readAttribute: Rule = (node, read) => {
  const [name, ...given] = node.named;
  const type = read.visit(name);
  const isLabel = (each: SyntaxNode): boolean => node.children[node.children.indexOf(each) + 1]?.type === ':';
  // The language's own attributes take platforms and other bare words.
  const isInert = (each: SyntaxNode): boolean => isLabel(each) || /^(?:available|objc)$/.test(name?.text ?? '');
  read.dismiss(...given.filter(isInert));
  const written = read.code.expressions[type];
  const callee = written?.form === 'instance' ? written.of : type;
  const call = read.call(callee, { arguments: read.visitAll(given.filter((each) => !isInert(each))), spreads: true });
  return read.use(call, 'annotation');
};

export const TYPE_RULES: Rules = {
  user_type: readUserType,
  function_type: readFunctionType,
  attribute: readAttribute,
  ...forTypes('optional_type opaque_type existential_type type_annotation', readLast),
  protocol_composition_type: readEither,
  array_type: (node, read) => read.builtin('Array', read.visit(node.last)),
  dictionary_type: (node, read) => read.builtin('Dictionary', ...read.visitAll(node.named)),
  metatype: (node, read) => read.classOf(read.visit(node.first)),
  tuple_type(node, read) {
    const parts = read.visitAll(node.named);
    return parts.length === 1 ? parts[0] : read.tuple(parts);
  },
  tuple_type_item(node, read) {
    read.dismiss(...node.ofType('simple_identifier', 'wildcard_pattern'));
    return read.visit(node.last);
  },
};
