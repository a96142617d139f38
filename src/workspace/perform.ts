/** Does one task. A failure is a result like any other. */
import { errorCode, errorMessage } from '../base/errors.js';
import { extractFacts } from '../extract/facts.js';
import { isMapText } from '../map/format.js';
import { inspectContent } from '../scan/content.js';
import { decodeText } from '../scan/decode.js';
import { readBytes } from '../scan/read.js';
import { PARTS } from './parts.js';
import { hashBytes, type Reading, type Task, type TaskResult } from './task.js';

async function compute({ job, path }: Task, bytes: Buffer): Promise<unknown> {
  if (job !== 'facts' && job !== 'patterns') return PARTS[job].compute({ path, text: decodeText(bytes) });
  const content = inspectContent(path, bytes);
  if (!('text' in content)) return content satisfies Reading;
  if (isMapText(content.text)) return { skipped: 'output' } satisfies Reading;
  const facts = await extractFacts(path, content.text, job === 'facts');
  return { facts, size: Buffer.byteLength(content.text) } satisfies Reading;
}

export async function perform(task: Task): Promise<TaskResult> {
  let bytes: Buffer;
  try {
    bytes = task.text !== undefined ? Buffer.from(task.text) : readBytes(task.root, task.path);
  } catch (error) {
    return { unreadable: errorCode(error) ?? errorMessage(error) };
  }
  try {
    return { hash: hashBytes(bytes), json: JSON.stringify(await compute(task, bytes)) };
  } catch (error) {
    return { failure: errorMessage(error) };
  }
}
