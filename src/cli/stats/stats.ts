import { UsageError } from '../../base/errors.js';
import { printable } from '../../base/text.js';
import { listCoverage } from '../../stats/coverage.js';
import { statsOf } from '../../stats/report.js';
import { assertNotEmpty } from '../build/build.js';
import type { Invocation } from '../command.js';
import { refreshAloud, withProgress } from '../progress.js';
import { formatTable } from '../table.js';
import { displayReport } from './display.js';
import type { StatsFlags } from './flags.js';

export async function run(invocation: Invocation<StatsFlags>): Promise<void> {
  const { flags, globals, terminal } = invocation;
  if (flags.diff !== undefined) return (await import('./diff.js')).printDiff(invocation, flags.diff);
  if (flags.format === 'markdown')
    throw new UsageError('--format markdown goes with --diff. For programs, use --json.');
  const workspace = await invocation.openWorkspace({ cache: flags.cache });
  const index = await refreshAloud(workspace, terminal);
  if (flags.list) {
    const results = listCoverage(index, flags.list);
    if (globals.json) terminal.printJson({ results, omitted: 0 });
    else if (results.length === 0) terminal.note('None.');
    else terminal.print(formatTable(results.map((result) => Object.values(result).map(printable))));
    return;
  }
  assertNotEmpty(index, workspace.root);
  const maxTokens = flags.full ? Infinity : flags.maxTokens;
  const report = await withProgress(terminal, (onProgress) =>
    statsOf(index, { workspace, encoding: flags.encoding, maxTokens, onProgress }),
  );
  if (globals.json) terminal.printJson(report);
  else terminal.print(displayReport(report, terminal));
}
