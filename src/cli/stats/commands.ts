import type { CommandSpec } from '../command.js';
import { tokenCount } from '../flag-values.js';

export const statsCommands: CommandSpec[] = [
  {
    name: 'stats',
    summary: 'Report tokens and coverage',
    flags: [
      {
        flags: '--list <what>',
        description: 'name the files behind a coverage count',
        choices: ['partial', 'regex', 'unparsed', 'skipped', 'unresolved'],
      },
      { flags: '--encoding <name>', description: 'the tokenizer (default: o200k)', choices: ['o200k', 'cl100k'] },
      { flags: '--max-tokens <n>', description: 'report on a map with this cap', parse: tokenCount },
      { flags: '--full', description: 'report on a map with no cap', conflicts: ['maxTokens'] },
      { flags: '--diff <range>', description: 'the change between two commits, or since one', conflicts: ['list'] },
      {
        flags: '--format <format>',
        description: 'for --diff; markdown suits a pull request',
        choices: ['text', 'markdown'],
      },
      { flags: '--no-cache', description: 'neither read nor write the cache' },
    ],
    examples: ['optimo stats', 'optimo stats --list unresolved', 'optimo stats --diff main...HEAD --format markdown'],
    load: () => import('./stats.js'),
  },
];
