import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { packageFile } from '../../src/base/installation.js';
import { LANGUAGES } from '../../src/languages/registry.js';
import type { Peers } from '../peers/peers.js';
import { BIN, buildJsonMap } from '../support/optimo.js';
import { scratchCopy } from '../support/scratch.js';

const DEFAULT_BUDGET = 50_000;

export interface Case {
  name: string;
  /** Each tool has a copy of its own, so that none reads another's output. */
  cwd: string;
  command: readonly string[];
  before?(): void;
  /** What an agent would be given to read. */
  output?(stdout: string): string;
}

function floorCommand(node: string): string[] {
  const outfile = packageFile('node_modules/.cache/floor.mjs');
  buildSync({ entryPoints: [packageFile('bench/speed/floor.ts')], outfile, format: 'esm', platform: 'node' });
  const builds = LANGUAGES.flatMap(({ extensions, grammar }) =>
    grammar ? extensions.map((extension) => [extension, packageFile(`dist/grammars/${grammar.wasm}.wasm`)]) : [],
  );
  return [node, outfile, '.', JSON.stringify(Object.fromEntries(builds))];
}

/** In the order in which they run: a warm case follows the cold one that it depends on. */
export function casesFor(root: string, peers: Peers): Case[] {
  const [ours, repomix, codegraph, rtt, aider] = Array.from({ length: 5 }, () => scratchCopy(root)) as [
    string,
    string,
    string,
    string,
    string,
  ];
  const removing = (cwd: string, ...paths: string[]): Pick<Case, 'cwd' | 'before'> => ({
    cwd,
    before: () => paths.forEach((path) => void rmSync(join(cwd, path), { recursive: true, force: true })),
  });
  const optimo = (...args: string[]): string[] => [peers.node, BIN, ...args];
  // A middling source file, whatever the corpus.
  const sources = buildJsonMap(root).files.filter((file) => file.parsed === 'full' && file.symbols.length > 0);
  const typical = sources.toSorted((left, right) => left.tokens - right.tokens)[sources.length >> 1];
  const { path = '', language = '', symbols: [symbol] = [] } = typical ?? {};
  let edits = 0;
  const definition = (): string =>
    ({ python: `def added${edits}(): pass`, go: `func Added${edits}() {}` })[language] ??
    `export function added${edits}() {}`;
  const edit = (): void => {
    edits++;
    appendFileSync(join(ours, path), `\n${definition()}\n`);
  };
  return [
    {
      name: 'optimo cold',
      ...removing(ours, '.optimo', 'context.toon'),
      command: optimo('build'),
      output: () => readFileSync(join(ours, 'context.toon'), 'utf8'),
    },
    {
      name: 'repomix',
      ...removing(repomix, 'out.xml'),
      command: peers.repomix('--compress', '-o', 'out.xml'),
      output: () => readFileSync(join(repomix, 'out.xml'), 'utf8'),
    },
    { name: 'codegraph init', ...removing(codegraph, '.codegraph'), command: peers.codegraph('init') },
    { name: 'rtt', cwd: rtt, command: peers.rtt('index', '--no-cache'), output: (stdout) => stdout },
    {
      name: 'aider',
      ...removing(aider, '.aider.tags.cache.v4'),
      command: peers.aider(aider, DEFAULT_BUDGET),
      output: (stdout) => stdout,
    },
    { name: 'floor', cwd: rtt, command: floorCommand(peers.node) },
    { name: 'optimo unchanged', cwd: ours, command: optimo('build') },
    { name: 'codegraph sync', cwd: codegraph, command: peers.codegraph('sync') },
    { name: 'optimo query', cwd: ours, command: optimo('query', 'symbol', `${path}:${symbol?.name}`) },
    { name: 'codegraph query', cwd: codegraph, command: peers.codegraph('query', symbol?.name ?? '') },
    { name: 'optimo one file', cwd: ours, before: edit, command: optimo('build') },
    { name: 'optimo --version', cwd: ours, command: optimo('--version') },
    { name: 'optimo help', cwd: ours, command: optimo('help') },
    { name: 'node -e 0', cwd: ours, command: [peers.node, '-e', '0'] },
  ];
}
