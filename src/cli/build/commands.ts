import { DETAILS, FORMATS } from '../../map/format.js';
import type { CommandSpec } from '../command.js';
import { tokenCount } from '../flag-values.js';
import { SUMMARIZE_FLAGS } from '../models/flags.js';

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
      {
        flags: '--focus <text>',
        description: 'spend the budget around a task, file or symbol; prints to stdout',
        conflicts: ['changed', 'staged'],
      },
      {
        flags: '--changed [ref]',
        description: 'the same around the changes since a commit, or in a range',
        conflicts: ['staged'],
      },
      {
        flags: '--check',
        description: 'write nothing; exit 1 and list the changes if the map is stale',
        conflicts: ['focus', 'changed'],
      },
      {
        flags: '--diff',
        description: 'list the symbols that this build adds, removes and changes',
        conflicts: ['focus', 'changed'],
      },
      { flags: '--staged', description: 'map what is staged in git, not the working tree' },
      { flags: '--no-cache', description: 'neither read nor write the cache' },
      ...SUMMARIZE_FLAGS,
    ],
    examples: [
      'optimo build',
      'optimo build --max-tokens 8k',
      'optimo build --focus "retry failed uploads" --max-tokens 4k',
      'optimo build --changed main...HEAD',
      'optimo build --check',
      'optimo build --summarize',
      'optimo build --format json --output index.json',
    ],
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
