import { DETAILS, FORMATS } from '../../map/format.js';
import type { CommandSpec } from '../command.js';
import { tokenCount } from '../flag-values.js';

export const buildCommands: CommandSpec[] = [
  {
    name: 'build',
    summary: 'Write context.toon',
    flags: [
      {
        flags: '--format <format>',
        description: 'json and markdown go to stdout unless --output is given',
        choices: FORMATS,
      },
      { flags: '--max-tokens <n>', description: 'a hard cap, such as 8000 or 8k (default: 50k)', parse: tokenCount },
      { flags: '--full', description: 'no cap', conflicts: ['maxTokens'] },
      { flags: '--detail <level>', description: 'show every symbol at one level', choices: DETAILS },
      { flags: '--no-cache', description: 'neither read nor write the cache' },
    ],
    examples: ['optimo build', 'optimo build --max-tokens 8k', 'optimo build --format json --output index.json'],
    load: () => import('./build.js'),
  },
  {
    name: 'clean',
    summary: 'Delete the map and the cache',
    flags: [{ flags: '--all', description: 'delete the stored model summaries too' }],
    examples: ['optimo clean'],
    load: () => import('./clean.js'),
  },
];
