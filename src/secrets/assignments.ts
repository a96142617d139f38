/** Literal values given to a name that promises a secret, in code, config files and prose. */
import { looksGenerated, type SecretSpan, standsForSecret } from './values.js';

const NAME_END =
  /(pass(?:word|wd|phrase)?|pwd|secret|token|key|credentials?|auth)(?:_?(?:base|value|prod|dev|live|\d))?/;
const TYPE = /(?::[ \t]?[\w&'.?<>[\]| ]{1,40}?[ \t]?(?==)| string(?= =))?/;
const OPERATOR = /([ \t]{0,40}(?::=|=>|=(?![=~])|:(?!:))[ \t]{0,40}| is:? |>(?=[^<\s]{1,256}<\/))/;
const ASSIGNMENT = new RegExp(`${NAME_END.source}(?:\\\\?["'\`]\\]?)?${TYPE.source}${OPERATOR.source}`, 'gi');

const QUOTED_VALUE = /([bru@]?(\\?["'`]))((?:[^\\\n]|\\.){1,1024}?)\2/y;
const BARE_VALUE = /(?:[^\s"'`,;&<\\]|&(?![\w-]{1,40}=|amp;)){1,1024}/y;
const REST_OF_LINE = /[ \t]{0,80}(?:#|\r?\n|$)/y;

/** These hold a secret however plain the value. A mere `token` or `auth` may be a lexer's or a setting's. */
const SURE_NAME =
  /(?:^|_)(?:[a-z]*pass(?:word|wd|phrase)|[a-z]+_(?:pass|pwd)|[a-z]*secret|(?:api|secret|access|private|signing|encryption|master|account|license)_?key|(?:api|auth|access|refresh|bearer|bot|private|secret)_?token)$/;
const POSSIBLE_NAME =
  /(?:^|_)(?:pass|pwd|[a-z]*token|credentials?|auth|(?:app|auth|client|session|shared|service|jwt|hmac|aes|admin)_?key)$/;

const LOCATION =
  /^(?:[a-z][\w+.-]*:\/\/|\.{0,2}\/[\w.-]+\/|~\/|\.\.?\/|[A-Z]:\\|arn:)|\.(?:pem|key|json|txt|ya?ml|env|html)$/;
const DOTTED_OR_SNAKE_NAME = /^_*[A-Za-z]+\d?(?:[_.]+[A-Za-z]+\d?)+_*$/;
const EXPRESSION = /^[-+*&!@$:=>|?~([{/]|^[\w$]+(?:[([]|\??\.[A-Za-z_]|!\(|::|->|\|)/;
/** Words in which a number is part of the name, such as `Uint8Array` or `base64`. */
const NUMBERED_WORD =
  /(?:int|float|utf|base|bytes|sha|md|aes|rsa|oauth|pbkdf|argon|pkcs)_?\d+|x509|ed25519|[VS]\d(?!\d)/gi;

interface Assignment {
  /** In snake case, up to the word that promises a secret. */
  name: string;
  value: string;
  start: number;
  /** `setting`: unquoted, and alone on its line in the manner of YAML or an env file. */
  form: 'quoted' | 'setting' | 'bare';
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|[.-]/g, '_').toLowerCase();
}

function readAssignment(text: string, match: RegExpExecArray): Assignment | undefined {
  const { 0: lead, 1: word = '', 2: operator, index } = match;
  let nameStart = index;
  while (index - nameStart < 64 && /[\w.-]/.test(text.charAt(nameStart - 1))) nameStart--;
  const written = text.slice(nameStart, index + word.length);
  const name = snakeCase(written);
  const start = index + lead.length;

  const quoted = matchAt(QUOTED_VALUE, text, start);
  if (quoted) {
    const { 1: opening = '', 3: value = '' } = quoted;
    // In `"password: " + typed + "!"` the first quote closes a string, and code follows it.
    return /^["'`\s,)+.;]/.test(value) ? undefined : { name, value, start: start + opening.length, form: 'quoted' };
  }

  const bare = matchAt(BARE_VALUE, text, start)?.[0];
  if (bare === undefined) return undefined;
  const startsLine = /(?:^|\n)[ \t]*(?:- |export |ENV )?$/.test(text.slice(Math.max(0, nameStart - 40), nameStart));
  const isSetting = operator === ': ' ? /^[a-z]+$/.test(bare) : operator === '=' && written === written.toUpperCase();
  if (isSetting && startsLine && matchAt(REST_OF_LINE, text, start + bare.length)) {
    return { name, value: bare, start, form: 'setting' };
  }
  return { name, value: bare.replace(/[.:)\]}]{1,8}$/, ''), start, form: 'bare' };
}

function holdsSecret({ name, value, form }: Assignment): boolean {
  const isSure = SURE_NAME.test(name);
  if (!(isSure || POSSIBLE_NAME.test(name)) || value.length < (form === 'quoted' ? 4 : 6)) return false;
  if (standsForSecret(value) || LOCATION.test(value) || DOTTED_OR_SNAKE_NAME.test(value)) return false;
  // Spaces or another script make it a label or a message.
  if (/[^!-~]/.test(value)) return name.endsWith('passphrase') && /^[a-z -]+$/.test(value) && !value.includes('pass');
  if (form !== 'quoted' && EXPRESSION.test(value)) return false;
  if (looksGenerated(value)) return true;
  if (!isSure) return false;
  if (form !== 'bare') return !/^[A-Z][a-z]+:?$/.test(value);
  // Without quotes, only a digit or a symbol sets a value apart from a variable, a type or the next word of a sentence.
  return /[\d@#$%^*]/.test(value.replace(NUMBERED_WORD, ''));
}

export function findAssignedSecrets(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  let searchedTo = 0;
  for (const match of text.matchAll(ASSIGNMENT)) {
    const assignment = match.index < searchedTo ? undefined : readAssignment(text, match);
    if (!assignment || !holdsSecret(assignment)) continue;
    const { name, value, start } = assignment;
    searchedTo = start + value.length;
    spans.push({ kind: /pass|pwd/.test(name) ? 'password' : 'secret', start, end: searchedTo });
  }
  return spans;
}
