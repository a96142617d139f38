/** Code as tokens with their brackets paired, for the work that comes before a parse or has none. */
import { isCloser, isOpener } from '../../syntax/brackets.js';
import { literalPattern } from '../../syntax/masking.js';
import { JAVASCRIPT_SYNTAX } from './syntax.js';

export interface Token {
  text: string;
  start: number;
  end: number;
  /** For an opening bracket, the index of the token that closes it. `<` has one only where it can open a type's arguments. */
  partner?: number;
}

const TOKEN = new RegExp(
  `${literalPattern(JAVASCRIPT_SYNTAX).source}|[\\w$\\u0080-\\uFFFF]+|\\.\\.\\.|=>|[=!]==?|\\?[?.]|&&|\\|\\|(?!\\})|\\S`,
  'g',
);

export function isWord(token: Token | undefined): boolean {
  return token !== undefined && /^[\w$\u0080-\uFFFF]/.test(token.text);
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  for (const { 0: word, 1: comment, index } of text.matchAll(TOKEN)) {
    if (comment) continue;
    const token: Token = { text: word, start: index, end: index + word.length };
    const closes = isCloser(word);
    // What is still open at one of these was a comparison.
    if (closes || word === ';' || word === '&&' || word === '||' || word === '/')
      while (open.at(-1)?.text === '<') open.pop();
    if (closes || (word === '>' && open.at(-1)?.text === '<')) {
      const opener = open.pop();
      if (opener) opener.partner = tokens.length;
    } else if (isOpener(word) || word === '<') open.push(token);
    tokens.push(token);
  }
  return tokens;
}
