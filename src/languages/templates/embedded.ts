/** Templates with code between `<%` and `%>`: ERB, and Elixir's EEx and HEEx. */
import type { Inclusion } from '../../model/facts.js';
import { blank, blankComments, QUOTED, type Syntax } from '../../syntax/masking.js';
import { inclusionsMatching } from './inclusions.js';
import { type Embedding, type MarkupPart, markupParts } from './markup.js';
import { bracketEnds, joinPieces, type Piece, piecesMatching, soundCode } from './pieces.js';

const BLOCK = /<%[#!%][\s\S]*?(?:%>|$)|<%[=-]{0,2}(?<code>[\s\S]*?)(?:-?%>|$)/dg;
const RENDERED = /\brender[ (]\s*["']([\w/.-]+)["']|\b(?:partial|layout|template)(?::| =>) *["']([\w/.-]+)["']/g;
/** `render @posts` takes the partial that is named after the model. */
const RENDERED_MODEL = /\brender[ (]\s*(?:@?[a-z]\w*\.)?@?([a-z]\w*?)s?(?=\s*(?:[,;)]|$))/gm;

const HEEX_BRACES: Embedding = {
  endsIn: (text) => bracketEnds(text, '{}', { lineComments: [], string: QUOTED }),
  isInTags: true,
};

function statementsIn(text: string, syntax: Syntax): Piece[] {
  return piecesMatching(text, BLOCK).map(({ start, code }) => ({ start, code: `${blankComments(code, syntax)};` }));
}

export function erbCode(text: string, syntax: Syntax): string {
  return joinPieces(text, statementsIn(text, syntax));
}

/** Rails keeps a partial in a file whose name starts with `_`. */
export function pathOfPartial(name: string): string {
  const start = name.lastIndexOf('/') + 1;
  return `${name.slice(0, start)}_${name.slice(start)}`;
}

export function partialsRenderedBy(code: string): Inclusion[] {
  const named = [RENDERED, RENDERED_MODEL].flatMap((pattern) => inclusionsMatching(code, pattern));
  return named.map(({ form, name }) => ({ form, name: pathOfPartial(name) }));
}

function liftHeexPart(part: MarkupPart, syntax: Syntax): Piece[] {
  if (part.kind === 'open')
    return /^[A-Z].*\./.test(part.name) ? [{ start: part.start, code: `${part.name}(@_);` }] : [];
  const code = part.kind === 'code' && soundCode(part.code.slice(1, -1), syntax);
  return code ? [{ start: part.start, code: `(${code});` }] : [];
}

/** In HEEx, a tag may also call a function, and braces hold code. */
export function heexCode(text: string, syntax: Syntax): string {
  const markup = text.replace(BLOCK, blank);
  const parts = markupParts(markup, HEEX_BRACES).flatMap((part) => liftHeexPart(part, syntax));
  const calls = piecesMatching(markup, /<\.(?<code>\w+)/dg).map(({ start, code }) => ({ start, code: `${code}(@_);` }));
  return joinPieces(text, [...statementsIn(text, syntax), ...parts, ...calls]);
}
