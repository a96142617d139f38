/** Asks one built repository every kind of query, through the library, in a process of its own. Usage: <root> <map> */
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { packageFile } from '../../src/base/installation.js';
import type * as Library from '../../src/index.js';
import type { JsonMap } from '../support/optimo.js';
import { startCpuClock } from './cpu-clock.js';
import { checkGrepRule } from './grep-rule.js';
import { describeQuestion, type Question, questionsFor } from './questions.js';
import { samplesOf } from './samples.js';
import type { Message } from './steps.js';

const { openWorkspace, OptimoError }: typeof Library = await import(pathToFileURL(packageFile('dist/index.js')).href);
const cpuClock = startCpuClock();

/** Waits until the line has left, since the next step may never give the event loop another turn. */
function tell(message: Message): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(`${JSON.stringify(message)}\n`, resolve));
}

/** `work` fails by throwing. */
async function step(name: string, work: () => Promise<void>, isQuery: boolean = false): Promise<void> {
  await tell({ started: name });
  const start = cpuClock();
  const failure = await work().then(
    () => undefined,
    (error: Error) => (error instanceof OptimoError ? error.message : (error.stack ?? String(error))),
  );
  await tell({ finished: { name, cpuSeconds: cpuClock() - start, isQuery, failure } });
}

async function ask(workspace: Library.Workspace, { kind, words, options, mustAnswer }: Question): Promise<void> {
  try {
    await workspace.query(kind, words, options);
  } catch (error) {
    if (mustAnswer || !(error instanceof OptimoError)) throw error;
  }
}

async function compareWithColdMap(workspace: Library.Workspace, mapPath: string): Promise<void> {
  const { text } = await workspace.buildMap({ format: 'toon' });
  if (text !== readFileSync(mapPath, 'utf8')) throw new OptimoError('It differs from the cold one.');
}

const [root = '', mapPath = ''] = process.argv.slice(2);
const workspace = await openWorkspace({ root });

await tell({ started: 'the JSON index' });
const { files }: JsonMap = JSON.parse((await workspace.buildMap({ format: 'json' })).text);
await tell({ files: files.map(({ path, language, parsed, unresolved }) => ({ path, language, parsed, unresolved })) });

await step('the map from the cache', () => compareWithColdMap(workspace, mapPath));
const samples = samplesOf(files);
if (samples.length === 0) console.error('The index has no symbols to ask about.');
for (const question of questionsFor(samples))
  await step(describeQuestion(question), () => ask(workspace, question), true);

await workspace.close();
await step('the grep rule', () =>
  checkGrepRule(
    root,
    samples.map(({ address }) => address),
  ),
);
