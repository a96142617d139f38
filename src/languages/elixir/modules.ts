/** The modules that a file defines and uses, by their full names. */
import type { Node } from 'web-tree-sitter';
import type { FileFacts, ImportFact } from '../../model/facts.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { hasModifier, isContainer } from '../../model/symbols.js';
import { blankComments } from '../../syntax/masking.js';
import type { Captures, ParsedFile } from '../language.js';
import { ELIXIR_SYNTAX, lastSegment, MODULE_NAME } from './syntax.js';

/** The limit on an atom. Without one, aliases that build on one another grow with every line. */
const LONGEST_MODULE_NAME = 255;

export interface DefinedModule {
  fullName: string;
  symbol: CodeSymbol;
}

interface AliasScope {
  module?: DefinedModule;
  aliases: Map<string, string>;
}

/** Parents first. A nested module's name continues that of its parent. */
export function modulesIn(symbols: readonly CodeSymbol[], prefix: string = ''): DefinedModule[] {
  return symbols.filter(isContainer).flatMap((symbol) => {
    const fullName = prefix + symbol.name;
    return [{ fullName, symbol }, ...modulesIn(symbol.members, `${fullName}.`)];
  });
}

function expand(written: string, scopes: readonly AliasScope[]): string {
  const [first = '', ...rest] = written.split('.');
  if (first === 'Elixir') return rest.join('.');
  const meaning =
    first === '__MODULE__'
      ? scopes.at(-1)?.module?.fullName
      : scopes.findLast((scope) => scope.aliases.has(first))?.aliases.get(first);
  return [meaning ?? first, ...rest].join('.').slice(0, LONGEST_MODULE_NAME);
}

/** The modules that the arguments of `alias`, `import`, `use` or `require` name, such as the two of `A.{B, C}`. */
function namedBy(argumentText: string): { written: string; as?: string }[] {
  const text = blankComments(argumentText, ELIXIR_SYNTAX).replace(/\s+/g, '');
  const [, head = '', group, as] = /^\(?([\w.]+)(?:\{([\w.,]*)\})?(?:,as:(\w+))?/.exec(text) ?? [];
  const names = group === undefined ? [head] : group.split(',').flatMap((name) => (name ? head + name : []));
  return names
    .filter((name) => MODULE_NAME.test(name) || name.startsWith('__MODULE__'))
    .map((written) => ({ written, as }));
}

/** A `use` in a function stands in a `quote`, and is meant for another module. */
function isInFunction(module: CodeSymbol, node: Node): boolean {
  const line = node.startPosition.row + 1;
  const ranges = module.members.flatMap((member) => [member, ...(member.alsoAt ?? [])]);
  return ranges.some((range) => range.line <= line && line <= range.endLine);
}

function addBase(symbol: CodeSymbol, base: string): void {
  symbol.bases ??= [];
  if (!symbol.bases.includes(base)) symbol.bases.push(base);
}

/** Each import's `form` is its directive, or `name` where code just names the module. An alias lasts to its module's end. */
export function readModules(facts: FileFacts, file: ParsedFile, matches: readonly Captures[]): void {
  const defined = modulesIn(facts.symbols).sort((left, right) => right.symbol.line - left.symbol.line);
  const scopes: AliasScope[] = [{ aliases: new Map() }];
  const imports = new Map<string, ImportFact>();
  const add = (fact: ImportFact): unknown => imports.set(`${fact.form} ${fact.alias} ${fact.specifier}`, fact);
  const closeBefore = (line: number): void => {
    while ((scopes.at(-1)?.module?.symbol.endLine ?? Infinity) < line) scopes.pop();
  };
  const moveTo = (line: number): void => {
    for (let module = defined.at(-1); module && module.symbol.line <= line; module = defined.at(-1)) {
      closeBefore(module.symbol.line);
      const outer = scopes.at(-1);
      const [first = ''] = module.symbol.name.split('.');
      if (outer?.module && !hasModifier(module.symbol, 'implementation'))
        outer.aliases.set(first, `${outer.module.fullName}.${first}`);
      scopes.push({ module: defined.pop(), aliases: new Map() });
    }
    closeBefore(line);
  };
  const readDirective = (form: string, node: Node): void => {
    const named = namedBy(file.textOf(node)).map((each) => ({ ...each, specifier: expand(each.written, scopes) }));
    const scope = scopes.at(-1);
    for (const { written, as, specifier } of named) {
      const alias = as ?? (form === 'alias' ? lastSegment(specifier) : undefined);
      if (alias) scope?.aliases.set(alias, specifier);
      add({ specifier, form, alias: alias ?? written });
      if (scope?.module && (form === 'behaviour' || form === 'use') && !isInFunction(scope.module.symbol, node))
        addBase(scope.module.symbol, written);
    }
  };

  const events = matches
    .flatMap(({ directive, arguments: given, module }) => {
      const node = given ?? module;
      return node ? [{ node, form: file.textOf(directive) }] : [];
    })
    .sort((left, right) => left.node.startIndex - right.node.startIndex || right.form.length - left.form.length);
  let readUntil = 0;
  for (const { node, form } of events) {
    if (node.startIndex < readUntil) continue;
    moveTo(node.startPosition.row + 1);
    if (form !== '') {
      readDirective(form, node);
      // The options of `use` may name further modules.
      readUntil = form === 'use' ? node.startIndex + 1 : node.endIndex;
      continue;
    }
    const before = file.text.slice(Math.max(0, node.startIndex - 12), node.startIndex);
    if (/def(?:module|protocol) $/.test(before)) continue;
    const written = (before.endsWith('__MODULE__.') ? '__MODULE__.' : '') + file.textOf(node);
    add({ specifier: expand(written, scopes), form: 'name', alias: written });
  }
  facts.imports = [...imports.values()];
}
