import type { Syntax } from '../../syntax/masking.js';
import { anyOf, QUOTED } from '../../syntax/masking.js';

const TEMPLATE = /`[^`\\]*(?:\\[\s\S][^`\\]*)*`?/;
/** Where no division can stand. Known as a literal so that a quote in it opens no string. */
const REGEXP = /\/(?<=(?:[(,=:[!&|?]|return|^|\n)[ \t]{0,24}\/)(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,80}\]){1,300}\//;

export const JAVASCRIPT_SYNTAX: Syntax = {
  lineComments: ['//'],
  blockComment: ['/*', '*/'],
  string: anyOf(QUOTED, TEMPLATE, REGEXP),
};

export const NAME = /[A-Za-z_$\u00AA-\uFFFD][\w$\u00AA-\uFFFD]*/.source;

export function unquote(text: string): string {
  return /^['"`]/.test(text) ? text.slice(1, -1) : text;
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:\w+\.)?[cm]?ts$/.test(path);
}
