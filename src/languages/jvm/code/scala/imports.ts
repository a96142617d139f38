import { FILE } from '../../../../model/code.js';
import { readImportOf, readPath } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import type { Word } from '../../../code/writer.js';
import { wordIn } from './types.js';

/** Inside a definition an import often names the members of a value, of which the file's links know nothing. */
function readSelector(path: readonly Word[], selector: SyntaxNode, read: CodeReader): void {
  const isLocal = read.within !== FILE && path.length === 1;
  if (selector.type === 'namespace_wildcard' || selector.type.includes('type')) {
    read.visitAll(selector.type === 'namespace_wildcard' ? selector.named : [selector]);
    const opened = readPath(path, read, 'import');
    if (read.within !== FILE) read.open(opened);
    return;
  }
  const name = wordIn(selector.get('name') ?? selector) as Word;
  const alias = selector.get('alias')?.type === 'identifier' ? wordIn(selector.get('alias')) : undefined;
  if (isLocal) read.declare('import', alias ?? name, { value: readPath([...path, name], read, 'import') });
  else readImportOf([...path, name], alias, read);
}

/** One statement may hold several clauses, with commas between them. */
const readImport: Rule = (node, read) => {
  const clauses: SyntaxNode[][] = [[]];
  for (const child of node.children) {
    if (child.type === ',') clauses.push([]);
    else if (child.isNamed) clauses.at(-1)?.push(child);
  }
  for (const clause of clauses) {
    const last = clause.pop();
    const path = clause.flatMap((each) => wordIn(each) ?? []);
    for (const selector of last?.type === 'namespace_selectors' ? last.named : last ? [last] : [])
      readSelector(path, selector, read);
  }
};

export const IMPORT_RULES: Rules = {
  import_declaration: readImport,
  export_declaration: readImport,
  package_clause(node, read) {
    read.dismiss(node.get('name'));
    read.visit(node.get('body'));
  },
};
