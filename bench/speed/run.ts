/** Whole processes, taking turns, on one tree and one Node. Usage: [corpus...] [--rounds n] [--only pattern] */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { appendTo } from '../../src/base/collections.js';
import { formatCount } from '../../src/base/text.js';
import { formatTable } from '../../src/cli/table.js';
import { countTokens } from '../../src/tokens/count.js';
import { type CorpusName, corpus, filesBelow } from '../corpora.js';
import { installPeers } from '../peers/peers.js';
import { type Measurement, measure, median } from '../support/measure.js';
import { scratchFolder } from '../support/scratch.js';
import { casesFor } from './cases.js';

type Quantity = 'seconds' | 'cpuSeconds' | 'megabytes';

/** Set for Django, and shown for every corpus. */
const TARGETS: [ours: string, other: string, limit: number, quantity?: Quantity][] = [
  ['optimo cold', 'repomix', 0.5],
  ['optimo cold', 'codegraph init', 0.25],
  ['optimo cold', 'rtt', 1],
  ['optimo cold', 'aider', 1],
  ['optimo unchanged', 'codegraph sync', 0.6],
  ['optimo one file', 'optimo cold', 0.3],
  ['optimo query', 'codegraph query', 1],
  ['optimo --version', 'node -e 0', 2],
  ['optimo help', 'node -e 0', 2],
  ['optimo cold', 'repomix', 1, 'megabytes'],
  ['optimo cold', 'codegraph init', 1, 'megabytes'],
];

/** Twenty of Django's files. */
function smallRepository(): string {
  const from = join(corpus('django'), 'django/template');
  const root = join(scratchFolder(), 'small');
  for (const path of filesBelow(from).slice(0, 20)) cpSync(join(from, path), join(root, path));
  return root;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string', default: '' } },
});
const peers = installPeers();
for (const name of positionals.length > 0 ? positionals : ['django', 'rxjs', 'go-tools', 'small']) {
  const root = name === 'small' ? smallRepository() : corpus(name as CorpusName);
  const cases = casesFor(root, peers).filter((each) => new RegExp(values.only).test(each.name));
  const runs = new Map<string, Measurement[]>();
  const tokens = new Map<string, string>();
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const { name: label, cwd, command, before, output } of cases) {
      before?.();
      const run = measure(command, { cwd, env: peers.env });
      appendTo(runs, label, run);
      if (round === 0 && output) tokens.set(label, formatCount(countTokens(output(run.stdout))));
    }
  }
  const typical = (label: string, quantity: Quantity = 'seconds'): number =>
    median((runs.get(label) ?? []).map((run) => run[quantity]));
  const rows = [...runs.keys()].map((label) => [
    label,
    typical(label).toFixed(3),
    typical(label, 'cpuSeconds').toFixed(2),
    formatCount(typical(label, 'megabytes')),
    tokens.get(label) ?? '',
  ]);
  const ratios = TARGETS.filter(([ours, other]) => runs.has(ours) && runs.has(other)).map(
    ([ours, other, limit, quantity]) => {
      const ratio = typical(ours, quantity) / typical(other, quantity);
      return [
        `${ours} / ${other}${quantity ? ', memory' : ''}`,
        ratio.toFixed(2),
        `at most ${limit}`,
        ratio <= limit ? 'met' : 'MISSED',
      ];
    },
  );
  console.log(
    `${formatTable([[name, 'Wall s', 'CPU s', 'Peak MB', 'Tokens'], ...rows], [1, 2, 3, 4])}\n\n${formatTable(ratios, [1])}\n`,
  );
}
