/** What `build` and `watch` share when they summarise. */
import { OptimoError } from '../../base/errors.js';
import { serverOf } from '../../summarize/server/address.js';
import { announcementOf, openModel } from '../../summarize/server/open.js';
import type { SummarizeOptions } from '../../summarize/summarize.js';
import type { Workspace } from '../../workspace/types.js';
import type { Invocation } from '../command.js';
import type { SummarizeFlags } from './flags.js';

/** Throws a `UsageError` for a bad address. Connects to nothing yet. */
export function summarizingOptions(
  { flags, globals }: Invocation<SummarizeFlags>,
  workspace: Workspace,
  announce: (message: string) => void,
): Pick<SummarizeOptions, 'root' | 'workers' | 'read' | 'connect'> {
  const server = serverOf(flags);
  const isUsersWish = Boolean(flags.summarize || flags.host || flags.provider);
  return {
    root: workspace.root,
    workers: globals.workers,
    read: (file) => workspace.read(file),
    async connect(signal) {
      // The environment is set for every project. With it, a cloned config alone would send code off this machine.
      if (!server.isLocal && !isUsersWish)
        throw new OptimoError(
          `The config asks for summaries, but ${server.url} is not this machine. Pass --summarize to send code there.`,
        );
      const model = await openModel(server, workspace.settings.model, signal);
      const announcement = announcementOf(server, model);
      if (announcement) announce(announcement);
      return model;
    },
  };
}
