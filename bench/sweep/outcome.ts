/** What the sweep found in one repository, and whether that passes. */
import type { FileSummary, FinishedStep } from './steps.js';

/** Seconds are CPU time, and memory is the peak of the largest process in megabytes. */
export interface Figures {
  /** The files that a grammar or line patterns read. Documents, config and assets are not among them. */
  code: FileSummary[];
  codeMegabytes: number;
  buildSeconds: number;
  startUpSeconds: number;
  buildMemory: number;
  queryMemory: number;
  queries: FinishedStep[];
}

export interface Outcome {
  name: string;
  commit: string;
  /** Absent when it failed before there was an index. */
  figures?: Figures;
  failures: string[];
}

export const MOST_SECONDS_PER_MEGABYTE = 3;

export function secondsPerMegabyte({ buildSeconds, startUpSeconds, codeMegabytes }: Figures): number {
  return Math.max(0, buildSeconds - startUpSeconds) / codeMegabytes;
}

/** Empty when the repository passes. */
export function complaintsAbout({ figures, failures }: Outcome): string[] {
  const cost = figures ? secondsPerMegabyte(figures) : 0;
  if (cost <= MOST_SECONDS_PER_MEGABYTE) return failures;
  return [...failures, `${cost.toFixed(2)} s of CPU a megabyte is above ${MOST_SECONDS_PER_MEGABYTE}`];
}
