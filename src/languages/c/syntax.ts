import { extensionOf } from '../../base/paths.js';
import type { Syntax } from '../../syntax/masking.js';
import { anyOf, C_SYNTAX, commentPattern } from '../../syntax/masking.js';

const RAW_STRING = /\b(?:u8|[uUL])?R"(?:\([\s\S]*?(?:\)"|$)|[^\s()"\\]{1,16}\([\s\S]*?(?:\)[^\s()"\\]{1,16}"|$))/;
const STRING = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?/;
/** The quote in `1'000` opens nothing. */
const CHARACTER = /'(?<!\b\d[\w']{0,40}')[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/;

export const C_FAMILY_SYNTAX: Syntax = { ...C_SYNTAX, string: anyOf(RAW_STRING, STRING, CHARACTER) };

export const COMMENT = commentPattern(C_FAMILY_SYNTAX);
export const LITERAL = anyOf(COMMENT, C_FAMILY_SYNTAX.string);
/** With its continuation lines and comments. */
export const DIRECTIVE = new RegExp(`#(?:[^\\n\\\\/"]+|\\\\[\\s\\S]|${COMMENT.source}|${STRING.source}|/)*`);

/** Whether a file is compiled by itself, so that what it only announces or keeps `static` is of no use to others. */
export function isTranslationUnit(path: string): boolean {
  return /^\.(?:c|cc|cpp|cxx|c\+\+|cu|ino|m|mm)$/i.test(extensionOf(path));
}
