/** Attributes, which the grammar puts before their item and not in it. */
import { memoizeWeakly } from '../../../base/collections.js';
import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rules } from '../../code/reader.js';
import { conditionIn } from '../cfg.js';
import { readMacroPath, segmentsOf } from './paths.js';
import { readTokens, splitAtCommas, tokensIn } from './tokens.js';

/** The compiler's own attributes, whose arguments name nothing of the program. */
const INERT =
  /^(?:cfg|allow|warn|deny|forbid|expect|doc|repr|inline|must_use|deprecated|feature|link|should_panic|target_feature)$/;
const ANNOTATED =
  /^(?:(?:function|function_signature|struct|union|enum|trait|impl|mod|const|static)_item|field_declaration|enum_variant)$/;

/** For each attribute among a node's children, the child that it stands before. */
const ownersIn = memoizeWeakly((parent: SyntaxNode) => {
  const attributesOf = new Map<SyntaxNode, SyntaxNode[]>();
  let pending: SyntaxNode[] = [];
  for (const child of parent.named) {
    if (child.type === 'attribute_item') pending.push(child);
    else if (pending.length > 0) {
      if (ANNOTATED.test(child.type)) attributesOf.set(child, pending);
      pending = [];
    }
  }
  return { attributesOf, owned: new Set([...attributesOf.values()].flat()) };
});

function attributesOn(item: SyntaxNode): SyntaxNode[] {
  const items = item.parent ? ownersIn(item.parent).attributesOf.get(item) : undefined;
  return items?.flatMap(({ first }) => first ?? []) ?? [];
}

export function hasAttribute(item: SyntaxNode, name: RegExp): boolean {
  return attributesOn(item).some(({ first }) => name.test(first?.text ?? ''));
}

export function conditionOn(item: SyntaxNode): string | undefined {
  return conditionIn(attributesOn(item).map(({ text }) => text));
}

export interface Attributes {
  annotations: ExpressionId[];
  /** The traits of `derive`, also under `cfg_attr`. */
  derived: ExpressionId[];
}

function readDerived(list: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  return splitAtCommas(tokensIn(list)).map((path) => read.instance(read.use(readTokens(path, read), 'subtype')));
}

function readConditional(list: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  const [condition = [], ...attributes] = splitAtCommas(tokensIn(list));
  read.dismiss(...condition);
  return attributes.flatMap((tokens) => {
    const [name, group] = tokens;
    if (name?.text === 'derive') {
      read.dismiss(name);
      return readDerived(group, read);
    }
    if (INERT.test(name?.text ?? '')) read.dismiss(...tokens);
    else readTokens(tokens, read);
    return [];
  });
}

function readAttribute(attribute: SyntaxNode, read: CodeReader): Attributes {
  const [name, list] = [attribute.first?.text ?? '', attribute.get('arguments')];
  if (name === 'derive' || name === 'cfg_attr') {
    read.dismiss(attribute.first);
    return { annotations: [], derived: (name === 'derive' ? readDerived : readConditional)(list, read) };
  }
  const callee = readMacroPath(segmentsOf(attribute.first), read);
  if (INERT.test(name)) read.dismiss(list);
  const given = INERT.test(name) ? [] : splitAtCommas(tokensIn(list));
  const labels = given.map(([label, sign]) => (sign?.type === '=' ? label : undefined));
  read.dismiss(...labels);
  const values = given.map((tokens, at) => readTokens(labels[at] ? tokens.slice(2) : tokens, read));
  const call = read.call(callee, {
    arguments: [...values, ...read.visitAll(attribute.all('value'))],
    labels: labels.map((label) => label?.text ?? ''),
    spreads: true,
  });
  return { annotations: [read.use(call, 'annotation')], derived: [] };
}

export function readAttributes(item: SyntaxNode, read: CodeReader): Partial<Attributes> {
  const all = attributesOn(item).map((attribute) => readAttribute(attribute, read));
  const annotations = all.flatMap((each) => each.annotations);
  return {
    annotations: annotations.length > 0 ? annotations : undefined,
    derived: all.flatMap((each) => each.derived),
  };
}

export const ATTRIBUTE_RULES: Rules = {
  attribute: (node, read) => void readAttribute(node, read),
  attribute_item(node, read) {
    if (!node.parent || !ownersIn(node.parent).owned.has(node)) read.visit(node.first);
  },
};
