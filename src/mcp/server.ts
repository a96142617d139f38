import {
  type CallToolResult,
  type InputRequiredResult,
  McpServer,
  type ServerContext,
} from '@modelcontextprotocol/server';
import { errorMessage } from '../base/errors.js';
import { packageManifest } from '../base/installation.js';
import { truncate } from '../base/text.js';
import { progressNotifier } from './progress.js';
import { rootsAsker } from './roots.js';
import type { Session } from './session.js';
import { TOOLS } from './tools.js';

const MAP = { uri: 'optimo://map', mimeType: 'text/toon' };
const LONGEST_ERROR = 2000;
const INSTRUCTIONS =
  'An always current index of this repository. Start each task with one call of context, in place of a search, and open files only for what it lacks. Paths are relative to the root.';
/** Claude Code otherwise hides a tool until the agent searches for it. */
const ALWAYS_LOADED = { 'anthropic/alwaysLoad': true };

export interface Projects {
  /** The server was started in no project, so the host's roots decide. */
  needsRoots: boolean;
  sessionFor(roots: readonly string[]): Session;
}

/** Text alone: some hosts drop the text of a reply that also has `structuredContent`. */
function toolResult(text: string): CallToolResult {
  return { content: [{ type: 'text', text }] };
}

function toolError(error: unknown): CallToolResult {
  return { ...toolResult(truncate(errorMessage(error), LONGEST_ERROR)), isError: true };
}

export function createServer(projects: Projects): McpServer {
  const server = new McpServer({ name: 'optimo', version: packageManifest().version }, { instructions: INSTRUCTIONS });
  const askRoots = rootsAsker(server);
  const serve = async <Result>(
    { mcpReq: request }: ServerContext,
    work: (session: Session) => Promise<Result>,
  ): Promise<Result | InputRequiredResult> => {
    const roots = projects.needsRoots ? await askRoots(request) : [];
    if (!Array.isArray(roots)) return roots;
    const session = projects.sessionFor(roots);
    return session.attend({ signal: request.signal, onProgress: progressNotifier(request) }, () => work(session));
  };

  for (const [name, { description, input, answer }] of Object.entries(TOOLS)) {
    const annotations = { readOnlyHint: true, openWorldHint: false };
    const _meta = name === 'context' ? ALWAYS_LOADED : undefined;
    server.registerTool(name, { description, inputSchema: input, annotations, _meta }, (given, call) =>
      serve(call, async (session) => toolResult(await answer(session.context, given))).catch(toolError),
    );
  }
  const description = "The repository's files, signatures and imports, as context.toon would be now.";
  server.registerResource('map', MAP.uri, { description, mimeType: MAP.mimeType }, (_, call) =>
    serve(call, async (session) => ({ contents: [{ ...MAP, text: await session.map() }] })),
  );
  return server;
}
