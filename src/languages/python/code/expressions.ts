import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import {
  assume,
  assuming,
  forTypes,
  literalOf,
  readLast,
  readName,
  readNothing,
  truthValueOf,
} from '../../code/rules.js';
import { spellFormat } from '../../code/spellings.js';
import { readCondition, readInstanceTest } from './conditions.js';
import { assignTo } from './targets.js';
import { lastName, readType } from './types.js';

/** The builtins that mean something only by their arguments. */
function readSpecialCall(node: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const callee = node.get('function');
  const [first, second, ...rest] = node.get('arguments')?.named ?? [];
  const claim = (): ExpressionId => read.use(read.visit(callee), 'call');
  if (callee?.text === 'super') {
    claim();
    read.visit(node.get('arguments'));
    return read.super();
  }
  if (callee?.text === 'type' && first && !second) {
    claim();
    return read.classOf(read.visit(first));
  }
  if (
    lastName(callee) === 'cast' &&
    second &&
    rest.length === 0 &&
    /^(?:(?:t|typing)\.)?cast$/.test(callee?.text ?? '')
  ) {
    claim();
    read.visit(second);
    return readType(first, read);
  }
  if (callee?.text === 'getattr' && second) {
    claim();
    const object = read.visit(first);
    const name = second.type === 'string' && second.named.length === 3 ? second.child('string_content') : undefined;
    if (!name) read.visit(second);
    return read.either([name ? read.member(object, name) : read.computed(object, node), ...read.visitAll(rest)]);
  }
  return readInstanceTest(node, read) && read.literal('bool');
}

/** For `names.append(x)`, `names.insert(0, x)` and `names.extend(more)`. */
function recordAddition(callee: ExpressionId, given: readonly ExpressionId[], read: CodeReader): void {
  const method = read.mentionIn(callee);
  const last = given.at(-1);
  if (method?.form !== 'member' || last === undefined || read.code.expressions[method.of]?.form !== 'name') return;
  if (method.name === 'extend') read.extend(method.of, last);
  else if (method.name === 'append' || (method.name === 'insert' && given.length === 2))
    read.extend(method.of, read.spell(UNKNOWN, { items: [last] }));
}

const readCall: Rule = (node, read) => {
  const special = readSpecialCall(node, read);
  if (special !== undefined) return special;
  const written = node.get('function');
  const named = read.visit(written);
  // `cls(…)` and `type(self)(…)` make an object without naming its class.
  const isUnnamed = written?.text === 'cls' || read.code.expressions[named]?.form === 'class';
  const callee = isUnnamed ? read.implied(named, node) : named;
  const list = node.get('arguments');
  const given = list?.type === 'argument_list' ? list.named : list ? [list] : [];
  const labels = given.map((each) => (each.type === 'keyword_argument' ? each.get('name') : undefined));
  for (const label of labels) read.label(callee, label);
  const values = given.map((each, at) => read.visit(labels[at] ? each.get('value') : each));
  recordAddition(callee, values, read);
  return read.call(callee, {
    arguments: values,
    labels: labels.some(Boolean) ? labels.map((label) => label?.text ?? '') : undefined,
    spreads: given.some(({ type }) => type.endsWith('_splat')) || undefined,
  });
};

const readAttribute: Rule = (node, read) => {
  const object = read.visit(node.get('object'));
  const name = node.get('attribute');
  if (name?.text !== '__class__') return read.member(object, name);
  read.dismiss(name);
  return read.classOf(object);
};

const readSubscript: Rule = (node, read) => {
  const whole = read.visit(node.get('value'));
  const [index] = node.all('subscript');
  read.visitAll(node.all('subscript'));
  if (index?.type === 'slice') return whole;
  return read.part(whole, 'element', index?.type === 'integer' ? Number(index.text) : undefined);
};

const readString: Rule = (node, read) => {
  const start = node.child('string_start');
  const type = /b/i.test(start?.text ?? '') ? 'bytes' : 'str';
  read.dismiss(start);
  // A string that stands alone is documentation.
  const isText = (part: SyntaxNode): boolean =>
    part.type === 'string_content' && node.parent?.type !== 'expression_statement';
  const parts = node.named.flatMap((part) => {
    if (part.type === 'interpolation') return read.visitAll(part.named)[0] ?? UNKNOWN;
    return isText(part) ? read.text(type, part) : [];
  });
  const [only] = parts;
  return parts.length === 1 && only !== undefined && !node.has('interpolation') ? only : read.template(type, parts);
};

