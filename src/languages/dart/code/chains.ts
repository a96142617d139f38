/** A value with the members, calls, indexes and cascades that follow it. */
import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule } from '../../code/reader.js';
import { readPath, readTypeArguments } from './types.js';

/** `node` has the `arguments`. An argument's name may be a field only where a class is called. */
export function readCall(
  callee: ExpressionId,
  node: SyntaxNode,
  read: CodeReader,
  typeArguments: ExpressionId[] | undefined = readTypeArguments(node, read),
): ExpressionId {
  const mention = read.mentionIn(callee);
  const isMaker = mention !== undefined && /^_?[A-Z]|^$/.test(mention.name);
  const list = node.child('arguments')?.named ?? [];
  const labels = list.map((argument) => argument.child('label')?.first);
  const given = list.map((argument, at) => {
    if (isMaker) read.label(callee, labels[at]);
    else read.dismiss(labels[at]);
    return read.visitAll(argument.named.filter(({ type }) => type !== 'label')).at(-1) ?? callee;
  });
  return read.call(callee, { arguments: given, labels: labels.map((label) => label?.text ?? ''), typeArguments });
}

function applyStep(value: ExpressionId, step: SyntaxNode, read: CodeReader): ExpressionId {
  const inner = step.type === 'selector' ? step.first : step;
  if (!inner) return value;
  if (inner.type === 'argument_part') return readCall(value, inner, read);
  if (inner.type === 'type_arguments') return read.classOf(read.instance(value, readTypeArguments(step, read)));
  if (inner.type === 'cascade_section') {
    readCascade(value, inner, read);
    return value;
  }
  const name = inner.child('identifier');
  if (name && !inner.has('['))
    return /^\$\d+$/.test(name.text)
      ? read.field(value, String(Number(name.text.slice(1)) - 1))
      : read.member(value, name);
  read.visitChildren(inner);
  return read.part(value, 'element');
}

function readCascade(object: ExpressionId, section: SyntaxNode, read: CodeReader): void {
  let value = object;
  for (const part of section.named) {
    if (/(?:selector|argument_part)$/.test(part.type)) value = applyStep(value, part, read);
    else read.assign(value, read.visit(part));
  }
}

export const readChain: Rule = (node, read) => {
  const [start, ...steps] = node.named;
  return steps.reduce((value, step) => applyStep(value, step, read), read.visit(start));
};

/** `new Pump.named()` and `const Pump()`. */
export const readCreation: Rule = (node, read) => {
  const type = node.child('named_type');
  read.dismiss(node.child('const_builtin'));
  const callee = readPath([...(type?.ofType('type_identifier') ?? []), ...node.ofType('identifier')], read);
  return readCall(callee, node, read, readTypeArguments(type, read));
};
