import type { CommandSpec } from '../command.js';
import { wholeNumber } from '../flag-values.js';

export const VIEW_FORMATS = ['html', 'mermaid', 'dot'] as const;

export const viewCommands: CommandSpec[] = [
  {
    name: 'view',
    summary: 'Open an interactive dependency graph',
    flags: [
      {
        flags: '--format <format>',
        description: 'mermaid and dot go to stdout unless --output is given',
        choices: VIEW_FORMATS,
      },
      { flags: '--focus <path>', description: 'centre on a file or folder' },
      {
        flags: '--depth <n>',
        description: 'in mermaid and dot: levels of folders, or steps from a focused file',
        parse: wholeNumber(1),
      },
      { flags: '--no-open', description: "print the page's path and open no browser" },
    ],
    examples: [
      'optimo view',
      'optimo view --no-open --output architecture.html',
      'optimo view --format mermaid --depth 2',
      'optimo view --format dot --focus src/auth.py',
    ],
    load: () => import('./view.js'),
  },
];
