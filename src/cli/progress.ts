import { formatCount } from '../base/text.js';
import type { Progress, ProgressListener } from '../model/progress.js';
import type { Index } from '../model/repository.js';
import type { Survey } from '../workspace/survey.js';
import type { Workspace } from '../workspace/types.js';
import type { ProgressBar } from './progress-bar.js';
import type { Terminal } from './terminal.js';

/** Loading ink takes about half a second, which only longer work can afford. */
const LIVE_AFTER_MS = 1500;
const LIVE_INTERVAL_MS = 100;
const PLAIN_INTERVAL_MS = 5000;
/** An agent reads a query's stderr with its answer, and pays for each line. */
const PLAIN_INTERVAL_OF_A_QUERY_MS = 60_000;
const MOST_WARNINGS = 10;

function describe({ phase, done, total }: Progress, elapsed: number): string {
  const seconds = Math.ceil(((total - done) * elapsed) / done / 1000);
  const left = seconds >= 90 ? `${Math.round(seconds / 60)} min` : `${seconds} s`;
  // The first few files are the largest, and say little about the rest.
  const isKnown = done > 0 && done < total && (done >= total / 20 || elapsed > 10_000);
  return `${phase} ${formatCount(done)} of ${formatCount(total)}${isKnown ? `, about ${left} left` : ''}`;
}

/** Shows the progress of work that lasts: as a bar on a terminal, and as a line now and then elsewhere. */
export async function withProgress<Result>(
  terminal: Terminal,
  work: (onProgress: ProgressListener) => Promise<Result>,
  plainInterval: number = PLAIN_INTERVAL_MS,
): Promise<Result> {
  let phase = { name: '', start: 0 };
  let due = performance.now() + (terminal.live ? LIVE_AFTER_MS : plainInterval);
  let bar: Promise<ProgressBar> | undefined;
  const onProgress: ProgressListener = (progress) => {
    const now = performance.now();
    if (progress.phase !== phase.name) phase = { name: progress.phase, start: now };
    if (now < due || (!bar && progress.done === progress.total)) return;
    due = now + (terminal.live ? LIVE_INTERVAL_MS : plainInterval);
    const text = describe(progress, now - phase.start);
    if (!terminal.live) return terminal.note(text);
    bar ??= import('./progress-bar.js').then((module) => module.showProgressBar());
    void bar.then((shown) => shown.update(progress.done / progress.total, text));
  };
  try {
    return await work(onProgress);
  } finally {
    (await bar)?.remove();
  }
}

function warnOfDiagnostics({ diagnostics }: Index, terminal: Terminal): void {
  for (const diagnostic of diagnostics.slice(0, MOST_WARNINGS)) terminal.warn(diagnostic);
  if (diagnostics.length > MOST_WARNINGS) terminal.warn(`and ${formatCount(diagnostics.length - MOST_WARNINGS)} more.`);
}

/** Refreshes with progress, and tells the user what went wrong on the way. */
export async function refreshAloud(workspace: Workspace, terminal: Terminal, survey?: Survey): Promise<Index> {
  const index = await withProgress(terminal, (onProgress) => workspace.refresh(onProgress, survey));
  warnOfDiagnostics(index, terminal);
  return index;
}

/** Runs `work` on the index, with progress. It may be run twice, so what it prints is held until its last run has ended. */
export async function consultAloud(
  workspace: Workspace,
  terminal: Terminal,
  work: (index: Index, terminal: Terminal, onProgress: ProgressListener) => Promise<void>,
): Promise<void> {
  let held: (() => void)[] = [];
  const holding: Terminal = {
    ...terminal,
    print: (text) => held.push(() => terminal.print(text)),
    printJson: (value) => held.push(() => terminal.printJson(value)),
    note: (text) => held.push(() => terminal.note(text)),
    warn: (warning) => held.push(() => terminal.warn(warning)),
  };
  try {
    await withProgress(
      terminal,
      (onProgress) =>
        workspace.consult((index) => {
          held = [];
          warnOfDiagnostics(index, holding);
          return work(index, holding, onProgress);
        }, onProgress),
      PLAIN_INTERVAL_OF_A_QUERY_MS,
    );
  } finally {
    for (const write of held) write();
  }
}
