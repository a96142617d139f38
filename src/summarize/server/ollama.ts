import { type ChatRequest, type ModelResponse, Ollama, type ShowResponse } from 'ollama';
import { errorMessage, OptimoError } from '../../base/errors.js';
import type { ProgressListener } from '../../model/progress.js';
import { type Connection, type ExchangeOptions, labelOf, RequestError } from './connection.js';
import { isCloudName, isSameModel, MissingModelError } from './names.js';
import type { Completion, ListedModel, Model, Provider } from './types.js';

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

function trainedLength(shown: ShowResponse | undefined): number {
  const info = (shown?.model_info ?? {}) as unknown as Record<string, unknown>;
  return Number(info[`${info['general.architecture']}.context_length`]) || Infinity;
}

async function complete(client: Ollama, model: Model, completion: Completion): Promise<string> {
  const { messages, schema, maxTokens, onText } = completion;
  const request: ChatRequest & { truncate: boolean; shift: boolean } = {
    model: model.name,
    messages,
    format: schema,
    // Left out, thinking is on and spends the reply's tokens.
    think: false,
    // Left out, a prompt that is too long loses its start without a word.
    truncate: false,
    shift: false,
    options: { temperature: 0, num_ctx: model.contextLength, num_predict: maxTokens },
  };
  let text = '';
  try {
    // Always a stream, which tells a slow server from one that hangs.
    for await (const { message } of await client.chat({ ...request, stream: true })) {
      text += message?.content ?? '';
      onText?.(message?.content ?? '');
    }
  } catch (error) {
    // Ollama stops a model that repeats itself without saying that it is done. That is a poor answer, not a fault.
    if (text === '' || !errorMessage(error).startsWith('Did not receive done')) throw error;
  }
  return text;
}

async function open(connection: Connection, name: string): Promise<Model> {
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
  const model: Model = {
    name,
    contextLength: Math.min(CONTEXT_LENGTH, trainedLength(shown)),
    cloud: Boolean(listed?.cloud || shown?.remote_host) || isCloudName(name),
    complete: (completion) =>
      call(connection, (client) => complete(client, model, completion), { signal: completion.signal }).catch((error) =>
        Promise.reject(explained(error)),
      ),
  };
  return model;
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
