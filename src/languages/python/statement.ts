/** A quick check of one statement's tokens. It errs towards doubt, and whatever it doubts goes to the parser. */
import { PYTHON_SYNTAX } from './syntax.js';

/** What the last token was, which decides what may follow. */
type After = 'operand' | 'string' | 'operator' | 'separator';

const STRING = new RegExp(PYTHON_SYNTAX.string, 'y');
const OPERATOR = /\.\.\.|->|\*\*=?|\/\/=?|<<=?|>>=?|[-+*/%&|^@<>=!:]=|[-+*/%&|^@<>=~.:,]/y;
const BRACKETS = '([{)]}';

const words = (list: string, role: string): [string, string][] => list.split(' ').map((word) => [word, role]);
const KEYWORDS = new Map([
  ...words('and or is as', 'infix'),
  ...words('if else for in not from async', 'anywhere'),
  ...words('elif while with class def assert del await global nonlocal', 'prefix'),
  // These may also stand with nothing after them.
  ...words('return raise yield lambda try except finally', 'bare'),
  ['import', 'import'],
]);

function isWordUnit(unit: number): boolean {
  return (
    (unit >= 97 && unit <= 122) || unit === 95 || (unit >= 65 && unit <= 90) || (unit >= 48 && unit <= 57) || unit > 127
  );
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
  const open: number[] = [];
  let after = 'separator' as After;
  let isPlain = true;
  let opensBlock = false;
  /** Each `for` waits for its `in`, and each `if` in an expression outside a comprehension for its `else`. */
  let awaited = 0;
  let hasLoop = false;
  let at = start;
  while (at < text.length) {
    const unit = text.charCodeAt(at);
    if (unit === 10 && open.length === 0) break;
    if (unit === 32 || unit === 10 || unit === 9) {
      at++;
      continue;
    }
    if (unit === 35) {
      at = text.indexOf('\n', at) >>> 0;
      continue;
    }
    const followsValue = after === 'operand' || after === 'string';
    opensBlock = false;
    if (isWordUnit(unit)) {
      const first = at;
      while (isWordUnit(text.charCodeAt(++at)));
      const word = unit >= 97 && at - first <= 8 ? text.slice(first, at) : '';
      const role = KEYWORDS.get(word);
      const next = text.charCodeAt(at);
      if (!role && (next === 34 || next === 39) && at - first <= 2) continue;
      if (role === 'import' || (role === 'infix' ? !followsValue : role !== 'anywhere' && followsValue))
        isPlain = false;
      if (first === start ? word === 'from' : word === 'return' || word === 'raise') isPlain = false;
      hasLoop ||= word === 'for';
      if (word === 'for' || (word === 'if' && followsValue && !hasLoop)) awaited++;
      else if (awaited > 0 && (word === 'else' || (word === 'in' && hasLoop))) awaited--;
      after = !role ? 'operand' : role === 'bare' || (word === 'else' && first === start) ? 'separator' : 'operator';
    } else if (unit === 34 || unit === 39) {
      STRING.lastIndex = at;
      STRING.test(text);
      if (STRING.lastIndex - at < 2 || text.charCodeAt(STRING.lastIndex - 1) !== unit) return undefined;
      if (after === 'operand') isPlain = false;
      at = STRING.lastIndex;
      after = 'string';
    } else if (BRACKETS.includes(text[at] as string)) {
      const bracket = BRACKETS.indexOf(text[at++] as string);
      if (bracket < 3) open.push(bracket);
      else if (open.pop() !== bracket - 3) return undefined;
      if (bracket < 3 ? bracket === 2 && followsValue : after === 'operator') isPlain = false;
      after = bracket < 3 ? 'separator' : 'operand';
    } else if (unit === 92 && text.charCodeAt(at + 1) === 10) at += 2;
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
