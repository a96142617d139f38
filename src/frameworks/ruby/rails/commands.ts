import type { Framework } from '../../framework.js';
import { launcherCommands } from '../../tooling/launchers.js';

export const framework: Framework = {
  commands: launcherCommands('bin/rails', [
    ['test', 'bin/rails test', 'test'],
    ['run', 'bin/rails server', 'config'],
    ['migrate', 'bin/rails db:migrate', 'db'],
  ]),
};
