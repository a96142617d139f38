import { groupBy, sumOf } from '../../src/base/collections.js';
import { formatTable } from '../../src/cli/table.js';
import { OPTIMO, type Outcome } from './measure.js';

const CUTOFFS = [1, 5, 10];
const NUMBER_COLUMNS = [1, 2, 3, 4, 5, 6];

function depthOf({ depths }: Outcome, method: string): number {
  return depths[method] ?? Infinity;
}

/** In percent. */
export function accuracy(outcomes: readonly Outcome[], method: string, cutoff: number): number {
  return (100 * outcomes.filter((outcome) => depthOf(outcome, method) <= cutoff).length) / outcomes.length;
}

function row(label: string, outcomes: readonly Outcome[], method: string): string[] {
  const reciprocalRank = sumOf(outcomes, (outcome) => 1 / depthOf(outcome, method)) / outcomes.length;
  const accuracies = CUTOFFS.map((cutoff) => accuracy(outcomes, method, cutoff).toFixed(1));
  const shares = method === OPTIMO ? outcomes.flatMap(({ shareShown }) => shareShown ?? []) : [];
  const shown = shares.length > 0 ? ((100 * sumOf(shares, (share) => share)) / shares.length).toFixed(1) : '';
  return [label, String(outcomes.length), ...accuracies, reciprocalRank.toFixed(3), shown];
}

export function formatReport(outcomes: readonly Outcome[]): string {
  const sets = groupBy(outcomes, ({ task }) => (task.changesSource ? task.set : `${task.set}, no source changed`));
  const rows = [...sets].flatMap(([name, own]) => {
    const repositories = groupBy(own[0]?.task.changesSource ? own : [], ({ task }) => task.repository);
    const sizes = groupBy(own, ({ task }) => (task.changed.length === 1 ? 'one file' : 'several files'));
    return [
      [],
      ...Object.keys(own[0]?.depths ?? {}).map((method) => row(`${name}: ${method}`, own, method)),
      ...[...sizes, ...repositories].map(([label, group]) => row(`  ${label}`, group, OPTIMO)),
    ];
  });
  const heading = ['', 'Tasks', ...CUTOFFS.map((cutoff) => `Acc@${cutoff}`), 'MRR', 'Sites shown'];
  return formatTable([heading, ...rows], NUMBER_COLUMNS);
}

export function formatMisses(outcomes: readonly Outcome[], cutoff: number): string {
  return formatTable(
    outcomes
      .filter((outcome) => depthOf(outcome, OPTIMO) > cutoff)
      .map((outcome) => [outcome.task.id, String(depthOf(outcome, OPTIMO)), outcome.task.changed.join(' ')]),
  );
}
