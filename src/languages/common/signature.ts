import { memoizeWeakly } from '../../base/collections.js';
import { isCloser, isOpener } from '../../syntax/brackets.js';
import type { Syntax } from '../../syntax/masking.js';
import { commentPattern } from '../../syntax/masking.js';

/** Comments and white space are group 1, and strings group 2. */
const tokenPattern = memoizeWeakly(
  (syntax: Syntax) =>
    new RegExp(
      `(${commentPattern(syntax).source}|\\s+|\\\\\\n)|(${syntax.string.source})|[\\w$\\u0080-\\uFFFF]+|[=!]==?|[=-]>|[^]`,
      'g',
    ),
);

const WORD_END = /[\w$\u0080-\uFFFF'"`]$/;
const WORD_START = /^[\w$\u0080-\uFFFF'"`@]/;
const PLAIN_DEFAULT = /^(?:-?\d[\d._]{0,9}[a-zA-Z]?|[A-Za-z_$.][\w$.:]{0,31}|\[\]|\{\}|\(\))$/;

interface Token {
  text: string;
  spaced: boolean;
}

function tokenize(text: string, syntax: Syntax): Token[] {
  const tokens: Token[] = [];
  const pattern = tokenPattern(syntax);
  let spaced = false;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[1] === undefined) {
      // TOON would have to escape double quotes.
      const token = match[2] === undefined ? match[0] : match[0].replace(/^"([^'"]*)"$/, "'$1'").replace(/\s+/g, ' ');
      tokens.push({ text: token, spaced });
    }
    spaced = match[1] !== undefined;
  }
  return tokens;
}

/** The index of the token that ends the default value starting at `start`. */
function endOfDefault(tokens: readonly Token[], start: number): number {
  let depth = 0;
  let angles = 0;
  let inLambdaHead = tokens[start]?.text === 'lambda';
  for (let index = start; index < tokens.length; index++) {
    const { text, spaced } = tokens[index] as Token;
    if (isOpener(text)) depth++;
    else if (isCloser(text) && depth-- === 0) return index;
    else if (text === '<' && !spaced && /^[A-Z]/.test(tokens[index - 1]?.text ?? '')) angles++;
    else if (text === '>' && angles > 0) angles--;
    else if (text === ':') inLambdaHead = false;
    else if (text === ',' && depth === 0 && angles === 0 && !inLambdaHead) return index;
  }
  return tokens.length;
}

function needsSpace(before: string, token: Token): boolean {
  if (!token.spaced || !WORD_START.test(token.text)) return false;
  // `List<T> items` and `int[] counts` read badly without theirs; `a->b` and `x:int` do not.
  return WORD_END.test(before) || /^[\])>!?]$/.test(before);
}

/**
 * A declaration on one line, with no comments, trailing commas or needless spaces. A parameter's default stays only
 * when it is a name, a small number or an empty collection, so no string and no expression reaches the map.
 */
export function compact(text: string, syntax: Syntax): string {
  const tokens = tokenize(text, syntax);
  const open: string[] = [];
  let result = '';
  let before = '';
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const next = tokens[index + 1]?.text ?? '';
    if ((token.text === ',' || token.text === ';') && (isCloser(next) || next === '>')) continue;
    if (isOpener(token.text)) open.push(token.text);
    else if (isCloser(token.text)) open.pop();
    result += needsSpace(before, token) ? ` ${token.text}` : token.text;
    before = token.text;
    if (token.text === '=' && open.length > 0) {
      const end = endOfDefault(tokens, index + 1);
      const parts = tokens.slice(index + 1, end);
      const value = parts.map((part, at) => (at > 0 && part.spaced ? ` ${part.text}` : part.text)).join('');
      result += PLAIN_DEFAULT.test(value) ? value : '…';
      index = end - 1;
    }
  }
  return result;
}

/** `Base<T>`, `Base[T]` and `Base(x)` all give `Base`. */
export function withoutArguments(type: string): string {
  return type.replace(/[<[(][\s\S]*/, '').trim();
}

/** A type's signature. `lead` is what stands before the list, if there is one. */
export function withSupertypes(title: string, lead: string, supertypes: readonly string[]): string {
  return supertypes.length > 0 ? title + lead + supertypes.join(',') : title;
}
