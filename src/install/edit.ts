import type { Receipt } from './record.js';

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
