import { type CallToolResult, McpServer } from '@modelcontextprotocol/server';
import { errorMessage } from '../base/errors.js';
import { packageManifest } from '../base/installation.js';
import { truncate } from '../base/text.js';
import type { Session } from './session.js';
import { TOOLS } from './tools.js';

const MAP = { uri: 'optimo://map', mimeType: 'text/toon' };
const LONGEST_ERROR = 2000;
const INSTRUCTIONS =
  'An always current index of this repository. Prefer it to reading or grepping whole files. Paths are relative to the root.';

/** Text alone: some hosts drop the text of a reply that also has `structuredContent`. */
async function toolResult(answer: Promise<string>): Promise<CallToolResult> {
  try {
    return { content: [{ type: 'text', text: await answer }] };
  } catch (error) {
    return { content: [{ type: 'text', text: truncate(errorMessage(error), LONGEST_ERROR) }], isError: true };
  }
}

export function createServer(session: Session): McpServer {
  const server = new McpServer({ name: 'optimo', version: packageManifest().version }, { instructions: INSTRUCTIONS });
  for (const [name, { description, input, answer }] of Object.entries(TOOLS)) {
    const annotations = { readOnlyHint: true, openWorldHint: false };
    server.registerTool(name, { description, inputSchema: input, annotations }, (given) =>
      toolResult(answer(session, given)),
    );
  }
  const description = "The repository's files, signatures and imports, as context.toon would be now.";
  server.registerResource('map', MAP.uri, { description, mimeType: MAP.mimeType }, async () => ({
    contents: [{ ...MAP, text: await session.map() }],
  }));
  return server;
}
