import { tally } from '../../base/collections.js';
import { noteOn, shareOf, touchedPaths } from '../log.js';
import { fileNamed } from '../paths.js';
import type { Query } from '../query.js';

/** A larger commit is an import, a reformatting or a release, and relates nothing. */
const MOST_FILES_A_COMMIT = 50;

export const query: Query<'related'> = {
  async find(context, { subject }) {
    const file = fileNamed(context, subject);
    const log = await context.git.log('', false);
    const own = touchedPaths(log).filter((paths) => paths.length <= MOST_FILES_A_COMMIT && paths.includes(file.path));
    const linked = new Set([...file.upstream, ...file.downstream]);
    const results = tally(own.flat())
      .filter(([path]) => path !== file.path && context.index.files.has(path))
      .map(([path, commits]) => ({ path, commits, share: shareOf(commits, own.length), linked: linked.has(path) }));
    return { results, note: noteOn(log) };
  },
};
