/** Types, their parameters, and annotations. */
import { type ExpressionId, UNKNOWN } from '../../../../model/code.js';
import { classNamedBy, readPath } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { forTypes, readEither, readLast, readNothing } from '../../../code/rules.js';

const ANNOTATIONS = ['annotation', 'marker_annotation'];

/** The names of `a.b.C`. */
export function segmentsIn(node: SyntaxNode | undefined): SyntaxNode[] {
  const segments: SyntaxNode[] = [];
  let rest = node;
  for (; rest?.type === 'scoped_identifier'; rest = rest.first) segments.push(...rest.all('name'));
  return [...(rest ? [rest] : []), ...segments.reverse()];
}

function readTypeName(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  if (node?.type === 'type_identifier') return read.name(node, 'type');
  return node?.type === 'scoped_type_identifier' ? classNamedBy(read.visit(node), read) : read.visit(node);
}

const readScopedType: Rule = (node, read) => {
  read.visitAll(node.ofType(...ANNOTATIONS));
  return read.instance(read.member(readTypeName(node.first, read), node.last, 'type'));
};

const readGenericType: Rule = (node, read) => {
  const name = readTypeName(node.first, read);
  const given = read.visitAll(node.child('type_arguments')?.named);
  // `Box<?>` holds whatever the bound of its parameter allows, as a plain `Box` does.
  return read.instance(name, given.every((id) => id === UNKNOWN) ? [] : given);
};

/** `type` with one level of array for each pair of brackets. */
export function withDimensions(type: ExpressionId, dimensions: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  read.visitChildren(dimensions);
  return (dimensions?.ofType('[') ?? []).reduce((element) => read.builtin('Array', element), type);
}

export function readTypeParameters(node: SyntaxNode, read: CodeReader): void {
  for (const parameter of node.child('type_parameters')?.named ?? []) {
    read.visitAll(parameter.ofType(...ANNOTATIONS));
    const type = read.optional(parameter.child('type_bound'));
    read.declare('type-parameter', parameter.child('type_identifier'), { type });
  }
}

const readAnnotation: Rule = (node, read) => {
  const type = read.instance(readPath(segmentsIn(node.get('name')), read, 'type'));
  const given = node.get('arguments')?.named ?? [];
  const callee = classNamedBy(type, read);
  for (const each of given) read.label(callee, each.get('key'));
  const call = read.call(callee, {
    arguments: given.map((each) => read.visit(each.get('key') ? each.get('value') : each)),
    labels: given.map((each) => each.get('key')?.text ?? ''),
  });
  return read.use(call, 'annotation');
};

export function readAnnotations(node: SyntaxNode, read: CodeReader): ExpressionId[] | undefined {
  const written = node.child('modifiers')?.ofType(...ANNOTATIONS) ?? [];
  return written.length > 0 ? read.visitAll(written) : undefined;
}

export function annotationNames(node: SyntaxNode | undefined): string[] {
  const written = node?.child('modifiers')?.ofType(...ANNOTATIONS) ?? [];
  return written.map((each) => segmentsIn(each.get('name')).at(-1)?.text ?? '');
}

export const TYPE_RULES: Rules = {
  type_identifier: (node, read) => (node.text === 'var' ? read.dismiss(node) : read.instance(read.name(node))),
  scoped_type_identifier: readScopedType,
  generic_type: readGenericType,
  array_type: (node, read) => withDimensions(read.visit(node.get('element')), node.get('dimensions'), read),
  void_type: readNothing,
  ...forTypes('integral_type floating_point_type boolean_type', (node, read) => {
    read.dismiss(node);
    return read.builtin(node.text);
  }),
  ...forTypes('annotated_type wildcard', readLast),
  ...forTypes('type_bound catch_type', readEither),
  ...forTypes('annotation marker_annotation', readAnnotation),
};
