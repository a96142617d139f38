import { findAssignedSecrets } from './assignments.js';
import { SECRET_WORD } from './names.js';
import { findPositionalSecrets, KNOWN_POSITION } from './positions.js';
import { findPrivateKeys } from './private-keys.js';
import { findAuthorizations, findUrlCredentials, findUrlSecrets } from './requests.js';
import { findKnownShapes, NOT_WORDS } from './shapes.js';
import type { SecretSpan } from './values.js';

export interface Secret extends SecretSpan {
  /** Where the value starts, counted from 1. */
  line: number;
}

/**
 * Each finder runs only on text that has its clue, so most signatures and sentences cost a few small tests and most
 * patterns are never compiled. Of two that find the same value, the earlier names its kind.
 */
const FINDERS: [clue: RegExp, find: (text: string) => SecretSpan[]][] = [
  [/PRIVATE KEY/, findPrivateKeys],
  [NOT_WORDS, findKnownShapes],
  [/:\/\//, findUrlCredentials],
  [/:\/\/|[?&][\w;-]{2,24}=|@tcp\(|@unix\(|oracle|sqlplus|hook/, findUrlSecrets],
  [/authorization|bearer|basic/i, findAuthorizations],
  [new RegExp(SECRET_WORD, 'i'), findAssignedSecrets],
  [KNOWN_POSITION, findPositionalSecrets],
];

/** The secret-shaped values in a text, in order and never overlapping. Takes linear time. */
export function findSecrets(text: string): Secret[] {
  let spans: SecretSpan[] = [];
  for (const [clue, find] of FINDERS) if (clue.test(text)) spans = spans.concat(find(text));
  const secrets: Secret[] = [];
  let line = 1;
  let counted = 0;
  for (const { kind, start, end } of spans.sort((left, right) => left.start - right.start)) {
    const last = secrets.at(-1);
    if (last && start < last.end) {
      last.end = Math.max(last.end, end);
      continue;
    }
    for (; counted < start; counted++) if (text[counted] === '\n') line++;
    secrets.push({ kind, line, start, end });
  }
  return secrets;
}

/** Replaces each secret's value by `[redacted]`. Line breaks stay, so line numbers still hold. */
export function redactSecrets(text: string): string {
  let redacted = '';
  let copied = 0;
  for (const { start, end } of findSecrets(text)) {
    redacted += `${text.slice(copied, start)}[redacted]${text.slice(start, end).replace(/[^\r\n]+/g, '')}`;
    copied = end;
  }
  return redacted + text.slice(copied);
}
