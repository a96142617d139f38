/** Just enough of Flow's grammar to find where a type ends. */
import type { Token } from '../tokens.js';

/** Of a conditional type. Each colon may start a search, so an endless chain of them would be quadratic. */
const MOST_BRANCHES = 40;
const OPERAND = /^[\w$\u0080-\uFFFF'"`*]/;
const PREFIX = /^(?:[?|&-]|typeof|keyof|readonly|renders|infer|implies|asserts|interface|component|hook|new)$/;
const INFIX = /^(?:[|&]|is|renders)$/;

/** The index after a name or a bracketed group and what is attached to it, or `start` when there is neither. */
function endOfOperand(tokens: readonly Token[], start: number): number {
  const first = tokens[start];
  if (!first || (first.partner === undefined && !OPERAND.test(first.text))) return start;
  let index = (first.partner ?? start) + 1;
  for (let token = tokens[index]; token; token = tokens[index]) {
    const isAttached = token.start === tokens[index - 1]?.end;
    if (token.text === '.') index += 2;
    else if (token.text === '?.') index++;
    else if (isAttached && token.partner !== undefined && token.text !== '{') index = token.partner + 1;
    else break;
  }
  return index;
}

/** The index after the type at `start`. In an arrow function's result, `=>` starts the body and not a function type. */
export function endOfType(tokens: readonly Token[], start: number, stopsAtArrow: boolean = false): number {
  let conditions = 0;
  let branches = 0;
  for (let index = start; ; index++) {
    while (PREFIX.test(tokens[index]?.text ?? '')) index++;
    const end = endOfOperand(tokens, index);
    if (end === index) return start;
    index = end;
    const next = tokens[index]?.text ?? '';
    if (next === 'extends' && ++branches <= MOST_BRANCHES) conditions++;
    else if (conditions > 0 && (next === '?' || next === ':')) conditions -= next === ':' ? 1 : 0;
    else if (next === '%') return endOfOperand(tokens, index + 1);
    else if (next === '=>' ? stopsAtArrow : !INFIX.test(next) || tokens[index + 1]?.text === '}') return index;
  }
}
