import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { serverOf } from '../../src/summarize/server/address.js';
import { openModel } from '../../src/summarize/server/open.js';
import { readFile } from '../support/repository.js';

export const STORE = '.optimo/summaries.json';
export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
export const storedIn = (root: string) => JSON.parse(readFile(root, STORE)).summaries;
export const json = (summary: string) => JSON.stringify({ summary });

export interface Question {
  // biome-ignore lint/suspicious/noExplicitAny: a request's body is whatever the client sent
  body: any;
  headers: IncomingHttpHeaders;
  prompt: string;
  /** The file that the prompt is about. */
  path?: string;
}

/** Gives the model's text or a `Said`, or nothing when it deals with the response itself. */
export type Answerer = (question: Question, response: ServerResponse) => unknown;

export function refuse(response: ServerResponse, status: number, error: unknown, headers = {}): undefined {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify({ error }));
}

export const describeByName: Answerer = ({ path = '' }) =>
  json(`Looks after the ${path.replace(/\.\w+$/, '')} ledger.`);

/** A reply in full. `isCut` says that it stopped at the length limit. */
export interface Said {
  text?: string;
  thoughts?: string;
  isCut?: boolean;
}

function sendText(response: ServerResponse, isOllama: boolean, isStream: boolean, said: Said) {
  const { text = '', thoughts, isCut } = said;
  const pieces = text.match(/.{1,9}/gs) ?? [];
  const reason = isCut ? 'length' : 'stop';
  if (isOllama) {
    for (const message of [{ content: '', thinking: thoughts }, ...pieces.map((content) => ({ content }))])
      response.write(`${JSON.stringify({ message, done: false })}\n`);
    response.end(`${JSON.stringify({ message: { content: '' }, done: true, done_reason: reason })}\n`);
  } else if (isStream) {
    const deltas = [{ content: null, reasoning_content: thoughts }, ...pieces.map((content) => ({ content }))];
    for (const choice of [...deltas.map((delta) => ({ delta })), { delta: {}, finish_reason: reason }])
      response.write(`data: ${JSON.stringify({ choices: [choice] })}\n\n`);
    response.end('data: [DONE]\n\n');
  } else {
    const message = { content: text, reasoning_content: thoughts };
    response.end(JSON.stringify({ choices: [{ message, finish_reason: reason }] }));
  }
}

/** A server on loopback with Ollama's API and OpenAI's, stopped when the test ends. */
export async function modelServer(answer: Answerer = describeByName, contextLength = 32_768) {
  const details = { size: 986_061_892, digest: '65ec06548149b04c096a', modified_at: '2026-03-04T05:06:07.123456789Z' };
  const models: { name: string; remote_host?: string; meta?: object }[] = [
    { name: 'qwen2.5:1.5b', ...details },
    { name: 'tiny:latest', ...details },
    { name: 'alias:latest', ...details, remote_host: 'https://cloud.invalid' },
  ];
  const state = {
    answer,
    models,
    architecture: 'qwen2',
    questions: [] as Question[],
    urls: [] as string[],
    mostAtOnce: 0,
  };
  let atOnce = 0;
  const server = createServer(async (request, response) => {
    const { url = '', headers } = request;
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString() || '{}');
    state.urls.push(url);
    if (url === '/api/tags') return response.end(JSON.stringify({ models }));
    if (url === '/v1/models')
      return response.end(JSON.stringify({ data: models.map(({ name, meta }) => ({ id: name, meta })) }));
    if (url === '/api/pull') {
      models.push({ name: body.name });
      return response.end('{"status":"pulling","total":9,"completed":4}\n{"status":"success"}\n');
    }
    const wanted = body.model?.toLowerCase();
    if (!models.some(({ name }) => name === wanted || name === `${wanted}:latest`))
      return refuse(response, 404, `model '${body.model}' not found`);
    const model_info = { 'general.architecture': state.architecture, 'qwen2.context_length': contextLength };
    if (url === '/api/show') return response.end(JSON.stringify({ model_info }));
    const prompt = body.messages.at(-1).content;
    const question = { body, headers, prompt, path: /^(?:<code file="|File: )([^"\n]+)/.exec(prompt)?.[1] };
    state.questions.push(question);
    state.mostAtOnce = Math.max(state.mostAtOnce, ++atOnce);
    const text = await state.answer(question, response);
    atOnce--;
    const said = typeof text === 'string' ? { text } : (text as Said | undefined);
    if (said && ('text' in said || 'thoughts' in said)) sendText(response, url === '/api/chat', body.stream, said);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  return Object.assign(state, {
    host,
    env: { OLLAMA_HOST: host },
    stop,
    /** The files asked about since the last call. */
    takePaths: () => state.questions.splice(0).map(({ path }) => path),
    open: (name = 'qwen2.5:1.5b', flags = {}, signal?: AbortSignal) =>
      openModel(serverOf({ host, ...flags }, {}), name, signal),
  });
}

/** The environment of a machine where Ollama is down. */
export async function downEnv() {
  const server = await modelServer();
  server.stop();
  return server.env;
}
