import { UsageError } from '../../base/errors.js';
import { printable } from '../../base/text.js';
import type { Index } from '../../model/repository.js';
import { assertNotEmpty } from '../build/build.js';
import type { Invocation } from '../command.js';
import { refreshAloud } from '../progress.js';
import { formatTable } from '../table.js';
import { displayReport } from './display.js';
import type { StatsFlags } from './flags.js';
import { createReport, isUnparsed } from './report.js';

function listed(index: Index, what: NonNullable<StatsFlags['list']>): object[] {
  const files = [...index.files.values()];
  if (what === 'skipped') return [...index.skipped];
  if (what === 'unresolved')
    return files.flatMap(({ path, unresolved }) => unresolved.map((specifier) => ({ path, specifier })));
  return files
    .filter((file) => (what === 'unparsed' ? isUnparsed(file) : file.parsed === what))
    .map(({ path, language }) => ({ path, language }));
}

export async function run(invocation: Invocation<StatsFlags>): Promise<void> {
  const { flags, globals, terminal } = invocation;
  if (flags.diff !== undefined) return (await import('./diff.js')).printDiff(invocation, flags.diff);
  if (flags.format === 'markdown')
    throw new UsageError('--format markdown goes with --diff. For programs, use --json.');
  const workspace = await invocation.openWorkspace({ cache: flags.cache });
  const index = await refreshAloud(workspace, terminal);
  if (flags.list) {
    const results = listed(index, flags.list);
    if (globals.json) terminal.printJson({ results, omitted: 0 });
    else if (results.length === 0) terminal.note('None.');
    else terminal.print(formatTable(results.map((result) => Object.values(result).map(printable))));
    return;
  }
  assertNotEmpty(index, workspace.root);
  const maxTokens = flags.full ? Infinity : flags.maxTokens;
  const report = await createReport(index, { workspace, terminal, encoding: flags.encoding ?? 'o200k', maxTokens });
  if (globals.json) terminal.printJson(report);
  else terminal.print(displayReport(report, terminal));
}
