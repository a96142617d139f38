/** The expressions and components in a Vue template. */

import { joinedByCapitals, pascalCase } from '../../base/case.js';
import {
  type Attribute,
  type Lifted,
  liftMarkup,
  type MarkupPart,
  MUSTACHES,
  markupParts,
  type Tag,
} from '../templates/markup.js';
import type { Piece } from '../templates/pieces.js';
import { callOf, loopOver, statement, withMembersOf } from '../templates/statements.js';
import type { Markup } from './markup.js';

const LOOP = /^\s*\(?([\s\S]{1,300}?)\)?\s(?:in|of)\s/;
const SLOT = /^(?:#|v-slot|slot-scope$)/;
const LISTENER = /^(?:@|v-on:)/;
const OWN_DIRECTIVE = /^v-(?!(?:if|else|for|show|bind|on|model|slot|html|text|once|memo|pre|cloak)\b)[\w-]+/;
const DEFINES_PROPS = /(?<![\w$.])defineProps(?=\s*[<(])/;
const NAMED_IN_SCRIPT = /\bresolveComponent\(['"]([\w-]+)/g;

function componentOf({ name }: Tag): string | undefined {
  return /^[A-Z]|-/.test(name) ? pascalCase(name) : undefined;
}

function valueOfAttribute({ name, start, value }: Attribute): Piece[] {
  // `:total` is short for `:total="total"`.
  if (!value) return name.startsWith(':') ? statement({ start, code: joinedByCapitals(name.slice(1)) }) : [];
  if (!LISTENER.test(name)) return /^(?::|v-|ref$)/.test(name) ? statement(value) : [];
  const call = callOf(value.code, value.start);
  return call.length > 0 ? call : statement(value, '', '');
}

function liftAttribute(attribute: Attribute): Lifted {
  const { name, start, value } = attribute;
  const loop = name === 'v-for' && value && LOOP.exec(value.code);
  if (loop) {
    const list = { start: value.start + loop[0].length, code: value.code.slice(loop[0].length) };
    return { pieces: [loopOver(loop[1] ?? '', list)], closer: '}' };
  }
  const parameters = value && SLOT.test(name) ? statement(value, '((', ')=>{') : [];
  if (parameters.length > 0) return { pieces: parameters, closer: '});' };
  const directive = OWN_DIRECTIVE.exec(name)?.[0];
  return {
    pieces: [
      ...(directive ? statement({ start, code: joinedByCapitals(directive) }) : []),
      ...valueOfAttribute(attribute),
    ],
  };
}

function lift(part: MarkupPart): Lifted {
  if (part.kind === 'code') return { pieces: statement({ start: part.start, code: part.code.slice(2, -2) }) };
  if (part.kind !== 'open') return { pieces: [] };
  const attributes = part.attributes.map(liftAttribute);
  return {
    pieces: [...callOf(componentOf(part) ?? '', part.start), ...attributes.flatMap(({ pieces }) => pieces)],
    closer: attributes.reduce((closers, { closer = '' }) => closer + closers, ''),
  };
}

export function vueMarkup(text: string, script: string): Markup {
  const start = text.search(/(?<=^|>)[ \t]*<template\b/m);
  const parts = start < 0 ? [] : markupParts(text.slice(0, text.lastIndexOf('</template')), MUSTACHES, start);
  const tags = parts.flatMap((part) => (part.kind === 'open' && componentOf(part)) || []);
  const hasOptions = /\bexport\s+default\b/.test(script) && !DEFINES_PROPS.test(script);
  return {
    pieces: withMembersOf(hasOptions ? 'exports.default' : '$props', liftMarkup(parts, lift)),
    script: DEFINES_PROPS.test(script) ? `var $props;${script.replace(DEFINES_PROPS, '$props=$&')}` : script,
    components: [...tags, ...Array.from(script.matchAll(NAMED_IN_SCRIPT), ([, name = '']) => pascalCase(name))],
  };
}
