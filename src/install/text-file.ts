/** Reads a user's file as text that encodes back to the very same bytes. */
import { isUtf8 } from 'node:buffer';
import { OptimoError } from '../base/errors.js';
import { wideEncoding } from '../scan/decode.js';

export interface TextFile {
  /** Without a byte-order mark, and with the file's own line ends. */
  text: string;
  encode(text: string): Buffer;
}

const BYTE_ORDER_MARK = /^(?:\uFEFF|\xEF\xBB\xBF)/;

export function openText(bytes: Buffer): TextFile {
  const wide = wideEncoding(bytes);
  if (wide ? wide.startsWith('utf-32') || bytes.length % 2 !== 0 : bytes.includes(0))
    throw new OptimoError('it is not text that optimo can edit. Save it as UTF-8.');
  // Latin-1 gives each byte a character, so it carries any legacy code page through unharmed.
  const encoding = wide ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  const ordered = (buffer: Buffer): Buffer => (wide === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
  const whole = ordered(bytes).toString(encoding);
  const mark = BYTE_ORDER_MARK.exec(whole)?.[0] ?? '';
  return { text: whole.slice(mark.length), encode: (text) => ordered(Buffer.from(mark + text, encoding)) };
}

export function lineEndOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
}

export function withoutFirstLineEnd(text: string): string {
  return text.replace(/^(?:\r\n|\n|\r)/, '');
}

export function withoutLastLineEnd(text: string): string {
  return text.slice(0, text.endsWith('\r\n') ? -2 : endsLine(text) ? -1 : undefined);
}

export function endsLine(text: string): boolean {
  return text.endsWith('\n') || text.endsWith('\r');
}

export function splice(text: string, start: number, end: number, inserted: string = ''): string {
  return text.slice(0, start) + inserted + text.slice(end);
}

/** A file with no final line end still has none afterwards, which is how `cutLines` knows to give it back so. */
export function appendLines(text: string, lines: string, lineEnd: string = lineEndOf(text)): string {
  return text === '' || endsLine(text) ? text + lines + lineEnd : text + lineEnd + lines;
}

/** Removes whole lines, given from the start of the first to the end of the last one's text. */
export function cutLines(text: string, start: number, end: number): string {
  const before = text.slice(0, start);
  return end === text.length ? withoutLastLineEnd(before) : before + withoutFirstLineEnd(text.slice(end));
}
