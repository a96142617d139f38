/** Any server with OpenAI's chat API, such as llama.cpp, LM Studio or vLLM. */
import { type Connection, causeIn, labelOf, RequestError } from './connection.js';
import { isCloudName, MissingModelError } from './names.js';
import type { Completion, ListedModel, Model, Provider } from './types.js';

/** This API cannot set the context, and few servers tell theirs. Hardly any has less. */
const ASSUMED_CONTEXT_LENGTH = 4096;
const LARGEST_CONTEXT_LENGTH = 8192;
/** Servers differ in which of these they know. */
const NO_THINKING = { reasoning_effort: 'none', chat_template_kwargs: { enable_thinking: false } };

interface ServedModel {
  id: string;
  created?: number;
  max_model_len?: number;
}

interface Reply {
  choices?: { message?: { content?: string }; delta?: { content?: string }; finish_reason?: string }[];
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

async function readEvents(response: Response, onText: (text: string) => void): Promise<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  let rest = '';
  for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read()) {
    const lines = (rest + piece.value).split('\n');
    rest = lines.pop() ?? '';
    for (const data of lines.filter((line) => line.startsWith('data:')).map((line) => line.slice(5).trim())) {
      if (data === '[DONE]') return text;
      const { delta, finish_reason } = choiceIn(data);
      text += delta?.content ?? '';
      onText(delta?.content ?? '');
      if (finish_reason) return text;
    }
  }
  throw new Error('the answer broke off');
}

function post(connection: Connection, fields: object, completion: Completion): Promise<string> {
  const { messages, maxTokens, onText, signal } = completion;
  const body = JSON.stringify({ ...fields, messages, temperature: 0, max_tokens: maxTokens, stream: Boolean(onText) });
  const ask = async (send: typeof fetch): Promise<string> => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
    const response = await send(`${connection.server.url}/chat/completions`, init);
    return onText ? readEvents(response, onText) : String(choiceIn(await response.text()).message?.content ?? '');
  };
  return connection.exchange(ask, { signal });
}

/** The optional fields, from all to none. A strict server refuses a request for one that it does not know. */
function dialectsOf({ schema }: Completion): object[] {
  if (!schema) return [NO_THINKING, {}];
  const format = { response_format: { type: 'json_schema', json_schema: { name: 'reply', strict: true, schema } } };
  return [{ ...format, ...NO_THINKING }, format, {}];
}

async function open(connection: Connection, name: string): Promise<Model> {
  // A server with one model answers to any name, and some have no list, so only a request shows that one is missing.
  const models = await served(connection).catch((error) =>
    error instanceof RequestError ? [] : Promise.reject(error),
  );
  const told = Number(models.find(({ id }) => id === name)?.max_model_len);
  let accepted = 0;
  const complete = async (completion: Completion): Promise<string> => {
    const dialects = dialectsOf(completion);
    for (let at = accepted; ; at++) {
      try {
        const text = await post(connection, { model: name, ...dialects[at] }, completion);
        accepted = at;
        return text;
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
  const contextLength = Math.min(told || ASSUMED_CONTEXT_LENGTH, LARGEST_CONTEXT_LENGTH);
  return { name, contextLength, cloud: isCloudName(name), complete };
}

export function openaiProvider(connection: Connection): Provider {
  return { list: async () => (await served(connection)).map(listed), open: (name) => open(connection, name) };
}
