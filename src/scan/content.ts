import type { SkipReason } from '../model.js';
import { decodeText } from './decode.js';

/** A file's text, or why its content keeps it out of the map. */
export function inspectContent(_path: string, bytes: Buffer): { text: string } | { skipped: SkipReason } {
  const text = decodeText(bytes);
  return text.slice(0, 8000).includes('\0') ? { skipped: 'binary' } : { text };
}
