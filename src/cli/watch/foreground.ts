import { basename } from 'node:path';
import { errorMessage, OptimoError } from '../../base/errors.js';
import { plural, printable } from '../../base/text.js';
import { acquireLock, type Lock } from '../../watch/lock.js';
import { appendToLog } from '../../watch/log.js';
import { type Rebuild, type WatchOptions, watchWorkspace } from '../../watch/watch.js';
import type { Invocation } from '../command.js';
import type { StartReport } from './daemon.js';
import type { WatchScreen } from './screen.js';
import { BackgroundSummaries } from './summaries.js';
import type { WatchFlags } from './watch.js';

const RENEWAL_MS = 250;

function tellStarter(report: StartReport): void {
  if (process.connected) process.send?.(report, () => {});
}

function stopRequested(lock: Lock): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => resolve());
    setInterval(() => lock.renew() || resolve(), RENEWAL_MS).unref();
  });
}

/** Every event goes to the log, and to the screen or to stderr. */
function reporter(
  { root, globals, terminal }: Invocation<WatchFlags>,
  mapName: () => string,
  screen?: WatchScreen,
): WatchOptions & Required<Pick<WatchOptions, 'onBuild' | 'onWarning'>> {
  let known = new Set<string>();
  const onWarning = (message: string): void => {
    appendToLog(root, printable(`warning: ${message}`));
    if (screen) screen.warn(message);
    else terminal.warn(message);
  };
  const onBuild = ({ index, map, written, isLeftStale, milliseconds }: Rebuild): void => {
    const warnings = [...index.diagnostics, ...map.diagnostics].map(({ path, message }) =>
      path ? `${path}: ${message}` : message,
    );
    for (const warning of warnings) if (!known.has(warning)) onWarning(warning);
    known = new Set(warnings);
    const summary = {
      changed: written,
      files: index.files.size,
      tokens: map.tokens(),
      milliseconds: Math.round(milliseconds),
    };
    const sizes = `${plural(summary.files, 'file')}, ${plural(summary.tokens, 'token')}, ${summary.milliseconds} ms`;
    const state = isLeftStale ? 'is stale, and stays as git has it until the next edit' : 'is up to date';
    const line = `${written ? `Wrote ${mapName()}` : `${mapName()} ${state}`}: ${sizes}`;
    appendToLog(root, printable(line));
    if (globals.json) terminal.print(JSON.stringify(summary));
    else if (screen) screen.built(line);
    else terminal.note(`${new Date().toTimeString().slice(0, 8)} ${line}`);
  };
  return { onWarning, onBuild, onChange: screen?.changed, onProgress: screen?.progress };
}

async function watchUntilStopped(invocation: Invocation<WatchFlags>, lock: Lock): Promise<void> {
  const { root, flags, globals, terminal } = invocation;
  const workspace = await invocation.openWorkspace();
  const screen = terminal.live && !globals.json ? (await import('./screen.js')).showWatchScreen(root) : undefined;
  const stopping = stopRequested(lock);
  const report = reporter(invocation, () => basename(workspace.settings.output), screen);
  const summaries = new BackgroundSummaries(invocation, workspace, report.onWarning);
  try {
    const starting = watchWorkspace(workspace, {
      debounce: flags.debounce,
      poll: flags.poll,
      map: { maxTokens: flags.full ? Infinity : flags.maxTokens, detail: flags.detail },
      ...report,
      onBuild(rebuild) {
        report.onBuild(rebuild);
        summaries.follow(rebuild);
      },
    });
    // Closing the workspace ends a build that is under way.
    const stopped = stopping.then(() => workspace.close());
    const watcher = await Promise.race([starting, stopping]);
    tellStarter({ started: true });
    if (watcher) await Promise.race([watcher.ended, stopped]);
    await starting.then((started) => started.close()).catch(() => {});
    appendToLog(root, 'Stopped.');
  } finally {
    await summaries.close();
    screen?.remove();
  }
}

export async function keepCurrent(invocation: Invocation<WatchFlags>): Promise<undefined> {
  let lock: Lock | undefined;
  try {
    const outcome = acquireLock(invocation.root);
    if ('pid' in outcome)
      throw new OptimoError(
        `Process ${outcome.pid} already watches this folder. Stop it with \`optimo watch --stop\`.`,
      );
    lock = outcome;
    await watchUntilStopped(invocation, lock);
  } catch (error) {
    tellStarter({ failure: errorMessage(error) });
    throw error;
  } finally {
    lock?.release();
  }
}
