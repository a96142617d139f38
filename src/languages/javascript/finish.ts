/** What can be said only once the whole file is read: which names it exports, and so which are worth listing. */

import type { FileFacts, ImportFact } from '../../model/facts.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { hasModifier, isCallable } from '../../model/symbols.js';
import { namesakeDoc } from '../common/documentation.js';
import type { ParsedFile } from '../language.js';
import { TRANSPARENT } from './bindings.js';
import { type Export, exportsOf } from './exports.js';
import { importsInComments, repairedImports } from './imports.js';
import { markTypeUses } from './type-uses.js';

const PROGRAM = /^#!|\n[ \t]*if \((?:require\.main ===? module|import\.meta\.main)\b/;
/** A comment above a file's imports that is about them. */
const SECTION_HEADING = /^(?:\w+ )?(?:dependencies|imports?|requirements|requires|modules|libraries)\.?$/i;
const MODULE_SYNTAX = /\b(?:import|exports?|require)\b/;

function isData(symbol: CodeSymbol): boolean {
  return (symbol.kind === 'constant' || symbol.kind === 'variable') && symbol.members.length === 0;
}

function flatten(symbols: readonly CodeSymbol[], isNested: boolean = false): CodeSymbol[] {
  return symbols.flatMap((symbol) => {
    if (symbol.members.length > 0) symbol.members = flatten(symbol.members, true);
    if (symbol.name !== TRANSPARENT) return [symbol];
    // The functions in a store's set-up need no `export` to be its actions.
    for (const member of isNested ? symbol.members : []) member.exported ||= isCallable(member);
    return symbol.members;
  });
}

/** Drops private data, and the field that `this.run = this.run.bind(this)` seems to make. */
function settle(symbols: readonly CodeSymbol[]): CodeSymbol[] {
  const methods = new Set(symbols.filter(isCallable).map(({ name }) => name));
  const kept = symbols.filter((symbol) =>
    symbol.kind === 'field'
      ? !methods.has(symbol.name)
      : !isData(symbol) || (symbol.exported && !methods.has(symbol.name)),
  );
  for (const symbol of kept) {
    if (hasModifier(symbol, 'alias')) symbol.kind = 'type';
    if (symbol.members.length > 0) symbol.members = settle(symbol.members);
  }
  return kept;
}

/** For each imported name, the fact that would export it again under another. */
function reexporters(imports: readonly ImportFact[]): Map<string, (alias: string) => ImportFact> {
  const byLocal = new Map<string, (alias: string) => ImportFact>();
  for (const fact of imports) {
    if (fact.reexport) continue;
    const base = {
      specifier: fact.specifier,
      form: fact.form,
      typeOnly: fact.typeOnly,
      usedAs: fact.usedAs,
      lazy: fact.lazy,
      reexport: true,
    };
    if (fact.alias) byLocal.set(fact.alias, (alias) => ({ ...base, alias }));
    for (const { name, alias: local } of fact.names ?? [])
      byLocal.set(local ?? name, (alias) => ({ ...base, names: [{ name, alias }] }));
  }
  return byLocal;
}

function constantFor({ name, node }: Export): CodeSymbol {
  const [line, endLine] = [node.startPosition.row + 1, node.endPosition.row + 1];
  return { name, kind: 'constant', signature: name, line, endLine, exported: true, members: [] };
}

function applyExports(facts: FileFacts, exports: readonly Export[]): void {
  const imported = reexporters(facts.imports);
  const defined = new Set(facts.symbols.map(({ name }) => name));
  const locals = new Set<string>();
  const aliases: [string, string][] = [];
  for (const entry of exports) {
    const { name, local } = entry;
    if (local === undefined) {
      if (!defined.has(name)) facts.symbols.push(constantFor(entry));
      defined.add(name);
      continue;
    }
    const reexport = imported.get(local);
    if (reexport) facts.imports.push(reexport(name));
    else {
      locals.add(local);
      if (name !== local) aliases.push([name, local]);
    }
  }
  for (const symbol of facts.symbols) symbol.exported ||= locals.has(symbol.name);
  if (aliases.length > 0) facts.exportAliases = Object.fromEntries(aliases);
}

export function finishJavascript(facts: FileFacts, file: ParsedFile): void {
  // A classic script's functions are global.
  if (/\.[jt]s$/.test(file.path) && !MODULE_SYNTAX.test(file.text))
    for (const symbol of facts.symbols) symbol.exported ||= !isData(symbol);
  facts.symbols = flatten(facts.symbols);
  markTypeUses(
    facts.imports.filter(({ form, lazy }) => form === undefined && !lazy),
    file,
  );
  applyExports(facts, exportsOf(file));
  facts.symbols = settle(facts.symbols).sort((left, right) => left.line - right.line);
  facts.imports = facts.imports.concat(importsInComments(file), repairedImports(file));
  if (SECTION_HEADING.test(facts.about ?? '')) facts.about = undefined;
  facts.about ??= namesakeDoc(file.path, facts.symbols);
  facts.entry = PROGRAM.test(file.text) || undefined;
}
