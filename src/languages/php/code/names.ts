/** Names, types and `use` statements. */
import { memoizeWeakly } from '../../../base/collections.js';
import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import { lastPart, readLinkedName } from '../../code/qualified.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, readEither, readLast } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';

/** Each as it starts a fully qualified name. */
const namespacesIn = memoizeWeakly((program: SyntaxNode) => {
  const names = program.ofType('namespace_definition').map((each) => each.get('name')?.text);
  return new Set((names.length > 0 ? names : [undefined]).map((name) => (name ? `\\${name}\\` : '\\')));
});

/** A file has no link to itself, so a name in its own namespace is looked up as a bare one. */
const readQualified: Rule = (node, read) => {
  let program = node;
  while (program.parent) program = program.parent;
  const name = lastPart(node);
  const prefix = node.text.slice(0, -name.text.length);
  const isDeclaredHere = namespacesIn(program).has(prefix) && declaredIn(program).has(name.text);
  if (!isDeclaredHere) return readLinkedName(node, read);
  read.dismiss({ text: prefix, start: node.start });
  return read.name(name);
};

const declaredIn = memoizeWeakly((program: SyntaxNode) => {
  const inNamespaces = program.ofType('namespace_definition').flatMap((each) => each.get('body')?.named ?? []);
  return new Set([...program.named, ...inNamespaces].map((each) => each.get('name')?.text));
});

/** The object that `self`, `static` or `parent` stands for. */
export function readRelative(word: Word | undefined, read: CodeReader): ExpressionId | undefined {
  if (!word || !/^(?:self|static|parent|\$this)$/i.test(word.text)) return undefined;
  read.dismiss(word);
  return word.text.toLowerCase() === 'parent' ? read.super() : read.self();
}

export function readPrimitive(word: Word, read: CodeReader): ExpressionId {
  const name = word.text.toLowerCase();
  read.dismiss(word);
  if (/^(?:void|null|never|false)$/.test(name)) return NOTHING;
  return /^(?:array|string|int|float|bool)$/.test(name) ? read.builtin(name) : UNKNOWN;
}

const readUseClause: Rule = (node, read) => {
  if (!node.first) return;
  read.dismiss(node.first.child('namespace_name'));
  read.imported(lastPart(node.first), node.get('alias'));
};

export const NAME_RULES: Rules = {
  name: (node, read) => read.name(node),
  ...forTypes('qualified_name relative_name', readQualified),
  variable_name: (node, read) => readRelative(node, read) ?? read.name(node),
  named_type: (node, read) => readRelative(node, read) ?? read.instance(read.visit(node.first)),
  ...forTypes('primitive_type bottom_type', readPrimitive),
  optional_type: readLast,
  ...forTypes('union_type intersection_type disjunctive_normal_form_type type_list', readEither),
  namespace_use_clause: readUseClause,
  ...forTypes('namespace_name php_tag text cast_type declare_directive goto_statement named_label_statement', dismiss),
};
