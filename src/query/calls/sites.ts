/** Resolves call sites in bulk, analysing files as the resolution turns out to need them. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import type { Index } from '../../model/repository.js';
import type { CallSite, FileUsage } from '../../model/usage.js';
import type { QueryContext } from '../context.js';
import { type Outcome, resolveCall } from './resolve.js';
import type { Unit } from './units.js';

export interface CallContext {
  index: Index;
  workspace: Pick<QueryContext['workspace'], 'analyze'>;
}

const usages = new WeakMap<Unit, FileUsage>();
const outcomesOf = memoizeWeakly((_unit: Unit) => new Map<CallSite, Outcome>());

export const callsByName: (usage: FileUsage) => Map<string, CallSite[]> = memoizeWeakly((usage) =>
  groupBy(usage.calls, ({ name }) => name),
);

async function analyse({ workspace }: CallContext, units: Iterable<Unit>): Promise<void> {
  const wanted = [...units].filter((unit) => !usages.has(unit));
  if (wanted.length === 0) return;
  const found = await workspace.analyze(
    'usage',
    wanted.map(({ file }) => file),
  );
  for (const unit of wanted) {
    if (!usages.has(unit)) usages.set(unit, found.get(unit.file.path) ?? { calls: [], bindings: [], variables: [] });
  }
}

/** The outcomes of the calls that `choose` picks in each file, in that order. */
export async function resolveSites(
  context: CallContext,
  units: readonly Unit[],
  choose: (usage: FileUsage) => readonly CallSite[],
): Promise<Outcome[]> {
  await analyse(context, units);
  const sites = units.flatMap((unit) => choose(usages.get(unit) as FileUsage).map((site) => ({ unit, site })));
  for (;;) {
    const lacking = new Set<Unit>();
    for (const { unit, site } of sites) {
      if (outcomesOf(unit).has(site)) continue;
      let isComplete = true;
      const outcome = resolveCall(unit, site, (other) => {
        if (!usages.has(other)) lacking.add(other);
        isComplete &&= usages.has(other);
        return usages.get(other);
      });
      if (isComplete) outcomesOf(unit).set(site, outcome);
    }
    if (lacking.size === 0) return sites.map(({ unit, site }) => outcomesOf(unit).get(site) as Outcome);
    await analyse(context, lacking);
  }
}
