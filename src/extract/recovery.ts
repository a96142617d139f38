/** Getting the most out of a file that does not parse as it is. */

import { sumOf } from '../base/collections.js';
import type { FileFacts } from '../model/facts.js';
import type { CodeSymbol } from '../model/symbols.js';
import { flattenSymbols, isContainer } from '../model/symbols.js';
import { ALL_BRACKETS, bracketBalance, insidesAtDepth } from '../syntax/brackets.js';
import { applyEdits } from '../syntax/edits.js';
import type { Syntax } from '../syntax/masking.js';
import { blank, blankLiterals } from '../syntax/masking.js';
import { countCharacter, type Span } from '../syntax/positions.js';

/** Far beyond written code, and far below the depth at which parsers and queries slow down or overflow. */
const MAX_BRACKET_DEPTH = 500;

/** The text with absurdly deep nesting blanked, or nothing when it has none. */
export function withoutDeepNesting(text: string, syntax: Syntax): string | undefined {
  if (sumOf([...'([{'], (opener) => countCharacter(text, opener)) < MAX_BRACKET_DEPTH) return undefined;
  const tooDeepIn = (code: string): Span[] => insidesAtDepth(code, ALL_BRACKETS, MAX_BRACKET_DEPTH);
  // Masking costs more than counting, and hardly any file needs it.
  const spans = tooDeepIn(text).length > 0 ? tooDeepIn(blankLiterals(text, syntax)) : [];
  // Empty brackets would be a syntax error, which can cost the type around them.
  const edits = spans.map(({ start, end }) => ({
    start,
    end,
    replacement: blank(text.slice(start, end)).replace(' ', '0'),
  }));
  return edits.length > 0 ? applyEdits(text, edits) : undefined;
}

/** The file as each side of its merge conflicts has it, lines in place. Empty when there is no conflict. */
export function conflictSides(text: string, syntax: Syntax): string[] {
  if (!text.includes('<<<<<<<') || !/^<{7}(?: |$)/m.test(blankLiterals(text, syntax))) return [];
  const lines = text.split('\n');
  return ['<', '='].map((wanted) => {
    let section = '>';
    const keep = (line: string): string => {
      const marker = /^([<|=>])\1{6}(?: |$)/.exec(line)?.[1];
      const isMarker = marker !== undefined && (marker === '<' || section !== '>');
      if (isMarker) section = marker;
      return !isMarker && (section === '>' || section === wanted) ? line : '';
    };
    return lines.map(keep).join('\n');
  });
}

function addMissingSymbols(
  known: CodeSymbol[],
  found: readonly CodeSymbol[],
  placed: ReadonlyMap<string, CodeSymbol>,
): void {
  const byName = new Map(known.map((symbol) => [symbol.name, symbol]));
  const countBefore = known.length;
  for (const symbol of found) {
    const same = placed.get(`${symbol.line} ${symbol.name}`) ?? byName.get(symbol.name);
    if (same) {
      if (isContainer(same) || same.members.length > 0) addMissingSymbols(same.members, symbol.members, placed);
    } else {
      const members: CodeSymbol[] = [];
      addMissingSymbols(members, symbol.members, placed);
      if (symbol.kind !== 'extension' || members.length > 0) known.push({ ...symbol, members });
    }
  }
  if (known.length > countBefore) known.sort((left, right) => left.line - right.line);
}

/** Adds to `facts` the definitions and imports that only another reading of the file found. */
export function addMissing(facts: FileFacts, other: FileFacts): void {
  const placed = new Map<string, CodeSymbol>();
  for (const { symbol } of flattenSymbols(facts.symbols)) {
    if (symbol.kind === 'extension') continue;
    for (const { line } of [symbol, ...(symbol.alsoAt ?? [])]) placed.set(`${line} ${symbol.name}`, symbol);
  }
  addMissingSymbols(facts.symbols, other.symbols, placed);
  const specifiers = new Set(facts.imports.map((fact) => fact.specifier));
  facts.imports = facts.imports.concat(other.imports.filter((fact) => !specifiers.has(fact.specifier)));
  facts.namespaces ??= other.namespaces;
  if (other.references) facts.references = [...new Set([...(facts.references ?? []), ...other.references])];
}

/** A half-typed declaration runs on into the code after it, which is no part of its signature. */
export function trimUnclosed(symbols: readonly CodeSymbol[]): void {
  for (const { symbol } of flattenSymbols(symbols)) {
    const { signature } = symbol;
    if (bracketBalance(signature, '()') > 0) symbol.signature = `${signature.slice(0, signature.indexOf('('))}(…)`;
  }
}
