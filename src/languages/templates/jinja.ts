/** Templates with `{{ … }}` and `{% … %}`: Django's, Jinja and Twig. Their variables come from outside, so only members and calls are code. */

import { capitalized } from '../../base/case.js';
import type { Inclusion } from '../../model/facts.js';
import { blank, blankLiterals, QUOTED, type Syntax } from '../../syntax/masking.js';
import { inclusionsMatching } from './inclusions.js';
import { joinPieces, type Piece, piecesMatching } from './pieces.js';

const COMMENT = /\{#[\s\S]*?(?:#\}|$)|\{%-? ?comment\b[\s\S]*?(?:endcomment ?-?%\}|$)/g;
/** A tag ends where the next starts, at the latest. */
const TAG = /(?<code>\{[{%](?:[^{}%]|%(?!\})|\{(?![{%])|\}(?!\})){0,2000})/dg;
const NAME = /(?<before>\.|\|\s?|^\{%[-+~]?\s{0,9}|\b(?:macro|block) )?(?<![\w])(?<name>[A-Za-z_]\w*)(?<call>\()?/g;
const STRINGS: Syntax = { lineComments: [], string: QUOTED };
const KEYWORD =
  /^(?:end\w*|if|elif|else|elseif|for|in|not|and|or|is|empty|block|extends|include|import|from|load|with|set|macro|call|filter|url|static|trans|translate|blocktrans|blocktranslate|plural|super|parent|_)$/;
const NAMES_TEMPLATE =
  /(?:^\{%[-+~]?\s*(?:extends|include|import|from|embed|use|render)\s+|\binclude\(\s*)["']([^"'\n]+)["']/g;
const LOAD = /^\{%\s*load\s(?:[\w\s]*\sfrom\s)?([\w\s.]*)/;

/** How a host language writes a member of an unknown object, and a call with unknown arguments. */
export interface Spelling {
  opening: string;
  member(name: string, isCalled: boolean): string;
  call(name: string): string;
}

export const AS_PYTHON: Spelling = {
  opening: '',
  member: (name, isCalled) => `__.${name}${isCalled ? '(*__)' : ''};`,
  call: (name) => `${name}(*__);`,
};

/** Twig tries a property, a method and each kind of getter. */
export const AS_PHP: Spelling = {
  opening: '<?php ',
  member(name, isCalled) {
    const methods = isCalled ? [name] : [name, ...['get', 'is', 'has'].map((prefix) => prefix + capitalized(name))];
    return (isCalled ? '' : `$_->${name};`) + methods.map((method) => `$_->${method}(...$_);`).join('');
  },
  call: (name) => `$_->${name}(...$_);`,
};

function tagsIn(text: string): Piece[] {
  return piecesMatching(text.replace(COMMENT, blank), TAG);
}

function usesIn({ start, code }: Piece, spelling: Spelling): Piece[] {
  return [...blankLiterals(code, STRINGS).matchAll(NAME)].flatMap(({ groups = {}, index }) => {
    const { before = '', name = '', call } = groups;
    if (before === '.') return { start: start + index, code: spelling.member(name, call !== undefined) };
    const isCall = before === '' ? call !== undefined : /^[|{]/.test(before);
    return isCall && !KEYWORD.test(name) ? { start: start + index, code: spelling.call(name) } : [];
  });
}

export function jinjaCode(text: string, spelling: Spelling): string {
  const uses = tagsIn(text).flatMap((tag) => usesIn(tag, spelling));
  return spelling.opening + joinPieces(text, uses);
}

export function jinjaInclusions(text: string): Inclusion[] {
  return tagsIn(text).flatMap(({ code }): Inclusion[] => {
    const libraries = LOAD.exec(code)?.[1]?.match(/[\w.]+/g) ?? [];
    return [
      ...inclusionsMatching(code, NAMES_TEMPLATE),
      ...libraries.map((name): Inclusion => ({ form: 'tags', name })),
    ];
  });
}
