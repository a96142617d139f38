/** The expressions, blocks and components in Svelte's markup. */
import { type Attribute, type MarkupPart, markupParts } from '../templates/markup.js';
import type { Piece } from '../templates/pieces.js';
import { callOf, loopOver, statement, withMembersOf } from '../templates/statements.js';
import { BRACES, liftLikeJsx, type Markup } from './markup.js';

const BLOCK = /^\{\s*([#:/@]\w+)(?:\s+if\b)?/;
const CALLING_DIRECTIVE = /^(?:use|transition|in|out|animate):([\w$.]+)/;
/** `$cart` is the value in the store `cart`. The rest are the compiler's own. */
const STORE_VALUE =
  /(?<![\w$.])\$(?!(?:state|derived|effect|props|bindable|inspect|host)\b|\w+\/)([a-z]\w*)\b(?!['"])/g;

function withStoreNames(code: string): string {
  return code.replace(STORE_VALUE, '$1.$$');
}

function liftEach({ start, code }: Piece): Piece[] {
  const as = code.lastIndexOf(' as ');
  if (as < 0) return [loopOver('_', { start, code })];
  const [, variables = '', key = ''] = /^([^(]*)([\s\S]*)/.exec(code.slice(as + ' as '.length)) ?? [];
  const keyStart = start + code.length - key.length;
  return [loopOver(variables, { start, code: code.slice(0, as) }), ...statement({ start: keyStart, code: key })];
}

function liftBlock(keyword: string, rest: Piece): Piece[] {
  const { start, code } = rest;
  switch (keyword) {
    case '#each':
      return liftEach(rest);
    case '#snippet':
      return [statement(rest, 'function ', '{')[0] ?? { start, code: ';{' }];
    case '/each':
    case '/snippet':
      return [{ start, code: '}' }];
    case '@const':
      return statement(rest, 'const ', '');
    case '#await':
      return statement({ start, code: code.replace(/\s(?:then|catch)\b[^.(]*$/, '') });
    default:
      return keyword === ':then' || keyword === ':catch' ? [] : statement(rest);
  }
}

function liftDirective({ name, start, value }: Attribute): Piece[] {
  // `bind:total` is short for `bind:total={total}`.
  const shorthand = value ? undefined : /^(?:bind|class|style):(\w+)$/.exec(name)?.[1];
  return shorthand ? statement({ start, code: shorthand }) : callOf(CALLING_DIRECTIVE.exec(name)?.[1] ?? '', start);
}

function lift(part: MarkupPart): Piece[] {
  if (part.kind === 'open') return [...liftLikeJsx(part), ...part.attributes.flatMap(liftDirective)];
  const block = part.kind === 'code' && BLOCK.exec(part.code);
  if (!block) return liftLikeJsx(part);
  const { length } = block[0];
  return liftBlock(block[1] ?? '', { start: part.start + length, code: part.code.slice(length, -1) });
}

export function svelteMarkup(text: string, script: string): Markup {
  const pieces = markupParts(text, BRACES).flatMap(lift);
  return {
    pieces: withMembersOf('_', pieces).map(({ start, code }) => ({ start, code: withStoreNames(code) })),
    script: withStoreNames(script),
  };
}
