import { isUtf8 } from 'node:buffer';
import { decodeAs } from './code-pages.js';
import { decodeLegacy } from './legacy.js';

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

const SAMPLE_SIZE = 4096;

/** UTF-16 or UTF-32 by its mark. Without one, UTF-16 by the zero bytes of its ASCII characters, all on one side. */
export function wideEncoding(bytes: Buffer): WideEncoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff) return 'utf-32be';
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  let little = 0;
  let big = 0;
  for (let at = 0; at < sample.length; at += 2) {
    const unit = sample.readUInt16LE(at);
    if (unit === 0) return undefined;
    if (unit < 0x80) little++;
    else if ((unit & 0x80ff) === 0) big++;
  }
  if (Math.max(little, big) < Math.max(2, sample.length / 16, 4 * Math.min(little, big))) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += point > 0x10ffff ? '\uFFFD' : String.fromCodePoint(point);
  }
  return text;
}

function decodeCharacters(bytes: Buffer): string {
  const wide = wideEncoding(bytes);
  if (wide === 'utf-32le' || wide === 'utf-32be') return decodeUtf32(bytes, wide === 'utf-32le');
  if (wide) return decodeAs(wide, bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return marked || isUtf8(bytes) ? bytes.toString() : decodeLegacy(bytes);
}

/** Text in whatever encoding it was saved, without a byte-order mark and with `\n` line ends. Never throws. */
export function decodeText(bytes: Uint8Array): string {
  const decoded = decodeCharacters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const text = decoded.startsWith('\uFEFF') ? decoded.slice(1) : decoded;
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
