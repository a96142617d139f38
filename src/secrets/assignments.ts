/** Literal values given to a name that promises a secret, in code, config files and prose. */
import { FORMS, type Form } from './forms.js';
import { type Literal, readBare, readQuoted } from './literals.js';
import { type Name, namesIn } from './names.js';
import { matchAt } from './patterns.js';
import {
  type Evidence,
  isRandomKey,
  isSecretValue,
  mayHoldGenerated,
  type SecretSpan,
  secretInGroup,
  strictest,
} from './values.js';

const SHORTEST_BARE = 6;
/** A long unquoted value is not searched for further names, each of which would read it again. */
const LONG_EXPRESSION = /[^\s"'`,;&<\\=]{256,4096}/y;

const LINE_START = /(?<=(?:^|\n)([ \t]{0,80}(?:- |export |ENV |ARG )?))/y;
const IN_CONNECTION_STRING = /(?<==[^\n]{0,40};)[A-Z]/y;
const LINE_END = /[ \t]{0,80}(?:#|\r?\n|$)/y;
const CALL_OR_MEMBER = /^[\w$]+(?:\]?[([]|\??\.[A-Za-z_]|!\(|::|->|\|)/;
const OPERATOR_FIRST = /^[-+*&!@$:>|?~([{/#]|^\d>/;
const PASSPHRASE = /passphrase$/i;
const BASE64 = /^[\w+/=-]{32,}$/;
/** A capitalised word in a table of strings is a translated label. */
const LABEL = /^(?:[A-Z]{2,5}-[A-Za-z]|[A-Z])[a-z]+(?:-[a-z]+)?:?$/;
/** What follows a flag's name in a sentence about it. */
const PROSE =
  /^(?:options?|arguments?|parameters?|switch|should|instead|requires?|cannot|provided|specified|together|followed|without)$/;
/** `"…" == password`, `"…".equals(password)`, and `value: …` above `name: PASSWORD`. */
const VALUE_BEFORE =
  /(?<=["']([^\s"']{4,256})["'](?: ?[=!]==? ?|\.equals\()\$?|- value: ["']?([^\s"']{4,256})["']?\s{1,80}name: )/diy;
const NEXT_ITEM = /\s{0,80}(?:[,+]\s{0,80})?(?=["'][\w+/=-]{16,256}["'](?!\s?[:=]))/y;

type Layout = 'setting' | 'yaml' | 'code';

/** Whether a value without quotes stands where a literal is expected. */
function layoutOf(text: string, name: Name, value: Literal): Layout {
  const operator = text.slice(name.end, value.start);
  if (operator === '=' && matchAt(IN_CONNECTION_STRING, text, name.start)) return 'setting';
  if (operator === '=' && name.text.startsWith('-')) return 'setting';
  if (!matchAt(LINE_END, text, value.next)) return 'code';
  if (/\svalue: $/.test(operator)) return 'yaml';
  const indent = matchAt(LINE_START, text, name.start)?.[1];
  if (indent === undefined) return 'code';
  if (operator === ': ') return 'yaml';
  if (operator.trim() === '?=') return 'setting';
  // An indented `name=value` in small letters is a keyword argument.
  return operator === '=' && (indent === '' || !/[a-z]/.test(name.text)) ? 'setting' : 'code';
}

function isCode(value: string, layout: Layout): boolean {
  if (isRandomKey(value)) return layout === 'code' && /^[\w.]{0,64}[([]|^\w{1,64}(?:\.[a-z]{2}|::)/.test(value);
  if (layout === 'setting') return /^[\w.]+\(|^[\w.]*\[/.test(value);
  return CALL_OR_MEMBER.test(value) || (OPERATOR_FIRST.test(value) && !BASE64.test(value));
}

/** Kubernetes keeps a secret as base64, which for a short word may have no digit. */
function isEncodedWord(value: string): boolean {
  const decoded = Buffer.from(value, 'base64');
  return decoded.toString('base64') === value && /^[a-z\d]{4,}\n?$/i.test(decoded.toString('latin1'));
}

function bareSecret(text: string, name: Name, form: Form, start: number): Literal | undefined {
  const bare = form.bare && readBare(text, start);
  if (!form.bare || !bare) return undefined;
  const layout = form.bare === 'by-layout' ? layoutOf(text, name, bare) : 'code';
  const isWhole = layout === 'setting' || (layout === 'yaml' && isRandomKey(bare.text));
  const value = isWhole ? bare.text : bare.text.replace(/[.:)\]}]{1,8}$/, '');
  if (value.length < SHORTEST_BARE || isCode(value, layout) || PROSE.test(value)) return undefined;
  // Elsewhere only a digit or a symbol sets a value apart from a variable, a type or the next word of a sentence.
  const isLiteral = layout === 'setting' || (layout === 'yaml' && (/^[a-z]+$/.test(value) || isEncodedWord(value)));
  const needed: Evidence = form.bare === 'by-layout' ? (isLiteral ? 'any' : 'unusual') : form.bare;
  return isSecretValue(value, strictest(name.needs, needed)) ? { ...bare, text: value } : undefined;
}

function isQuotedSecret(text: string, name: Name, value: Literal, needed: Evidence): boolean {
  if (PASSPHRASE.test(name.text) && /^[a-z-]+(?: [a-z-]+)+$/.test(value.text)) return !value.text.includes('pass');
  const isLabel = LABEL.test(value.text) && /:|=>/.test(text.slice(name.end, value.start));
  return !isLabel && isSecretValue(value.text, strictest(name.needs, needed));
}

function secretAfter(text: string, name: Name, form: Form): Literal | undefined {
  const between = matchAt(form.between, text, name.end);
  if (!between || (form.before && !matchAt(form.before, text, name.start))) return undefined;
  const start = name.end + between[0].length;
  const quoted = readQuoted(text, start);
  if (!quoted) return bareSecret(text, name, form, start);
  if (form.after && !matchAt(form.after, text, quoted.next)) return undefined;
  return isQuotedSecret(text, name, quoted, quoted.isInUnknownCall ? 'generated' : form.quoted) ? quoted : undefined;
}

/** The secret that a name leads to, and any keys that follow it in a list or as further parts of one string. */
function secretsAfter(text: string, name: Name): Literal[] {
  const secrets: Literal[] = [];
  let secret: Literal | undefined;
  for (const form of FORMS) secret ??= secretAfter(text, name, form);
  while (secret) {
    secrets.push(secret);
    const separator = matchAt(NEXT_ITEM, text, secret.next)?.[0];
    const next: Literal | undefined = separator ? readQuoted(text, secret.next + separator.length) : undefined;
    secret = next && isSecretValue(next.text, 'generated') ? next : undefined;
  }
  return secrets;
}

export function findAssignedSecrets(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  const isPlain = !mayHoldGenerated(text);
  let judgedTo = 0;
  for (const name of namesIn(text)) {
    if (name.end <= judgedTo) continue;
    judgedTo = name.end + (matchAt(LONG_EXPRESSION, text, name.end)?.[0].length ?? 0);
    if (isPlain && name.needs === 'generated' && !PASSPHRASE.test(name.text)) continue;
    const { kind } = name;
    const earlier = matchAt(VALUE_BEFORE, text, name.start);
    if (earlier) spans.push(...secretInGroup(earlier, kind, name.needs));
    for (const { start, text: value } of secretsAfter(text, name)) {
      judgedTo = start + value.length;
      spans.push({ kind, start, end: judgedTo });
    }
  }
  return spans;
}
