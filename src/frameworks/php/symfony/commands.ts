import type { Framework } from '../../framework.js';
import { launcherCommands } from '../../tooling/launchers.js';

export const framework: Framework = {
  commands: launcherCommands('bin/console', [['migrate', 'php bin/console doctrine:migrations:migrate', 'migrations']]),
};
