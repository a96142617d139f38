/** The block that tells an agent how to use optimo. It is in the agent's context on every turn, so it stays short. */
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

Start a task with one call, in place of your first searches: the \`optimo\` MCP tool \`context\`, or in the project's folder

    ${run} query context "<what is to change, in the words and names that you would search for>"

It ranks the files and gives their matching lines, each under its signature. Where \`uses\` says that all are shown, a search
would find no more. Read further only for what the reply lacks.

Other questions, through the same tools or \`query\`:

- \`references <name>\`, \`impact <name or path> --tests\`, \`review\`: what a change affects, and what it has missed
- \`routes [text or URL]\`, \`models [name]\`, \`env [name]\`, \`commands\`

To find your way in a project that is new to you, read ${markdownCode(map)}, its generated map. After you change files, signatures
or imports, run \`${run} build\`; never edit the map by hand.`;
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
