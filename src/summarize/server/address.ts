import { isIPv6 } from 'node:net';
import { UsageError } from '../../base/errors.js';
import type { ProviderName, Server } from './types.js';

const OLLAMA_PORT = '11434';
/** The one bare name that Ollama reaches by HTTPS. */
const OLLAMA_SITE = 'ollama.com';
const HOST_VARIABLES = { ollama: 'OLLAMA_HOST', openai: 'OPENAI_BASE_URL' } as const;
/** A server binds to these. A client reaches it by loopback. */
const BIND_ONLY: ReadonlyMap<string, string> = new Map([
  ['0.0.0.0', '127.0.0.1'],
  ['[::]', '[::1]'],
]);
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

export interface ServerFlags {
  host?: string;
  provider?: ProviderName;
  allowCloud?: boolean;
}

/** As Ollama reads it: an address with no scheme has Ollama's port, and one with a scheme has that scheme's. */
function parseAddress(address: string, provider: ProviderName): URL {
  if (provider === 'ollama' && address === OLLAMA_SITE) return new URL(`https://${OLLAMA_SITE}`);
  const [, scheme, authority = '', path = ''] = /^(?:(.*?):\/\/)?([^/]*)(.*)$/s.exec(address) ?? [];
  // A URL would read a port that stands alone as a number for some other machine's address.
  if (/^\d{2,}$/.test(authority)) throw new Error('not a host');
  const host = isIPv6(authority) ? `[${authority}]` : authority.replace(/^(?=:|$)/, '127.0.0.1');
  const url = new URL(`${scheme ?? 'http'}://${host}${path}`);
  if (provider === 'ollama' && scheme === undefined && !/:\d+$/.test(host)) url.port = OLLAMA_PORT;
  return url;
}

function authorizationOf(url: URL, key: string | undefined): string | undefined {
  if (url.username === '') return key && `Bearer ${key}`;
  return `Basic ${Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')}`;
}

export function serverOf(flags: ServerFlags, env: NodeJS.ProcessEnv = process.env): Server {
  const { host, provider = 'ollama', allowCloud = false } = flags;
  const variable = HOST_VARIABLES[provider];
  const address = (host ?? env[variable] ?? '').replace(/^["'\s]+|["'\s]+$/g, '');
  if (address === '' && provider === 'openai')
    throw new UsageError(`--provider openai needs an address. Give --host http://localhost:8080 or set ${variable}.`);
  const key = provider === 'openai' ? env.OPENAI_API_KEY?.trim() : undefined;
  // The error that fetch has for this would quote the key.
  if (key && /[^ -~]/.test(key)) throw new UsageError('OPENAI_API_KEY has a character that no key has. Set it again.');
  try {
    const url = parseAddress(address, provider);
    if (!/^https?:$/.test(url.protocol) || host === '') throw new Error('not an HTTP address');
    url.hostname = BIND_ONLY.get(url.hostname) ?? url.hostname;
    const path = url.pathname.replace(/\/$/, '') || (provider === 'openai' ? '/v1' : '');
    return {
      provider,
      url: url.origin + path,
      authorization: authorizationOf(url, key),
      isLocal: LOOPBACK.test(url.hostname),
      allowsCloud: allowCloud,
    };
  } catch {
    const source = host === undefined ? variable : '--host';
    throw new UsageError(`${source} is not an address. Give host, host:port or http(s)://host:port.`);
  }
}
