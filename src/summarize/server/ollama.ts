import { type ChatRequest, type ModelResponse, Ollama, type ShowResponse } from 'ollama';
import { errorMessage, OptimoError } from '../../base/errors.js';
import type { ProgressListener } from '../../model/progress.js';
import { type Connection, type ExchangeOptions, labelOf, RequestError } from './connection.js';
import { isCloudName, isSameModel, MissingModelError } from './names.js';
import type { Completion, ListedModel, Provider, RawModel, RawReply } from './types.js';

/** Room for 200 lines of code, or for a question with its map, at little cost in memory. */
const CONTEXT_LENGTH = 8192;
const MODEL_NAME = /^\w[\w./:@-]*$/;

/** The client's types lack this. */
type MaybeRemote = { remote_host?: string };

/** The client has no timeout and no signal, so each call gets a client whose fetch has both. */
function call<Result>(
  connection: Connection,
  work: (client: Ollama) => Promise<Result>,
  options?: ExchangeOptions,
): Promise<Result> {
  return connection.exchange((fetch) => work(new Ollama({ host: connection.server.url, fetch })), options);
}

function missingModel({ server }: Connection, name: string): MissingModelError {
  return new MissingModelError(
    `${labelOf(server)} has no model ${name}. Run \`ollama pull ${name}\`, or choose another with --setmodel.`,
  );
}

function list(connection: Connection): Promise<ListedModel[]> {
  const listed = ({ name, digest, size, modified_at, remote_host }: ModelResponse & MaybeRemote): ListedModel => ({
    name: String(name),
    id: digest?.replace(/^sha256[:-]/, '').slice(0, 12),
    size,
    modified: new Date(modified_at).toJSON() ?? undefined,
    cloud: Boolean(remote_host) || isCloudName(String(name)),
  });
  return call(connection, async (client) => ((await client.list()).models ?? []).map(listed), { isQuick: true });
}

/** What is the same in every request to one model. */
type Setup = Pick<ChatRequest, 'model' | 'think'> & { contextLength: number };

function setupOf(model: string, shown: ShowResponse | undefined): Setup {
  const info = (shown?.model_info ?? {}) as unknown as Record<string, unknown>;
  const architecture = info['general.architecture'];
  const trainedLength = Number(info[`${architecture}.context_length`]) || Infinity;
  // Left out, thinking is on and spends the reply's tokens. GPT-OSS ignores `false`, and knows only levels.
  const think = /^gpt-?oss$/.test(String(architecture)) ? 'low' : false;
  return { model, think, contextLength: Math.min(CONTEXT_LENGTH, trainedLength) };
}

async function send(client: Ollama, { model, think, contextLength }: Setup, completion: Completion): Promise<RawReply> {
  const { messages, schema, maxTokens, onText } = completion;
  const request: ChatRequest & { truncate: boolean; shift: boolean } = {
    model,
    messages,
    format: schema,
    think,
    // Left out, a prompt that is too long loses its start without a word.
    truncate: false,
    shift: false,
    options: { temperature: 0, num_ctx: contextLength, num_predict: maxTokens },
  };
  const reply: RawReply = { text: '', thoughts: '', isCut: false };
  try {
    // Always a stream, which tells a slow server from one that hangs.
    for await (const { message, done_reason } of await client.chat({ ...request, stream: true })) {
      reply.text += message?.content ?? '';
      reply.thoughts += message?.thinking ?? '';
      reply.isCut = done_reason === 'length';
      onText?.(message?.content ?? '');
    }
  } catch (error) {
    // Ollama stops a model that repeats itself without saying that it is done. That is a poor answer, not a fault.
    if (reply.text + reply.thoughts === '' || !errorMessage(error).startsWith('Did not receive done')) throw error;
  }
  return reply;
}

async function open(connection: Connection, name: string): Promise<RawModel> {
  // The name may be a repository's, and our messages put it in a command to paste.
  if (!MODEL_NAME.test(name))
    throw new OptimoError('The configured model has a name that Ollama cannot have. Choose one with --setmodel.');
  const explained = (error: unknown): unknown =>
    error instanceof RequestError && error.status === 404 ? missingModel(connection, name) : error;
  const listed = (await list(connection)).find((model) => isSameModel(model.name, name));
  const shown: (ShowResponse & MaybeRemote) | undefined = await call(
    connection,
    (client) => client.show({ model: name }),
    { isQuick: true },
  ).catch((error) => (listed && error instanceof RequestError ? undefined : Promise.reject(explained(error))));
  const setup = setupOf(name, shown);
  return {
    name,
    contextLength: setup.contextLength,
    cloud: Boolean(listed?.cloud || shown?.remote_host) || isCloudName(name),
    send: (completion) =>
      call(connection, (client) => send(client, setup, completion), { signal: completion.signal }).catch((error) =>
        Promise.reject(explained(error)),
      ),
  };
}

export function ollamaProvider(connection: Connection): Provider {
  return { list: () => list(connection), open: (name) => open(connection, name) };
}

export function pullModel(connection: Connection, model: string, onProgress: ProgressListener): Promise<void> {
  return call(connection, async (client) => {
    for await (const { completed = 0, total } of await client.pull({ model, stream: true })) {
      if (total) onProgress({ phase: 'Megabytes pulled:', done: completed / 1e6, total: total / 1e6 });
    }
  });
}
