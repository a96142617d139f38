import type { Index } from '../../model/repository.js';
import type { QueryContext } from '../context.js';
import { filesIn, moduleNamed, placesNamed } from '../paths.js';
import type { Query } from '../query.js';
import { noteOnGuesses } from '../references.js';
import type { QueryResults } from '../results.js';
import { addressOf, symbolsIn, targetsNamed } from '../symbols.js';
import { type User, userFinder } from '../users.js';

type Affected = QueryResults['impact'];

/** A word that is both a symbol and a file's short name means the symbol, since the file has a longer name too. */
function isPath(context: QueryContext, text: string): boolean {
  const { index, pathsMeant } = context;
  if (pathsMeant(text).some((path) => index.files.has(path))) return true;
  if (text.slice(2).includes(':') || symbolsIn(index.files.values()).some(({ symbol }) => symbol.name === text))
    return false;
  return text.includes('/') || placesNamed(context, text).length > 0;
}

function startsOf(context: QueryContext, text: string): User[] {
  if (!isPath(context, text)) return targetsNamed(context, text).map((target) => ({ ...target, guess: false }));
  return filesIn(context.index, moduleNamed(context, text)).map(({ path }) => ({ path, guess: false }));
}

/** A folded symbol is a module of tests inside a source file. */
function isTest(index: Index, { path, qualifiedName = '' }: User): boolean {
  const { role, symbols = [] } = index.files.get(path) ?? {};
  return role === 'test' || symbols.some(({ folded, name }) => folded && `${qualifiedName}.`.startsWith(`${name}.`));
}

/** Nearest first. A guess is listed but not followed, or one common name would pull in the whole repository. */
async function affectedBy(context: QueryContext, starts: readonly User[], maxDepth: number): Promise<Affected[]> {
  const { index } = context;
  const usersOf = userFinder(context);
  const dependentsOf = async ({ path, symbol, qualifiedName }: User): Promise<User[]> =>
    symbol && qualifiedName
      ? usersOf({ path, symbol, qualifiedName })
      : (index.files.get(path)?.downstream ?? []).map((importer) => ({ path: importer, guess: false }));
  const followed = new Set(starts.map(addressOf));
  const affected = new Map<string, Affected>();
  const queue = starts.map((user) => ({ user, depth: 0 }));
  for (const { user, depth } of queue) {
    if (depth >= maxDepth) break;
    for (const dependent of await dependentsOf(user)) {
      const { path, qualifiedName: symbol, guess } = dependent;
      const address = addressOf(dependent);
      if (followed.has(address) || (guess && affected.has(address))) continue;
      const test = isTest(index, dependent);
      affected.set(address, { path, symbol, depth: depth + 1, via: addressOf(user), test, guess });
      if (guess) continue;
      followed.add(address);
      queue.push({ user: dependent, depth: depth + 1 });
    }
  }
  return [...affected.values()].sort(
    (left, right) => left.depth - right.depth || +left.guess - +right.guess || +left.test - +right.test,
  );
}

export const query: Query<'impact'> = {
  async find(context, { subject, depth = Infinity, tests }) {
    const affected = await affectedBy(context, startsOf(context, subject), depth);
    const results = tests ? affected.filter(({ test }) => test) : affected;
    return { results, note: noteOnGuesses(results) };
  },
  rows: ({ path, symbol, depth, via, test, guess }) => [
    { path, symbol, depth, via: depth > 1 ? via : undefined, test, guess },
  ],
};
