import { changedTogether, noteOn, shareOf } from '../log.js';
import { fileNamed } from '../paths.js';
import type { Query } from '../query.js';

export const query: Query<'related'> = {
  async find(context, { subject }) {
    const file = fileNamed(context, subject);
    const log = await context.git.log('', false);
    const { total, partners } = changedTogether(log)(file.path);
    const linked = new Set([...file.upstream, ...file.downstream]);
    const results = partners
      .filter(([path]) => context.index.files.has(path))
      .map(([path, commits]) => ({ path, commits, share: shareOf(commits, total), linked: linked.has(path) }));
    return { results, note: noteOn(log) };
  },
};
