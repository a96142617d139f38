/** All that depends on some symbols or files, directly or not. */
import { groupBy } from '../../base/collections.js';
import type { IndexedFile } from '../../model/repository.js';
import type { Entity } from '../inference/units.js';
import { answerOne, type SemanticContext } from '../program.js';
import { qualifiedNameOf } from '../references/users.js';
import { entitiesFor } from '../symbols.js';
import { idOf, type Target } from '../targets.js';
import { dependentsOf, fileOf, isFile, type Node, REASONS, type Reason } from './dependents.js';
import { ownersInRepository } from './dynamic.js';
import { isInTest, testsRunning } from './tests.js';

export interface Affected {
  path: string;
  /** Absent for a whole file. */
  symbol?: string;
  depth: number;
  /** The id of what it depends on, one step nearer to the start. */
  via: string;
  /** The least sure step on the way to it, if any step is a guess. */
  reason?: Reason;
  isTest: boolean;
  /** The id of the type or file on the way to it that stands in for users which cannot be found. */
  widenedTo?: string;
}

export interface ImpactOptions {
  maxDepth: number;
  /** Follow every guess, and widen where no user is found, so that no test is missed. */
  forTests: boolean;
}

/** Outside a search for tests, one common name would otherwise pull in the whole repository. */
const ALWAYS_FOLLOWED: readonly (Reason | undefined)[] = [undefined, 'alias', 'override', 'dynamic'];

interface Step {
  node: Node;
  depth: number;
  via?: Step;
  reason?: Reason;
  isWidened?: boolean;
}

function placeOf(node: Node): { path: string; qualifiedName?: string } {
  return { path: fileOf(node).path, qualifiedName: isFile(node) ? undefined : qualifiedNameOf(node) };
}

/** Each node is expanded once, in the round of its surest way, so the work grows with the graph and no faster. */
async function walk(
  context: SemanticContext,
  starts: readonly Step[],
  { maxDepth, forTests }: ImpactOptions,
): Promise<Step[]> {
  const rounds = REASONS.map((reason) => starts.filter((step) => step.reason === reason));
  const queued = new Map(starts.map(({ node, reason }) => [node, REASONS.indexOf(reason)]));
  const reached = new Map<Node, Step>();
  for (const [round, steps] of rounds.entries()) {
    for (const step of steps.sort((left, right) => left.depth - right.depth)) {
      const { node, depth, reason } = step;
      if (reached.has(node)) continue;
      reached.set(node, step);
      if (depth >= maxDepth || !(forTests || ALWAYS_FOLLOWED.includes(reason))) continue;
      for (const next of await dependentsOf(context, node, { forTests, isStart: depth === 0 })) {
        const nextRound = Math.max(round, REASONS.indexOf(next.reason));
        if (nextRound >= (queued.get(next.node) ?? Infinity)) continue;
        queued.set(next.node, nextRound);
        rounds[nextRound]?.push({ ...next, depth: depth + 1, via: step, reason: REASONS[nextRound] });
      }
    }
  }
  return [...reached.values()];
}

function widenedOnWayTo(step: Step): string | undefined {
  let first: Step | undefined;
  for (let each: Step | undefined = step; each; each = each.via) if (each.isWidened) first = each;
  return first && idOf(placeOf(first.node));
}

function affectedAt(step: Step): Affected {
  const { node, depth, via, reason } = step;
  const { path, qualifiedName: symbol } = placeOf(node);
  const widenedTo = reason && widenedOnWayTo(step);
  return { path, symbol, depth, via: via ? idOf(placeOf(via.node)) : '', isTest: isInTest(node), reason, widenedTo };
}

/** Several declarations may have one id, such as a type and a value. */
function firstOfEachId(steps: readonly Step[]): Step[] {
  return [...groupBy(steps, ({ node }) => idOf(placeOf(node))).values()].map(([first]) => first as Step);
}

/** A start that is a test counts too. */
async function testsReached(context: SemanticContext, starts: readonly Step[], maxDepth: number): Promise<Step[]> {
  const running = await testsRunning(
    context,
    starts.map(({ node }) => node),
  );
  const steps = await walk(context, starts, { maxDepth, forTests: true });
  return steps.filter(({ node }) => isInTest(node) && running.has(fileOf(node)));
}

/** When no test is found to run a declaration, some may do so in a way that is not known: its type stands in, or its file. */
async function testsAround(context: SemanticContext, entity: Entity, via: Step, maxDepth: number): Promise<Step[]> {
  const types = await answerOne(context, () => ownersInRepository(entity));
  for (const standIns of [types, [entity.unit.file]]) {
    const starts = standIns.map((node): Step => ({ node, depth: 1, via, reason: 'dynamic', isWidened: true }));
    const steps = await testsReached(context, starts, maxDepth);
    if (steps.length > 0) return steps;
  }
  return [];
}

/** Surest first, and then nearest first. */
export async function impactOf(
  context: SemanticContext,
  { symbols, files }: { symbols: readonly Target[]; files: readonly IndexedFile[] },
  options: ImpactOptions,
): Promise<Affected[]> {
  const starts = [...files, ...(await entitiesFor(context, symbols))].map((node): Step => ({ node, depth: 0 }));
  if (!options.forTests) {
    const steps = firstOfEachId(await walk(context, starts, options));
    return steps.filter(({ depth }) => depth > 0).map(affectedAt);
  }
  const steps = await testsReached(context, starts, options.maxDepth);
  for (const start of starts) {
    const { node } = start;
    if (isFile(node) || (await testsRunning(context, [node])).size > 0) continue;
    steps.push(...(await testsAround(context, node, start, options.maxDepth)));
  }
  return firstOfEachId(steps).map(affectedAt);
}
