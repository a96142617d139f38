/** Turns a file's tables and locals into what `require` gives for it. */
import type { Node } from 'web-tree-sitter';
import type { FileFacts } from '../../model/facts.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { hasModifier, isCallable } from '../../model/symbols.js';
import { headerSentence } from '../common/documentation.js';
import { compact } from '../common/signature.js';
import type { ParsedFile } from '../language.js';
import { essenceOf } from './definitions.js';
import { LUA_SYNTAX, RETURNED } from './syntax.js';

/** More plain fields than this in one table are data. */
const MOST_PLAIN_FIELDS = 40;

function hasBehaviour(symbol: CodeSymbol): boolean {
  return isCallable(symbol) || symbol.members.some(hasBehaviour);
}

/** Setting a value in another module's table defines nothing. */
function isListed(symbol: CodeSymbol): boolean {
  return hasBehaviour(symbol) || (symbol.exported && symbol.kind !== 'extension');
}

function withoutData(members: readonly CodeSymbol[]): readonly CodeSymbol[] {
  const behaving = members.filter(hasBehaviour);
  return members.length - behaving.length > MOST_PLAIN_FIELDS ? behaving : members;
}

function hasMethods(table: CodeSymbol): boolean {
  return table.members.some((member) => hasModifier(member, 'instance'));
}

/** A table with functions in it is a class or a module; any other is data, whose keys are not listed. */
function settle(symbol: CodeSymbol, isMember: boolean): CodeSymbol {
  if (isCallable(symbol)) return symbol;
  if (!hasBehaviour(symbol)) {
    const kind = isMember ? 'field' : /^[A-Z][A-Z\d_]+$/.test(symbol.name) ? 'constant' : 'variable';
    return { ...symbol, kind, members: [] };
  }
  const members = withoutData(symbol.members)
    .filter(isListed)
    .map((member) => settle(member, true));
  if (symbol.kind === 'extension') return { ...symbol, members };
  const kind = hasMethods(symbol) ? 'class' : 'module';
  return { ...symbol, kind, signature: `${kind} ${symbol.name}`, members };
}

function returnedValue(file: ParsedFile): Node | undefined {
  let last = file.root.lastNamedChild;
  while (last && (last.type === 'comment' || last.type === 'empty_statement')) last = last.previousNamedSibling;
  return last?.type === 'return_statement' ? essenceOf(last.firstNamedChild?.firstNamedChild, file) : undefined;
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

/** The members of the returned table stand at the top of the file. `M.name = name` exports the local of that name. */
function liftMembers(table: CodeSymbol, symbols: readonly CodeSymbol[]): CodeSymbol[] {
  const others = symbols.filter((symbol) => symbol !== table);
  const locals = new Map(others.filter(hasBehaviour).map((symbol) => [symbol.name, symbol]));
  const lifted = table.members.flatMap((member): CodeSymbol[] => {
    const local = hasBehaviour(member) ? undefined : locals.get(member.name);
    if (!local) return [isCallable(member) ? { ...member, kind: 'function' } : member];
    local.exported = true;
    return [];
  });
  return [...others, ...withoutData(lifted)];
}

/** A module that is one function, which has no name of its own. */
function exportFunction(node: Node, facts: FileFacts, file: ParsedFile): void {
  const signature = RETURNED + compact(file.textOf(node.childForFieldName('parameters')), LUA_SYNTAX);
  const lines = { line: node.startPosition.row + 1, endLine: node.endPosition.row + 1 };
  facts.symbols.push({ name: RETURNED, kind: 'function', signature, ...lines, exported: true, members: [] });
  facts.exportAliases = { [RETURNED]: RETURNED };
}

export function finishLua(facts: FileFacts, file: ParsedFile): void {
  const returned = returnedValue(file);
  if (returned?.type === 'table_constructor') exportFields(returned, facts, file);
  if (returned?.type === 'function_definition') exportFunction(returned, facts, file);
  const name = returned?.type === 'identifier' ? file.textOf(returned) : undefined;
  const own = facts.symbols.find((symbol) => symbol.name === name);
  if (own && !isCallable(own) && !hasMethods(own)) facts.symbols = liftMembers(own, facts.symbols);
  else if (own) {
    own.exported = true;
    facts.exportAliases = { [RETURNED]: own.name };
  }
  facts.symbols = facts.symbols
    .filter(isListed)
    .map((symbol) => settle(symbol, false))
    .sort((left, right) => left.line - right.line);
  // The heading may have sat on a local, such as the first `require`, that is not listed after all.
  facts.about ??= own?.doc ?? headerSentence(file.text, LUA_SYNTAX, facts.symbols);
}
