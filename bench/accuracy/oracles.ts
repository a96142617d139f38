import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runProgram } from '../support/run.js';

/**
 * A program in `oracles/<name>/` that shares no code with optimo. It gets the root as its argument and the paths
 * to read on standard input, runs in its own `tools` folder, and prints what `answer.ts` describes.
 */
export interface OracleProgram {
  title: string;
  extensions: readonly string[];
  setUp?(source: string, tools: string): void;
  command(source: string, tools: string): [program: string, ...args: string[]];
}

/** One that gives definitions and edges. */
export interface Oracle extends OracleProgram {
  /** Whether it knows every definition, so that any other is wrong and precision means something. */
  complete: boolean;
  /** The least share of definitions to find, and the least edge recall and precision, in percent. */
  targets: { definitions: number; edges?: number };
}

export const ORACLES = {
  python: {
    title: "Python's ast",
    extensions: ['.py', '.pyi'],
    complete: true,
    targets: { definitions: 99.5, edges: 99 },
    command: (source) => ['python3', '-I', join(source, 'main.py')],
  },
  typescript: {
    title: 'the TypeScript 5 compiler',
    extensions: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.vue', '.svelte', '.astro'],
    complete: true,
    targets: { definitions: 99.5, edges: 99 },
    setUp(_source, tools) {
      // Without a manifest here, npm would install into the project above.
      writeFileSync(join(tools, 'package.json'), '{ "private": true }\n');
      runProgram('npm', ['install', '--prefix', tools, '--no-audit', '--ignore-scripts', 'typescript@5.9.3']);
    },
    command: (source) => [process.execPath, join(source, 'main.mjs')],
  },
  go: {
    title: 'go/types',
    extensions: ['.go'],
    complete: true,
    targets: { definitions: 99.5, edges: 99 },
    setUp: (source, tools) =>
      runProgram('go', ['build', '-buildvcs=false', '-o', join(tools, 'oracle')], { cwd: source }),
    command: (_source, tools) => [join(tools, 'oracle')],
  },
  rust: {
    title: 'syn',
    extensions: ['.rs'],
    complete: true,
    targets: { definitions: 99 },
    setUp(source, tools) {
      // Built from a copy, as Cargo writes its lock file beside the manifest.
      cpSync(source, tools, { recursive: true });
      runProgram('cargo', ['build', '--quiet', '--target-dir', 'target'], { cwd: tools });
    },
    command: (_source, tools) => [join(tools, 'target/debug/oracle')],
  },
  java: {
    title: 'javac',
    extensions: ['.java'],
    complete: true,
    targets: { definitions: 99, edges: 97 },
    command: (source) => ['java', '-Xss16m', '-XX:TieredStopAtLevel=1', join(source, 'Main.java')],
  },
  ruby: {
    title: 'Ripper',
    extensions: ['.rb'],
    complete: true,
    targets: { definitions: 99 },
    command: (source) => ['ruby', '-Eutf-8', join(source, 'main.rb')],
  },
  php: {
    title: "PHP's tokenizer",
    extensions: ['.php'],
    complete: true,
    targets: { definitions: 99 },
    command: (source) => ['php', join(source, 'main.php')],
  },
  ctags: {
    title: 'Universal Ctags',
    extensions: '.c .h .cc .cpp .cxx .hh .hpp .hxx .cs .kt .kts .lua .sh .bash .ex .exs'.split(' '),
    complete: false,
    targets: { definitions: 97 },
    command: (source) => [process.execPath, join(source, 'main.mjs')],
  },
} satisfies Record<string, Oracle>;

export type OracleName = keyof typeof ORACLES;

export function isOracleName(name: string): name is OracleName {
  return Object.hasOwn(ORACLES, name);
}

const PYTEST: OracleProgram = {
  title: 'execution',
  extensions: ['.py'],
  command: (source) => ['python3', '-B', '-E', join(source, 'main.py')],
};

export const PROGRAMS = { ...ORACLES, pytest: PYTEST };

export type ProgramName = keyof typeof PROGRAMS;

export interface CallOracle {
  title: string;
  program: ProgramName;
  flags: readonly string[];
  /** The least share of calls to find for certain, in percent. */
  certainRecall: number;
}

export const CALL_ORACLES: Partial<Record<OracleName, CallOracle>> = {
  python: { title: PYTEST.title, program: 'pytest', flags: [], certainRecall: 90 },
  typescript: { title: ORACLES.typescript.title, program: 'typescript', flags: ['--calls'], certainRecall: 92 },
  go: { title: ORACLES.go.title, program: 'go', flags: ['--calls'], certainRecall: 99 },
  java: { title: ORACLES.java.title, program: 'java', flags: ['--calls'], certainRecall: 99 },
  rust: { title: 'rust-analyzer', program: 'rust', flags: ['--calls'], certainRecall: 60 },
};
