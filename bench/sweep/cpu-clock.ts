/** CPU time so far, of this process and of those that it starts from now on. Linux only. */
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { readFileSync } from 'node:fs';
import { sumOf } from '../../src/base/collections.js';

const TICKS_PER_SECOND = 100;
/** Among the fields of `/proc/<pid>/stat` that follow the name: user and system time, its own and its ended children's. */
const TIME_FIELDS = [11, 12, 13, 14];

function cpuSecondsOf(pid: number): number {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  const fields = stat.slice(stat.lastIndexOf(') ') + 2).split(' ');
  return sumOf(TIME_FIELDS, (at) => Number(fields[at])) / TICKS_PER_SECOND;
}

export function startCpuClock(): () => number {
  const children: ChildProcess[] = [];
  subscribe('child_process', (message) => children.push((message as { process: ChildProcess }).process));
  return () => {
    const running = children.filter(({ exitCode, signalCode }) => exitCode === null && signalCode === null);
    return sumOf([process.pid, ...running.flatMap(({ pid }) => pid ?? [])], cpuSecondsOf);
  };
}
