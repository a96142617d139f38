/** Imports and exports. What an imported name means is known from the file's links. */
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes } from '../../code/rules.js';
import { declareBinding } from './bindings.js';
import { readTypedefImports } from './jsdoc.js';
import { isFunction, keyOf, specifierOf } from './nodes.js';

const COMMONJS = /\brequire\(|\bexports\b/;

/** `require('a')` or `await import('a')` */
function isLoading(node: SyntaxNode | undefined): boolean {
  const call = node?.type === 'await_expression' ? node.first : node;
  return specifierOf(call) !== undefined && (call !== node || !call?.has('import'));
}

function isPlainProperty(part: SyntaxNode): boolean {
  return part.type === 'shorthand_property_identifier_pattern' || part.get('value')?.type === 'identifier';
}

/** Reads `const a = require('a')` and its like as the imports that they are. Says whether it was one. */
export function readRequired(target: SyntaxNode | undefined, value: SyntaxNode | undefined, read: CodeReader): boolean {
  const member = value?.type === 'member_expression' ? value.get('property') : undefined;
  const loading = member ? value?.get('object') : value;
  if (!isLoading(loading)) return false;
  if (target?.type === 'identifier') read.imported(member ?? target, target);
  else if (!member && target?.type === 'object_pattern' && target.named.every(isPlainProperty))
    for (const part of target.named) read.imported(keyOf(part.get('key')) ?? part, part.get('value'));
  else return false;
  read.dismiss(loading);
  return true;
}

const readImportClause: Rule = (node, read) => {
  for (const part of node.named) {
    if (part.type === 'identifier') read.imported(part);
    else read.visit(part);
  }
};

const readSpecifier: Rule = (node, read) => {
  const [name, alias] = [keyOf(node.get('name')), keyOf(node.get('alias'))];
  if (alias?.text === name?.text) read.dismiss(alias);
  read.imported(name, alias);
};

function readExportList(list: SyntaxNode, read: CodeReader): void {
  for (const specifier of list.named) {
    read.name(specifier.get('name'), 'import');
    read.dismiss(specifier.get('alias'));
  }
}

const readExport: Rule = (node, read) => {
  const [list, value] = [node.child('export_clause'), node.get('value') ?? (node.has('=') ? node.last : undefined)];
  if (list && !node.get('source')) readExportList(list, read);
  else if (node.has('namespace')) read.dismiss(node.last);
  else if (value?.type === 'identifier') read.name(value, 'import');
  else if (value) {
    const ownName = isFunction(value) || value.type === 'class' ? value.get('name') : undefined;
    declareBinding(ownName ?? { text: 'default', start: (node.child('default') ?? value).start }, { value }, read);
  }
  // A class reads the decorators in front of its `export`.
  else read.visitChildren(node, ...node.ofType('decorator'));
};

/** `import a = b.c` */
const readImportAlias: Rule = (node, read) =>
  void read.declare('import', node.first, { value: read.use(read.visit(node.last), 'import') });

/** A file with no module syntax is a script, whose names all other files see. */
const readProgram: Rule = (node, read) => {
  const isModule = node.has('import_statement', 'export_statement') || COMMONJS.test(node.text);
  if (!isModule) read.declaration().modifiers = ['global'];
  readTypedefImports(node, read);
  read.visitChildren(node);
};

export const MODULE_RULES: Rules = {
  program: readProgram,
  export_statement: readExport,
  import_alias: readImportAlias,
  ...forTypes('import_clause import_require_clause', readImportClause),
  ...forTypes('import_specifier export_specifier', readSpecifier),
  ...forTypes('namespace_import namespace_export import_attribute', dismiss),
};
