/** A failure that the user can act on. Its message names the cause and the fix. */
export class OptimoError extends Error {
  override readonly name: string = 'OptimoError';
}

/** Wrong arguments or config. The command exits 2 for it, and 1 for any other `OptimoError`. */
export class UsageError extends OptimoError {
  override readonly name: string = 'UsageError';
}

export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
