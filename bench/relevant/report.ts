import { groupBy, sumOf } from '../../src/base/collections.js';
import { formatTable } from '../../src/cli/table.js';
import { BASELINE, type Depths, OPTIMO } from './methods.js';
import type { BenchTask } from './tasks.js';

export interface Outcome {
  task: BenchTask;
  depths: Depths;
}

const CUTOFFS = [1, 5, 10];
const NUMBER_COLUMNS = [1, 2, 3, 4, 5];

function depthOf({ depths }: Outcome, method: string): number {
  return depths.get(method) ?? Infinity;
}

/** In percent. */
export function accuracy(outcomes: readonly Outcome[], method: string, cutoff: number): number {
  return (100 * outcomes.filter((outcome) => depthOf(outcome, method) <= cutoff).length) / outcomes.length;
}

function row(label: string, outcomes: readonly Outcome[], method: string): string[] {
  const reciprocalRank = sumOf(outcomes, (outcome) => 1 / depthOf(outcome, method)) / outcomes.length;
  const accuracies = CUTOFFS.map((cutoff) => accuracy(outcomes, method, cutoff).toFixed(1));
  return [label, String(outcomes.length), ...accuracies, reciprocalRank.toFixed(3)];
}

export function formatReport(outcomes: readonly Outcome[]): string {
  const groups = groupBy(outcomes, ({ task }) => task.repository);
  const oneFile = outcomes.filter(({ task }) => task.changed.length === 1);
  if (oneFile.length > 0) groups.set('one changed file', oneFile);
  const rows = [
    ['', 'Tasks', ...CUTOFFS.map((cutoff) => `Acc@${cutoff}`), 'MRR'],
    ...[...(outcomes[0]?.depths.keys() ?? [])].map((method) => row(method, outcomes, method)),
    [],
    ...[...groups].flatMap(([name, group]) => [row(name, group, OPTIMO), row(`  ${BASELINE}`, group, BASELINE)]),
  ];
  return formatTable(rows, NUMBER_COLUMNS);
}

export function formatMisses(outcomes: readonly Outcome[], cutoff: number): string {
  return formatTable(
    outcomes
      .filter((outcome) => depthOf(outcome, OPTIMO) > cutoff)
      .map((outcome) => [outcome.task.id, String(depthOf(outcome, OPTIMO)), outcome.task.changed.join(' ')]),
  );
}
