/** Runs tasks one at a time and answers each in order, as a thread or as a child process. */
import { parentPort } from 'node:worker_threads';
import { perform } from './perform.js';
import type { Task } from './task.js';

let turn = Promise.resolve();
(parentPort ?? process).on('message', (task: Task) => {
  turn = turn.then(async () => {
    const result = await perform(task);
    if (parentPort) parentPort.postMessage(result);
    else process.send?.(result, () => {});
  });
});
