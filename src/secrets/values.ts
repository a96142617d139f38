/** Judges whether a piece of text could be a real credential, or only stands for one. */

/** A secret's place in a text. `start` and `end` enclose the value alone, in UTF-16 units. */
export interface SecretSpan {
  kind: string;
  start: number;
  end: number;
}

const TEMPLATE = /\$[{(]|\{\{|[#%]\{|%\(|<%|\{[\w.:!]*\}|^[<[{(].*[>\]})]$|^[{<]/;
const VARIABLES = /^(?:\$[A-Za-z_]\w*[:/.-]?){1,8}$|^\$env:|^%\w+%$|^%[sv]$/;
const MASK = /xxxx|\*\*\*|\.\.\.|…|^(.)\1*$/i;
const INSTRUCTION =
  /example|placeholder|redacted|change[_-]?(?:me|this|it)|replace[_-]?(?:me|with)|dummy|^(?:your|insert|fake|sample)|[_-](?:your|here$)/i;
const STOCK_WORD =
  /^(?:none|null|nil|true|false|undefined|empty|unset|default|required|optional|hidden|masked|unknown|string|number|boolean|object|unicode|inherit|enabled|disabled|value|text|test|testing|todo|foo|bar|foobar|user|pw)$/i;
const NAMES_A_SECRET = /pass|pwd|secret|token|key|credential/i;
const WORDS = /^[A-Za-z_.:/-]+\d?$/;
const HASH =
  /^(?:\$(?:\d[a-z]?|apr1|argon2\w*|scrypt|pbkdf2[\w-]*|y)\$|(?:pbkdf2|argon2|bcrypt|scrypt|sha\d|md5)\w*[$:-]|\{S?SHA\d*\})/;

/** A template slot, a mask or an instruction to the reader. */
export function isPlaceholder(value: string): boolean {
  return TEMPLATE.test(value) || VARIABLES.test(value) || MASK.test(value) || INSTRUCTION.test(value);
}

/** A placeholder, a stock word, a password hash, or the name of a secret rather than its value (`DB_PASSWORD`). */
export function standsForSecret(value: string): boolean {
  return (
    isPlaceholder(value) ||
    STOCK_WORD.test(value) ||
    HASH.test(value) ||
    (NAMES_A_SECRET.test(value) && WORDS.test(value))
  );
}

/** Generated text keeps switching between digits, small letters and capitals; words and names seldom do. */
export function looksGenerated(value: string): boolean {
  if (value.length < 12) return false;
  const switches = value.match(/\d(?=[A-Za-z])|[A-Za-z](?=\d)|[a-z](?=[A-Z](?![a-z]{2}))/g)?.length ?? 0;
  return switches >= Math.max(3, value.length / 10);
}
