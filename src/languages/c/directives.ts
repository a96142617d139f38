/** Includes and macros, read without a parser: they follow lines, not the grammar, and a header may have 100,000. */

import type { FileFacts, ImportFact } from '../../model/facts.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { blankComments } from '../../syntax/masking.js';
import { countLineBreaks } from '../../syntax/positions.js';
import { commentAbove } from '../common/comments.js';
import { firstSentence } from '../common/prose/sentence.js';
import { compact } from '../common/signature.js';
import { C_FAMILY_SYNTAX, DIRECTIVE, isTranslationUnit, LITERAL } from './syntax.js';

/** A header with more constants than this is a generated table, such as a chip's registers. */
const MOST_CONSTANTS = 1000;
const ONE_LINE_CONSTANT = /^[ \t]*#[ \t]*define[ \t]+\w+[ \t](?:[^\n\\/]|\/\/|\/\*[^\n*]*\*\/|\/(?![*/]))*$/gm;

const LANDMARK = new RegExp(`${LITERAL.source}|${DIRECTIVE.source}`, 'g');
const INCLUDE = /^#\s*(?:include(?:_next)?|import)\s*(?:"([^"\n]+)"|<([^>\n]+)>)/;
const DEFINE = /^#\s*define[\s\\]+([\w$]+)(\([^)]*\))?[\s\\]*(\S)?/;

/** The text without the one-line constants past the limit, or nothing when it is within it. */
export function withoutExcessConstants(text: string): string | undefined {
  if (text.length < 12 * MOST_CONSTANTS) return undefined;
  let count = 0;
  const rest = text.replace(ONE_LINE_CONSTANT, (line) => (++count > MOST_CONSTANTS ? '' : line));
  return count > MOST_CONSTANTS ? rest : undefined;
}

interface Directive {
  text: string;
  line: number;
  offset: number;
  followsComment: boolean;
}

/** All but those under `#if 0`. */
function directivesOf(text: string): Directive[] {
  const directives: Directive[] = [];
  let line = 1;
  let counted = 0;
  let commentEnd = -2;
  let disabledDepth = 0;
  LANDMARK.lastIndex = 0;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    const { 0: found, index: offset } = match;
    if (found[0] === '/') commentEnd = LANDMARK.lastIndex;
    if (found[0] !== '#') continue;
    if (disabledDepth > 0) {
      if (/^#\s*if/.test(found)) disabledDepth++;
      else if (/^#\s*endif/.test(found) || (disabledDepth === 1 && /^#\s*el/.test(found))) disabledDepth--;
    } else if (/^#\s*if\s+0\s*(?:$|\/)/.test(found)) disabledDepth = 1;
    else {
      line += countLineBreaks(text.slice(counted, offset));
      counted = offset;
      directives.push({ text: found, line, offset, followsComment: commentEnd === offset - 1 });
    }
  }
  return directives;
}

function includeOf({ text }: Directive): ImportFact[] {
  const [, quoted, angled] = INCLUDE.exec(text) ?? [];
  if (angled) return [{ specifier: angled, form: 'angle' }];
  return quoted ? [{ specifier: quoted }] : [];
}

function macrosOf(directives: readonly Directive[], text: string, exported: boolean): CodeSymbol[] {
  const macros = new Map<string, CodeSymbol>();
  const guard = /^#\s*if(?:ndef|\s*!\s*defined)[\s(]*(\w+_H(?:PP|XX)?(?:_\w*)?)\b/.exec(directives[0]?.text ?? '')?.[1];
  for (const directive of directives) {
    const code = directive.text.includes('/') ? blankComments(directive.text, C_FAMILY_SYNTAX) : directive.text;
    const [, name, parameters, value] = DEFINE.exec(code) ?? [];
    if (!name || name === guard || macros.has(name)) continue;
    // A name with no value is a switch, and a source file's constants are private.
    if (!parameters && (value === undefined || !exported)) continue;
    const { line, offset, followsComment } = directive;
    const signature = parameters ? compact(name + parameters, C_FAMILY_SYNTAX) : name;
    const endLine = line + countLineBreaks(directive.text);
    const kind = parameters ? 'macro' : 'constant';
    const macro: CodeSymbol = { name, kind, signature, line, endLine, exported, members: [] };
    if (followsComment) macro.doc = firstSentence(commentAbove(text, offset, C_FAMILY_SYNTAX) ?? '');
    macros.set(name, macro);
  }
  return [...macros.values()];
}

export function addDirectives(facts: FileFacts, text: string, path: string): void {
  const directives = directivesOf(text);
  facts.imports = [...directives.flatMap(includeOf), ...facts.imports];
  // A macro that stands in for a function under some `#if` is that function over again.
  const declared = new Set(facts.symbols.map((symbol) => symbol.name));
  const macros = macrosOf(directives, text, !isTranslationUnit(path)).filter(({ name }) => !declared.has(name));
  facts.symbols = [...facts.symbols, ...macros].sort((left, right) => left.line - right.line);
}
