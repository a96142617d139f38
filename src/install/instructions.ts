/** The block that tells an agent how to use the map. It is in the agent's context on every turn, so it stays short. */
import { markdownCode } from '../base/markdown.js';
import { findBlock, type Markers, putBlock, removeBlock } from './block.js';
import type { Edit } from './edit.js';
import { LAUNCHER_FILE } from './launcher.js';

export const MARKERS: Markers = { start: '<!-- optimo:start -->', end: '<!-- optimo:end -->' };

/** Codex cuts its instructions off at 32 KiB, so the block goes first in a file that comes near. */
const LONG_FILE_BYTES = 24 * 1024;

export function instructionsFor(map: string): string {
  const run = `node ${LAUNCHER_FILE}`;
  return `## Code map

Read ${markdownCode(map)} before you search or open files. It is a generated map of this project: files, their signatures,
what each imports (\`upstream\`) and what imports it (\`downstream\`). It has no bodies and may leave things out to stay small.

For more, use the \`optimo\` MCP tools, or run \`${run} query <question>\` in the project's folder:

- \`relevant "<task>"\`: where a task most likely belongs
- \`outline <path>\`: every signature of a file or folder
- \`symbol <name> --source\`: one definition
- \`references <name>\`, \`impact <name or path>\`: what a change would affect

After you change files, signatures or imports, run \`${run} build\`. Never edit the map by hand.`;
}

export function blockEdit(body: string, seed?: string): Edit {
  return {
    purpose: 'instructions',
    seed,
    add(text) {
      const place = Buffer.byteLength(text) > LONG_FILE_BYTES && !text.startsWith('---') ? 'first' : 'last';
      return { text: putBlock(text, MARKERS, body, place), receipt: findBlock(text, MARKERS) ? undefined : {} };
    },
    remove: (text) => removeBlock(text, MARKERS),
  };
}
