/** Reads the value that starts at a place in a text, whatever the language. */
import { matchAt } from './patterns.js';
import { isRandomKey } from './values.js';

export interface Literal {
  text: string;
  start: number;
  /** Where what follows starts, after any closing quote. */
  next: number;
}

export interface Quoted extends Literal {
  /** It is the argument of a call that may do anything with it, such as look it up. */
  isInUnknownCall: boolean;
}

/** `r#"…"#`, `b'…'`, `@"…"`, `L"…"`; and `\"…\"` inside another string. */
const QUOTED = /((?:[bruf@L]|r#|u8)?(\\?["'`]))((?:[^\\\n]|\\.){1,4096}?)\2/y;
const TRIPLE_QUOTED = /([bruf]?("""|''')\\?\s{0,80})(\S{1,4096}?)\s{0,80}\2/y;
const BRACKETED = /((R"\(|%?[qQ]\(|~s\(|\[\[))([^\s)\]]{1,4096})[)\]]/y;
const HEREDOC = /((<<[<~-]?)['"]?[A-Z]{2,20}['"]?\r?\n[ \t]{0,80})(\S{1,4096})\s{1,80}[A-Z]{2}/y;
/** Each captures its opening, then anything, then the value. */
const STRINGS = [TRIPLE_QUOTED, QUOTED, BRACKETED, HEREDOC];

const CALL =
  /(?:(?:new |&)?([\w.:[\]]{1,60}?)!?\(|(ConvertTo-SecureString) (?:-String )?|\(|\[(?=\s{0,80}["'])|\{(?=["'][^"'\n]{1,256}["']\}))\s{0,80}(?:(?:default|value) ?[=:] ?)?/y;
/** Calls that only convert or hold their argument. */
const WRAPPER =
  /(?:str|string|secret\w*|bytes?|from|new|some|ok|of|ref|ptr|encode|field|useState|secure\w*|password|hash\w*|bcrypt|make|text|_T|L)$/i;
const LOOKUP = /get|env|read|load|fetch|config|setting|lookup|param/i;
const MOST_CALLS = 3;

/** Stops before another script and before the next parameter of a URL. `=` may only end it, as it does base64. */
const BARE = /(?:(?=[!-~])[^"'`,;&<\\=]|&(?![\w-]{1,40}=|amp;)){1,4096}={0,2}/y;
const REST_OF_LINE = /\S{1,256}(?=[ \t]{0,80}(?:\r?\n|$)|[ \t]{1,80}#)/y;

function readString(text: string, at: number): Literal | undefined {
  let match: RegExpExecArray | null = null;
  for (const pattern of STRINGS) match ??= matchAt(pattern, text, at);
  if (!match) return undefined;
  const { 0: whole, 1: opening = '', 3: value = '' } = match;
  // In `"password: " + typed + "!"` the first quote closes a string, and code follows it.
  const closesString = /^["'`\s]|^[,)+.;]/.test(value) && !/^[^\s"']{12,}$/.test(value);
  return closesString ? undefined : { text: value, start: at + opening.length, next: at + whole.length };
}

/** With no callee it is a bracket: an initialiser's, or one that a formatter opened to start a new line. */
function onlyHolds(callee: string | undefined, opening: string): boolean {
  if (callee === undefined) return opening.startsWith('{') || /^\(\r?\n/.test(opening);
  return WRAPPER.test(callee) && !LOOKUP.test(callee.replace(/GetBytes$/i, ''));
}

/** A string, which may be the first argument of calls such as `SecretStr("…")` or `Some(String::from("…"))`. */
export function readQuoted(text: string, start: number): Quoted | undefined {
  let at = start;
  let isInUnknownCall = false;
  for (let calls = 0; calls <= MOST_CALLS; calls++) {
    const literal = readString(text, at);
    if (literal) return { ...literal, isInUnknownCall };
    const call = matchAt(CALL, text, at);
    if (!call) return undefined;
    isInUnknownCall ||= !onlyHolds(call[1] ?? call[2], call[0]);
    at += call[0].length;
  }
  return undefined;
}

/** A value without quotes. A random key that ends its line may hold any symbol. */
export function readBare(text: string, start: number): Literal | undefined {
  const rest = matchAt(REST_OF_LINE, text, start)?.[0];
  const isKey = rest !== undefined && !/["'`]|<\/|[&;,][A-Za-z_]{2,40}=|[,;]$/.test(rest) && isRandomKey(rest);
  const value = isKey ? rest : matchAt(BARE, text, start)?.[0];
  return value === undefined ? undefined : { text: value, start, next: start + value.length };
}
