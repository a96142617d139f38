/**
 * How much a file matters to a reader, in whole steps. A grade depends on the file and its neighbours alone, so a change
 * elsewhere leaves it as it is. PageRank would move a little with every commit.
 */
import { sumOf } from '../../base/collections.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { isCallable } from '../../model/symbols.js';
import { withReexports } from '../../semantic/links.js';
import { rankIndex } from '../../semantic/rank.js';
import type { Overview } from '../overview/overview.js';

export interface Grades {
  /** For its name. An ordinary file has 0, and each step doubles the worth. */
  name: number;
  /** For what it defines. */
  detail: number;
  /** It is an entry point, or declares a route or a model, and so matters however short it is. */
  isMarked: boolean;
}

const ORDINARY = { bytes: 3000, imports: 4 };
const LARGEST_BYTES = 80_000;
/** The steps that a doubling gives. Behaviour lives in long files that draw on many others, and a helper is only used by many. */
const PER_DOUBLING = { bytes: 0.8, imports: 0.4, users: 0.2 };
const BONUS = { entry: 2, published: 1, handler: 1.5, model: 1 };
/** More entry points than this are a library's modules or a folder of programs. */
const MOST_MAIN_ENTRIES = 4;
const HELPER =
  /(?:^|[/._-])(?:utils?|helpers?|constants?|types?|icons?|scripts?|compat|config|d)[/.]|[a-z](?:Utils?|Helpers?|Dto|Constants)\.\w+$/;
/** Functions that draw on nothing, and that more files than this use, are helpers under any name. */
const MANY_USERS = 8;
/** A component's name and its file's say the same, and the rest is its wiring. */
const COMPONENT = /\.(?:[jt]sx|vue|svelte|astro|razor)$/;
/** Above this grade a file is at the heart of the project, and what it defines is worth more than the names of lesser ones. */
const OUTSTANDING = 3;
const PENALTY = { helper: 3, component: 4 };

export function grader(index: Index, { routes, models }: Overview): (file: IndexedFile) => Grades {
  const { uses } = rankIndex(index);
  const published = withReexports(index, new Set(index.entryPoints));
  const marked: [paths: ReadonlySet<string>, bonus: number][] = [
    [new Set(index.entryPoints.slice(0, MOST_MAIN_ENTRIES)), BONUS.entry],
    [published, BONUS.published],
    [new Set(routes.map(({ handler, path }) => handler?.path ?? path)), BONUS.handler],
    [new Set(models.map(({ path }) => path)), BONUS.model],
  ];
  return ({ path, size, upstream, symbols }) => {
    const users = sumOf(symbols, (symbol) => uses.get(symbol) ?? 0);
    const worth =
      PER_DOUBLING.bytes * Math.log2(Math.min(size + 1, LARGEST_BYTES) / ORDINARY.bytes) +
      PER_DOUBLING.imports * Math.log2((1 + upstream.length) / ORDINARY.imports) +
      PER_DOUBLING.users * Math.log2(1 + users) +
      sumOf(marked, ([paths, bonus]) => (paths.has(path) ? bonus : 0));
    const name = Math.round(worth);
    const isLeaf = upstream.length <= 1 && !symbols.some(({ members }) => members.some(isCallable));
    const isHelper = HELPER.test(path) || (isLeaf && users > MANY_USERS && !published.has(path));
    const penalty = (isHelper ? PENALTY.helper : 0) + (COMPONENT.test(path) ? PENALTY.component : 0);
    return {
      name,
      detail: name + Math.max(0, name - OUTSTANDING) - penalty,
      isMarked: marked.some(([paths]) => paths.has(path)),
    };
  };
}
