import type { QueryContext } from '../query/context.js';
import { mapOf } from '../workspace/mapping.js';
import { queryContext } from '../workspace/query-context.js';
import type { Workspace } from '../workspace/types.js';

/** The repository as the server sees it. Nothing is read until it is asked for, so the handshake never waits. */
export interface Session {
  /** Reflects every edit made before the call. */
  context(): Promise<QueryContext>;
  map(): Promise<string>;
}

export function createSession(open: () => Promise<Workspace>): Session {
  let opened: Promise<Workspace> | undefined;
  let running: Promise<unknown> = Promise.resolve();
  let queued: Promise<QueryContext> | undefined;

  const workspace = (): Promise<Workspace> => {
    // The user may mend a bad config while the server runs, so a failure is not remembered.
    opened ??= open().catch((error: unknown) => {
      opened = undefined;
      throw error;
    });
    return opened;
  };
  const refresh = async (): Promise<QueryContext> => {
    queued = undefined;
    const current = await workspace();
    return queryContext(current, await current.refresh());
  };
  /** A refresh that has begun may have missed an edit. One that has not can serve every call that waits. */
  const context = (): Promise<QueryContext> => {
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
  };
}
