/** All that depends on some symbols or files, directly or not. */
import type { IndexedFile } from '../../model/repository.js';
import { closest } from '../inference/units.js';
import type { SemanticContext } from '../program.js';
import { isAddressable, qualifiedNameOf } from '../references/users.js';
import { entitiesFor } from '../symbols.js';
import { idOf, type Target } from '../targets.js';
import { dependentsOf, fileOf, isFile, type Node, type Reason } from './dependents.js';

export interface Affected {
  path: string;
  /** Absent for a whole file. */
  symbol?: string;
  depth: number;
  /** The id of what it depends on, one step nearer to the start. */
  via: string;
  /** The least sure step on the way to it, if any step is a guess. */
  reason?: Reason;
  /** It stands in for users that cannot be found. */
  isWidened?: boolean;
}

export interface ImpactOptions {
  maxDepth: number;
  /** Follow every guess, and widen where no user is found, so that no test is missed. */
  forTests: boolean;
}

/** Surest first. What can be reached in several ways counts by its surest. */
const REASONS: readonly (Reason | undefined)[] = [undefined, 'override', 'dynamic', 'unread', 'same name', 'text'];
/** Outside a search for tests, one common name would otherwise pull in the whole repository. */
const ALWAYS_FOLLOWED: readonly (Reason | undefined)[] = [undefined, 'override', 'dynamic'];

interface Step {
  node: Node;
  depth: number;
  via?: string;
  isWidened?: boolean;
}

function placeOf(node: Node): { path: string; qualifiedName?: string } {
  return { path: fileOf(node).path, qualifiedName: isFile(node) ? undefined : qualifiedNameOf(node) };
}

/** A member of an anonymous class counts as the code that it stands in. */
function addressable(node: Node): Node {
  const entity = isFile(node) ? undefined : closest(node, isAddressable);
  return entity && entity.kind !== 'file' ? entity : fileOf(node);
}

/** Each node is expanded once, in the round of its surest way, so the work grows with the graph and no faster. */
export async function impactOf(
  context: SemanticContext,
  starts: { symbols: readonly Target[]; files: readonly IndexedFile[] },
  { maxDepth, forTests }: ImpactOptions,
): Promise<Affected[]> {
  const startNodes: Node[] = [...starts.files, ...(await entitiesFor(context, starts.symbols))];
  const rounds = REASONS.map((): Step[] => []);
  const queued = new Map(startNodes.map((node) => [node, 0]));
  const expanded = new Set<Node>();
  const affected = new Map<string, Affected | undefined>(startNodes.map((node) => [idOf(placeOf(node)), undefined]));
  rounds[0] = startNodes.map((node) => ({ node, depth: 0 }));
  for (const [round, steps] of rounds.entries()) {
    const reason = REASONS[round];
    for (const { node, depth, via = '', isWidened } of steps.sort((left, right) => left.depth - right.depth)) {
      if (expanded.has(node)) continue;
      expanded.add(node);
      const place = placeOf(node);
      const id = idOf(place);
      if (!affected.has(id))
        affected.set(id, { path: place.path, symbol: place.qualifiedName, depth, via, reason, isWidened });
      if (depth >= maxDepth || !(forTests || ALWAYS_FOLLOWED.includes(reason))) continue;
      for (const dependent of await dependentsOf(context, node, { forTests, isStart: depth === 0 })) {
        const next = addressable(dependent.node);
        const nextRound = Math.max(round, REASONS.indexOf(dependent.reason));
        if (nextRound >= (queued.get(next) ?? Infinity)) continue;
        queued.set(next, nextRound);
        rounds[nextRound]?.push({ node: next, depth: depth + 1, via: id, isWidened: dependent.reason === 'dynamic' });
      }
    }
  }
  return [...affected.values()].filter((each) => each !== undefined);
}
