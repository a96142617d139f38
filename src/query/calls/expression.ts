/** Reads an expression as a chain of steps, such as `a.b().c[0]`. What is no chain is left unread. */
import { groupAt, groupEnd, splitOutside } from './brackets.js';

export interface CallStep {
  step: 'call';
  arguments: string;
  typeArguments?: string;
}

export type Step =
  | { step: 'name'; name: string }
  /** A cast, an assertion or a literal: what came before no longer matters. */
  | { step: 'type'; type: string }
  | CallStep
  | { step: 'element'; place?: number }
  | { step: 'unwrap' };

const PREFIX = /^(?:[\s&*\\]|::|(?:await|try[?!]?|mut|const|new) )+/;
const WORD = /^[@$#]{0,2}[\p{L}_$][\p{L}\p{N}_$]*/u;
const SEPARATOR = /^ ?(?:&?\.|->|::?|\\) ?/;
const ALTERNATIVE = /^ ?(?:\?\?|\|\||\?:|or )/;
const LITERAL: Step = { step: 'type', type: '[]' };
const TEXT: Step = { step: 'type', type: 'String' };

/** The first steps, and the text after them. */
function readStart(text: string): [Step[] | undefined, string] {
  const made = /^(?:make|new)\(/.exec(text)?.[0];
  if (made) {
    const [type = ''] = splitOutside(groupAt(text, made.length - 1), ',');
    return [[{ step: 'type', type }], text.slice(groupEnd(text, made.length - 1))];
  }
  // A function that is written in place, where its result is declared.
  if (/^func ?\(/.test(text))
    return [[{ step: 'type', type: splitOutside(text, '{')[0] as string }], text.slice(text.lastIndexOf('}') + 1)];
  const collection = /^(?:map)?\[[^{(]*\][\w.*]+(?=[{(])/.exec(text)?.[0];
  if (collection) return [[{ step: 'type', type: collection }], text.slice(groupEnd(text, collection.length))];
  const literal = /^(?:[a-z]{0,2}""|\d\w*)/.exec(text)?.[0];
  if (literal) return [[literal.endsWith('"') ? TEXT : LITERAL], text.slice(literal.length)];
  if (text.startsWith('[')) return [[LITERAL], text.slice(groupEnd(text, 0))];
  if (/^[(<]/.test(text)) {
    const [inside, after] = [groupAt(text, 0), text.slice(groupEnd(text, 0))];
    const isCast = text.startsWith('<') || /^ ?[\w$]/.test(after);
    if (!isCast) return [readExpression(inside), after];
    const [type = ''] = splitOutside(inside, ' as ');
    return [[{ step: 'type', type }], after.startsWith('::') ? after : ''];
  }
  const name = WORD.exec(text)?.[0];
  return [name ? [{ step: 'name', name }] : undefined, text.slice(name?.length)];
}

/** The next step, if the text there makes one, and the length of that text. */
function readStep(text: string): [Step | undefined, number] | undefined {
  if (text.startsWith('.(')) return [{ step: 'type', type: groupAt(text, 1) }, groupEnd(text, 1)];
  const separator = SEPARATOR.exec(text)?.[0] ?? '';
  const name = separator && WORD.exec(text.slice(separator.length))?.[0];
  if (name) return [name === 'await' ? undefined : { step: 'name', name }, separator.length + name.length];
  const start = text.startsWith(' {') ? 1 : separator.length;
  const end = groupEnd(text, start);
  switch (text[start]) {
    case '(':
    case '{':
      return [{ step: 'call', arguments: groupAt(text, start) }, end];
    case '<':
      if (text[end] !== '(') return /^(?:::|[.{])/.test(text.slice(end)) ? [undefined, end] : undefined;
      return [
        { step: 'call', arguments: groupAt(text, end), typeArguments: groupAt(text, start) },
        groupEnd(text, end),
      ];
    case '[': {
      const inside = groupAt(text, start);
      const place = /^\d+$/.test(inside) ? Number(inside) : undefined;
      // A slice is of the type that it is cut from.
      return [splitOutside(inside, ':').length > 1 ? undefined : { step: 'element', place }, end];
    }
    case '?':
    case '!':
      return [{ step: 'unwrap' }, start + 1];
    default:
      return undefined;
  }
}

/** The text is at most a few hundred characters long, which bounds the recursion. */
export function readExpression(written: string): Step[] | undefined {
  const casts = splitOutside(written.replace(/ as[?!] /g, ' as '), ' as ');
  if (casts.length > 1) return [{ step: 'type', type: casts.at(-1) as string }];
  let [steps, rest] = readStart(written.replace(PREFIX, ''));
  while (steps && rest.trim() !== '' && !ALTERNATIVE.test(rest)) {
    const [step, length] = readStep(rest) ?? [];
    if (!length) return undefined;
    // A block after a call is its last argument, or the body of an anonymous class.
    const isTrailing = /^ ?\{/.test(rest) && steps.at(-1)?.step === 'call';
    if (step?.step === 'type') steps = [step];
    else if (step && !isTrailing) steps.push(step);
    rest = rest.slice(length);
  }
  return steps;
}
