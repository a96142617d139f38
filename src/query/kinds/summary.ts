import { groupBy, tally } from '../../base/collections.js';
import { folderOf, nameOf } from '../../base/paths.js';
import { isCode } from '../../graph/roles.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { rankIndex } from '../../semantic/rank.js';
import { isIndexFile } from '../paths.js';
import type { Query } from '../query.js';
import type { QueryResults } from '../results.js';

type Line = QueryResults['summary'];

const MOST_AREAS = 25;
const MOST_FILES = 12;
/** A folder with more of the code than this, such as `src`, is described by its parts. */
const DOMINANT_SHARE = 0.5;

function areasOf(code: readonly IndexedFile[]): [folder: string, files: IndexedFile[]][] {
  const areas = new Map([['', [...code]]]);
  for (const [folder, files] of areas) {
    if (files.length <= DOMINANT_SHARE * code.length) continue;
    const parts = groupBy(files, ({ path }) => path.slice(0, path.indexOf('/', folder.length) + 1) || folder);
    if (!parts.has(folder)) areas.delete(folder);
    for (const [part, members] of parts) areas.set(part, members);
  }
  return [...areas].sort((left, right) => right[1].length - left[1].length);
}

/** What each folder's index file or README says. */
function folderDescriptions(index: Index): Map<string, string | undefined> {
  const described = [...index.files.values()].filter(
    (file) => file.about && (isIndexFile(file) || /^readme\b/i.test(nameOf(file.path))),
  );
  return new Map(described.map(({ path, about }) => [folderOf(path), about]));
}

export const query: Query<'summary'> = {
  find({ index }) {
    const code = [...index.files.values()].filter((file) => isCode(file.role));
    const abouts = folderDescriptions(index);
    const rankOf = (file: IndexedFile): number => rankIndex(index).files.get(file.path) ?? 0;
    const key = code.filter((file) => file.role === 'source').sort((left, right) => rankOf(right) - rankOf(left));
    const fileLine = (kind: Line['kind'], path: string): Line => ({ kind, path, about: index.files.get(path)?.about });
    const areas = areasOf(code).map(
      ([folder, { length }]): Line => ({
        kind: 'area',
        path: folder || './',
        files: length,
        about: folder ? abouts.get(folder.slice(0, -1)) : undefined,
      }),
    );
    const results: Line[] = [
      { kind: 'project', name: index.project, files: index.files.size, about: abouts.get('') },
      ...tally(code.map((file) => file.language)).map(([name, files]): Line => ({ kind: 'language', name, files })),
      ...areas.slice(0, MOST_AREAS),
      ...index.entryPoints.slice(0, MOST_FILES).map((path) => fileLine('entry', path)),
      ...key.slice(0, MOST_FILES).map(({ path }) => fileLine('key', path)),
    ];
    const cut = [
      areas.length > MOST_AREAS && `the largest ${MOST_AREAS} of ${areas.length} areas`,
      index.entryPoints.length > MOST_FILES && `${MOST_FILES} of ${index.entryPoints.length} entry points`,
    ].filter(Boolean);
    return { results, note: cut.length > 0 ? `These are ${cut.join(' and ')}.` : undefined };
  },
  rows: ({ kind, name, path, files, about }) => [{ kind, name: name ?? path, files, about }],
};
