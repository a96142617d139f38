/** Conditions, patterns, loops and the other statements that bind names. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import {
  bothHold,
  eitherHolds,
  type Findings,
  forTypes,
  NO_FINDINGS,
  negated,
  readBlock,
  readBothSides,
  readReturn,
  typeTest,
} from '../../code/rules.js';
import { readTypeIn } from './types.js';

const LEAVING = /^(?:return|break|continue|throw|rethrow)\b/;

function readCondition(node: SyntaxNode | undefined, read: CodeReader): Findings {
  const readInner = (inner: SyntaxNode | undefined): Findings => {
    let findings = NO_FINDINGS;
    read.nested(() => {
      findings = readCondition(inner, read);
    });
    return findings;
  };
  const type = node?.type;
  if (node && type === 'parenthesized_expression') return readInner(node.first);
  if (node && type === 'unary_expression' && node.first?.text === '!') return negated(readInner(node.last));
  if (node && type === 'type_test_expression') {
    const findings = typeTest(read.visit(node.first), readTypeIn(node.last, read) ?? UNKNOWN);
    return node.last?.first?.text.endsWith('!') ? negated(findings) : findings;
  }
  if (node && (type === 'logical_and_expression' || type === 'logical_or_expression')) {
    const join = type === 'logical_and_expression' ? bothHold : eitherHolds;
    const [first, ...rest] = node.named.filter((part) => !part.type.endsWith('_operator'));
    return rest.reduce((left, right) => join(left, read, () => readInner(right)), readInner(first));
  }
  read.visit(node);
  return NO_FINDINGS;
}

function isPattern({ type }: SyntaxNode): boolean {
  return type.endsWith('_pattern');
}

/** In `Pump(speed: var s, :final name)` each part matches a member. */
function bindFields(pattern: SyntaxNode, subject: ExpressionId, declares: boolean, read: CodeReader): void {
  const object = readTypeIn(pattern, read) ?? subject;
  pattern.children.forEach((part, at) => {
    if (!isPattern(part)) return;
    const [label, colon] = [pattern.children[at - 2], pattern.children[at - 1]];
    const name = label?.type === 'identifier' ? label : (part.child('variable_pattern') ?? part).child('identifier');
    const place = String(pattern.children.slice(0, at).filter(isPattern).length);
    bindPattern(part, colon?.type === ':' ? read.member(object, name) : read.field(object, place), declares, read);
  });
}

/** With `declares`, a bare name is a new variable, as it is after `var`. */
function bindPattern(pattern: SyntaxNode, subject: ExpressionId, declares: boolean, read: CodeReader): void {
  const name = pattern.child('identifier');
  read.nested(() => {
    if (pattern.type === 'object_pattern' || pattern.type === 'record_pattern')
      bindFields(pattern, subject, declares, read);
    else if (pattern.type === 'variable_pattern' || (pattern.type === 'constant_pattern' && declares && name))
      read.declare('variable', name, { type: readTypeIn(pattern, read), value: subject });
    else {
      const isCollection = /^(?:list|map)_/.test(pattern.type);
      const inner = readTypeIn(pattern, read) ?? (isCollection ? read.part(subject, 'element') : subject);
      bindAmong(
        pattern.named.filter(({ type }) => type !== 'named_type'),
        inner,
        declares,
        read,
      );
    }
    return UNKNOWN;
  });
}

/** Binds the patterns among these nodes and reads the others. Gives the value of the last. */
function bindAmong(
  nodes: readonly SyntaxNode[],
  subject: ExpressionId,
  declares: boolean,
  read: CodeReader,
): ExpressionId {
  let last = UNKNOWN;
  for (const node of nodes) {
    if (isPattern(node)) bindPattern(node, subject, declares, read);
    else last = read.visit(node);
  }
  return last;
}

function leaves(side: SyntaxNode): boolean {
  return LEAVING.test((side.type === 'block' ? side.last : side)?.text ?? '');
}

const readIf: Rule = (node, read) => {
  const sides = [node.get('consequence'), node.get('alternative')];
  const [condition, ...matching] = node.named.filter((part) => !sides.includes(part));
  if (matching.length === 0) return readBothSides(readCondition(condition, read), sides, read, leaves);
  const matched = read.block(() =>
    bindAmong([...matching, ...node.all('consequence')], read.visit(condition), false, read),
  );
  return read.either([matched, ...read.visitAll(node.all('alternative'))]);
};

const readSwitch: Rule = (node, read) => {
  const subject = read.visit(node.get('condition'));
  const cases = node.child('switch_block')?.named ?? node.ofType('switch_expression_case');
  return read.either(cases.map((each) => read.block(() => bindAmong(each.named, subject, false, read))));
};

const readLoopHead: Rule = (node, read) => {
  if (!node.has('in')) return read.visitChildren(node);
  const value = read.part(read.visit(node.last), 'item');
  const pattern = node.named.find(isPattern);
  if (pattern) bindPattern(pattern, value, true, read);
  else read.declare('variable', node.get('name') ?? node.child('identifier'), { type: readTypeIn(node, read), value });
};

/** `on Type`, `catch (error)` and their block are siblings. */
const readTry: Rule = (node, read) => {
  let type: ExpressionId | undefined;
  let names: SyntaxNode[] = [];
  for (const part of node.named) {
    if (part.type === 'named_type') type = read.visit(part);
    else if (part.type === 'catch_clause') names = part.first?.named ?? [];
    else {
      read.block(() => {
        for (const [at, name] of names.entries())
          read.declare('variable', name, { type: at === 0 ? (type ?? UNKNOWN) : UNKNOWN });
        read.visit(part);
      });
      [type, names] = [undefined, []];
    }
  }
};

export const STATEMENT_RULES: Rules = {
  block: readBlock,
  ...forTypes('for_statement for_element', (node, read) => read.block(() => read.visitAll(node.named).at(-1))),
  ...forTypes('if_statement if_element conditional_expression', readIf),
  ...forTypes('logical_and_expression logical_or_expression', (node, read) => {
    readCondition(node, read);
    return read.literal('bool');
  }),
  ...forTypes('switch_statement switch_expression', readSwitch),
  for_loop_parts: readLoopHead,
  try_statement: readTry,
  return_statement: readReturn,
  pattern_variable_declaration: (node, read) =>
    void bindAmong(node.named.slice(0, -1), read.visit(node.last), true, read),
};
