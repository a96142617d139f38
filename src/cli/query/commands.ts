import { SYMBOL_KINDS } from '../../model/symbols.js';
import { KINDS } from '../../query/table.js';
import type { CommandSpec } from '../command.js';
import { wholeNumber } from '../flag-values.js';

const KIND_LINES = Object.entries(KINDS).map(
  ([name, kind]) => `  ${[name, ...kind.arguments].join(' ').padEnd(26)}${kind.summary}`,
);

export const queryCommands: CommandSpec[] = [
  {
    name: 'query',
    arguments: '<kind> [argument...]',
    summary: 'Ask the index about files, symbols, imports, calls and history',
    flags: [
      { flags: '--limit <n>', description: 'the most results to print', parse: wholeNumber(1) },
      { flags: '--budget <n>', description: 'context: the most tokens to print (800)', parse: wholeNumber(1) },
      { flags: '--offset <n>', description: 'context: files to pass over', parse: wholeNumber(0) },
      { flags: '--depth <n>', description: 'imports, importers, impact: steps to follow', parse: wholeNumber(1) },
      { flags: '--source', description: 'symbol: add its code' },
      { flags: '--regex', description: 'search: the text is a regular expression' },
      { flags: '--kind <kind>', description: 'search: only symbols of this kind', choices: SYMBOL_KINDS },
      { flags: '--in <folder>', description: 'search: only in this folder' },
      { flags: '--tests', description: 'impact, review: only the test files' },
      { flags: '--changed [ref]', description: 'impact: start from what differs from a revision (HEAD)' },
      { flags: '--all', description: 'routes, models, env, commands: also those of tests and examples' },
      {
        flags: '--format <format>',
        description: 'review: markdown; routes: openapi',
        choices: ['text', 'markdown', 'openapi'],
      },
      { flags: '--paths', description: 'print only the distinct paths, one a line' },
    ],
    details: [
      'Kinds:',
      ...KIND_LINES,
      '',
      'A symbol is name, Class.method, path:name or path:line. A path may be a short name from the map.',
    ].join('\n'),
    examples: [
      'optimo query context "Users stay signed in after a password reset"',
      'optimo query outline src/auth.py',
      'optimo query symbol AuthHandler.login --source',
      'optimo query callers src/auth.py:hash_password',
      'optimo query impact src/config.py --tests',
      'optimo query impact --changed main --tests --paths',
      'optimo query review main...HEAD',
    ],
    load: () => import('./query.js'),
  },
];
