/** `stats --diff`: two commits, each mapped from git's objects. */

import { markdownCode } from '../../base/markdown.js';
import { formatCount } from '../../base/text.js';
import { listTree, resolveRange } from '../../git/objects.js';
import { diffOutlines, type Outline, outlineOf } from '../../map/changes.js';
import { measure } from '../../stats/report.js';
import type { Totals } from '../../stats/types.js';
import { withSnapshot } from '../../workspace/snapshot.js';
import type { Workspace } from '../../workspace/types.js';
import { changesAsMarkdown, changesAsText } from '../changes.js';
import type { Invocation } from '../command.js';
import { refreshAloud, withProgress } from '../progress.js';
import { formatTable } from '../table.js';
import type { StatsFlags } from './flags.js';

const LABELS: Record<keyof Totals, string> = {
  files: 'Files',
  symbols: 'Symbols',
  sourceTokens: 'Source tokens',
  completeMapTokens: 'Complete map tokens',
  mapTokens: 'Fitted map tokens',
};

function rowsOf(before: Totals, after: Totals): string[][] {
  const isFitted = [before, after].some((totals) => totals.mapTokens !== totals.completeMapTokens);
  const keys = (Object.keys(LABELS) as (keyof Totals)[]).filter((key) => key !== 'mapTokens' || isFitted);
  return keys.map((key) => {
    const change = after[key] - before[key];
    return [
      LABELS[key],
      formatCount(before[key]),
      formatCount(after[key]),
      (change > 0 ? '+' : '') + formatCount(change),
    ];
  });
}

export async function printDiff(invocation: Invocation<StatsFlags>, revisions: string): Promise<void> {
  const { root, flags, globals, terminal, startRunner } = invocation;
  const { encoding = 'o200k' } = flags;
  const { from, to } = resolveRange(root, revisions);
  const survey = async (workspace: Workspace): Promise<{ totals: Totals; outline: Outline }> => {
    const index = await refreshAloud(workspace, terminal);
    const maxTokens = flags.full ? Infinity : flags.maxTokens;
    const { totals } = await withProgress(terminal, (onProgress) =>
      measure(index, { workspace, encoding, maxTokens, onProgress }),
    );
    return { totals, outline: outlineOf(index) };
  };
  const options = { ...globals, root, startRunner, output: undefined, cache: flags.cache && ('read' as const) };
  const before = await withSnapshot(options, listTree(root, from), survey);
  const after = await (to
    ? withSnapshot(options, listTree(root, to), survey)
    : survey(await invocation.openWorkspace(options)));
  const changes = diffOutlines(before.outline, after.outline);
  if (globals.json)
    return terminal.printJson({ from, to: to ?? null, encoding, before: before.totals, after: after.totals, changes });

  const heading = [encoding, from.slice(0, 8), to?.slice(0, 8) ?? 'working tree', 'Change'];
  const rows = rowsOf(before.totals, after.totals);
  if (flags.format === 'markdown') {
    const table = [heading, ['---', '---:', '---:', '---:'], ...rows].map((row) => `| ${row.join(' | ')} |`);
    terminal.print(
      [`### Map changes in ${markdownCode(revisions)}`, table.join('\n'), changesAsMarkdown(changes)].join('\n\n'),
    );
  } else {
    terminal.print(
      `${formatTable([heading.map(terminal.colors.bold), ...rows], [1, 2, 3])}\n\n${changesAsText(changes, terminal.colors)}`,
    );
  }
}
