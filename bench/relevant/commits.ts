/** An application's commits as tasks. */
import { nameOf } from '../../src/base/paths.js';
import { runProgram } from '../support/run.js';
import { roleOfPath } from './patch.js';

const COMMITS_SEARCHED = 2500;
const FEWEST_WORDS = 8;
const MOST_FILES = 3;
/** Of each application: commits to its source, and commits to other files alone, such as templates and documents. */
const TAKEN = { source: 80, other: 12 };
const TRAILER = /^(?:[A-Z][a-z]*(?:-[A-Za-z]+)+: .*|\(cherry picked from .*|-{5,})$/gm;
const BOT = /\bbot\b|dependabot|renovate|weblate|crowdin|transifex/i;
const CHORE =
  /\bbump|\(deps|\b(?:update|upgrade)\w* (?:\S+ )?dep|^revert|^merge|^translated using|^(?:chore: )?release/i;

export function taskText(message: string): string {
  return message.replace(TRAILER, '').trim();
}

function kindOf(author: string, text: string, changes: readonly string[]): keyof typeof TAKEN | undefined {
  const files = changes.map((change) => ({ isModified: change.startsWith('M'), path: change.slice(2) }));
  const sources = files.filter(({ path }) => roleOfPath(path) === 'source');
  const wanted = sources.length > 0 ? sources : files;
  const isTask =
    !BOT.test(author) &&
    !CHORE.test(text.split('\n', 1)[0] ?? '') &&
    text.split(/\s+/).length >= FEWEST_WORDS &&
    wanted.length > 0 &&
    wanted.length <= MOST_FILES &&
    wanted.every(({ isModified, path }) => isModified && !text.includes(nameOf(path)));
  if (!isTask) return undefined;
  return sources.length > 0 ? 'source' : 'other';
}

/** Every second of the newest commits that make a task, since neighbours are often one piece of work. */
export function chooseCommits(clone: string): string[] {
  const format = ['--format=%x00%h%x00%aN%x00%B%x00', '--abbrev=12', '--name-status', '--no-renames'];
  const log = ['log', '--no-merges', '--min-parents=1', `--max-count=${COMMITS_SEARCHED}`, ...format];
  const fields = runProgram('git', log, { cwd: clone }).split('\0');
  const seen = { source: 0, other: 0 };
  const chosen: string[] = [];
  for (let at = 1; at < fields.length && seen.source < 2 * TAKEN.source; at += 4) {
    const [id = '', author = '', message = '', changes = ''] = fields.slice(at, at + 4);
    const kind = kindOf(author, taskText(message), changes.split('\n').filter(Boolean));
    if (kind && seen[kind]++ % 2 === 0 && seen[kind] <= 2 * TAKEN[kind]) chosen.push(id);
  }
  return chosen;
}
