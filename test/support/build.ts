import { execFileSync } from 'node:child_process';
import { hashOfInputs, isBuilt } from '../../scripts/build-stamp.js';

/** However the tests are started, the command that they run is built from the source as it is now. */
export function setup() {
  if (isBuilt(hashOfInputs())) return;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
