import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareText } from '../../src/base/collections.js';
import { writeAtomically } from '../../src/base/files.js';
import { childOf, extensionOf } from '../../src/base/paths.js';
import { runProgram } from '../support/run.js';
import type { Call, FileAnswer } from './answer.js';
import { ORACLES, type Oracle, type OracleName } from './oracles.js';

const SOURCES = fileURLToPath(new URL('oracles/', import.meta.url));
const WORK = fileURLToPath(new URL('../.work/oracles/', import.meta.url));
const UNREAD_FOLDERS = new Set(['.git', 'node_modules']);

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

function digest(parts: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

/** Runs the oracle's set-up when its source has changed since the last one. */
function prepare(oracle: Oracle, source: string, tools: string, version: string): void {
  const stamp = join(tools, 'version');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === version) return;
  mkdirSync(tools, { recursive: true });
  oracle.setUp?.(source, tools);
  writeFileSync(stamp, version);
}

/** What an oracle says of each of its files under `folder`. Kept until the oracle's source or one of the files changes. */
export function askOracle(name: OracleName, folder: string, flags: readonly string[] = []): FileAnswer[] {
  const oracle: Oracle = ORACLES[name];
  const root = realpathSync(folder);
  const source = join(SOURCES, name);
  const version = digest(listFiles(source).map((path) => readFileSync(join(source, path), 'utf8')));
  const files = listFiles(root);
  const paths = files.filter((path) => oracle.extensions.includes(extensionOf(path)));
  if (paths.length === 0) return [];

  const times = files.map((path) => String(statSync(join(root, path)).mtimeMs));
  const kept = join(WORK, 'answers', `${name}-${digest([version, root, ...flags, ...paths, ...times])}.jsonl`);
  if (!existsSync(kept)) {
    const tools = join(WORK, name);
    prepare(oracle, source, tools, version);
    const [program, ...args] = oracle.command(source, tools);
    writeAtomically(kept, runProgram(program, [...args, root, ...flags], { cwd: tools, input: paths.join('\n') }));
  }
  const lines = readFileSync(kept, 'utf8').split('\n');
  return lines.filter((line) => line !== '').map((line) => JSON.parse(line));
}

export interface ResolvedCall extends Call {
  /** The file that makes the call. */
  path: string;
}

export interface CallGraph {
  /** The files whose calls the compiler resolved. It says nothing of calls made elsewhere. */
  files: Set<string>;
  calls: ResolvedCall[];
}

export function resolvedCalls(name: 'typescript' | 'go', root: string): CallGraph {
  const answers = askOracle(name, root, ['--calls']).filter((answer) => answer.calls);
  return {
    files: new Set(answers.map((answer) => answer.path)),
    calls: answers.flatMap(({ path, calls }) => (calls ?? []).map((call) => ({ path, ...call }))),
  };
}
