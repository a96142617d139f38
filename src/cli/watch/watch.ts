import { UsageError } from '../../base/errors.js';
import type { Detail } from '../../map/format.js';
import type { Invocation } from '../command.js';
import type { SummarizeFlags } from '../models/flags.js';
import { detach, printStatus, stopWatcher } from './daemon.js';

export interface WatchFlags extends SummarizeFlags {
  detach?: boolean;
  status?: boolean;
  stop?: boolean;
  debounce?: number;
  poll?: boolean;
  maxTokens?: number;
  full?: boolean;
  detail?: Detail;
}

/** A bad address is wrong usage. A daemon has no terminal, so its starter says where code will go. */
async function checkServer({ flags, terminal }: Invocation<WatchFlags>): Promise<void> {
  const server = (await import('../../summarize/server/address.js')).serverOf(flags);
  const announcement = (await import('../../summarize/server/open.js')).announcementOf(server);
  if (announcement && flags.detach && flags.summarize !== false) terminal.warn(announcement);
}

export async function run(invocation: Invocation<WatchFlags>): Promise<number | undefined> {
  const { flags, globals } = invocation;
  if (flags.status) return printStatus(invocation);
  if (flags.stop) return stopWatcher(invocation);
  if (globals.output === '-')
    throw new UsageError('watch keeps a file current, so --output cannot be stdout. Name a file.');
  if (flags.summarize || flags.host !== undefined || flags.provider) await checkServer(invocation);
  return flags.detach ? detach(invocation) : (await import('./foreground.js')).keepCurrent(invocation);
}
