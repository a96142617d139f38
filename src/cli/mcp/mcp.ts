import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { errorCode, errorMessage } from '../../base/errors.js';
import { createServer } from '../../mcp/server.js';
import { createSession, type Session } from '../../mcp/session.js';
import { CONFIG_FILE, DEFAULT_SETTINGS } from '../../workspace/config.js';
import type { Invocation } from '../command.js';

/** Long enough for a host to finish its handshake and list the tools. */
const WARM_AFTER_MS = 500;
const HOST_CHECK_MS = 1000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

/** A killed host closes stdin, unless one of its other children holds the pipe too. So its process is watched as well. */
async function hostGone(): Promise<void> {
  const host = process.ppid;
  let timer: NodeJS.Timeout | undefined;
  await new Promise<void>((resolve) => {
    process.stdin.once('end', resolve).once('close', resolve);
    timer = setInterval(() => {
      if (process.ppid !== host || !isRunning(host)) resolve();
    }, HOST_CHECK_MS);
  });
  clearInterval(timer);
}

/** Hosts start servers in any folder, so only one that is plainly a project is indexed before a tool is called. */
async function warmUp(invocation: Invocation, session: Session): Promise<void> {
  const isMarked = (name: string): boolean => existsSync(join(invocation.root, name));
  if (['.git', CONFIG_FILE, DEFAULT_SETTINGS.output].some(isMarked)) await session.context();
}

export async function run(invocation: Invocation): Promise<void> {
  const { terminal } = invocation;
  const warn = (error: unknown): void => terminal.warn(errorMessage(error));
  const session = createSession(() => invocation.openWorkspace());
  let warming: NodeJS.Timeout | undefined;
  const gone = hostGone();
  const connection = serveStdio(
    () => {
      warming ??= setTimeout(() => warmUp(invocation, session).catch(warn), WARM_AFTER_MS);
      return createServer(session);
    },
    { onerror: warn },
  );
  if (process.stdin.isTTY) terminal.note('Waiting for an MCP host on stdin. Press Ctrl-C to stop.');
  await gone;
  clearTimeout(warming);
  await connection.close();
  process.stdin.destroy();
}
