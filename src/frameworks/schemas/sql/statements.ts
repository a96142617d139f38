/** Finds the statements about tables in a SQL file, as lists of tokens. */
import { anyOf, blank } from '../../../syntax/masking.js';
import { lineFinder } from '../../../syntax/words.js';

/** A word, a quoted name or a sign, or else all that stands in one pair of parentheses. */
export type Token = string | Token[];

export interface Statement {
  line: number;
  tokens: Token[];
}

const QUOTED_NAME = /"[^"\n]*"|`[^`\n]*`/;
const COMMENT = /--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|(?<![^\n])#[^\n]*/;
/** The body of a function does not run with the migration. That of a `DO` block does, and stays. */
const FUNCTION_BODY = /\b[Aa][Ss]\s{1,40}\$\w*\$[\s\S]*?(?:\$\w*\$|$)/;
const LITERAL = new RegExp(anyOf(QUOTED_NAME, COMMENT, FUNCTION_BODY, /'[^']*'?/).source, 'g');

const START =
  /\b(?:create\s+(?:(?:or|replace|unlogged|virtual|foreign|cached|memory)\s+){0,3}|alter\s+|drop\s+|rename\s+)table\b/gi;
const TOKEN = /"[^"\n]*"|`[^`\n]*`|'\w+'|\[[^[\]\n]{0,128}\]|\$\{[^{}\n]{0,80}\}\w*|[\p{L}\p{N}_$@]+|\S/gu;
/** SQL Server and some migration tools do without semicolons. */
const END = /;|\n[ \t]{0,80}(?:go[ \t\r]*\n|create\s|insert\s+into\s)/i;
const DEEPEST = 8;

const DOWN =
  /^--[ \t]*(?:\+(?:goose|migrate|micrate) down|migrate:down|!downs|\/\/ ?@undo|down\s*$|-* create above \/ drop below)/im;

/** Without comments and strings. One quoted word stays, since SQLite takes it for a name. */
function masked(text: string): string {
  // Only MySQL, which is known by its backticks, escapes a quote with a backslash.
  const plain = /table[^\n`]{0,20}`/i.test(text) ? text.replace(/\\[\\']/g, '  ') : text;
  return plain.replace(LITERAL, (literal) => (/^(?:["`]|'\w+'$)/.test(literal) ? literal : blank(literal)));
}

function tokensOf(code: string): Token[] {
  const open: Token[][] = [[]];
  for (const [token] of code.matchAll(TOKEN)) {
    const inner: Token[] = [];
    if (token !== ')') open.at(-1)?.push(token === '(' ? inner : token);
    else if (open.length > 1) open.pop();
    if (token === '(' && open.push(inner) > DEEPEST) open.splice(-1, 1, []);
  }
  return open[0] as Token[];
}

/** Those of the part that migrates up. */
export function tableStatements(text: string): Statement[] {
  const code = masked(text.slice(0, DOWN.exec(text)?.index));
  const lineAt = lineFinder(code);
  const starts = [...code.matchAll(START)].map(({ index }) => index);
  return starts.map((start, at) => {
    const rest = code.slice(start, starts[at + 1]);
    return { line: lineAt(start), tokens: tokensOf(rest.slice(0, END.exec(rest)?.index)) };
  });
}

export function isWord(token: Token | undefined, ...words: string[]): boolean {
  return typeof token === 'string' && words.includes(token.toLowerCase());
}

/** Takes these words off the front, if they are all there. */
export function take(tokens: Token[], phrase: string): boolean {
  const words = phrase.split(' ');
  const isThere = words.every((word, at) => isWord(tokens[at], word));
  if (isThere) tokens.splice(0, words.length);
  return isThere;
}

/** What follows the first place where these words stand. */
export function after(tokens: readonly Token[], phrase: string): Token[] | undefined {
  const words = phrase.split(' ');
  const start = tokens.findIndex((_, from) => words.every((word, at) => isWord(tokens[from + at], word)));
  return start < 0 ? undefined : tokens.slice(start + words.length);
}

export function unquoted(token: Token | undefined): string {
  return typeof token === 'string' ? token.replace(/^["`'[]|["`'\]]$/g, '') : '';
}

/** Takes a name off the front. The default schema, or one that a tool fills in, is left out. */
export function takeName(tokens: Token[]): string {
  let length = 1;
  while (tokens[length] === '.') length += 2;
  const name = tokens.splice(0, length).map(unquoted).join('');
  return name.replace(/^(?:public|dbo|main|\$\{[^{}]*\})\./i, '');
}

export function splitAtCommas(tokens: Token | undefined): Token[][] {
  const items: Token[][] = [[]];
  for (const token of Array.isArray(tokens) ? tokens : []) {
    if (token === ',') items.push([]);
    else items.at(-1)?.push(token);
  }
  return items.filter((item) => item.length > 0);
}
