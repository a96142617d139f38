import { tally } from '../../base/collections.js';
import { isCode } from '../../graph/roles.js';
import { fittedHeader, type HeaderKey } from '../../map/header.js';
import { purposeOf } from '../../map/overview/area-lines.js';
import { areaPath, weightiestFirst } from '../../map/overview/areas.js';
import type { Overview } from '../../map/overview/overview.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { rankIndex } from '../../semantic/rank.js';
import { overviewOf } from '../application/overview.js';
import type { Query } from '../query.js';
import type { QueryResults } from '../results.js';

type Line = QueryResults['summary'];

const MOST_AREAS = 25;
const MOST_FILES = 12;
/** Routes, models and variables are worded as in a map of this many tokens. */
const AS_IN_A_MAP_OF = 3000;
const APPLICATION_KINDS: Partial<Record<HeaderKey, Line['kind']>> = { routes: 'route', models: 'model', env: 'env' };

function areaLines({ areas }: Overview): Line[] {
  const kept = new Set(weightiestFirst(areas).slice(0, MOST_AREAS));
  return areas
    .filter((area) => kept.has(area))
    .map((area) => ({
      kind: 'area',
      path: areaPath(area.folder),
      files: area.size,
      about: purposeOf(area),
      uses: area.uses.map(areaPath),
    }));
}

function applicationLines(index: Index, overview: Overview): Line[] {
  return fittedHeader(index, overview, AS_IN_A_MAP_OF).flatMap(([part, wording]) => {
    const kind = APPLICATION_KINDS[part];
    const facts = Array.isArray(wording) ? wording : [{ ...wording, key: undefined }];
    return kind ? facts.map(({ key, items, separator }) => ({ kind, name: key, about: items.join(separator) })) : [];
  });
}

export const query: Query<'summary'> = {
  async find(context) {
    const { index } = context;
    const overview = await overviewOf(context);
    const code = [...index.files.values()].filter((file) => isCode(file.role));
    const rankOf = (file: IndexedFile): number => rankIndex(index).files.get(file.path) ?? 0;
    const key = code.filter((file) => file.role === 'source').sort((left, right) => rankOf(right) - rankOf(left));
    const fileLine = (kind: Line['kind'], path: string): Line => ({ kind, path, about: index.files.get(path)?.about });
    const results: Line[] = [
      { kind: 'project', name: index.project, files: index.files.size, about: overview.about },
      ...tally(code.map((file) => file.language)).map(([name, files]): Line => ({ kind: 'language', name, files })),
      ...overview.commands.map(({ purpose, run }): Line => ({ kind: 'command', name: purpose, about: run })),
      ...areaLines(overview),
      ...index.entryPoints.slice(0, MOST_FILES).map((path) => fileLine('entry', path)),
      ...key.slice(0, MOST_FILES).map(({ path }) => fileLine('key', path)),
      ...applicationLines(index, overview),
    ];
    const cut = [
      overview.areas.length > MOST_AREAS && `the main ${MOST_AREAS} of ${overview.areas.length} areas`,
      index.entryPoints.length > MOST_FILES && `${MOST_FILES} of ${index.entryPoints.length} entry points`,
    ].filter(Boolean);
    const notes = overview.diagnostics.map(({ message }) => message);
    if (cut.length > 0) notes.unshift(`These are ${cut.join(' and ')}.`);
    return { results, note: notes.join(' ') || undefined };
  },
  rows: ({ kind, name, path, files, about, uses = [] }) => [
    {
      kind,
      name: name ?? path,
      files,
      about: [about, uses.length > 0 && `uses ${uses.join(' ')}`].filter(Boolean).join('; '),
    },
  ],
};
