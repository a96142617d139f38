import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { memoize } from '../../base/collections.js';
import { errorCode, errorMessage } from '../../base/errors.js';
import { createServer, type Projects } from '../../mcp/server.js';
import { createSession } from '../../mcp/session.js';
import { findRoot } from '../../scan/root.js';
import type { Invocation } from '../command.js';
import { isInProject, isMarked, namedPath, rootAmong } from './project.js';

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

export async function run({ globals, terminal, openWorkspace }: Invocation): Promise<void> {
  // A cancelled call also ends the work that began unasked, which is nothing to warn of.
  const warn = (error: unknown): void => {
    if ((error as Error | undefined)?.name !== 'AbortError') terminal.warn(errorMessage(error));
  };
  const start = process.cwd();
  const path = namedPath(globals.path);
  const sessionAt = memoize((root: string) => createSession(() => openWorkspace({ root })));
  const needsRoots = path === undefined && !isInProject(start);
  const projects: Projects = {
    needsRoots,
    sessionFor: (roots) => sessionAt(needsRoots ? rootAmong(roots, start) : findRoot(start, path)),
  };
  /** Only a folder that is plainly a project is indexed before a tool is called. */
  const warmUp = async (): Promise<void> => {
    if (!needsRoots && isMarked(findRoot(start, path))) await projects.sessionFor([]).context();
  };
  let warming: NodeJS.Timeout | undefined;
  const gone = hostGone();
  const connection = serveStdio(
    () => {
      warming ??= setTimeout(() => warmUp().catch(warn), WARM_AFTER_MS);
      return createServer(projects);
    },
    { onerror: warn },
  );
  if (process.stdin.isTTY) terminal.note('Waiting for an MCP host on stdin. Press Ctrl-C to stop.');
  await gone;
  clearTimeout(warming);
  await connection.close();
  process.stdin.destroy();
}
