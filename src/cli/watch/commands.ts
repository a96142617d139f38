import { DETAILS } from '../../map/format.js';
import type { CommandSpec } from '../command.js';
import { milliseconds, tokenCount } from '../flag-values.js';
import { SUMMARIZE_FLAGS } from '../models/flags.js';

export const watchCommands: CommandSpec[] = [
  {
    name: 'watch',
    summary: 'Keep the map current, in the foreground or as a daemon',
    flags: [
      { flags: '--detach', description: 'run in the background', conflicts: ['status', 'stop'] },
      { flags: '--status', description: 'say whether a watcher runs here; exit 1 if none does', conflicts: ['stop'] },
      { flags: '--stop', description: 'stop the watcher that runs here' },
      {
        flags: '--debounce <ms>',
        description: 'the quiet spell before a rebuild, such as 500 or 2s (default: 2s)',
        parse: milliseconds,
      },
      { flags: '--poll', description: 'poll, for a file system that sends no events' },
      { flags: '--max-tokens <n>', description: 'as for build', parse: tokenCount },
      { flags: '--full', description: 'as for build', conflicts: ['maxTokens'] },
      { flags: '--detail <level>', description: 'as for build', choices: DETAILS },
      ...SUMMARIZE_FLAGS,
    ],
    examples: ['optimo watch', 'optimo watch --detach', 'optimo watch --stop'],
    load: () => import('./watch.js'),
  },
];
