/** The MCP server's entry in an agent's settings. */
import { isDeepStrictEqual } from 'node:util';
import { parse, TomlError } from 'smol-toml';
import { OptimoError } from '../base/errors.js';
import { findBlock, type Markers, putBlock, removeBlock } from './block.js';
import type { Edit } from './edit.js';
import { addJsonEntry, readJsonEntry, removeJsonEntry } from './json-entry.js';
import { LAUNCHER_FILE } from './launcher.js';

/** For a host that starts servers in the project's folder. */
export const FROM_ROOT = [LAUNCHER_FILE, 'mcp'];

/** For a host that starts them in whichever subfolder the user started it in. */
export const FROM_ANY_FOLDER = [
  '-e',
  `let d=process.cwd(),f;while(!fs.existsSync(f=path.join(d,'${LAUNCHER_FILE}'))&&d!=(d=path.dirname(d)));import(url.pathToFileURL(f))`,
  'optimo',
  'mcp',
];

const PURPOSE = 'MCP server';
const TOML_MARKERS: Markers = { start: '# optimo:start', end: '# optimo:end' };

function isOurs(entry: unknown): boolean {
  return JSON.stringify(entry ?? null).includes(LAUNCHER_FILE);
}

function takenError(): OptimoError {
  return new OptimoError('it has an "optimo" server of your own. Remove or rename that to let optimo add its entry.');
}

/** An entry of ours is never rewritten, so what the user adds to it stays. */
export function jsonServer(parent: string, args: readonly string[], more: object = {}): Edit {
  const place = { parent, key: 'optimo' };
  return {
    purpose: PURPOSE,
    seed: '{}\n',
    add(text) {
      const entry = readJsonEntry(text, place);
      if (entry === undefined) return addJsonEntry(text, place, { ...more, command: 'node', args });
      if (isOurs(entry)) return { text };
      throw takenError();
    },
    remove: (text, receipt) =>
      text.includes(LAUNCHER_FILE) && isOurs(readJsonEntry(text, place)) ? removeJsonEntry(text, place, receipt) : text,
  };
}

function readToml(text: string): { entry: unknown; rest: object } {
  try {
    const { mcp_servers: servers, ...others } = parse(text, { integersAsBigInt: 'asNeeded' });
    const { optimo: entry, ...otherServers } = (servers ?? {}) as Record<string, unknown>;
    return { entry, rest: [others, otherServers] };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new OptimoError(`line ${error.line} is not valid TOML. Fix it and run this again.`);
  }
}

/** Guards against what a block of lines cannot see, such as an inline table or a key that strayed between the markers. */
function keepingTheRest(text: string, edited: string, complaint: string): string {
  const { rest } = readToml(text);
  try {
    if (isDeepStrictEqual(readToml(edited).rest, rest)) return edited;
  } catch {
    // The complaint below names the cause better than the parser could.
  }
  throw new OptimoError(complaint);
}

export function tomlServer(args: readonly string[]): Edit {
  const table = `[mcp_servers.optimo]\ncommand = "node"\nargs = [${args.map((arg) => JSON.stringify(arg)).join(', ')}]`;
  return {
    purpose: PURPOSE,
    add(text) {
      const { entry } = readToml(text);
      if (findBlock(text, TOML_MARKERS) || isOurs(entry)) return { text };
      if (entry !== undefined) throw takenError();
      const complaint = '"mcp_servers" cannot take another table. Write each server as [mcp_servers.<name>].';
      return { text: keepingTheRest(text, putBlock(text, TOML_MARKERS, table), complaint), receipt: {} };
    },
    remove(text) {
      const rest = removeBlock(text, TOML_MARKERS);
      const complaint = "settings of yours are mixed with optimo's block. Delete [mcp_servers.optimo] by hand.";
      return rest === text ? text : keepingTheRest(text, rest, complaint);
    },
  };
}
