/** Patterns, and the statements that bind names with them. The grammar leaves both as flat lists. */
import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, readBlock } from '../../code/rules.js';
import { readExpecting } from './chains.js';
import { readUserType, wordOf } from './types.js';

const DEEPEST_PATTERN = 20;

/** Splits at the commas that stand outside brackets. */
function splitAtCommas(parts: readonly SyntaxNode[]): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  let depth = 0;
  for (const part of parts) {
    if (part.type === '(') depth++;
    if (part.type === ')') depth--;
    if (part.type === ',' && depth === 0) groups.push([]);
    else groups.at(-1)?.push(part);
  }
  return groups;
}

/** With `declares`, a bare name is a new variable, as it is after `let`. */
export function bindPattern(
  all: readonly SyntaxNode[],
  subject: ExpressionId,
  declares: boolean,
  read: CodeReader,
  depth: number = 0,
): void {
  if (depth > DEEPEST_PATTERN) return;
  const isBinding = declares || all.some(({ type }) => type === 'value_binding_pattern');
  const parts = all.filter(({ type }) => !/^(?:value_binding_pattern|case|\?|wildcard_pattern)$/.test(type));
  const bind = (inner: readonly SyntaxNode[], value: ExpressionId): void =>
    bindPattern(inner, value, isBinding, read, depth + 1);
  const cast = parts.findIndex(({ type }) => type === 'as' || type === 'is');
  const open = parts.findIndex(({ type }) => type === '(');
  const head = open < 0 ? parts : parts.slice(0, open);
  const [first] = parts;
  if (cast >= 0) bind(parts.slice(0, cast), read.visit(parts[cast + 1]));
  else if (first?.type === 'pattern') bind(first.children, subject);
  else if (first?.type === 'simple_identifier' && parts.length === 1 && isBinding) {
    if (first.text === 'self') read.dismiss(first);
    else read.declare('variable', wordOf(first), { value: subject });
  } else if (open < 0 && head.at(-1)?.type !== 'simple_identifier')
    for (const part of parts) readExpecting(part, subject, read);
  else if (parts.length === 1) read.visit(first);
  else {
    const name = head.at(-1);
    const written = head[0]?.type === 'user_type' ? head[0] : undefined;
    const owner = written ? (readUserType(written, read) ?? UNKNOWN) : subject;
    const isOptional = !written && name?.text === 'some';
    const madeBy = name && read.member(read.classOf(owner), wordOf(name));
    (open < 0 ? [] : splitAtCommas(parts.slice(open + 1, -1))).forEach((item, place) => {
      const isLabelled = item[1]?.type === ':';
      if (isLabelled) read.dismiss(item[0]);
      bind(isLabelled ? item.slice(2) : item, isOptional ? subject : read.field(subject, String(place), madeBy));
    });
  }
}

function readCondition(parts: readonly SyntaxNode[], read: CodeReader): void {
  const equals = parts.findIndex(({ type }) => type === '=');
  if (!parts.some(({ type }) => type === 'value_binding_pattern' || type === 'case')) {
    read.visitAll(parts);
    return;
  }
  const annotation = parts.find(({ type }) => type === 'type_annotation');
  const pattern = parts.slice(0, equals < 0 ? undefined : equals).filter((part) => part !== annotation);
  // `if let pump` unwraps the `pump` that there is, and stays another name for it.
  const value = equals < 0 ? read.visit(pattern.at(-1)) : (read.visitAll(parts.slice(equals + 1))[0] ?? UNKNOWN);
  const type = read.optional(annotation);
  if (equals >= 0) bindPattern(pattern, type ?? value, false, read);
}

/** Reads the conditions after the keyword, and gives what follows them. */
function readConditions(node: SyntaxNode, read: CodeReader): SyntaxNode[] {
  const end = node.children.findIndex(({ type }) => type === '{' || type === 'else');
  for (const condition of splitAtCommas(node.children.slice(1, end))) readCondition(condition, read);
  return node.children.slice(end);
}

const readIf: Rule = (node, read) => {
  const otherwise = node.child('else');
  const isOtherwise = ({ start }: SyntaxNode): boolean => otherwise !== undefined && start >= otherwise.start;
  read.block(() => read.visitAll(readConditions(node, read).filter((part) => !isOtherwise(part))));
  read.visitAll(node.children.filter(isOtherwise));
};

const readFor: Rule = (node, read) => {
  const [item, collection, annotation] = [node.get('item'), node.get('collection'), node.child('type_annotation')];
  const each = read.part(read.visit(collection), 'item');
  read.block(() => {
    bindPattern(item?.children ?? [], read.optional(annotation) ?? each, !item?.has('case'), read);
    read.visitChildren(node, item, collection, annotation);
  });
};

const readSwitch: Rule = (node, read) => {
  const subject = read.visit(node.get('expr'));
  const values = node.ofType('switch_entry').map((entry) =>
    read.block(() => {
      const patterns = entry.ofType('switch_pattern');
      for (const { children } of patterns) bindPattern(children, subject, false, read);
      return read.visitAll(entry.named.filter((part) => !patterns.includes(part))).at(-1) ?? UNKNOWN;
    }),
  );
  return read.either(values);
};

const readCatch: Rule = (node, read) =>
  read.block(() => {
    const pattern = node.get('error');
    if (pattern) bindPattern([pattern], UNKNOWN, false, read);
    else read.declaration(read.declare('variable', undefined, { type: read.builtin('Error') })).name = 'error';
    read.visitChildren(node, pattern);
  });

export const STATEMENT_RULES: Rules = {
  if_statement: readIf,
  guard_statement: (node, read) => void read.visitAll(readConditions(node, read)),
  while_statement: (node, read) => void read.block(() => read.visitAll(readConditions(node, read))),
  for_statement: readFor,
  switch_statement: readSwitch,
  catch_block: readCatch,
  ...forTypes('repeat_while_statement do_statement', readBlock),
  statements(node, read) {
    const values = read.block(() => read.visitAll(node.named));
    return values.length === 1 ? values[0] : UNKNOWN;
  },
  control_transfer_statement(node, read) {
    if (node.has('break', 'continue')) read.dismiss(node);
    else if (node.has('return')) read.returns(read.optional(node.last) ?? NOTHING);
    else read.visitChildren(node);
  },
};
