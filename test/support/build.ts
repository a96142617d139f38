import { execFileSync } from 'node:child_process';
import { hashOfInputs, isBuilt } from '../../scripts/build-stamp.js';
import { compileSource } from './compiled.js';

/** However the tests are started, the modules and the command that they run are built from the source as it is now. */
export async function setup() {
  const inputsHash = hashOfInputs();
  await compileSource(inputsHash);
  if (!isBuilt(inputsHash))
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
