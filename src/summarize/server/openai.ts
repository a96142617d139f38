/** Any server with OpenAI's chat API, such as llama.cpp, LM Studio or vLLM. */
import { type Connection, causeIn, labelOf, RequestError } from './connection.js';
import { isCloudName, MissingModelError } from './names.js';
import type { Completion, ListedModel, Provider, RawModel, RawReply } from './types.js';

/** This API cannot set the context, and few servers tell theirs. Hardly any has less. */
const ASSUMED_CONTEXT_LENGTH = 4096;
const LARGEST_CONTEXT_LENGTH = 8192;
/** Servers differ in which of these they know. */
const NO_THINKING = { reasoning_effort: 'none', chat_template_kwargs: { enable_thinking: false } };

interface ServedModel {
  id: string;
  created?: number;
  aliases?: string[];
  /** vLLM's. */
  max_model_len?: number;
  /** llama.cpp's. Only `n_ctx` is what a request may use. */
  meta?: { n_ctx?: number; n_ctx_train?: number };
}

interface Said {
  content?: string;
  /** Servers differ in what they call the thinking. */
  reasoning_content?: string;
  reasoning?: string;
}

interface Reply {
  choices?: { message?: Said; delta?: Said; finish_reason?: string }[];
}

function served(connection: Connection): Promise<ServedModel[]> {
  const read = async (send: typeof fetch): Promise<ServedModel[]> => {
    const { data } = await (await send(`${connection.server.url}/models`)).json();
    return [...(data ?? [])].filter((model) => typeof model?.id === 'string');
  };
  return connection.exchange(read, { isQuick: true });
}

function listed({ id, created }: ServedModel): ListedModel {
  return { name: id, modified: created ? new Date(created * 1000).toJSON() : undefined, cloud: isCloudName(id) };
}

function choiceIn(json: string): NonNullable<Reply['choices']>[number] {
  const reply: Reply = JSON.parse(json);
  if (causeIn(reply)) throw new Error(causeIn(reply));
  return reply.choices?.[0] ?? {};
}

async function* linesOf(response: Response): AsyncGenerator<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read()) {
    const lines = (rest + piece.value).split('\n');
    rest = lines.pop() ?? '';
    yield* lines;
  }
  yield rest;
}

/** Reads a stream of events, or one object: not every server streams when it is asked to. */
async function readReply(response: Response, onText: Completion['onText']): Promise<RawReply> {
  const reply: RawReply = { text: '', thoughts: '', isCut: false };
  const addChoice = (json: string): { isLast: boolean } => {
    const { message, delta, finish_reason } = choiceIn(json);
    const { content, reasoning_content, reasoning } = delta ?? message ?? {};
    reply.text += content ?? '';
    reply.thoughts += reasoning_content ?? reasoning ?? '';
    reply.isCut = finish_reason === 'length';
    onText?.(String(content ?? ''));
    return { isLast: Boolean(finish_reason) };
  };
  let body = '';
  let isStream = false;
  for await (const line of linesOf(response)) {
    const data = /^data:(.*)/.exec(line)?.[1]?.trim();
    isStream ||= data !== undefined;
    if (data === undefined) body += line;
    else if (data === '[DONE]' || addChoice(data).isLast) return reply;
  }
  if (isStream || body === '') throw new Error('the answer broke off');
  addChoice(body);
  return reply;
}

function post(connection: Connection, fields: object, completion: Completion): Promise<RawReply> {
  const { messages, maxTokens, onText, signal } = completion;
  const body = JSON.stringify({ ...fields, messages, temperature: 0, max_tokens: maxTokens, stream: Boolean(onText) });
  const ask = async (send: typeof fetch): Promise<RawReply> => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
    const response = await send(`${connection.server.url}/chat/completions`, init);
    return readReply(response, onText);
  };
  return connection.exchange(ask, { signal });
}

/** The optional fields, from all to none. A strict server refuses a request for one that it does not know. */
function dialectsOf({ schema }: Completion): object[] {
  if (!schema) return [NO_THINKING, {}];
  const format = { response_format: { type: 'json_schema', json_schema: { name: 'reply', strict: true, schema } } };
  return [{ ...format, ...NO_THINKING }, format, {}];
}

function contextLengthOf(models: readonly ServedModel[], name: string): number {
  const named = models.find(({ id, aliases }) => id === name || (Array.isArray(aliases) && aliases.includes(name)));
  const { max_model_len, meta } = named ?? (models.length === 1 ? models[0] : undefined) ?? {};
  const assumed = Math.min(ASSUMED_CONTEXT_LENGTH, Number(meta?.n_ctx_train) || Infinity);
  return Math.min(Number(max_model_len ?? meta?.n_ctx) || assumed, LARGEST_CONTEXT_LENGTH);
}

async function open(connection: Connection, name: string): Promise<RawModel> {
  // A server with one model answers to any name, and some have no list, so only a request shows that one is missing.
  const models = await served(connection).catch((error) =>
    error instanceof RequestError ? [] : Promise.reject(error),
  );
  let accepted = 0;
  const send = async (completion: Completion): Promise<RawReply> => {
    const dialects = dialectsOf(completion);
    for (let at = accepted; ; at++) {
      try {
        const reply = await post(connection, { model: name, ...dialects[at] }, completion);
        accepted = at;
        return reply;
      } catch (error) {
        const status = error instanceof RequestError ? error.status : undefined;
        if (status === 404)
          throw new MissingModelError(
            `${labelOf(connection.server)} has no model ${name}. Check the address, or choose another with --setmodel.`,
          );
        if ((status !== 400 && status !== 422) || at >= dialects.length - 1) throw error;
      }
    }
  };
  return { name, contextLength: contextLengthOf(models, name), cloud: isCloudName(name), send };
}

export function openaiProvider(connection: Connection): Provider {
  return { list: async () => (await served(connection)).map(listed), open: (name) => open(connection, name) };
}
