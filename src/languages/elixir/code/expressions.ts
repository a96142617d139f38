import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import { readLinkedName } from '../../code/qualified.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, readLast, readNothing } from '../../code/rules.js';
import { readPattern, readStruct } from './patterns.js';
import { atomName, isModuleName, operatorOf } from './syntax.js';

/** An atom after a module names its function, as in `{Mailer, :deliver, []}` and in a route. */
export function readInOrder(nodes: readonly SyntaxNode[], read: CodeReader): ExpressionId[] {
  const values: ExpressionId[] = [];
  for (const [at, node] of nodes.entries()) {
    const name = node.type === 'atom' && isModuleName(nodes[at - 1]) ? atomName(node) : undefined;
    if (name) read.member(read.classOf(values[at - 1] ?? UNKNOWN), name, 'method-reference');
    values.push(name ? read.text('atom', name) : read.visit(node));
  }
  return values;
}

/** Any other atom may name the field of some struct. */
const readAtom: Rule = (node, read) => {
  const name = atomName(node) ?? node;
  read.member(UNKNOWN, name);
  return read.text('atom', name);
};

const readMap: Rule = (node, read) => {
  const content = node.child('map_content');
  const update = operatorOf(content?.first) === '|' ? content?.first : undefined;
  const original = read.optional(update?.get('left'));
  const whole = readStruct(node, read) ?? original;
  for (const entry of update?.all('right') ?? content?.named ?? []) {
    if (entry.type !== 'keywords' || whole === undefined) read.visit(entry);
    else
      for (const pair of entry.named) {
        read.member(whole, atomName(pair.get('key')), 'write');
        read.visit(pair.get('value'));
      }
  }
  return whole;
};

const readString: Rule = (node, read) => {
  const contents = node.ofType('quoted_content');
  read.dismiss(...contents, ...node.ofType('sigil_name', 'sigil_modifiers', 'escape_sequence'));
  if (node.child('sigil_name')?.text === 'w' && !node.has('interpolation')) {
    const words = contents.flatMap(({ text }) => text.match(/\S+/g) ?? []);
    return read.spell(UNKNOWN, { items: words.map((value) => read.spell(UNKNOWN, { value })) });
  }
  const joins = node
    .ofType('quoted_content', 'interpolation')
    .map((part) => (part.type === 'interpolation' ? (readLast(part, read) ?? UNKNOWN) : read.text('string', part)));
  return node.named.length === 1 && contents.length === 1 ? joins[0] : read.spell(UNKNOWN, { joins });
};

const readKeywords: Rule = (node, read) => {
  const keys = node.named.map((pair) => {
    read.visit(pair.get('key'));
    return read.spell(UNKNOWN, { value: atomName(pair.get('key'))?.text ?? '' });
  });
  return read.spell(UNKNOWN, { keys, items: node.named.map((pair) => read.visit(pair.get('value'))) });
};

const readList: Rule = (node, read) =>
  node.first?.type === 'keywords' ? read.visit(node.first) : read.spell(UNKNOWN, { items: read.visitAll(node.named) });

const readTruthValue: Rule = (node, read) => {
  read.dismiss(node);
  return read.spell(UNKNOWN, { value: node.text });
};

const readClause: Rule = (node, read) =>
  read.block(() => {
    // The left sides of `cond` are conditions, and that of `after` is a time.
    const isTest = node.parent?.type === 'after_block' || node.parent?.parent?.get('target')?.text === 'cond';
    if (isTest) read.visit(node.get('left'));
    else readPattern(node.get('left'), UNKNOWN, read);
    return read.visit(node.get('right'));
  });

export const EXPRESSION_RULES: Rules = {
  alias: (node, read) => readLinkedName(node, read),
  dot: (node, read) => (isModuleName(node) ? readLinkedName(node, read) : read.visitChildren(node)),
  atom: readAtom,
  map: readMap,
  tuple: (node, read) => read.spell(UNKNOWN, { items: readInOrder(node.named, read) }),
  list: readList,
  keywords: readKeywords,
  boolean: readTruthValue,
  ...forTypes('string charlist sigil quoted_atom quoted_keyword', readString),
  ...forTypes('keyword char integer float', dismiss),
  nil: readNothing,
  stab_clause: readClause,
  do_block: (node, read) => read.block(() => read.visitAll(node.named).at(-1)),
  ...forTypes('body block', readLast),
};
