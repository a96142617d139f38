/** Queries on an unchanged tree against `rg -w`, as whole processes that take turns. Usage: folder symbol [--rounds n] */
import { parseArgs } from 'node:util';
import { appendTo } from '../../src/base/collections.js';
import { UsageError } from '../../src/base/errors.js';
import { formatCount } from '../../src/base/text.js';
import { formatTable } from '../../src/cli/table.js';
import { MEASURED_NODE, type Measurement, measure, median } from '../support/measure.js';
import { BIN } from '../support/optimo.js';
import { scratchCopy } from '../support/scratch.js';

const GREP = 'rg -w';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const [folder, symbol] = positionals;
if (!folder || !symbol) throw new UsageError('Name a folder, and a symbol that it declares once.');

const cwd = scratchCopy(folder);
const optimo = (...args: string[]): string[] => [...MEASURED_NODE, BIN, ...args];
const commands: [label: string, command: string[]][] = [
  [GREP, ['rg', '-w', symbol, '.']],
  ['node -e 0', [process.execPath, '-e', '0']],
  ...['symbol', 'callers', 'relevant'].map((kind): [string, string[]] => [
    `query ${kind}`,
    optimo('query', kind, symbol),
  ]),
];

measure(optimo('build'), { cwd });
// The first query of a kind computes what a build leaves out, such as code and search terms.
const first = new Map(commands.map(([label, command]) => [label, measure(command, { cwd })]));
const runs = new Map<string, Measurement[]>();
for (let round = 0; round < Number(values.rounds); round++)
  for (const [label, command] of commands) appendTo(runs, label, measure(command, { cwd }));

const typical = (label: string, quantity: 'seconds' | 'cpuSeconds' | 'megabytes'): number =>
  median((runs.get(label) ?? []).map((run) => run[quantity]));
const rows = [...first].map(([label, { cpuSeconds }]) => [
  label,
  ...(['cpuSeconds', 'seconds'] as const).flatMap((quantity) => [
    typical(label, quantity).toFixed(2),
    (typical(label, quantity) / typical(GREP, quantity)).toFixed(1),
  ]),
  formatCount(typical(label, 'megabytes')),
  cpuSeconds.toFixed(2),
]);
console.log(
  formatTable([['', 'CPU s', 'To rg', 'Wall s', 'To rg', 'Peak MB', 'First CPU s'], ...rows], [1, 2, 3, 4, 5, 6]),
);
