import { setTimeout as sleep } from 'node:timers/promises';

/** Constant writes hold a rebuild back for at most this many debounce times, and this long at least. */
const LONGEST_WAIT = { debounces: 5, floorMs: 1000 };

/** Groups changes into bursts. A burst ends after a quiet spell, or when it has gone on too long. */
export class Bursts {
  readonly #debounce: number;
  readonly #signal: AbortSignal;
  #first: number | undefined;
  #last = 0;
  #wake: (() => void) | undefined;
  /** Goes up with every change. */
  changes = 0;

  constructor(debounce: number, signal: AbortSignal) {
    this.#debounce = debounce;
    this.#signal = signal;
    signal.addEventListener('abort', () => this.#wake?.());
  }

  get isOverdue(): boolean {
    return performance.now() >= this.#deadline;
  }

  get #deadline(): number {
    return (this.#first ?? Infinity) + Math.max(LONGEST_WAIT.floorMs, LONGEST_WAIT.debounces * this.#debounce);
  }

  add(): void {
    this.changes++;
    this.#last = performance.now();
    this.#first ??= this.#last;
    this.#wake?.();
  }

  /** Resolves `lead` milliseconds before the current burst, or else the next, is due to end; or once aborted. */
  async nearEnd(lead: number): Promise<void> {
    while (!this.#signal.aborted) {
      const remaining = Math.min(this.#last + this.#debounce - lead, this.#deadline) - performance.now();
      if (this.#first === undefined) {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      } else if (remaining > 0) await sleep(remaining, undefined, { signal: this.#signal }).catch(() => {});
      else return;
    }
  }

  /** Ends the burst. Changes that came after the first `served` start the next one. */
  finish(served: number): void {
    this.#first = served === this.changes ? undefined : performance.now();
  }
}
