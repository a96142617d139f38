import { errorMessage } from '../../base/errors.js';
import { formatCount, plural } from '../../base/text.js';
import { type MapOptions, renderMap } from '../../map/map.js';
import type { Index } from '../../model/repository.js';
import { updateSummaries } from '../../summarize/save.js';
import { readSummaries } from '../../summarize/store.js';
import { orphanedKeys, type Scope, type View } from '../../summarize/subjects.js';
import { summarize } from '../../summarize/summarize.js';
import type { Workspace } from '../../workspace/types.js';
import type { Invocation } from '../command.js';
import type { SummarizeFlags } from '../models/flags.js';
import { summarizingOptions } from '../models/summarizing.js';
import { withProgress } from '../progress.js';

const SAVE_DELAY_MS = 250;
/** As a shell reports a command that a signal ended. */
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

export interface SummaryJob {
  scope: Scope;
  /** Its diagnostics have been shown. */
  index: Index;
  optionsFor(index: Index): Promise<MapOptions>;
}

async function prune(root: string, index: Index): Promise<void> {
  const keys = orphanedKeys(root, index, readSummaries(root));
  if (keys.length === 0) return;
  await updateSummaries(root, (summaries) => {
    for (const key of keys) summaries.delete(key);
  });
}

/** Brings the stored summaries up to date. Gives an exit code if it was interrupted. */
export async function updateForBuild(
  invocation: Invocation<SummarizeFlags>,
  workspace: Workspace,
  { scope, index, optionsFor }: SummaryJob,
): Promise<number | undefined> {
  const { terminal } = invocation;
  const options = summarizingOptions(invocation, workspace, terminal.warn);
  const view = async (): Promise<View> => {
    const current = await workspace.refresh();
    return { index: current, selection: renderMap(current, await optionsFor(current)).selection };
  };
  const interruption = new AbortController();
  const { signal } = interruption;
  const interrupt = (name: keyof typeof EXIT_CODES): void => interruption.abort(EXIT_CODES[name]);
  for (const name of Object.keys(EXIT_CODES)) process.once(name, interrupt);
  const { stored, dropped, problem } = await withProgress(terminal, (onProgress) =>
    summarize({ ...options, scope, view, signal, onProgress, saveDelay: SAVE_DELAY_MS }),
  ).finally(() => {
    for (const name of Object.keys(EXIT_CODES)) process.off(name, interrupt);
  });

  if (problem && !index.diagnostics.some(({ message }) => message === problem)) terminal.warn(problem);
  const unanswered = dropped > 0 ? `; ${formatCount(dropped)} had no usable answer` : '';
  const sequel = signal.aborted ? ' Interrupted: the next run resumes.' : '';
  if (stored > 0 || sequel || (dropped > 0 && !problem))
    terminal.note(`Stored ${plural(stored, 'summary', 'summaries')}${unanswered}.${sequel}`);
  if (!problem && !signal.aborted)
    await prune(workspace.root, index).catch((error) => terminal.warn(errorMessage(error)));
  return signal.reason;
}
