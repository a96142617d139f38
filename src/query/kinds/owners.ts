import { tally } from '../../base/collections.js';
import { noteOn, shareOf } from '../log.js';
import { placeNamed } from '../paths.js';
import type { Query } from '../query.js';

export const query: Query<'owners'> = {
  async find(context, { subject }) {
    const { path, file } = placeNamed(context, subject);
    const log = await context.git.log(path, file !== undefined);
    const latest = new Map<string, string>();
    for (const { author, date } of log.commits) if (date > (latest.get(author) ?? '')) latest.set(author, date);
    const results = tally(log.commits.map(({ author }) => author)).map(([author, commits]) => ({
      author,
      commits,
      share: shareOf(commits, log.commits.length),
      last: latest.get(author) ?? '',
    }));
    return { results, note: noteOn(log) };
  },
};
