import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareText } from '../../src/base/collections.js';
import { realLocation, writeAtomically } from '../../src/base/files.js';
import { childOf, extensionOf } from '../../src/base/paths.js';
import { CORPORA_FOLDER } from '../corpora.js';
import { runProgram } from '../support/run.js';
import type { FileAnswer } from './answer.js';
import { type OracleProgram, PROGRAMS, type ProgramName } from './oracles.js';

const SOURCES = fileURLToPath(new URL('oracles/', import.meta.url));
const UNREAD_FOLDERS = new Set(['.git', '.optimo', '__pycache__', 'node_modules']);

/** The judge lists files by itself, so that one which optimo's scan loses is noticed. */
function listFiles(root: string): string[] {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      if (entry.isFile()) files.push(childOf(folder, entry.name));
      else if (entry.isDirectory() && !UNREAD_FOLDERS.has(entry.name)) folders.push(childOf(folder, entry.name));
    }
  }
  return files.sort(compareText);
}

function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

/** The same wherever the folder lies and whenever it was written. */
function contentDigest(folder: string, paths: readonly string[]): string {
  return digest(JSON.stringify(paths.map((path) => [path, digest(readFileSync(join(folder, path)))])));
}

/** Runs the oracle's set-up when its source has changed since the last one. */
function prepare(oracle: OracleProgram, source: string, tools: string, version: string): void {
  const stamp = join(tools, 'version');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === version) return;
  mkdirSync(tools, { recursive: true });
  oracle.setUp?.(source, tools);
  writeFileSync(stamp, version);
}

/** Beside the corpora, so that checkouts which link to one folder of corpora also share the answers. */
function workFolder(): string {
  return join(dirname(realLocation(CORPORA_FOLDER)), 'oracles');
}

/** What an oracle says of each of its files under `folder`. Kept until the oracle's source or one of the files changes. */
export function askOracle(name: ProgramName, folder: string, flags: readonly string[] = []): FileAnswer[] {
  const oracle: OracleProgram = PROGRAMS[name];
  const root = realpathSync(folder);
  const source = join(SOURCES, name);
  const version = contentDigest(source, listFiles(source));
  const files = listFiles(root);
  const paths = files.filter((path) => oracle.extensions.includes(extensionOf(path)));
  if (paths.length === 0) return [];

  const key = digest(JSON.stringify([version, flags, contentDigest(root, files)]));
  const kept = join(workFolder(), 'answers', `${name}-${key}.jsonl`);
  if (!existsSync(kept)) {
    const tools = join(workFolder(), name);
    prepare(oracle, source, tools, version);
    const [program, ...args] = oracle.command(source, tools);
    writeAtomically(kept, runProgram(program, [...args, root, ...flags], { cwd: tools, input: paths.join('\n') }));
  }
  const lines = readFileSync(kept, 'utf8').split('\n');
  return lines.filter((line) => line !== '').map((line) => JSON.parse(line));
}
