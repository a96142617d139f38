import type { Node } from 'web-tree-sitter';
import type { ImportedName, ImportFact } from '../../model/facts.js';
import { blankComments } from '../../syntax/masking.js';
import type { Captures, ParsedFile } from '../language.js';
import { PYTHON_SYNTAX } from './syntax.js';

function importedNames(list: string): ImportedName[] {
  return list
    .split(',')
    .map((item) => item.trim().split(' as '))
    .flatMap(([name, alias]) => (name ? [{ name: name.replaceAll(' ', ''), alias }] : []));
}

/** Reads one `import` or `from` statement that has no comments in it. */
export function parseImport(statement: string): ImportFact[] {
  const text = statement.replace(/[\s\\()]+/g, ' ').trim();
  const from = /^from\b(.*?)\bimport\b(.*)$/.exec(text);
  if (from) return [{ specifier: (from[1] ?? '').replaceAll(' ', ''), names: importedNames(from[2] ?? '') }];
  return importedNames(text.slice('import'.length)).map(({ name, alias }) => ({ specifier: name, alias }));
}

function circumstancesOf(statement: Node, file: ParsedFile): Pick<ImportFact, 'lazy' | 'typeOnly'> {
  const circumstances: Pick<ImportFact, 'lazy' | 'typeOnly'> = {};
  if (statement.startPosition.column === 0) return circumstances;
  for (let outer = file.root.childWithDescendant(statement); outer && outer.id !== statement.id; ) {
    const inner: Node | null = outer.childWithDescendant(statement);
    if (outer.type === 'function_definition') circumstances.lazy = true;
    if (outer.type === 'if_statement' && inner?.type === 'block') {
      if (/^(?:\w+\.)?TYPE_CHECKING$/.test(file.textOf(outer.childForFieldName('condition'))))
        circumstances.typeOnly = true;
    }
    outer = inner;
  }
  return circumstances;
}

export function readPythonImport(captures: Captures, file: ParsedFile): ImportFact[] {
  const statement = captures.import as Node;
  const circumstances = circumstancesOf(statement, file);
  return parseImport(blankComments(file.textOf(statement), PYTHON_SYNTAX)).map((fact) => ({
    ...fact,
    ...circumstances,
  }));
}
