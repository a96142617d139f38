import { PassThrough } from 'node:stream';
import { Client } from '@modelcontextprotocol/client';
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { expect } from 'vitest';
import { optimo } from '../support/command.js';
import { whenTestEnds } from '../support/lifetime.js';

/** A client that is closed when the test ends, and must have met no error by then. */
export async function clientOn(transport, { listRoots = undefined, ...options } = {}) {
  const client = new Client({ name: 'test', version: '1' }, { ...options, capabilities: listRoots && { roots: {} } });
  if (listRoots) client.setRequestHandler('roots/list', () => ({ roots: listRoots().map((uri) => ({ uri })) }));
  const errors: Error[] = [];
  client.onerror = (error) => errors.push(error);
  await client.connect(transport);
  whenTestEnds(async () => {
    await client.close();
    expect(errors).toEqual([]);
  });
  const call = async (name: string, input: Record<string, unknown> = {}): Promise<string> => {
    const { content, isError, structuredContent } = await client.callTool({ name, arguments: input });
    expect(structuredContent).toBeUndefined();
    if (isError) throw new Error(`tool error: ${content[0].text}`);
    return content[0].text;
  };
  return { client, call };
}

/** Runs `optimo mcp` in this process. No other command can run here until `stop`, or the end of the test. */
export async function connect(root: string, { env = {}, args = [], ...options } = {}) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const outcome = optimo(root, ['mcp', ...args], { env, input, output });
  const stop = async () => {
    input.end();
    expect((await outcome).code).toBe(0);
  };
  whenTestEnds(stop);
  // The server's transport is JSON lines over any two streams, which suits a client as well.
  return { ...(await clientOn(new StdioServerTransport(output, input), options)), stop };
}
