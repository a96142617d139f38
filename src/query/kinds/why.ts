import { sortedDistinct } from '../../base/collections.js';
import type { Index } from '../../model/repository.js';
import { filesIn, moduleNamed, type Place } from '../paths.js';
import type { Query } from '../query.js';
import { along, chainTo, importFlags, reach } from '../walk.js';

function shortestChain(index: Index, from: Place, to: Place): string[] {
  const pathsIn = (place: Place): string[] => filesIn(index, place).map(({ path }) => path);
  const ends = new Set(pathsIn(to));
  const steps = reach(pathsIn(from), along(index, 'upstream'));
  const end = [...steps.keys()].find((path) => ends.has(path));
  return end === undefined ? [] : chainTo(steps, end);
}

export const query: Query<'why'> = {
  find(context, { subject, object }) {
    const { index } = context;
    const from = moduleNamed(context, subject);
    const to = moduleNamed(context, object);
    const chain = shortestChain(index, from, to);
    if (chain.length === 0) {
      const reverse = shortestChain(index, to, from).length > 0 ? ' There is one the other way.' : '';
      return { results: [], note: `No chain of imports leads from ${from.path} to ${to.path}.${reverse}` };
    }
    const results = chain.map((path, at) => {
      const importer = chain[at - 1] ?? '';
      const links = index.files.get(importer)?.links.filter(({ target }) => target === path) ?? [];
      const names = sortedDistinct(links.flatMap(({ name }) => name ?? []));
      return { path, names, ...importFlags(index, importer, path) };
    });
    return { results };
  },
};
