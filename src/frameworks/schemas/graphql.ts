/** The operations that GraphQL schema files declare. */
import type { Handler } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import type { Entity } from '../../semantic/inference/units.js';
import type { NestedTarget } from '../../semantic/targets.js';
import { mentionsAny } from '../detect.js';
import type { Finder, FoundRoute, Framework, Project } from '../framework.js';
import { entryOf } from '../reading/literals.js';
import { handlerFields } from '../routing/handlers.js';
import { implementerOf } from './implementers.js';

const ROOTS = ['Query', 'Mutation', 'Subscription'];

/** By the name of each root type, the sort of operation. `schema { query: Root }` may choose other names. */
function rootsOf({ files, read }: Project): Map<string, string> {
  const definitions = files.flatMap((file) => /^(?:extend )?schema\b[^{}\n]*\{([^{}]*)\}/m.exec(read(file))?.[1] ?? []);
  const chosen = definitions.flatMap((each) => [...each.matchAll(/\b(query|mutation|subscription)\s*:\s*(\w+)/g)]);
  return new Map([...ROOTS.map((name) => [name, name]), ...chosen.map(([, sort, name]) => [name, sort])] as [
    string,
    string,
  ][]);
}

/** In JavaScript, resolvers are the entries of objects such as `{ Query: { cart() {} } }`. */
function resolverTablesIn(project: Project, roots: readonly string[]): Entity[] {
  const isResolving = (file: IndexedFile): boolean =>
    file.role === 'source' &&
    /script|sx$/.test(file.language) &&
    /resolver/i.test(file.path + file.mentions) &&
    mentionsAny(file, roots);
  const units = project.units([...project.index.files.values()].filter(isResolving));
  return units.flatMap(({ entities }) =>
    entities.filter(({ kind, name }) => kind === 'variable' && roots.includes(name)),
  );
}

/** From the weakest sign that a function resolves an operation to the strongest. */
const SCORES = { none: 0, inFileOfResolvers: 1, inAnnotatedFile: 2, inTypeOfItsSort: 3 };

function scoreAsResolver({ parent, path }: NestedTarget, file: IndexedFile, sort: string): number {
  const holder = parent?.name.toLowerCase() ?? '';
  if (holder.includes(sort.toLowerCase())) return SCORES.inTypeOfItsSort;
  if (ROOTS.some((root) => holder.includes(root.toLowerCase()))) return SCORES.none;
  const isMapped = mentionsAny(file, [
    'QueryMapping',
    'MutationMapping',
    'SubscriptionMapping',
    'DgsComponent',
    'Resolver',
  ]);
  if (isMapped) return SCORES.inAnnotatedFile;
  return /resolver/i.test(path) && !parent ? SCORES.inFileOfResolvers : SCORES.none;
}

const routes: Finder<'routes'> = (project) => {
  const roots = rootsOf(project);
  const tables = resolverTablesIn(project, [...roots.keys()]);
  const resolverOf = (root: string, sort: string, field: string): Handler | undefined => {
    const written = tables
      .filter(({ name }) => name === root)
      .map((table) => entryOf(table, field))
      .find(Boolean);
    return (
      handlerFields(written).handler ??
      implementerOf(project.index, field, (target, file) => scoreAsResolver(target, file, sort))
    );
  };
  return project.files.flatMap(({ path, symbols }) =>
    symbols.flatMap(({ name: root, members }): FoundRoute[] => {
      const sort = roots.get(root);
      if (!sort) return [];
      return members.map(({ name, line }) => ({
        method: sort.toUpperCase(),
        route: name,
        path,
        line,
        handler: resolverOf(root, sort, name),
      }));
    }),
  );
};

export const framework: Framework = { routes };
