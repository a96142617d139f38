import { errorMessage } from '../../base/errors.js';
import type { Scope, View } from '../../summarize/subjects.js';
import type { Outcome } from '../../summarize/summarize.js';
import type { Rebuild } from '../../watch/watch.js';
import type { Workspace } from '../../workspace/types.js';
import type { Invocation } from '../command.js';
import { type SummarizeFlags, scopeOf } from '../models/flags.js';

/** Each save is a change that restarts the debounce, so frequent ones would hold back the rebuild for a real edit. */
const SAVE_DELAY_MS = 15_000;

/** Summarises behind the watcher, which rebuilds by itself when the stored summaries change. */
export class BackgroundSummaries {
  readonly #invocation: Invocation<SummarizeFlags>;
  readonly #workspace: Workspace;
  readonly #warn: (message: string) => void;
  readonly #givenUp = new Set<string>();
  /** What has been said since the last run that went well. */
  readonly #said = new Set<string>();
  #stop = new AbortController();
  #latest: View | undefined;
  #isBehind = false;
  #isClosed = false;
  #running: Promise<void> | undefined;

  constructor(invocation: Invocation<SummarizeFlags>, workspace: Workspace, warn: (message: string) => void) {
    this.#invocation = invocation;
    this.#workspace = workspace;
    this.#warn = warn;
  }

  /** Returns at once. The config is read at every rebuild, so it can switch summaries on and off. */
  follow({ index, map }: Rebuild): void {
    this.#latest = { index, selection: map.selection };
    for (const { message } of index.diagnostics) this.#said.add(message);
    this.#isBehind = this.#scope() !== false;
    if (this.#isBehind) this.#running ??= this.#catchUp();
    else this.#stop.abort();
  }

  /** Stores what has been answered. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#stop.abort();
    await this.#running;
  }

  #scope(): Scope | false {
    return !this.#isClosed && scopeOf(this.#invocation.flags, this.#workspace.settings);
  }

  #sayOnce(message: string): void {
    if (!this.#said.has(message)) this.#warn(message);
    this.#said.add(message);
  }

  async #catchUp(): Promise<void> {
    for (let scope = this.#scope(); scope && this.#isBehind; scope = this.#scope()) {
      this.#isBehind = false;
      this.#stop = new AbortController();
      const { stored, problem } = await this.#run(scope).catch(
        (error): Outcome => ({ stored: 0, dropped: 0, problem: errorMessage(error) }),
      );
      if (problem) this.#sayOnce(problem);
      else if (stored > 0) this.#said.clear();
    }
    this.#running = undefined;
  }

  async #run(scope: Scope): Promise<Outcome> {
    const { summarize } = await import('../../summarize/summarize.js');
    const { summarizingOptions } = await import('../models/summarizing.js');
    return summarize({
      ...summarizingOptions(this.#invocation, this.#workspace, (message) => this.#sayOnce(message)),
      scope,
      view: async () => this.#latest as View,
      givenUp: this.#givenUp,
      signal: this.#stop.signal,
      saveDelay: SAVE_DELAY_MS,
    });
  }
}
