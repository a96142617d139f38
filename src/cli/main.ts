import { runProgram } from './program.js';

try {
  process.exitCode = await runProgram(process.argv.slice(2));
} catch (error) {
  process.exitCode = (await import('./failure.js')).reportFailure(error);
}
