import { withReexports } from '../../semantic/links.js';
import { filesAt } from '../paths.js';
import type { Query } from '../query.js';
import type { QueryResults } from '../results.js';
import { unusedExports } from '../unused/exports.js';
import { reachedByFrameworks } from '../unused/frameworks.js';
import { isJudged, reachOf } from '../unused/reach.js';

type Unused = QueryResults['unused'];

const NOTE =
  'A hint, not proof: code that is loaded by a computed name, by an unknown framework or by another project looks unused. Check before you delete.';

export const query: Query<'unused'> = {
  async find(context, { subject }) {
    const files = filesAt(context, subject).filter(isJudged);
    const frameworks = await reachedByFrameworks(context);
    const { unreached, loadedWhole } = await reachOf(context, frameworks);
    const published = withReexports(context.index, loadedWhole);
    const dead = (isImported: boolean, reason: string): Unused[] =>
      files
        .filter((file) => unreached.has(file) && file.downstream.length > 0 === isImported)
        .map(({ path }) => ({ path, line: undefined, kind: 'file', name: undefined, reason }));
    const live = files.filter((file) => !unreached.has(file) && !published.has(file.path));
    const exports = (await unusedExports(context, live, frameworks)).map(
      ({ path, symbol: { line, kind, name } }): Unused => ({ path, line, kind, name, reason: 'never mentioned' }),
    );
    const isOfKit = ({ path }: Unused): boolean => context.index.files.get(path)?.purpose === 'UI kit';
    // One entry point that no manifest names makes all that it imports look unused, so those come last.
    const all = [...dead(false, 'never imported'), ...exports, ...dead(true, 'imported only by unused files')];
    // Nobody expects to use all of a kit that was copied in.
    return { results: [...all.filter((each) => !isOfKit(each)), ...all.filter(isOfKit)], note: NOTE };
  },
};
