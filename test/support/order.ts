import { readFileSync } from 'node:fs';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const STARTS_PROCESSES = /\b(?:git|gitRepository|optimoProcess|spawn|spawnSync|waitingTest)\(|\bstart\(root\b/;

/**
 * Files that start processes go first. A worker forks several times faster before it has loaded the grammars, and the
 * files that mostly wait are not left to run alone at the end.
 */
export class ProcessesFirst extends BaseSequencer {
  async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    const early = sorted.filter(({ moduleId }) => STARTS_PROCESSES.test(readFileSync(moduleId, 'utf8')));
    return [...new Set([...early, ...sorted])];
  }
}
