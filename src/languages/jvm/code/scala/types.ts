/** Types, and what stands in the head of a definition. */
import { type ExpressionId, type Modifier, UNKNOWN } from '../../../../model/code.js';
import { type ClassParameter, classNamedBy, functionInPlace, modifiersFor } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { dismiss, forTypes, readEither, readLast } from '../../../code/rules.js';
import type { Word } from '../../../code/writer.js';

const MODIFIERS = { abstract: 'abstract', override: 'override', private: 'private', implicit: 'operator' } as const;

/** Without backticks. */
export function wordIn(node: SyntaxNode | undefined): Word | undefined {
  return node?.text.startsWith('`') ? { text: node.text.slice(1, -1), start: node.start + 1 } : node;
}

export function keywordsOf(node: SyntaxNode): string[] {
  return node.child('modifiers')?.children.map(({ text }) => text) ?? [];
}

/** What is `implicit` is used without being named, as an operator is. */
export function readModifiers(node: SyntaxNode, read: CodeReader): Modifier[] {
  read.visit(node.child('modifiers'));
  return modifiersFor(keywordsOf(node), MODIFIERS);
}

export function readAnnotations(node: SyntaxNode, read: CodeReader): ExpressionId[] | undefined {
  return node.has('annotation') ? read.visitAll(node.ofType('annotation')) : undefined;
}

/** The bounds of a plain parameter follow it in the list. */
export function readTypeParameters(list: SyntaxNode | undefined, read: CodeReader): void {
  const parts = list?.named.flatMap((each) => (each.type.endsWith('variant_type_parameter') ? each.named : each)) ?? [];
  let latest: number | undefined;
  for (const part of parts) {
    if (part.field === 'name') latest = read.declare('type-parameter', wordIn(part));
    else if (part.type === 'type_parameters') read.block(() => readTypeParameters(part, read));
    else {
      const bound = read.visitAll(part.type === 'annotation' ? [part] : part.named)[0];
      if (part.type === 'upper_bound' && latest !== undefined) read.declaration(latest).type = bound;
    }
  }
}

export function isImplicitList(list: SyntaxNode): boolean {
  return list.has('implicit', 'using');
}

export function readParameter(node: SyntaxNode, read: CodeReader): ClassParameter {
  // `using Ord[A]` has only a type.
  if (!node.get('name')) return { name: undefined, details: { type: read.visit(node) } };
  const annotations = readAnnotations(node, read);
  const type = read.optional(node.get('type'));
  const value = read.optional(node.get('default_value'));
  const modifiers = [
    node.get('type')?.type === 'repeated_parameter_type' && 'variadic',
    value !== undefined && 'optional',
  ] as const;
  return { name: wordIn(node.get('name')), details: { annotations, type, value, modifiers } };
}

const readFunctionType: Rule = (node, read) =>
  functionInPlace(node, read, (signature) => {
    readTypeParameters(node.child('type_parameters'), read);
    for (const each of node.child('parameter_types')?.named ?? [])
      read.declare('parameter', undefined, { type: read.visit(each) });
    signature.type = read.visit(node.get('return_type'));
  });

const readGenericType: Rule = (node, read) => {
  const base = read.visit(node.get('type'));
  const written = read.code.expressions[base];
  return read.instance(
    written?.form === 'instance' ? written.of : UNKNOWN,
    read.visitAll(node.get('type_arguments')?.named),
  );
};

const readAnnotation: Rule = (node, read) => {
  const callee = classNamedBy(read.visit(node.get('name')), read);
  const given = node.all('arguments').flatMap(({ named }) => read.visitAll(named));
  return read.use(read.call(callee, { arguments: given }), 'annotation');
};

const readTypeDefinition: Rule = (node, read) => {
  read.declare('alias', wordIn(node.get('name')), { modifiers: readModifiers(node, read) }, (alias) => {
    alias.annotations = readAnnotations(node, read);
    readTypeParameters(node.child('type_parameters'), read);
    const bounds = read.visitAll(node.all('bound'));
    alias.type = read.optional(node.get('type')) ?? bounds.at(-1);
  });
};

export const TYPE_RULES: Rules = {
  type_identifier: (node, read) => read.instance(read.name(wordIn(node))),
  ...forTypes('stable_type_identifier projected_type', (node, read) =>
    read.instance(read.member(read.visit(node.first), wordIn(node.last))),
  ),
  stable_identifier: (node, read) => read.member(read.visit(node.first), wordIn(node.last)),
  generic_type: readGenericType,
  function_type: readFunctionType,
  tuple_type: (node, read) => (node.named.length > 1 ? read.tuple(read.visitAll(node.named)) : read.visit(node.first)),
  compound_type: readEither,
  infix_type(node, read) {
    const name = read.name(node.get('operator'), 'type');
    const parts = [read.visit(node.get('left')), read.visit(node.get('right'))];
    return /^[|&]$/.test(node.get('operator')?.text ?? '') ? read.either(parts) : read.instance(name, parts);
  },
  repeated_parameter_type: (node, read) => read.builtin('Seq', read.visit(node.first)),
  ...forTypes('lazy_parameter_type singleton_type upper_bound', readLast),
  annotated_type: (node, read) => read.visitAll(node.named)[0],
  type_parameters: readTypeParameters,
  type_definition: readTypeDefinition,
  annotation: readAnnotation,
  ...forTypes('inline_modifier opaque_modifier infix_modifier open_modifier transparent_modifier', dismiss),
  access_qualifier: (node, read) => read.name(node.first, 'type'),
};
