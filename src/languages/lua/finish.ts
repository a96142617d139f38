/** Turns a file's tables and locals into what `require` gives for it. */
import type { Node } from 'web-tree-sitter';
import type { CodeSymbol, FileFacts } from '../../model.js';
import { isCallable } from '../../symbols.js';
import type { ParsedFile } from '../language.js';
import { RETURNED } from './syntax.js';

/** A returned table with more entries than this is data. */
const MOST_PLAIN_FIELDS = 40;

function hasBehaviour(symbol: CodeSymbol): boolean {
  return isCallable(symbol) || symbol.members.some(hasBehaviour);
}

function hasMethods(table: CodeSymbol): boolean {
  return table.members.some((member) => member.signature.startsWith(':'));
}

/** A table with functions in it is a class or a module; any other is data, whose keys are not listed. */
function settle(symbol: CodeSymbol, isMember: boolean): CodeSymbol {
  if (isCallable(symbol)) return symbol;
  if (!hasBehaviour(symbol)) {
    const kind = isMember ? 'field' : /^[A-Z][A-Z\d_]+$/.test(symbol.name) ? 'constant' : 'variable';
    return { ...symbol, kind, members: [] };
  }
  const members = symbol.members.map((member) => settle(member, true));
  if (symbol.kind === 'extension') return { ...symbol, members };
  const kind = hasMethods(symbol) ? 'class' : 'module';
  return { ...symbol, kind, signature: `${kind} ${symbol.name}`, members };
}

function asTopLevel(member: CodeSymbol): CodeSymbol {
  return isCallable(member) ? { ...member, kind: 'function' } : settle(member, false);
}

/** What the file returns, looking through `setmetatable(M, …)`. */
function returnedValue(file: ParsedFile): Node | undefined {
  let last = file.root.lastNamedChild;
  while (last && (last.type === 'comment' || last.type === 'empty_statement')) last = last.previousNamedSibling;
  const value = last?.type === 'return_statement' ? last.firstNamedChild?.firstNamedChild : undefined;
  const isWrapped = value?.type === 'function_call' && file.text.startsWith('setmetatable', value.startIndex);
  return (isWrapped ? value.childForFieldName('arguments')?.firstNamedChild : value) ?? undefined;
}

/** `return { name = value }` exports the local that each value names, or else the field itself. */
function exportFields(table: Node, facts: FileFacts, file: ParsedFile): void {
  const byName = new Map(facts.symbols.map((symbol) => [symbol.name, symbol]));
  const aliases: [exported: string, local: string][] = [];
  for (const field of table.namedChildren) {
    const name = file.textOf(field?.childForFieldName('name'));
    if (!field || !/^[A-Za-z]\w*$/.test(name)) continue;
    const local = byName.get(file.textOf(field.childForFieldName('value'))) ?? byName.get(name);
    if (local) {
      local.exported = true;
      if (local.name !== name) aliases.push([name, local.name]);
    } else if (table.namedChildCount <= MOST_PLAIN_FIELDS) {
      const line = field.startPosition.row + 1;
      facts.symbols.push({ name, kind: 'variable', signature: name, line, endLine: line, exported: true, members: [] });
    }
  }
  if (aliases.length > 0) facts.exportAliases = Object.fromEntries(aliases);
}

export function finishLua(facts: FileFacts, file: ParsedFile): void {
  const returned = returnedValue(file);
  if (returned?.type === 'table_constructor') exportFields(returned, facts, file);
  const name = returned?.type === 'identifier' ? file.textOf(returned) : undefined;
  const isPlainModule = (symbol: CodeSymbol): boolean =>
    symbol.name === name && !isCallable(symbol) && !hasMethods(symbol);
  facts.symbols = facts.symbols
    .flatMap((symbol) => {
      if (isPlainModule(symbol)) {
        facts.about ??= symbol.doc;
        return symbol.members.map(asTopLevel);
      }
      if (symbol.name === name) facts.exportAliases = { [RETURNED]: name };
      const exported = symbol.exported || symbol.name === name;
      // Setting a value in another module's table defines nothing.
      const isKept = hasBehaviour(symbol) || (exported && symbol.kind !== 'extension');
      return isKept ? settle({ ...symbol, exported }, false) : [];
    })
    .sort((left, right) => left.line - right.line);
}
