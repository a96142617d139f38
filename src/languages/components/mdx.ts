/** MDX is Markdown with imports and components in it. */
import type { FileFacts } from '../../model/facts.js';
import { blank } from '../../syntax/masking.js';
import { javascriptFallback } from '../javascript/fallback.js';
import { markupParts } from '../templates/markup.js';
import { joinPieces, type Piece } from '../templates/pieces.js';
import { BRACES, liftLikeJsx } from './markup.js';

/** Front matter, fenced code and inline code only show code. */
const SHOWN = /^---\n[\s\S]*?(?:\n---|$)|(?<=^|\n)[ \t]*(`{3,9}|~{3,9})[\s\S]*?(?:\n[ \t]*\1|$)|`[^`\n]*`/g;
/** A paragraph that starts with one of these is JavaScript. */
const MODULE_CODE =
  /^(?:import [\w$\s,{}*]{0,2000}?['"]|export (?:const|let|function|async|default|class|\{|\*)).*(?:\n.+)*/gm;

/** The file as JavaScript. */
export function mdxCode(text: string): string {
  const prose = text.replace(SHOWN, blank);
  const statements = Array.from(prose.matchAll(MODULE_CODE), ({ 0: found, index }): Piece => {
    return { start: index, code: text.slice(index, index + found.length) };
  });
  const uses = markupParts(prose.replace(MODULE_CODE, blank), BRACES).flatMap(liftLikeJsx);
  return joinPieces(text, [...statements, ...uses]);
}

export function mdxImports(code: string): FileFacts['imports'] {
  return javascriptFallback.imports?.(code) ?? [];
}
