/** Cuts template metaprogramming down to what a reader needs. It is long, and the grammar often rejects it. */
import type { Editor } from '../../syntax/edits.js';
import { lineBreaksOf } from '../../syntax/positions.js';
import { joinNames, type Piece, splitAtCommas } from './pieces.js';
import { isName, isParenthesised, TYPE_OPERATORS } from './words.js';

/** Stands for what was cut out, and is shown as an ellipsis. */
export const ELIDED = '__elided';

const COMPUTATION = /^(?:decltype|sizeof|enable_if(?:_t)?|conditional(?:_t)?|value|!|==|!=|\|\||\?|\{|template)$/;
const MOST_ARGUMENT_PIECES = 60;

/** Leaves only the names of the parameters that have one. */
export function simplifyTemplateHead(head: Piece, editor: Editor): void {
  const parameters = splitAtCommas(joinNames(head.inner ?? [])).flatMap((parameter) => {
    const value = parameter.findIndex((piece) => piece.text === '=');
    const [name, before] = parameter.slice(0, value < 0 ? undefined : value).reverse();
    const isNamed = before !== undefined && isName(name) && /^\w+$/.test(name.text) && !name.inner;
    return isNamed ? [`class${before.text === '...' ? '...' : ' '}${name.text}`] : [];
  });
  editor.replace(head.start, head.end, `template<${parameters.join(',')}>`);
}

function isComputed(pieces: readonly Piece[]): boolean {
  const isMemberPointer = ({ inner }: Piece): boolean => inner?.[1]?.text === '::' && inner[2]?.text === '*';
  return (
    pieces.length > MOST_ARGUMENT_PIECES ||
    pieces.some((piece) => COMPUTATION.test(piece.text) || isMemberPointer(piece))
  );
}

export function elideComputedTypes(pieces: readonly Piece[], editor: Editor): void {
  for (const [index, piece] of pieces.entries()) {
    const { inner = [], text } = piece;
    const [first, last] = [inner[0], inner.at(-1)];
    if (!first || !last) continue;
    const isElided = isParenthesised(piece)
      ? inner.length > 1 && TYPE_OPERATORS.has(pieces[index - 1]?.text ?? '')
      : piece.kind === 'word' && (/\benable_if(?:_t)?\b/.test(text) || isComputed(inner));
    if (isElided) editor.replace(first.start, last.end, ELIDED);
  }
}

const NESTED_ARGUMENTS = /<[^<>;{}/]{0,200}(?:<(?:[^<>;{}/]|<[^<>;{}/]{0,200}>){0,200}>[^<>;{}/]{0,200}){1,8}>/g;

/** A repair: the grammar sometimes takes nested template arguments for comparisons. */
export function elideNestedArguments(text: string): string {
  return text.replace(NESTED_ARGUMENTS, (list) => `<${ELIDED}${lineBreaksOf(list)}>`);
}