function itemsOf(nodes: readonly SyntaxNode[], read: CodeReader): ExpressionId[] {
  return nodes.map((each) =>
    each.type === 'list_splat' ? read.part(read.visit(each.first), 'item') : read.visit(each),
  );
}

function readDictionary(entries: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const pairs = entries.map((each) =>
    each.type === 'pair' ? read.visitAll(each.named) : [UNKNOWN, read.visit(each.first)],
  );
  const [keys = [], items = []] = [0, 1].map((at) => pairs.map((pair) => pair[at] ?? UNKNOWN));
  const values = items.map((item, at) => (keys[at] === UNKNOWN ? UNKNOWN : item));
  const types = pairs.length === 0 ? [] : [read.either(keys), read.either(values)];
  return read.spell(read.literal('dict', ...types), { keys, items });
}

function collectionOf(type: string): Rule {
  return (node, read) => read.list(type, itemsOf(node.named, read));
}

const readBinary: Rule = (node, read) => {
  const sides = read.visitAll(node.named);
  if (node.has('+')) return read.spell(UNKNOWN, { joins: sides });
  const [left = UNKNOWN, right = UNKNOWN] = sides;
  const [format, given] = [read.code.expressions[left], read.code.expressions[right]];
  if (!node.has('%') || format?.form !== 'text') return UNKNOWN;
  return spellFormat(UNKNOWN, format.value.split(/%[sd]/), given?.form === 'tuple' ? given.parts : [right], read);
};

function comprehensionOf(type: string): Rule {
  return (node, read) =>
    read.block(() => {
      const [body, ...clauses] = node.named;
      for (const clause of clauses) {
        if (clause.type === 'if_clause') assume(readCondition(clause.first, read).ifTrue, read);
        else assignTo(clause.get('left'), read.part(read.either(read.visitAll(clause.all('right'))), 'item'), read);
      }
      return type === 'dict' ? readDictionary(body ? [body] : [], read) : read.literal(type, read.visit(body));
    });
}

const readConditional: Rule = (node, read) => {
  const [consequence, condition, alternative] = node.named;
  const { ifTrue, ifFalse } = readCondition(condition, read);
  return read.either([
    assuming(ifTrue, read, () => read.visit(consequence)),
    assuming(ifFalse, read, () => read.visit(alternative)),
  ]);
};

const readBooleanOperator: Rule = (node, read) => {
  if (node.has('or') && node.get('left')?.type !== 'not_operator') return read.either(read.visitAll(node.named));
  const { ifTrue, ifFalse } = readCondition(node.get('left'), read);
  return assuming(node.has('and') ? ifTrue : ifFalse, read, () => read.visit(node.get('right')));
};

const readYield: Rule = (node, read) => {
  const value = node.first ? read.visit(node.first) : NOTHING;
  const declaration = read.declaration(read.enclosing('function'));
  declaration.modifiers = [...new Set([...(declaration.modifiers ?? []), 'generator' as const])];
  read.returns(read.literal('Iterator', node.has('from') ? read.part(value, 'item') : value));
};

export const EXPRESSION_RULES: Rules = {
  identifier: readName,
  attribute: readAttribute,
  call: readCall,
  subscript: readSubscript,
  string: readString,
  list: collectionOf('list'),
  set: collectionOf('set'),
  dictionary: (node, read) => readDictionary(node.named, read),
  list_comprehension: comprehensionOf('list'),
  set_comprehension: comprehensionOf('set'),
  dictionary_comprehension: comprehensionOf('dict'),
  generator_expression: comprehensionOf('Iterator'),
  conditional_expression: readConditional,
  binary_operator: readBinary,
  concatenated_string: (node, read) => read.template('str', read.visitAll(node.named)),
  boolean_operator: readBooleanOperator,
  yield: readYield,
  await: (node, read) => read.part(read.visit(node.first), 'awaited'),
  named_expression(node, read) {
    const value = read.visit(node.get('value'));
    assignTo(node.get('name'), value, read);
    return value;
  },
  type: (node, read) => readType(node, read),
  none: readNothing,
  integer: literalOf('int'),
  float: literalOf('float'),
  ...forTypes('true false', truthValueOf('bool')),
  ...forTypes('tuple expression_list', (node, read) => read.tuple(read.visitAll(node.named))),
  parenthesized_expression: readLast,
};
