/** What the parser never sees: the preprocessor's lines, and the declarations and macros that the skeleton drops. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import { blankLiterals } from '../../../syntax/masking.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';
import { withoutDirectives } from '../conditionals.js';
import { C_FAMILY_SYNTAX } from '../syntax.js';
import { BUILT_IN_TYPES, SPECIFIERS, TYPE_KEYS } from '../words.js';

const DIRECTIVE = /^([ \t]*#[ \t]*(\w+))((?:\\\r?\n|[^\n])*)/gm;
const DEFINITION = /^([\s\\]*)([\w$]+)(\([^)]*\))?/;
/** A name with the mark before it, and the bracket or `::` after it. */
const NAME = /(\.|->|::|##)?[ \t]{0,8}(?<![\w$])([A-Za-z_$][\w$]*)(?=\s{0,8}(\(|::|##)?)/g;
const USING = /\busing\s+(?:namespace\s+)?([\w:]+)\s*;/g;
const ANNOUNCED_TYPE = /\b(?:class|struct)\s+([\w:]+)\s*;/g;
const MACRO_NAME = /\b[A-Z][A-Z\d]*_[A-Z\d_]*\b\(?/g;
const TEST_NAME = /^(?:TYPED_)?TEST(?:_[FP])?\(\w+,\s*(\w+)\)/gm;
const KEYWORDS =
  /^(?:if|else|do|while|for|return|switch|case|break|continue|goto|sizeof|defined|template|namespace|using)$/;
const DROPPED_KEYWORDS =
  /\b(?:using|namespace|friend|template|typename|class|struct|public|private|protected|const|noexcept|override|final|default|delete|inline|constexpr)\b/g;

function isKeyword(word: string): boolean {
  return KEYWORDS.test(word) || BUILT_IN_TYPES.has(word) || SPECIFIERS.has(word) || TYPE_KEYS.has(word);
}

function matchesIn({ text, start }: Word, pattern: RegExp, group: number = 0): Word[] {
  return [...text.matchAll(pattern)].map((match) => {
    const found = match[group] ?? '';
    return { text: found, start: start + match.index + match[0].lastIndexOf(found) };
  });
}

/** Reads names without a grammar, since a macro's body need not be whole code. Gives the last. */
function readNames({ text, start }: Word, read: CodeReader): ExpressionId {
  let last = UNKNOWN;
  let lastEnd = -1;
  for (const { 0: found, 1: before, 2: name = '', 3: after, index } of text.matchAll(NAME)) {
    const word = { text: name, start: start + index + found.length - name.length };
    const owner = before === '::' && index === lastEnd ? last : UNKNOWN;
    lastEnd = index + found.length;
    // A part of a name that is pasted together stays unread.
    if (before === '##' || after === '##') continue;
    if (isKeyword(name)) read.dismiss(word);
    else {
      last = before ? read.member(owner, word) : read.name(word);
      if (after === '(') read.call(last, { arguments: [], spreads: true });
      if (after === '::') read.use(last, 'type');
    }
  }
  return last;
}

function readDefinition({ text, start }: Word, read: CodeReader): void {
  const [head = '', space = '', name, parameters] = DEFINITION.exec(text) ?? [];
  if (!name) return;
  const body = { text: text.slice(head.length), start: start + head.length };
  const word = { text: name, start: start + space.length };
  read.declare(parameters ? 'function' : 'variable', word, {}, (macro) => {
    for (const parameter of matchesIn({ text: parameters ?? '', start: word.start + name.length }, /\w+/g))
      read.declare('parameter', parameter);
    // An argument may hold commas that only the preprocessor counts.
    if (parameters) read.declare('parameter', undefined, { modifiers: ['variadic'] });
    const last = readNames(body, read);
    const isOtherName = !parameters && /^\s*\w+\s*$/.test(body.text) && body.text.trim() !== name;
    macro.value = isOtherName ? last : UNKNOWN;
  });
}

/** Gives the code without them. */
function readDirectives({ text, start }: Word, read: CodeReader): Word {
  const rest = text.replace(DIRECTIVE, (line, head: string, keyword: string, tail: string, index: number) => {
    const content = { text: tail, start: start + index + head.length };
    read.dismiss({ text: head, start: start + index });
    if (keyword === 'define') readDefinition(content, read);
    else if (/^(?:if|elif|undef)/.test(keyword)) readNames(content, read);
    else if (tail.trim() === 'once' || (keyword !== 'pragma' && !/^\s*\w+\s*$/.test(tail))) read.dismiss(content);
    return line.replace(/[^\n]/g, ' ');
  });
  return { text: rest, start };
}

/** Before the tree is read, so that nothing here is taken for a part of a later declaration. */
export function readUnparsed(source: Word, parsed: string, read: CodeReader): void {
  const code = readDirectives({ text: blankLiterals(source.text, C_FAMILY_SYNTAX), start: source.start }, read);
  const parsedLines = parsed.split('\n');
  const isDropped = ({ text, start }: Word): boolean =>
    !parsedLines[read.lineAt(start) - 1]?.includes(text.replace('(', ''));
  for (const path of matchesIn(code, USING, 1)) read.use(readNames(path, read), 'import');
  for (const name of matchesIn(code, ANNOUNCED_TYPE, 1).filter(isDropped)) read.use(readNames(name, read), 'type');
  // The code of a branch that is left out stays unread, since nothing shows its scopes.
  const liveLines = withoutDirectives(source.text).split('\n');
  const isLive = ({ start }: Word): boolean => Boolean(liveLines[read.lineAt(start) - 1]?.trim());
  for (const macro of matchesIn(code, MACRO_NAME)) if (isDropped(macro) && isLive(macro)) readNames(macro, read);
  for (const test of matchesIn(code, TEST_NAME, 1)) read.dismiss(test);
  for (const keyword of matchesIn(code, DROPPED_KEYWORDS)) read.dismiss(keyword);
}
