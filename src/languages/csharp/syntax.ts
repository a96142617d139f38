import type { Syntax } from '../../syntax/masking.js';
import { anyOf, C_SYNTAX, QUOTED } from '../../syntax/masking.js';

const RAW = /\${0,9}"{4,}[\s\S]*?(?:"{4,}|$)|\${0,9}"""[\s\S]*?(?:"""|$)/;
const VERBATIM = /(?:\$@|@\$?)"[^"]*(?:""[^"]*)*"?/;
/** Its `{…}` may hold quotes. */
const INTERPOLATED = /\$"(?:[^"\\\n{]|\\.|\{\{|\{[^{}\n]{1,200}\}){0,2000}"/;

export const CSHARP_SYNTAX: Syntax = {
  ...C_SYNTAX,
  // The title of a region is free text.
  lineComments: ['//', '#region', '#endregion'],
  string: anyOf(VERBATIM, RAW, INTERPOLATED, QUOTED),
};
