import { PLATFORMS } from '../../install/platforms.js';
import type { CommandSpec, FlagSpec } from '../command.js';

const DRY_RUN: FlagSpec = { flags: '--dry-run', description: 'show the changes and write nothing' };

export const installCommands: CommandSpec[] = [
  {
    name: 'install',
    summary: 'Build the map and tell your agents how to use it',
    flags: [
      {
        flags: '--platform <names>',
        description: 'the agents to serve, with commas between (default: those that the project shows signs of)',
        repeats: true,
      },
      { flags: '--hook', description: 'add a pre-commit hook that maps what is staged' },
      { flags: '--ci', description: 'add a GitHub Actions workflow that checks the map' },
      DRY_RUN,
    ],
    details: `Platforms: ${PLATFORMS.join(', ')} (any that reads AGENTS.md), or all.`,
    examples: ['optimo install', 'optimo install --platform claude,cursor --dry-run', 'optimo install --hook --ci'],
    load: () => import('./install.js'),
  },
  {
    name: 'uninstall',
    summary: 'Remove what install added',
    flags: [{ flags: '--clean', description: 'delete the map and the cache too' }, DRY_RUN],
    examples: ['optimo uninstall', 'optimo uninstall --clean'],
    load: () => import('./uninstall.js'),
  },
];
