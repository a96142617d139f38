/** Judges whether a piece of text could be a real credential, or only stands for one. */

/** A secret's place in a text. `start` and `end` enclose the value alone, in UTF-16 units. */
export interface SecretSpan {
  kind: string;
  start: number;
  end: number;
}

/**
 * What a value must look like to count as a secret. The less its surroundings say, the more is asked of it:
 * `any` word will do after `password =`; an `unusual` one has a digit or a symbol; a `generated` one is random.
 */
export type Evidence = 'any' | 'unusual' | 'generated';

const TEMPLATE = /\$[{(]|\{\{|[#%]\{|%\(|\\\(|<%|\{[\w.:!]*\}|^[<[{(].*[>\]})]$|^[{<]/;
/** A slot that is closed and holds a name or an expression. A random key may open one by chance, but seldom does this. */
const SLOT = /[$#%\\]?(?:\{{1,2}|\(|<%?=?|\[) ?[\w.$][\w .,:|'"/()[\]-]{2,80}(?:\}{1,2}|\)|%?>|\])|\$\w{3,64}/g;
const VARIABLES = /^(?:\$[A-Za-z_]\w*[:/.-]?){1,8}$|^\$env:|^%[\w.():]+%$|^(?:%[a-z])+$|^@\w+@$|^__\w+__$/;
const MASK = /xxxx|\*\*\*|\.\.\.|…|^(.)\1*$/i;
const INSTRUCTION =
  /example|placeholder|redacted|change[_-]?(?:me|this|it)|replace[_-]?(?:me|with)|dummy|^(?:your|insert|fake|sample)|[_-](?:your|here$)/i;
const STOCK_WORD =
  /^(?:none|null|nil|true|false|undefined|empty|unset|default|required|optional|hidden|masked|hashed|encrypted|unknown|string|number|boolean|object|function|unicode|inherit|enabled|disabled|value|text|test|testing|todo|foo|bar|foobar|user|pw|include|omit|same-origin|read|write)$/i;
const NAMES_A_SECRET = /pass|pwd|secret|token|key|credential/i;
const WORDS = /^[A-Za-z_.:/-]+\d?$/;
const HASH =
  /^(?:\$(?:\d[a-z]?|apr1|argon2\w*|scrypt|pbkdf2[\w-]*|y)\$|(?:pbkdf2|argon2|bcrypt|scrypt|sha\d|md5)\w*[$:-]|\{S?SHA\d*\})/;
const LOCATION =
  /^(?:[a-z][\w+.-]{0,32}:\/\/|\/(?:[a-z_.-]+|[A-Z][a-z]{3,})\/|~\/|\.\.?\/|[A-Z]:\\|arn:)|\.(?:pem|key|json|txt|ya?ml|env|html)$/;
/** A version, a flag's bits, a publishable key, a route's action or a pattern. */
const OTHER_LITERAL =
  /^v?\d+(?:\.\d+){1,3}$|^0x[\da-fA-F]{1,8}$|^pk_(?:live|test)_|^[a-z_/]+#[a-z_]+$|^\^(?=.*[\\[]).*\$$|\[(?:a-z|A-Z|0-9)/;
const EMAIL = /^[\w.+-]+@[\w.-]+\.[a-z]{2,8}$/;
const DOTTED_OR_SNAKE_NAME = /^_*[A-Za-z]+\d?(?:[_.]+[A-Za-z]+\d?)+_*$/;
/** Words in which a number is part of the name, such as `Uint8Array` or `base64`. */
const NUMBERED_WORD =
  /(?:int|float|utf|base|bytes|sha|md|aes|rsa|oauth|pbkdf|argon|pkcs|[hre]s)[_-]?\d+|secp\d+[kr]1|x509|25519|(?<![a-z])[vs]\d(?!\d)/gi;

const SHORTEST_GENERATED = 12;
const SHORTEST_KEY = 20;
const SWITCH = /\d(?=[A-Za-z])|[A-Za-z](?=\d)|[a-z](?=[A-Z](?![a-z]{2}))/g;
const PERCENT_ESCAPE = /%[\dA-F]{2}/g;
/** Symbols that no name, path or template is joined by. */
const ODD_SYMBOL = /[!#%&*+@^~]/g;
const FEWEST_ODD_SYMBOLS = 4;

/** Generated text keeps switching between digits, small letters and capitals; words and names seldom do. */
export function looksGenerated(value: string): boolean {
  if (value.length < SHORTEST_GENERATED) return false;
  const switches = value.replace(NUMBERED_WORD, '').replace(PERCENT_ESCAPE, '').match(SWITCH)?.length ?? 0;
  return switches >= Math.max(3, value.length / 10);
}

/** False for a text of which no part could pass as `generated`, as it is for most signatures and sentences. */
export function mayHoldGenerated(text: string): boolean {
  return /\d|[a-z][A-Z](?![a-z]{2})/.test(text);
}

/** A long key from an alphabet with symbols, which may hold `$(` or `%(` by chance. */
export function isRandomKey(value: string): boolean {
  const rest = value.replace(SLOT, '');
  if (rest.length < SHORTEST_KEY || /\s/.test(rest) || !/\d/.test(rest)) return false;
  return looksGenerated(rest) || new Set(rest.match(ODD_SYMBOL)).size >= FEWEST_ODD_SYMBOLS;
}

/** A template slot, a mask or an instruction to the reader. */
export function isPlaceholder(value: string): boolean {
  if (VARIABLES.test(value) || MASK.test(value) || INSTRUCTION.test(value)) return true;
  return TEMPLATE.test(value) && !isRandomKey(value);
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

function isUnusual(value: string): boolean {
  return /[\d@#$%^*]/.test(value.replace(NUMBERED_WORD, '')) && /[A-Za-z]|^\d{6,}$/.test(value);
}

export function isSecretValue(value: string, needed: Evidence): boolean {
  // Spaces or another script make it a label or a message.
  if (value.length < 4 || /[^!-~]/.test(value) || standsForSecret(value)) return false;
  if ([LOCATION, EMAIL, OTHER_LITERAL, DOTTED_OR_SNAKE_NAME].some((pattern) => pattern.test(value))) return false;
  if (needed === 'generated') return looksGenerated(value) || isRandomKey(value);
  return needed === 'any' || isUnusual(value) || looksGenerated(value);
}

export function strictest(...demands: Evidence[]): Evidence {
  return demands.includes('generated') ? 'generated' : demands.includes('unusual') ? 'unusual' : 'any';
}

/** The span of a match's group, for a pattern with the `d` flag, if that holds a secret. */
export function secretInGroup(match: RegExpMatchArray, kind: string, needed: Evidence): SecretSpan[] {
  const group = match.findLastIndex((text) => text !== undefined);
  const [start = 0, end = 0] = match.indices?.[group] ?? [];
  return isSecretValue(match[group] ?? '', needed) ? [{ kind, start, end }] : [];
}
