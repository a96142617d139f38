/** Literal values given to a name that promises a secret, in code, config files and prose. */
import { looksGenerated, type SecretSpan, standsForSecret } from './values.js';

const NAME_END =
  /(pass(?:word|wd|phrase)?|pwd|secret|token|key|credentials?|auth)(?:_?(?:base|value|prod|dev|live|\d))?/;
const CLOSING_QUOTE = /(?:\\?["'`]\]?)?/;
/** Passed over only on the way to a string: `: str = "`, or Go's ` string = "`. */
const TYPE = /(?:(?:: ?[a-z&'.?<>[\]]{1,40}(?: \| \w{1,16}| str)?| string|\[\d{0,4}\])(?= ?= ?[br]?["'`]))?/;
/** A formatter puts a long string on the next line. One that a colon follows is a nested key. */
const WRAP = /(?:\(?\r?\n[ \t]{0,80}(?=[br]?["'`][^\s"'`]{1,4096}["'`](?!:)))?/;
const OPERATORS = [
  // The default of a setting: `${NAME:-…}`, `env.NAME ?? '…'`, `getenv('NAME') or '…'`.
  /:-(?<=\$\{\w{1,64}:-)/.source,
  /\)? ?(?:\|\||\?\?|\?:| or) ?(?=["'])/.source,
  // Code and config, prose, XML.
  /[ \t]{0,40}(?::=|=>|=(?![=~])|:(?!:))[ \t]{0,40}/.source + WRAP.source,
  / is:? /.source,
  />(?=[^<\s]{1,256}<\/)/.source,
  // `define('NAME', '…')`, `environ.get('NAME', '…')` and `#define NAME "…"`.
  /, ?(?<=(?:define|property|env(?:iron)?(?:\.(?:get|fetch|setdefault))?)\(["'][\w.]{1,64}["'], ?)(?:default=)?(?=["'])/
    .source,
  /[ \t]{1,40}(?=")(?<=#define \w{1,64}[ \t]{1,40})/.source,
];
const OPERATOR = new RegExp(`(${OPERATORS.join('|')})`);
const ASSIGNMENT = new RegExp([NAME_END, CLOSING_QUOTE, TYPE, OPERATOR].map(({ source }) => source).join(''), 'gi');

const NAME_START = /(?<=([\w.-]{0,64}))/y;
const QUOTED_VALUE = /([bru@]?(\\?["'`]))((?:[^\\\n]|\\.){1,4096}?)\2/y;
/** Stops before the next parameter of a URL. `=` may only end it, as it does base64. */
const BARE_VALUE = /(?:[^\s"'`,;&<\\=]|&(?![\w-]{1,40}=|amp;)){1,4096}={0,2}/y;
const REST_OF_LINE = /[ \t]{0,80}(?:#|\r?\n|$)/y;

/** These hold a secret however plain the value. */
const SURE_NAME =
  /(?:pass(?:word|wd|phrase)|_pass|pwd|secret|(?:api|secret|access|private|signing|encryption|master|account|license)_?key|(?:api|auth|access|refresh|bearer|bot|private|secret)_?token)$/;
/** A mere `token` or `auth` may be a lexer's or a setting's, so its value must look generated. */
const POSSIBLE_NAME =
  /(?:(?:^|_)(?:pass|auth)|token|credentials?|(?:app|auth|client|session|shared|service|jwt|hmac|aes|admin)_?key)$/;
const ENVIRONMENT_KEY = /^(?!\w*(?:PUB|CACHE|GPG|PGP|SITE|STORAGE))[A-Z\d_]+_KEY$/;

const LOCATION =
  /^(?:[a-z][\w+.-]{0,32}:\/\/|\/[a-z_.-]+\/|~\/|\.\.?\/|[A-Z]:\\|arn:)|\.(?:pem|key|json|txt|ya?ml|env|html)$/;
const DOTTED_OR_SNAKE_NAME = /^_*[A-Za-z]+\d?(?:[_.]+[A-Za-z]+\d?)+_*$/;
const CALL_OR_MEMBER = /^[\w$]+(?:[([]|\??\.[A-Za-z_]|!\(|::|->|\|)/;
const OPERATOR_FIRST = /^[-+*&!@$:>|?~([{/]/;
/** Words in which a number is part of the name, such as `Uint8Array` or `base64`. */
const NUMBERED_WORD =
  /(?:int|float|utf|base|bytes|sha|md|aes|rsa|oauth|pbkdf|argon|pkcs)_?\d+|secp\d+[kr]1|x509|25519|(?<![a-z])[vs]\d(?!\d)/gi;

/** A longer unquoted value is not searched for further assignments, each of which would read it again. */
const LONGEST_EXPRESSION = 256;

interface Value {
  text: string;
  start: number;
  /** `setting` and `yaml` values have no quotes, but stand where a literal is expected. A `bare` one may be code. */
  form: 'quoted' | 'setting' | 'yaml' | 'bare';
}

interface Name {
  /** Up to the word that promises a secret. */
  text: string;
  start: number;
  operator: string;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|[.-]/g, '_').toLowerCase();
}

function unquotedForm(text: string, name: Name, valueEnd: number): Value['form'] {
  const before = text.slice(Math.max(0, name.start - 40), name.start);
  const inConnectionString = name.operator === '=' && before.endsWith(';') && before.includes('=');
  if (inConnectionString && /^[A-Z]/.test(name.text)) return 'setting';
  const indent = /(?:^|\n)([ \t]*(?:- |export |ENV )?)$/.exec(before)?.[1];
  if (indent === undefined || !matchAt(REST_OF_LINE, text, valueEnd)) return 'bare';
  if (name.operator === ': ') return 'yaml';
  // An indented `name=value` in small letters is a keyword argument.
  return name.operator === '=' && (indent === '' || !/[a-z]/.test(name.text)) ? 'setting' : 'bare';
}

function readValue(text: string, name: Name, start: number): Value | undefined {
  const quoted = matchAt(QUOTED_VALUE, text, start);
  if (quoted) {
    const { 1: opening = '', 3: value = '' } = quoted;
    // In `"password: " + typed + "!"` the first quote closes a string, and code follows it.
    const closesString = /^["'`\s]|^[,)+.;]/.test(value) && !/^\S{12,}$/.test(value);
    return closesString ? undefined : { text: value, start: start + opening.length, form: 'quoted' };
  }
  const bare = matchAt(BARE_VALUE, text, start)?.[0];
  if (bare === undefined) return undefined;
  const form = unquotedForm(text, name, start + bare.length);
  return { text: form === 'setting' ? bare : bare.replace(/[.:)\]}]{1,8}$/, ''), start, form };
}

function isCode({ text, form }: Value): boolean {
  if (form === 'quoted') return false;
  if (form === 'setting') return /^[\w.]+[([]/.test(text);
  return CALL_OR_MEMBER.test(text) || (OPERATOR_FIRST.test(text) && !/^[\w+/=-]{32,}$/.test(text));
}

function holdsSecret(name: Name, value: Value, isSure: boolean): boolean {
  const { text, form } = value;
  if (text.length < (form === 'quoted' ? 4 : 6) || isCode(value)) return false;
  if (standsForSecret(text) || LOCATION.test(text) || DOTTED_OR_SNAKE_NAME.test(text)) return false;
  // Spaces or another script make it a label or a message.
  if (/[^!-~]/.test(text)) return /passphrase$/i.test(name.text) && /^[a-z -]+$/.test(text) && !text.includes('pass');
  const unnumbered = text.replace(NUMBERED_WORD, '');
  if (looksGenerated(unnumbered)) return true;
  if (!isSure) return false;
  // A capitalised word in a table of strings is a translated label.
  if (form === 'quoted') return !(/^[A-Z][a-z]+:?$/.test(text) && name.operator.trim() !== '=');
  if (form === 'setting' || (form === 'yaml' && /^[a-z]+$/.test(text))) return true;
  // Only a digit or a symbol sets the rest apart from a variable, a type or the next word of a sentence.
  return /[\d@#$%^*]/.test(unnumbered);
}

export function findAssignedSecrets(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  let judgedTo = 0;
  for (const { 0: lead, 1: word = '', 2: operator = '', index } of text.matchAll(ASSIGNMENT)) {
    if (index < judgedTo) continue;
    const prefix = matchAt(NAME_START, text, index)?.[1] ?? '';
    const name = { text: prefix + word, start: index - prefix.length, operator };
    const words = snakeCase(name.text);
    const isSure = SURE_NAME.test(words);
    if (!(isSure || POSSIBLE_NAME.test(words) || ENVIRONMENT_KEY.test(name.text))) continue;
    const value = readValue(text, name, index + lead.length);
    if (!value) continue;
    const end = value.start + value.text.length;
    const isSecret = holdsSecret(name, value, isSure);
    if (isSecret) spans.push({ kind: /^p/i.test(word) ? 'password' : 'secret', start: value.start, end });
    if (isSecret || (value.form !== 'quoted' && value.text.length > LONGEST_EXPRESSION)) judgedTo = end;
  }
  return spans;
}
