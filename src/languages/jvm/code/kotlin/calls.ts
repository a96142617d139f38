import { type ExpressionId, TRAILING_LABEL, UNKNOWN } from '../../../../model/code.js';
import { callWith, classNamedBy, labelledBy } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { nameIn, readEnd, wordIn } from './types.js';

/** `holders` have the type arguments, the arguments and a trailing lambda among their children. */
export function readCall(callee: ExpressionId, holders: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const partsOf = (type: string): SyntaxNode[] => holders.flatMap((holder) => holder.child(type)?.named ?? []);
  const typeArguments = read.visitAll(partsOf('type_arguments'));
  const given = partsOf('value_arguments');
  const names = given.map((each) => (each.has('=') ? nameIn(each) : undefined));
  for (const name of names) if (name) read.label(labelledBy(callee, read), name);
  const values = given.map((each) => readEnd(each, read));
  const lambda = read.visitAll(partsOf('annotated_lambda')).slice(-1);
  const labels = [...names.map((name) => name?.text ?? ''), ...lambda.map(() => TRAILING_LABEL)];
  return callWith(
    callee,
    {
      arguments: [...values, ...lambda],
      labels: labels.some(Boolean) ? labels : undefined,
      typeArguments: typeArguments.length > 0 ? typeArguments : undefined,
      spreads: given.some((each) => each.has('spread_expression')) || undefined,
    },
    read,
  );
}

/** The grammar reads `f(x) { … }` as a call of the result of `f(x)`. */
const readCallExpression: Rule = (node, read) => {
  const [inner, suffix] = [node.first, node.last];
  const isTrailing =
    inner?.type === 'call_expression' && !suffix?.has('value_arguments') && !inner.last?.has('annotated_lambda');
  const holders = [isTrailing ? inner.last : undefined, suffix].filter((each) => each !== undefined);
  const result = readCall(read.visit(isTrailing ? inner.first : inner), holders, read);
  const call = read.code.expressions[result];
  const isList = inner?.type === 'simple_identifier' && /^(?:array|list|set)Of$/.test(inner.text);
  return isList && call?.form === 'call' ? read.spell(result, { items: call.arguments }) : result;
};

const readInfixCall: Rule = (node, read) => {
  const [left, name, right] = node.children;
  return callWith(read.member(read.visit(left), wordIn(name)), { arguments: [read.visit(right)] }, read);
};

/** `::total`, `Cart::total` and `Cart::class` */
const readReference: Rule = (node, read) => {
  const written = node.child('type_identifier');
  if (written?.text === 'this') read.dismiss(written);
  const owner = written?.text === 'this' ? read.self() : written ? read.name(wordIn(written)) : undefined;
  if (node.has('class')) return read.literal('Class', read.instance(owner ?? UNKNOWN));
  return owner === undefined
    ? read.name(nameIn(node), 'method-reference')
    : read.member(owner, nameIn(node), 'method-reference');
};

/** `@[A B(x)]`, as every annotation is written for the parser. */
const readAnnotation: Rule = (node, read) => {
  const written = node.ofType('user_type', 'constructor_invocation').map((each) => {
    const type = read.visit(each.type === 'user_type' ? each : each.first);
    return read.use(readCall(classNamedBy(type, read), [each], read), 'annotation');
  });
  read.dismiss(node.child('use_site_target'));
  return written[0];
};

export const CALL_RULES: Rules = {
  annotation: readAnnotation,
  file_annotation: readAnnotation,
  call_expression: readCallExpression,
  infix_expression: readInfixCall,
  callable_reference: readReference,
};
