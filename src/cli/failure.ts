import { errorCode, errorMessage, OptimoError, UsageError } from '../base/errors.js';
import { createTerminal } from './terminal.js';

/** Tells the user, and gives the exit code. */
export function reportFailure(error: unknown): number {
  const isExpected = error instanceof OptimoError || errorCode(error) !== undefined;
  const hint = isExpected ? '' : '\nThis is a bug in optimo. Run again with OPTIMO_DEBUG=1 for the details.';
  const details = process.env.OPTIMO_DEBUG && error instanceof Error ? error.stack : undefined;
  createTerminal(false).error(details ?? errorMessage(error) + hint);
  return error instanceof UsageError ? 2 : 1;
}

/** A reader that has seen enough, such as `head`, is no failure. */
export function tolerateClosedPipes(): void {
  process.stdout.on('error', (error) =>
    process.exit(errorCode(error) === 'EPIPE' ? (process.exitCode ?? 0) : reportFailure(error)),
  );
  process.stderr.on('error', () => {});
}
