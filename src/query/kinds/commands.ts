import { truncate } from '../../base/text.js';
import { commandsOf } from '../../frameworks/commands.js';
import { noteOnNoMatch } from '../application/notes.js';
import type { Query } from '../query.js';

const SCRIPT_SHOWN = 100;
const NONE_FOUND = 'No manifest, task runner, Compose file or script gives a command.';

export const query: Query<'commands'> = {
  async find(context, { subject, all }) {
    const commands = await commandsOf(context, { all });
    if (commands.length === 0) return { results: [], note: NONE_FOUND };
    const wanted = subject.toLowerCase();
    const named = commands.filter(({ name, purpose }) => purpose === wanted || name.toLowerCase().includes(wanted));
    const results =
      named.length > 0 ? named : commands.filter(({ run, script = '' }) => `${run} ${script}`.includes(subject));
    const names = commands.map(({ name }) => name);
    return { results, note: results.length > 0 ? undefined : noteOnNoMatch('command', subject, names) };
  },
  // What to type already says the name, and where it is defined.
  rows: ({ purpose, run, script }) => [{ purpose, run, script: script && truncate(script, SCRIPT_SHOWN) }],
};
