/** The standard commands of frameworks that have a launcher in the repository, such as `bin/rails` or `artisan`. */
import { childOf } from '../../base/paths.js';
import type { Command } from '../../model/application.js';
import type { Index } from '../../model/repository.js';
import type { Framework } from '../framework.js';
import { shellWord } from './commands/manifest.js';

type Purpose = NonNullable<Command['purpose']>;

interface Launcher {
  path: string;
  /** Each with the folder that the application must have for it. */
  commands: readonly [purpose: Purpose, run: string, folder: string][];
}

const LAUNCHERS: readonly Launcher[] = [
  {
    path: 'bin/rails',
    commands: [
      ['test', 'bin/rails test', 'test'],
      ['run', 'bin/rails server', 'config'],
      ['migrate', 'bin/rails db:migrate', 'db'],
    ],
  },
  {
    path: 'artisan',
    commands: [
      ['test', 'php artisan test', 'tests'],
      ['run', 'php artisan serve', 'public'],
      ['migrate', 'php artisan migrate', 'database/migrations'],
    ],
  },
  { path: 'bin/console', commands: [['migrate', 'php bin/console doctrine:migrations:migrate', 'migrations']] },
];

function commandsOf(path: string, { files }: Index): Command[] {
  const launcher = LAUNCHERS.find((each) => `/${path}`.endsWith(`/${each.path}`)) as Launcher;
  const root = path.slice(0, -launcher.path.length).replace(/\/$/, '');
  const has = (folder: string): boolean =>
    [...files.keys()].some((each) => each.startsWith(`${childOf(root, folder)}/`));
  return launcher.commands
    .filter(([, , folder]) => has(folder))
    .map(([purpose, run]) => ({
      name: purpose,
      purpose,
      run: root ? `cd ${shellWord(root)} && ${run}` : run,
      path,
      line: 1,
    }));
}

export const framework: Framework = {
  commands: ({ files, index }) => files.flatMap(({ path }) => commandsOf(path, index)),
};
