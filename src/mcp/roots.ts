/** Asks the host for the folders that the user has open. */
import { fileURLToPath } from 'node:url';
import {
  CLIENT_CAPABILITIES_META_KEY,
  type ClientCapabilities,
  type InputRequiredResult,
  inputRequired,
  inputResponse,
  type McpServer,
  type Root,
  type ServerContext,
} from '@modelcontextprotocol/server';

const PATIENCE_MS = 5000;
const QUESTION = 'roots';

/** Gives the folders, or a result that asks for them, after which the host makes its request again. */
export type RootsAsker = (request: ServerContext['mcpReq']) => Promise<string[] | InputRequiredResult>;

function foldersOf(roots: readonly Root[]): string[] {
  return roots.flatMap(({ uri }) => {
    try {
      return [fileURLToPath(uri)];
    } catch {
      return [];
    }
  });
}

/** Asks on every request, since the newest protocol has no word for a change of roots. */
export function rootsAsker({ server }: McpServer): RootsAsker {
  let isUnanswering = false;
  return async ({ envelope, inputResponses, send, signal }) => {
    // From 2026-07-28 each request carries the host's capabilities, and a server sends no requests of its own.
    const declared = (envelope as Record<string, ClientCapabilities> | undefined)?.[CLIENT_CAPABILITIES_META_KEY];
    if (declared?.roots) {
      if (!inputResponses) return inputRequired({ inputRequests: { [QUESTION]: inputRequired.listRoots() } });
      const response = inputResponse(inputResponses, QUESTION);
      return response.kind === 'roots' ? foldersOf(response.roots) : [];
    }
    if (declared || isUnanswering || !server.getClientCapabilities()?.roots) return [];
    try {
      return foldersOf((await send({ method: 'roots/list' }, { timeout: PATIENCE_MS, signal })).roots);
    } catch {
      isUnanswering = !signal.aborted;
      return [];
    }
  };
}
