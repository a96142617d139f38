import type { ServerContext } from '@modelcontextprotocol/server';
import { formatCount } from '../base/text.js';
import type { ProgressListener } from '../model/progress.js';

const INTERVAL_MS = 250;

/** Tells a host that asked how far the work has come, which also keeps many hosts from timing the call out. */
export function progressNotifier({ _meta, notify, signal }: ServerContext['mcpReq']): ProgressListener | undefined {
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return undefined;
  // The protocol's number must only ever rise, while `done` starts again with each phase.
  let progress = 0;
  let due = 0;
  return ({ phase, done, total }) => {
    progress++;
    if (performance.now() < due || done === total || signal.aborted) return;
    due = performance.now() + INTERVAL_MS;
    const message = `${phase} ${formatCount(done)} of ${formatCount(total)}`;
    const params = { progressToken, progress, total: progress + total - done, message };
    notify({ method: 'notifications/progress', params }).catch(() => {});
  };
}
