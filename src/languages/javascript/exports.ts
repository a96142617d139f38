/** The exports that stand apart from what they export: `export { a }`, `export default a`, `module.exports = { a }`. */
import type { Node } from 'web-tree-sitter';
import { blankComments } from '../../syntax/masking.js';
import type { ParsedFile } from '../language.js';
import { listedNames } from './imports.js';
import { JAVASCRIPT_SYNTAX, unquote } from './syntax.js';
import { argumentsOf, boundValue, childrenOf, unwrap } from './values.js';

export interface Export {
  name: string;
  /** Absent for a value that has no name of its own. */
  local?: string;
  node: Node;
}

const COMMONJS_EXPORT = /(?<![\w$.])(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?\s*=(?!=)/g;

/** The name of the value, also inside `connect(options)(Page)` or `memo(Page)`. */
function localNameOf(expression: Node | null | undefined, file: ParsedFile): string | undefined {
  let value = boundValue(expression, file);
  while (value?.type === 'call_expression') {
    value = boundValue(argumentsOf(value)[0], file);
    if (value?.type === 'identifier' && !/^[A-Z][a-z]/.test(file.textOf(value))) return undefined;
  }
  return file.textOf(value?.type === 'identifier' ? value : value?.childForFieldName('name')) || undefined;
}

function exportsOfStatement(node: Node, file: ParsedFile): Export[] {
  const head = file.text.slice(node.startIndex, node.startIndex + 32);
  if (/^export\s+(?:async|const|function|interface|class)\b/.test(head) || node.childForFieldName('source')) return [];
  const last = childrenOf(node).at(-1);
  if (last?.type === 'export_clause') {
    const list = blankComments(file.textOf(last), JAVASCRIPT_SYNTAX).slice(1, -1);
    return listedNames(list).map(({ name, alias }) => ({ name: alias ?? name, local: name, node }));
  }
  const isDefault = node.children.some((child) => child?.type === 'default' || child?.type === '=');
  const local = isDefault ? localNameOf(last, file) : undefined;
  return local ? [{ name: 'default', local, node }] : [];
}

function exportsOfObject(object: Node, file: ParsedFile): Export[] {
  return childrenOf(object).flatMap((node) => {
    if (node.type === 'shorthand_property_identifier')
      return [{ name: file.textOf(node), local: file.textOf(node), node }];
    const key = node.childForFieldName('key');
    if (!key || key.type === 'computed_property_name') return [];
    const value = unwrap(node.childForFieldName('value'));
    return [
      { name: unquote(file.textOf(key)), local: value?.type === 'identifier' ? file.textOf(value) : undefined, node },
    ];
  });
}

/** Found by their text, because a query for them would have to capture every assignment in the file. */
function commonJsExports(file: ParsedFile): Export[] {
  return [...file.text.matchAll(COMMONJS_EXPORT)].flatMap(({ 0: text, 1: name, index }): Export[] => {
    const node = file.root.descendantForIndex(index, index + text.length);
    if (node?.type !== 'assignment_expression') return [];
    const value = boundValue(node, file);
    const before = file.text.slice(Math.max(0, index - 80), index);
    const variable = /\b(?:const|let|var) ([\w$]+) = (?:exports = )?$/.exec(before)?.[1];
    if (name === undefined && !variable && value?.type === 'object') return exportsOfObject(value, file);
    const local =
      variable ?? (name === undefined || value?.type === 'identifier' ? localNameOf(node, file) : undefined);
    return local ? [{ name: name ?? 'default', local, node }] : [];
  });
}

export function exportsOf(file: ParsedFile): Export[] {
  const statements = childrenOf(file.root).filter(({ type }) => type === 'export_statement');
  return [...statements.flatMap((node) => exportsOfStatement(node, file)), ...commonJsExports(file)];
}
