import { OptimoError } from '../base/errors.js';
import type { Receipt } from './record.js';
import { lineEndOf } from './text-file.js';

/** Our part of one kind of file. Both directions throw an `OptimoError` for a file that they must leave alone. */
export interface Edit {
  /** What the part is, for the report. */
  purpose: string;
  /** What a new file holds before our part goes in. */
  seed?: string;
  /** Gives a receipt only when it adds something that was not there. */
  add(text: string, earlier: Receipt | undefined): { text: string; receipt?: Receipt };
  remove(text: string, receipt: Receipt | undefined): string;
}

/** For a file that is all ours, and is known by the `header` that its `content` starts with. */
export function wholeFileEdit(purpose: string, header: string, content: string): Edit {
  return {
    purpose,
    add(text) {
      if (text !== '' && !text.startsWith(header)) throw new OptimoError('optimo did not write it. Move it away.');
      return { text: content.replaceAll('\n', lineEndOf(text)), receipt: text === '' ? {} : undefined };
    },
    remove: (text) => (text.startsWith(header) ? '' : text),
  };
}
