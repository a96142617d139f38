/** The names in a text that promise a secret, such as `dbPassword`, `X-Api-Key` or `API key`. */
import { memoize } from '../base/collections.js';
import { matchAt } from './patterns.js';
import type { Evidence } from './values.js';

export interface Name {
  text: string;
  start: number;
  end: number;
  kind: 'password' | 'secret';
  needs: Evidence;
}

export const SECRET_WORD: RegExp =
  /pass|pw|psk|secret|token|key|credential|auth|bearer|salt|pepper|cookie|session_?id/gi;
const NAME_BEFORE = /(?<=((?:\b(?:api|secret|access|private|public|gpg|pgp) )?[\w.-]{0,64}))/iy;
const NAME_AFTER = /\w{0,48}/y;

/** These hold a secret however plain the value. */
const SURE =
  /(?:pass(?:word|wd|phrase)|(?:_|store|key|require|db)pass|pwd|_pw|_psk|secret|(?:api|secret|access|private|signing|encryption|master|account|license|subscription)_?key|(?:api|auth|access|refresh|bearer|bot|private|secret)_?token)$/;
/** A mere `token` or `key` may be a lexer's or a table's, so its value must look generated. */
const POSSIBLE =
  /(?:(?:^|_)(?:pass|pw|psk|auth|authorization|bearer|salt|pepper|cookie|session_?id)|token|credential|key)$/;
const NO_SECRET =
  /(?:pub|public|publishable|cache|gpg|pgp|site|storage|sort|primary|unique|form|foreign|partition|row|idempotency|object|host|ssh|socket|page|next|continuation|public_key)_?(?:key|token)$/;
/** `SECRET_KEY_BASE` and `password2` are as good as the name without its end. */
const VARIANT = /_?(?:base|value|prod|dev|live|confirmation|\d{1,2})$/;
/** In `API_KEY_MAPS` the last word says which secret. In `API_KEY_ID` it says that this is none. */
const QUALIFIER = /_(?!(?:ids?|hash|digest|name|ur[li]|path|file|ref|type|pattern|regex|chars|key|salt)$)[a-z\d]+$/;

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|[. -]/g, '_').toLowerCase();
}

function evidenceFor(name: string): Evidence | undefined {
  const words = snakeCase(name).replace(VARIANT, '');
  // The shell's current folder.
  if (/^(?:old)?pwd$/.test(words)) return 'unusual';
  if (SURE.test(words)) return 'any';
  if (POSSIBLE.test(words)) return NO_SECRET.test(words) ? undefined : 'generated';
  const stems = [words.replace(/s$/, ''), words.replace(QUALIFIER, '')];
  return stems.some((stem) => SURE.test(stem) || /(?:^|_)(?:token|credential)$/.test(stem)) ? 'generated' : undefined;
}

export function* namesIn(text: string): Generator<Name> {
  const evidenceOnce = memoize(evidenceFor);
  let end = 0;
  for (const { index } of text.matchAll(SECRET_WORD)) {
    if (index < end) continue;
    const start = index - (matchAt(NAME_BEFORE, text, index)?.[1]?.length ?? 0);
    end = index + (matchAt(NAME_AFTER, text, index)?.[0].length ?? 0);
    const name = text.slice(start, end);
    const needs = evidenceOnce(name);
    if (needs)
      yield { text: name, start, end, needs, kind: /pass|pw/i.test(text.slice(index, end)) ? 'password' : 'secret' };
  }
}
