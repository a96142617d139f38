import { UsageError } from '../../errors.js';
import type { Detail } from '../../map/format.js';
import type { Invocation } from '../command.js';
import { detach, printStatus, stopWatcher } from './daemon.js';

export interface WatchFlags {
  detach?: boolean;
  status?: boolean;
  stop?: boolean;
  debounce?: number;
  poll?: boolean;
  maxTokens?: number;
  full?: boolean;
  detail?: Detail;
}

export async function run(invocation: Invocation<WatchFlags>): Promise<number | undefined> {
  const { flags, globals } = invocation;
  if (flags.status) return printStatus(invocation);
  if (flags.stop) return stopWatcher(invocation);
  if (globals.output === '-')
    throw new UsageError('watch keeps a file current, so --output cannot be stdout. Name a file.');
  return flags.detach ? detach(invocation) : (await import('./foreground.js')).keepCurrent(invocation);
}
