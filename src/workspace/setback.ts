/**
 * A task that crashed or overran is remembered, or every command would wait for it again. The cause may have been one
 * slow moment of a busy machine, so it is remembered only for a while, which grows each time that the task fails again.
 */
const FIRST_PAUSE_MS = 60_000;
const PAUSE_GROWTH = 10;
const LONGEST_PAUSE_MS = 24 * 3_600_000;
const DEFAULT_TIMEOUT_SECONDS = 20;

export interface Setback {
  cause: string;
  time: number;
  /** How long the task is left alone, in milliseconds. */
  pause: number;
  /** The time limit that it failed under. */
  seconds: number;
}

/** What a task on a small file is allowed. */
export function timeoutSeconds(): number {
  const given = Number(process.env.OPTIMO_PARSE_TIMEOUT);
  return given > 0 ? given : DEFAULT_TIMEOUT_SECONDS;
}

export function setbackAfter(previous: Setback | undefined, cause: string): Setback {
  const pause = previous ? Math.min(PAUSE_GROWTH * previous.pause, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
  return { cause, time: Date.now(), pause, seconds: timeoutSeconds() };
}

/** A clock that was set back must not lengthen the pause, hence the distance. */
export function isRetryDue(setback: Setback | undefined): boolean {
  if (!setback) return false;
  return Math.abs(Date.now() - setback.time) >= setback.pause || timeoutSeconds() > setback.seconds;
}
