import type { SecretSpan } from './values.js';

const KEY_HEADER = /-----BEGIN [A-Z0-9 ]{0,24}PRIVATE KEY(?: BLOCK)?-----/g;
const KEY_LINE = /(?<!\\)[A-Za-z0-9+/]{32}/;
/** Lines of base64, parted by whatever a source file needs to continue a string. */
const KEY_BODY = /^(?:[A-Za-z0-9+/=]|(?:\\[nr]|[^A-Za-z0-9/=-]){1,80}(?=[A-Za-z0-9+/]{20})){1,16384}/;
/** Leaves room for the `Proc-Type` or `Version` lines that may come before the key. */
const KEY_PREAMBLE = 256;

/** The base64 of each PEM private key. A header with no key after it is only code that handles keys. */
export function findPrivateKeys(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const header of text.matchAll(KEY_HEADER)) {
    const from = header.index + header[0].length;
    const dashes = text.indexOf('-----', from);
    const block = text.slice(from, dashes < 0 ? undefined : dashes);
    const first = block.slice(0, KEY_PREAMBLE).search(KEY_LINE);
    if (first < 0) continue;
    const body = block.slice(first);
    const length = text.startsWith('-----END', dashes) ? lastBase64End(body) : (KEY_BODY.exec(body)?.[0].length ?? 0);
    spans.push({ kind: 'private-key', start: from + first, end: from + first + length });
  }
  return spans;
}

function lastBase64End(body: string): number {
  let end = body.length;
  while (body[end - 2] === '\\' || !/[A-Za-z0-9/=]/.test(body.charAt(end - 1))) end--;
  return end;
}
