/** Piped text comes in whatever encoding the shell or the file had: Windows PowerShell saves UTF-16. */
import { buffer } from 'node:stream/consumers';
import { decodeText, wideEncoding } from '../scan/decode.js';

const NEWLINE = 10;

export async function readInput(input: NodeJS.ReadableStream = process.stdin): Promise<string> {
  return decodeText(await buffer(input));
}

/** Whole lines as they arrive, since a program may wait for one answer before it writes more. */
export async function* decodedLines(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let held = Buffer.alloc(0);
  for await (const chunk of input) {
    held = Buffer.concat([held, chunk]);
    // In UTF-16 the byte of a line break may be half of another character, so such text is read to its end.
    const isWide = held.includes(0) || wideEncoding(held) !== undefined;
    const end = isWide ? 0 : held.lastIndexOf(NEWLINE) + 1;
    if (end > 0) yield decodeText(held.subarray(0, end));
    held = held.subarray(end);
  }
  if (held.length > 0) yield decodeText(held);
}
