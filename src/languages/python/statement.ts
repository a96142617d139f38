/** A quick check of one statement's tokens. It errs towards doubt, and whatever it doubts goes to the parser. */
import { ALL_BRACKETS, followBracket, isOpener } from '../../syntax/brackets.js';
import { PYTHON_SYNTAX } from './syntax.js';

/** What the last token was, which decides what may follow. */
type After = 'operand' | 'string' | 'operator' | 'separator';

const STRING = new RegExp(PYTHON_SYNTAX.string, 'y');
const OPERATOR = /\.\.\.|->|\*\*=?|\/\/=?|<<=?|>>=?|[-+*/%&|^@<>=!:]=|[-+*/%&|^@<>=~.:,]/y;

const words = (list: string, role: string): [string, string][] => list.split(' ').map((word) => [word, role]);
const KEYWORDS = new Map([
  ...words('and or is as', 'infix'),
  ...words('if else for in not from async', 'anywhere'),
  ...words('elif while with class def assert del await global nonlocal', 'prefix'),
  // These may also stand with nothing after them.
  ...words('return raise yield lambda try except finally', 'bare'),
  ['import', 'import'],
]);

const LONGEST_KEYWORD = 'nonlocal'.length;
const LONGEST_STRING_PREFIX = 'rb'.length;

function isWordCharacter(character: string): boolean {
  if (character >= 'a') return character <= 'z' || character > '\x7f';
  return character >= 'A' ? character <= 'Z' || character === '_' : character >= '0' && character <= '9';
}

function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'";
}

export interface Statement {
  /** The offset of its line break, or the text's length. */
  end: number;
  /** It ends in a colon. */
  opensBlock: boolean;
  /** Its tokens follow one another as they may, and it is no import. */
  isPlain: boolean;
}

/** Reads from a statement's first token to its end. Gives nothing when a bracket or a string is never closed. */
export function readStatement(text: string, start: number): Statement | undefined {
  const open: string[] = [];
  let after = 'separator' as After;
  let isPlain = true;
  let opensBlock = false;
  /** Each `for` waits for its `in`, and each `if` in an expression outside a comprehension for its `else`. */
  let awaited = 0;
  let hasLoop = false;
  let at = start;
  while (at < text.length) {
    const character = text[at] as string;
    if (character === '\n' && open.length === 0) break;
    if (character === ' ' || character === '\n' || character === '\t') {
      at++;
      continue;
    }
    if (character === '#') {
      at = text.indexOf('\n', at) >>> 0;
      continue;
    }
    const followsValue = after === 'operand' || after === 'string';
    opensBlock = false;
    if (isWordCharacter(character)) {
      const first = at;
      while (isWordCharacter(text[++at] ?? ''));
      const word = character >= 'a' && at - first <= LONGEST_KEYWORD ? text.slice(first, at) : '';
      const role = KEYWORDS.get(word);
      const isStringPrefix = !role && isQuote(text[at]) && at - first <= LONGEST_STRING_PREFIX;
      if (isStringPrefix) continue;
      if (role === 'import' || (role === 'infix' ? !followsValue : role !== 'anywhere' && followsValue))
        isPlain = false;
      if (first === start ? word === 'from' : word === 'return' || word === 'raise') isPlain = false;
      hasLoop ||= word === 'for';
      if (word === 'for' || (word === 'if' && followsValue && !hasLoop)) awaited++;
      else if (awaited > 0 && (word === 'else' || (word === 'in' && hasLoop))) awaited--;
      after = !role ? 'operand' : role === 'bare' || (word === 'else' && first === start) ? 'separator' : 'operator';
    } else if (isQuote(character)) {
      STRING.lastIndex = at;
      STRING.test(text);
      if (STRING.lastIndex - at < 2 || text[STRING.lastIndex - 1] !== character) return undefined;
      if (after === 'operand') isPlain = false;
      at = STRING.lastIndex;
      after = 'string';
    } else if (ALL_BRACKETS.includes(character)) {
      at++;
      if (!followBracket(open, character)) return undefined;
      if (isOpener(character) ? character === '{' && followsValue : after === 'operator') isPlain = false;
      after = isOpener(character) ? 'separator' : 'operand';
    } else if (text.startsWith('\\\n', at)) at += 2;
    else {
      OPERATOR.lastIndex = at;
      const operator = OPERATOR.test(text) ? text.slice(at, OPERATOR.lastIndex) : '';
      const mayLead = operator === ':' ? after === 'separator' : /^(?:[-+~@]|\*\*?|\.\.\.)$/.test(operator);
      if (operator === '' || !(followsValue || mayLead)) isPlain = false;
      at += operator.length || 1;
      opensBlock = operator === ':';
      after = operator === '...' ? 'operand' : operator === ',' || opensBlock ? 'separator' : 'operator';
    }
  }
  if (open.length > 0) return undefined;
  return { end: Math.min(at, text.length), opensBlock, isPlain: isPlain && after !== 'operator' && awaited === 0 };
}
