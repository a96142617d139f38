import type { Framework } from '../../framework.js';
import { launcherCommands } from '../../tooling/launchers.js';

export const framework: Framework = {
  commands: launcherCommands('artisan', [
    ['test', 'php artisan test', 'tests'],
    ['run', 'php artisan serve', 'public'],
    ['migrate', 'php artisan migrate', 'database/migrations'],
  ]),
};
