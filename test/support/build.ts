import { execFileSync } from 'node:child_process';

/** However the tests are started, the command that they run is built from the source as it is now. */
export function setup() {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
