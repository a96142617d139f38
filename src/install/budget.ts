/** The cap that makes the map small enough for any agent to read at once. */
import type { Config } from '../workspace/config-schema.js';
import type { Edit } from './edit.js';
import { addJsonEntry, readJsonEntry, removeJsonEntry } from './json-entry.js';

const AGENT_BUDGET = 8000;
const PLACE = { key: 'maxTokens' };

/** A new config hides the legacy one, so it starts with that one's keys. */
export function budgetEdit(inherited: Config = {}): Edit {
  return {
    purpose: `maxTokens: ${AGENT_BUDGET}`,
    seed: `${JSON.stringify(inherited, undefined, 2)}\n`,
    add: (text) => (readJsonEntry(text, PLACE) === undefined ? addJsonEntry(text, PLACE, AGENT_BUDGET) : { text }),
    remove: (text, receipt) =>
      receipt && readJsonEntry(text, PLACE) === AGENT_BUDGET ? removeJsonEntry(text, PLACE, receipt) : text,
  };
}
