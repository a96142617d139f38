import { HOOKS } from '../../install/hooks/names.js';
import { PLATFORMS } from '../../install/platforms.js';
import { WORKFLOW_MODES } from '../../install/workflow/modes.js';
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
      { flags: '--hook', description: 'add git hooks that put a current map into each commit and merge' },
      {
        flags: '--ci [mode]',
        description: 'add a GitHub Actions workflow that checks the map (the default) or commits it',
        choices: WORKFLOW_MODES,
      },
      {
        flags: '--ci-source <url>',
        description: 'a tarball or git URL of optimo for the workflow, unless it is a dependency',
      },
      DRY_RUN,
    ],
    details: `Platforms: ${PLATFORMS.join(', ')} (any that reads AGENTS.md), or all.`,
    examples: [
      'optimo install',
      'optimo install --platform claude,cursor --dry-run',
      'optimo install --hook --ci',
      'optimo install --ci regenerate',
    ],
    load: () => import('./install.js'),
  },
  {
    name: 'uninstall',
    summary: 'Remove what install added',
    flags: [{ flags: '--clean', description: 'delete the map and the cache too' }, DRY_RUN],
    examples: ['optimo uninstall', 'optimo uninstall --clean'],
    load: () => import('./uninstall.js'),
  },
  {
    name: 'hook',
    arguments: '<name> [argument]',
    summary: "Do the work of a git hook, for a hook manager's config",
    flags: [
      { flags: '--every-commit', description: 'post-commit: amend ordinary commits too, in place of pre-commit' },
    ],
    details: `Hooks: ${HOOKS.join(', ')}. The last needs git's first argument.`,
    examples: ['optimo hook pre-commit', 'optimo hook post-rewrite rebase'],
    load: () => import('./hook.js'),
  },
];
