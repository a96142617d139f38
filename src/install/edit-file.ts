import { dirname } from 'node:path';
import { foldersUpFrom } from '../scan/root.js';
import type { Edit } from './edit.js';
import { assertNotALink, entryAt, type Plan, readIfPresent, shownPath } from './plan.js';
import { openText } from './text-file.js';

/** Plans to put our part into a shared file, and records how to undo that. */
export function planEdit(plan: Plan, location: string, edit: Edit): void {
  assertNotALink(location);
  const path = shownPath(plan, location);
  // Links can give one file several names, and each name its own edit.
  const pending = plan.changes.find((change) => change.location === location);
  const before = pending?.after ?? readIfPresent(location);
  const seed = edit.seed ?? '';
  const file = openText(before ?? Buffer.from(seed));
  const earlier = plan.record.files[path];
  const { text, receipt } = edit.add(file.text, earlier);
  if (text === file.text) return;
  if (pending) {
    pending.after = file.encode(text);
    plan.record.files[path] = {
      ...earlier,
      added: [...new Set([earlier, receipt].flatMap((each) => each?.added ?? []))],
    };
    return;
  }
  plan.changes.push({ location, purpose: edit.purpose, before, after: file.encode(text) });
  if (receipt) plan.record.files[path] = before ? receipt : { ...receipt, created: seed };
  const missing = foldersUpFrom(dirname(location)).filter((folder) => entryAt(folder) === 'missing');
  plan.record.folders.push(...missing.map((folder) => shownPath(plan, folder)));
}
