/** What the process that queries one repository tells the sweep, as a line of JSON each time. */
import type { MappedFile } from '../support/optimo.js';

export type FileSummary = Pick<MappedFile, 'path' | 'language' | 'parsed' | 'unresolved'>;

export interface FinishedStep {
  name: string;
  cpuSeconds: number;
  isQuery: boolean;
  failure?: string;
}

/** A step is announced before it runs, so that a crash or a hang can be laid at its door. */
export type Message = { started: string } | { finished: FinishedStep } | { files: FileSummary[] };

export interface QueryLog {
  files: FileSummary[];
  steps: FinishedStep[];
  /** The step that was running when the process ended. */
  unfinished?: string;
}

export function readLog(output: string): QueryLog {
  const log: QueryLog = { files: [], steps: [] };
  // What follows the last line break is empty, or cut short by a kill.
  for (const line of output.split('\n').slice(0, -1)) {
    const message: Message = JSON.parse(line);
    if ('files' in message) log.files = message.files;
    if ('started' in message) log.unfinished = message.started;
    if ('finished' in message) {
      log.steps.push(message.finished);
      log.unfinished = undefined;
    }
  }
  return log;
}
