import { groupBy } from '../../base/collections.js';
import { envOf, withMentions } from '../../frameworks/env.js';
import type { EnvUse } from '../../model/application.js';
import type { Index } from '../../model/repository.js';
import { noteOnNoMatch, withName } from '../application/notes.js';
import type { Query, Row } from '../query.js';

/** For a reader who named no variable, one result stands for all the places of one. */
type Variable = EnvUse & { summary?: Row };

const NONE_FOUND =
  'No environment variable is read in code or config, set for a container, or listed in a template of .env.';

/** The first, and how many more there are. */
function firstOf(places: readonly string[]): string {
  const [first = '', ...others] = new Set(places);
  return others.length > 0 ? `${first} +${others.length}` : first;
}

function summarized(index: Index, uses: readonly EnvUse[]): Variable {
  const isInCode = ({ path }: EnvUse): boolean => index.files.get(path)?.role === 'source' && !path.endsWith('.sh');
  const ordered = [...uses.filter(isInCode), ...uses.filter((use) => !isInCode(use))];
  const ofKind = (wanted: EnvUse['kind']): EnvUse[] => ordered.filter(({ kind }) => kind === wanted);
  const first = ordered[0] as EnvUse;
  const summary = {
    name: first.name,
    read: firstOf(ofKind('read').map(({ path, line }) => `${path}:${line}`)),
    set: firstOf(ofKind('set').map(({ path }) => path)),
    documented: firstOf(ofKind('documented').map(({ path }) => path)),
  };
  return { ...first, summary };
}

export const query: Query<'env'> = {
  async find(context, { subject, all, isForReader }) {
    const known = await envOf(context, { all });
    if (known.length === 0) return { results: [], note: NONE_FOUND };
    const results = withMentions(
      context,
      withName(known, subject, ({ name }) => [name]),
    );
    const names = known.map(({ name }) => name);
    if (results.length === 0) return { results, note: noteOnNoMatch('variable', subject, names) };
    if (!isForReader || subject !== '') return { results };
    return {
      results: [...groupBy(results, ({ name }) => name).values()].map((uses) => summarized(context.index, uses)),
    };
  },
  rows: ({ summary, ...use }: Variable) => [summary ?? use],
};
