import { fileURLToPath } from 'node:url';
import type { ParseQuality } from '../../src/model/facts.js';
import type { SkippedFile } from '../../src/model/repository.js';
import type { CodeSymbol } from '../../src/model/symbols.js';
import { runProgram } from './run.js';

export const BIN = fileURLToPath(new URL('../../bin/optimo.js', import.meta.url));

/** One file in the output of `optimo build --format json`. */
export interface MappedFile {
  path: string;
  language: string;
  parsed: ParseQuality;
  tokens: number;
  about?: string;
  upstream: string[];
  downstream: string[];
  external: string[];
  unresolved: string[];
  symbols: CodeSymbol[];
}

export interface JsonMap {
  project: string;
  files: MappedFile[];
  skipped: SkippedFile[];
}

/** Runs the built command on `root` and gives what it printed. */
export function runOptimo(root: string, args: readonly string[]): string {
  return runProgram(process.execPath, [BIN, '--path', root, ...args]);
}

/** The complete index of `root` from a cold build, which writes nothing there. */
export function buildJsonMap(root: string): JsonMap {
  return JSON.parse(runOptimo(root, ['build', '--format', 'json', '--output', '-', '--no-cache']));
}
