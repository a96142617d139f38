/** Timeouts, backoff and plain error messages, for any kind of server. */
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, errorMessage, OptimoError } from '../../base/errors.js';
import { truncate } from '../../base/text.js';
import { redactSecrets } from '../../secrets/secrets.js';
import type { Server } from './types.js';

/** Long enough to load a model and read a prompt without a GPU. */
const DEFAULT_TIMEOUT_SECONDS = 120;
/** For a question that needs no model. */
const QUICK_TIMEOUT_SECONDS = 10;
const BACKOFF_MS = [500, 1000, 2000, 4000, 8000];
const LONGEST_BACKOFF_MS = 30_000;
const BUSY_STATUSES: readonly number[] = [429, 503];
/** llama.cpp listens first, and says this to every request until its model is in memory. */
const LOADING = /loading model/i;
const LOADING_POLL_MS = 500;
/** The server may have closed an idle socket just as it was used again. */
const DROPPED: readonly unknown[] = ['ECONNRESET', 'UND_ERR_SOCKET'];

/** The server is there, and failed this one request. */
export class RequestError extends OptimoError {
  readonly status: number | undefined;

  constructor(server: Server, cause: string, status?: number) {
    const shown = truncate(redactSecrets(cause.slice(0, 2000)).replace(/\s+/g, ' ').trim(), 200);
    super(`${labelOf(server)} failed: ${shown.replace(/\.$/, '')}. Check the address, the model and the server's log.`);
    this.status = status;
  }
}

export function labelOf({ provider, url }: Server): string {
  return `${provider === 'ollama' ? 'Ollama' : 'The server'} at ${url}`;
}

/** Both kinds of server put the cause under `error`, and a proxy before them sends a page. */
export function causeIn(body: unknown): string | undefined {
  const { error } = (body ?? {}) as { error?: string | { message?: string } };
  return error ? String(typeof error === 'string' ? error : (error.message ?? JSON.stringify(error))) : undefined;
}

function allowedSeconds(): number {
  const given = Number(process.env.OPTIMO_MODEL_TIMEOUT);
  return given > 0 ? Math.min(given, 86_400) : DEFAULT_TIMEOUT_SECONDS;
}

function refusalOf(server: Server, { status, statusText }: Response, cause: string | undefined): OptimoError {
  const failure = (what: string): OptimoError => new OptimoError(`${labelOf(server)} ${what}.`);
  if (BUSY_STATUSES.includes(status)) return failure(`stays busy (${status}). Try later, or with fewer --workers`);
  if (status < 400) return failure('redirects, and optimo follows no redirect. Give the final address with --host');
  if (status === 401 || status === 403) {
    const fix = server.provider === 'openai' ? 'Set OPENAI_API_KEY to a key that it accepts' : 'Check your sign-in';
    return failure(`denies access (${status}). ${fix}`);
  }
  return new RequestError(server, cause ?? `${status} ${statusText}`, status);
}

function explain(server: Server, error: unknown): OptimoError {
  if (error instanceof OptimoError) return error;
  const { cause } = error as Error;
  // Only fetch gives a cause. Anything else came from reading a reply.
  if (!cause) return new RequestError(server, errorMessage(error));
  const fix = server.provider === 'ollama' ? 'Start it with `ollama serve`' : 'Start it';
  const reason = errorCode(cause) ?? errorMessage(cause);
  return new OptimoError(`${labelOf(server)} cannot be reached (${reason}). ${fix}, or give its address with --host.`);
}

/** Node's fetch gives up after 300 s in a server's queue. Only the caller's signal should end the wait. */
async function fetchPatiently(url: string, init: RequestInit): Promise<Response> {
  for (let drops = 0; ; ) {
    try {
      // A redirect would carry the code to a host that the user never named.
      return await fetch(url, { ...init, redirect: 'manual' });
    } catch (error) {
      const code = errorCode((error as Error).cause);
      if (code !== 'UND_ERR_HEADERS_TIMEOUT' && !(DROPPED.includes(code) && drops++ === 0)) throw error;
    }
  }
}

export interface ExchangeOptions {
  isQuick?: boolean;
  signal?: AbortSignal;
}

export class Connection {
  readonly server: Server;
  readonly #signal: AbortSignal | undefined;
  /** A server may serve one request at a time, so its answer to any of them restarts the clocks of all. */
  readonly #clocks = new Set<NodeJS.Timeout>();

  constructor(server: Server, signal?: AbortSignal) {
    this.server = server;
    this.#signal = signal;
  }

  /** Runs one request, which `work` sends with the fetch that it is given. That fetch throws for any error status. */
  async exchange<Result>(
    work: (send: typeof fetch) => Promise<Result>,
    options: ExchangeOptions = {},
  ): Promise<Result> {
    const seconds = Math.min(allowedSeconds(), options.isQuick ? QUICK_TIMEOUT_SECONDS : Infinity);
    const own = new AbortController();
    const signal = AbortSignal.any([
      own.signal,
      ...[this.#signal, options.signal].filter((each) => each !== undefined),
    ]);
    const fix = `Restart it${options.isQuick ? '' : ', or allow more seconds in OPTIMO_MODEL_TIMEOUT'}`;
    const clock = setTimeout(
      () => own.abort(new OptimoError(`${labelOf(this.server)} has been silent for ${seconds} s. ${fix}.`)),
      seconds * 1000,
    );
    this.#clocks.add(clock);
    try {
      return await work((url, init) => this.#send(String(url), { ...init, signal }));
    } catch (error) {
      throw signal.aborted ? signal.reason : explain(this.server, error);
    } finally {
      this.#clocks.delete(clock);
      clearTimeout(clock);
      own.abort();
    }
  }

  #noteLife(): void {
    for (const clock of this.#clocks) clock.refresh();
  }

  async #send(url: string, init: RequestInit & { signal: AbortSignal }): Promise<Response> {
    const headers = new Headers(init.headers);
    if (this.server.authorization) headers.set('authorization', this.server.authorization);
    const start = performance.now();
    for (let tries = 0; ; ) {
      const response = await fetchPatiently(url, { ...init, headers });
      this.#noteLife();
      if (response.ok) return this.#watched(response);
      const cause = causeIn(await response.json().catch(() => undefined));
      const isLoading = response.status === 503 && LOADING.test(cause ?? '');
      if (isLoading && performance.now() - start > allowedSeconds() * 1000)
        throw new OptimoError(
          `${labelOf(this.server)} is still loading its model after ${allowedSeconds()} s. Try later, or allow more seconds in OPTIMO_MODEL_TIMEOUT.`,
        );
      const backoff = isLoading ? LOADING_POLL_MS : BACKOFF_MS[tries++];
      if (backoff === undefined || !BUSY_STATUSES.includes(response.status))
        throw refusalOf(this.server, response, cause);
      const asked = Number(response.headers.get('retry-after') ?? Number.NaN) * 1000;
      // The jitter keeps the workers from all coming back at once.
      const wait = asked >= 0 ? Math.min(asked, LONGEST_BACKOFF_MS) : backoff * (0.75 + Math.random() / 2);
      await sleep(wait, undefined, { signal: init.signal });
    }
  }

  #watched(response: Response): Response {
    const watcher = new TransformStream<Uint8Array, Uint8Array>({
      transform: (bytes, stream) => {
        this.#noteLife();
        stream.enqueue(bytes);
      },
    });
    return new Response(response.body?.pipeThrough(watcher), { headers: response.headers });
  }
}
