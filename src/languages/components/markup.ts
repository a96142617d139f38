/** What the markup of a component adds to its script, and the part of that which Svelte, Astro and MDX share. */
import type { Syntax } from '../../syntax/masking.js';
import type { Embedding, MarkupPart } from '../templates/markup.js';
import { bracketEnds, type Piece, soundCode } from '../templates/pieces.js';
import { callOf } from '../templates/statements.js';

export interface Markup {
  pieces: Piece[];
  /** The script that the pieces go with, where that is not the one that is written. */
  script?: string;
  /** Those that a build tool may import by itself. */
  components?: string[];
}

/** An expression may hold markup, in whose text a quote that is not closed on its line opens no string. */
const CLOSED_STRINGS: Syntax = {
  lineComments: [],
  blockComment: ['/*', '*/'],
  string: /"(?:[^"\\\n]|\\.){0,500}"|(?<!\w)'(?:[^'\\\n]|\\.){0,500}'|`[^`]{0,2000}`/,
};

/** `{a}`. */
export const BRACES: Embedding = {
  endsIn: (text) => bracketEnds(text, '{}', CLOSED_STRINGS),
  isInTags: true,
};

/** A tag with a capital is a call, and what stands in braces an expression. */
export function liftLikeJsx(part: MarkupPart): Piece[] {
  if (part.kind === 'open') return /^[A-Z]|\./.test(part.name) ? callOf(part.name, part.start) : [];
  const code = part.kind === 'code' && soundCode(part.code.slice(1, -1), CLOSED_STRINGS);
  return code ? [{ start: part.start, code: `;[${code}];` }] : [];
}
