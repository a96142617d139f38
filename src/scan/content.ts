import { isUtf8 } from 'node:buffer';
import { extensionOf } from '../base/paths.js';
import type { SkipReason } from '../model/repository.js';
import { decodeText, wideEncoding } from './decode.js';
import { hasGeneratedHeader, isSchemaDump } from './generated.js';
import { isMinified } from './minified.js';

const SAMPLE_SIZE = 8000;

/** What text has no use for: U+FFFD and the control characters, except white space and terminal escapes. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the purpose
const CONTROL = /[\x00-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g;
const KEY_FILE = /^(?:PuTTY-User-Key-File-|AGE-SECRET-KEY-1|---- BEGIN SSH2 ENCRYPTED PRIVATE KEY)/;
const KEY_BLOCK = /-----BEGIN [A-Z\d ]{0,20}PRIVATE KEY(?: BLOCK)?-----[\s\S]{0,200}?[A-Za-z\d+/]{40}/;

/** Source and prose that quote a key are kept, since the map holds no values. */
const DATA_EXTENSION = /^(?:\.(?:pem|crt|cer|asc|gpg|priv|txt|json|ya?ml|toml|ini|cfg|conf|ovpn|properties))?$/;

/** A source file may hold a literal NUL or two, so in valid UTF-8 it takes many. */
function isBinary(bytes: Buffer): boolean {
  const head = bytes.subarray(0, SAMPLE_SIZE);
  const isWide = wideEncoding(bytes) !== undefined;
  const sample = isWide ? decodeText(head) : head.toString('latin1');
  if (sample.startsWith('%PDF-')) return true;
  const controls = sample.match(CONTROL)?.length ?? 0;
  if (controls === 0) return false;
  if (!isWide && isUtf8(bytes)) return controls > sample.length / 10;
  return sample.includes('\0') || controls > sample.length / 50;
}

function isPrivateKey(text: string, extension: string): boolean {
  if (KEY_FILE.test(text)) return true;
  const isData = text.startsWith('-----BEGIN ') || (DATA_EXTENSION.test(extension) && !text.startsWith('#!'));
  return isData && text.includes('PRIVATE KEY') && KEY_BLOCK.test(text);
}

/** A file's text, or why its content keeps it out of the map. */
export function inspectContent(path: string, bytes: Buffer): { text: string } | { skipped: SkipReason } {
  if (isBinary(bytes)) return { skipped: 'binary' };
  const text = decodeText(bytes);
  const extension = extensionOf(path).toLowerCase();
  if (isPrivateKey(text, extension)) return { skipped: 'secret' };
  if (hasGeneratedHeader(text) && !isSchemaDump(path)) return { skipped: 'generated' };
  if (/^\.(?:[cm]?js|css)$/.test(extension) && isMinified(text)) return { skipped: 'minified' };
  return { text };
}
