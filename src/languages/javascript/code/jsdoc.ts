/** The types in doc comments, as far as they are made of names that the file has. */
import { memoizeWeakly } from '../../../base/collections.js';
import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';

const LONGEST_COMMENT = 3000;
/** Nodes whose comment is also that of the function or variable inside them. */
const WRAPPERS =
  /^(?:variable_declarator|(?:lexical|variable)_declaration|(?:export|expression)_statement|assignment_expression|pair|field_definition)$/;
const TAG = /@(param|returns?|type)\s*\{([^{}\n]{1,200})\}(?:\s+\[?([\w$.]+))?/dg;
/** `Cart`, `?Cart[]`, `Promise<Cart | null>` or `import('./cart').Cart`. */
const TYPE =
  /^(?:(?<container>Promise|Array|Set)\.?<)?[?!]?(?:import\(['"](?<specifier>[^'"]+)['"]\)\.)?(?<name>[A-Z][\w$]*)(?<list>\[\])?(?:\s*\|\s*(?:null|undefined)|[>=])*$/d;
const TYPEDEF = /@typedef\s*\{import\(['"]([^'"\n]+)['"]\)\.([\w$]+)\}\s+([\w$]+)/g;
const CLASS_NAME = /\bclass ([A-Z][\w$]*)/g;

function sourceOf(root: SyntaxNode): string {
  return root.derive('source', { start: 0, end: root.end }).text;
}

/** The names that a file's code imports or its classes have. Any other may be of a type that only a comment describes. */
const namesIn = memoizeWeakly((root: SyntaxNode) => {
  const imports = root.named.filter(
    ({ type, text }) => type === 'import_statement' || /^[^;()]*\brequire\(/.test(text),
  );
  const imported = imports.flatMap(({ text }) => text.match(/[A-Z][\w$]*/g) ?? []);
  const typedefs = Array.from(sourceOf(root).matchAll(TYPEDEF), (match) => match[3]);
  return new Set([...imported, ...typedefs, ...Array.from(root.text.matchAll(CLASS_NAME), (match) => match[1])]);
});

function commentOn(node: SyntaxNode): Word | undefined {
  let outer = node;
  while (outer.parent && WRAPPERS.test(outer.parent.type)) outer = outer.parent;
  const before = node.derive('comment', { start: Math.max(0, outer.start - LONGEST_COMMENT), end: outer.start });
  const text = before.text.trimEnd();
  const opening = text.endsWith('*/') ? text.lastIndexOf('/*') : -1;
  return opening >= 0 && text[opening + 2] === '*'
    ? { text: text.slice(opening), start: before.start + opening }
    : undefined;
}

function rootOf(node: SyntaxNode): SyntaxNode {
  let root = node;
  while (root.parent) root = root.parent;
  return root;
}

function readType({ text, start }: Word, node: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const match = TYPE.exec(text);
  const { container, specifier, name, list } = match?.groups ?? {};
  if (!name || !(specifier || namesIn(rootOf(node)).has(name))) return undefined;
  const word = { text: name, start: start + (match?.indices?.groups?.name?.[0] ?? 0) };
  const object = read.instance(
    specifier ? read.member(read.add({ form: 'module', specifier }), word) : read.name(word),
  );
  const inner = list ? read.builtin('Array', object) : object;
  return container ? read.builtin(container, inner) : inner;
}

/** `subject` is the name of a parameter, or else `returns` or `type`, each with its `@`. */
export function readDocumentedType(node: SyntaxNode, subject: string, read: CodeReader): ExpressionId | undefined {
  const comment = commentOn(node);
  for (const match of comment?.text.matchAll(TAG) ?? []) {
    const [, tag, text = '', name] = match;
    const about = tag === 'param' ? name : tag === 'type' ? '@type' : '@returns';
    const start = (comment?.start ?? 0) + (match.indices?.[2]?.[0] ?? 0);
    if (about === subject) return readType({ text, start }, node, read);
  }
  return undefined;
}

/** `@typedef {import('./cart').Cart} Cart` */
export function readTypedefImports(root: SyntaxNode, read: CodeReader): void {
  for (const { 1: specifier = '', 2: name = '', 3: alias = '', index: start } of sourceOf(root).matchAll(TYPEDEF)) {
    const value = read.member(read.add({ form: 'module', specifier }), { text: name, start }, 'import');
    read.declare('import', { text: alias, start }, { value, modifiers: ['type-only'] });
  }
}
