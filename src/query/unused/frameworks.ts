/** What the application's frameworks are known to load or to call. */
import { groupBy } from '../../base/collections.js';
import { findInApplication } from '../../frameworks/application.js';
import type { FrameworkUse, Location, SymbolPlace } from '../../model/application.js';
import { idOf, targetAround } from '../../semantic/targets.js';
import type { QueryContext } from '../context.js';

export interface ReachedByFrameworks {
  /** Paths of the files that they load by themselves. */
  files: string[];
  /** By the path of the file that makes them. */
  uses: Map<string, FrameworkUse[]>;
  /** Whether they use a symbol at the top of a file, or one of its members. */
  has(symbol: SymbolPlace): boolean;
}

export async function reachedByFrameworks(context: QueryContext): Promise<ReachedByFrameworks> {
  const placeAt = ({ path, line }: Location): SymbolPlace => {
    const file = context.index.files.get(path);
    return { path, qualifiedName: file && targetAround(file, line)?.qualifiedName };
  };
  const routes = await findInApplication(context, 'routes');
  const started = [
    ...(await findInApplication(context, 'started')),
    ...routes.flatMap((route) => [placeAt(route), route.handler ?? []].flat()),
    ...(await findInApplication(context, 'models')).map(placeAt),
  ];
  const uses = (await context.frameworkUses?.()) ?? [];
  const used = groupBy([...started, ...uses.map(({ target }) => target)], ({ path }) => path);
  return {
    files: started.map(({ path }) => path),
    uses: groupBy(uses, ({ path }) => path),
    has: (symbol) => used.get(symbol.path)?.some((each) => `${idOf(each)}.`.startsWith(`${idOf(symbol)}.`)) ?? false,
  };
}
