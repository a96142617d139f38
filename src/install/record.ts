/** `.optimo/install.json`: what the files alone cannot tell about how to undo an install. It is committed with them. */
import * as z from 'zod/mini';
import { sortedDistinct } from '../base/collections.js';
import { OptimoError } from '../base/errors.js';
import { locateInRoot } from '../base/files.js';
import { readOptionalFile } from '../base/regular-file.js';
import { decodeText } from '../scan/decode.js';
import { STATE_FOLDER } from '../store/folder.js';

export const RECORD_FILE = `${STATE_FOLDER}/install.json`;

const receiptSchema = z.partial(
  z.object({
    /** We made the file, and this is what it held beside our part. */
    created: z.string(),
    /** The scaffolding that our part needed. */
    added: z.array(z.enum(['document', 'parent', 'padding', 'brackets', 'list'])),
    /** What we put in a list of the user's. */
    items: z.array(z.string()),
  }),
);

const recordSchema = z.object({
  files: z.record(z.string(), receiptSchema),
  /** Those that we made. */
  folders: z.array(z.string()),
  /** A hook in the working tree, which a clone has even before its `core.hooksPath` is set. */
  hook: z.optional(z.string()),
});

export type Receipt = z.infer<typeof receiptSchema>;
/** Paths are real, and relative to the root. */
export type InstallRecord = z.infer<typeof recordSchema>;

export function readRecord(root: string): InstallRecord {
  const bytes = readOptionalFile(locateInRoot(root, RECORD_FILE));
  try {
    return bytes ? recordSchema.parse(JSON.parse(decodeText(bytes))) : { files: {}, folders: [] };
  } catch {
    throw new OptimoError(`${RECORD_FILE} is damaged. Restore it from git, or delete it.`);
  }
}

export function recordText({ files, folders, hook }: InstallRecord): string {
  const sorted = Object.fromEntries(sortedDistinct(Object.keys(files)).map((path) => [path, files[path]]));
  return `${JSON.stringify({ files: sorted, folders: sortedDistinct(folders), hook }, undefined, 2)}\n`;
}
