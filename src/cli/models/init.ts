import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { errorMessage } from '../../base/errors.js';
import { plural, printable } from '../../base/text.js';
import { type ServerFlags, serverOf } from '../../summarize/server/address.js';
import { Connection } from '../../summarize/server/connection.js';
import { isSameModel, MissingModelError } from '../../summarize/server/names.js';
import { openModel, providerOf } from '../../summarize/server/open.js';
import type { Server } from '../../summarize/server/types.js';
import { CONFIG_FILE, DEFAULT_SETTINGS, updateConfig } from '../../workspace/config.js';
import type { Invocation } from '../command.js';
import { withProgress } from '../progress.js';
import { type Check, checkCache, checkGit, checkGrammars, checkNode } from './checks.js';

type Init = Invocation<ServerFlags>;

const COLORS = { ok: 'green', missing: 'yellow', failed: 'red' } as const;

async function ensureConfig(root: string): Promise<Check> {
  const exists = lstatSync(join(root, CONFIG_FILE), { throwIfNoEntry: false });
  const { ignore, maxTokens, model } = DEFAULT_SETTINGS;
  if (!exists) await updateConfig(root, (legacy) => ({ ignore, maxTokens, model, summarize: false, ...legacy }));
  return { name: 'config', status: 'ok', detail: exists ? `${CONFIG_FILE} is valid` : `wrote ${CONFIG_FILE}` };
}

function confirm(question: string): Promise<boolean> {
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve) => {
    lines.once('close', () => resolve(false));
    lines.question(`${question} [y/N] `, (reply) => {
      resolve(/^y(?:es)?$/i.test(reply.trim()));
      lines.close();
    });
  });
}

/** Tells whether the model was pulled. */
async function offerPull({ globals, terminal }: Init, server: Server, model: string): Promise<boolean> {
  const canAsk = process.stdin.isTTY && terminal.interactive && !globals.json && server.provider === 'ollama';
  if (!canAsk || !(await confirm(`Pull ${model} now?`))) return false;
  const { pullModel } = await import('../../summarize/server/ollama.js');
  await withProgress(terminal, (onProgress) => pullModel(new Connection(server), model, onProgress));
  return true;
}

async function checkModel(init: Init, server: Server, model: string, isListed: boolean): Promise<Check> {
  try {
    await openModel(server, model).catch(async (error) => {
      if (!(error instanceof MissingModelError && (await offerPull(init, server, model)))) throw error;
    });
  } catch (error) {
    return { name: 'model', status: 'missing', detail: errorMessage(error) };
  }
  if (isListed || server.provider === 'ollama') return { name: 'model', status: 'ok', detail: model };
  return { name: 'model', status: 'missing', detail: `The server does not list ${model}. Choose one with --setmodel.` };
}

async function* checkServer(init: Init, model: string): AsyncGenerator<Check> {
  const name = init.flags.provider ?? 'ollama';
  try {
    const server = serverOf(init.flags);
    const models = await (await providerOf(server)).list();
    const place = server.isLocal ? server.url : `${server.url}, which is not this machine`;
    yield { name, status: 'ok', detail: `${plural(models.length, 'model')} at ${place}` };
    const isListed = models.some((listed) => isSameModel(listed.name, model));
    yield await checkModel(init, server, model, isListed);
  } catch (error) {
    yield { name, status: 'missing', detail: `${errorMessage(error)} Only summaries and chat need it.` };
  }
}

async function* checkAll(init: Init): AsyncGenerator<Check> {
  const workspace = await init.openWorkspace({ cache: false });
  yield await ensureConfig(init.root);
  yield checkNode();
  yield await checkGrammars(workspace);
  yield checkGit(init.root);
  yield checkCache(init.root);
  yield* checkServer(init, workspace.settings.model);
}

export async function run(init: Init): Promise<number> {
  const { flags, globals, terminal } = init;
  // A wrong flag is wrong usage, and must stop the command before it writes.
  if (flags.host !== undefined || flags.provider === 'openai') serverOf(flags);
  const checks: Check[] = [];
  for await (const check of checkAll(init)) {
    checks.push(check);
    const status = terminal.colors[COLORS[check.status]](check.status.padEnd(7));
    if (!globals.json) terminal.print(`${status}  ${check.name.padEnd(8)}  ${printable(check.detail)}`);
  }
  const ok = checks.every(({ status }) => status !== 'failed');
  if (globals.json) terminal.printJson({ ok, checks });
  else if (ok) terminal.note('Ready. Run `optimo build` to write the map.');
  return ok ? 0 : 1;
}
