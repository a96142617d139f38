import type { ProgressListener } from '../model/progress.js';
import type { QueryContext } from '../query/context.js';
import { mapOf } from '../workspace/mapping.js';
import { queryContext } from '../workspace/query-context.js';
import type { Workspace } from '../workspace/types.js';

/** One request, for as long as it is being answered. */
export interface Caller {
  signal: AbortSignal;
  onProgress?: ProgressListener;
}

/** The repository as the server sees it. Nothing is read until it is asked for, so the handshake never waits. */
export interface Session {
  /** Reflects every edit made before the call. */
  context(): Promise<QueryContext>;
  map(): Promise<string>;
  /** The caller hears of all progress while `work` runs. Parsing stops once every caller has cancelled. */
  attend<Result>(caller: Caller, work: () => Promise<Result>): Promise<Result>;
}

export function createSession(open: () => Promise<Workspace>): Session {
  const callers = new Set<Caller>();
  let opened: Promise<Workspace> | undefined;
  let running: Promise<unknown> = Promise.resolve();
  let queued: Promise<QueryContext> | undefined;
  let interest = new AbortController();

  const workspace = (): Promise<Workspace> => {
    // The user may mend a bad config while the server runs, so a failure is not remembered.
    opened ??= open().catch((error: unknown) => {
      opened = undefined;
      throw error;
    });
    return opened;
  };
  const onProgress: ProgressListener = (progress) => {
    for (const caller of callers) caller.onProgress?.(progress);
  };
  const refresh = async (): Promise<QueryContext> => {
    queued = undefined;
    const { signal } = interest;
    const current = await workspace();
    return queryContext(current, await current.refresh(onProgress, undefined, signal), { onProgress });
  };
  /** A refresh that has begun may have missed an edit. One that has not can serve every call that waits. */
  const context = (): Promise<QueryContext> => {
    // Work that was given up is wanted again, by a refresh that has not begun.
    if (interest.signal.aborted) interest = new AbortController();
    queued ??= running.then(refresh);
    running = queued.catch(() => {});
    return queued;
  };
  return {
    context,
    async map() {
      const { index } = await context();
      return (await mapOf(await workspace(), index, { format: 'toon' })).chunks.join('');
    },
    async attend(caller, work) {
      caller.signal.throwIfAborted();
      const cancel = (): void => {
        callers.delete(caller);
        if (callers.size === 0) interest.abort();
      };
      callers.add(caller);
      caller.signal.addEventListener('abort', cancel);
      try {
        return await work();
      } finally {
        callers.delete(caller);
        caller.signal.removeEventListener('abort', cancel);
      }
    },
  };
}
