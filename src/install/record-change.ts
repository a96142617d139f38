import { attempt, locate, type Plan, readIfPresent } from './plan.js';
import { RECORD_FILE, readRecord, recordText } from './record.js';

/** Saves the plan's record, or deletes it once it lists no file. A formatter's changes to it are left standing. */
export function planRecord(plan: Plan): void {
  attempt(plan, RECORD_FILE, () => {
    const location = locate(plan.root, RECORD_FILE);
    const before = readIfPresent(location);
    const change = { location, purpose: 'what uninstall has to undo', before };
    const text = recordText(plan.record);
    if (Object.keys(plan.record.files).length === 0) plan.changes.push(...(before ? [change] : []));
    else if (text !== recordText(readRecord(plan.root))) plan.changes.push({ ...change, after: Buffer.from(text) });
  });
}
