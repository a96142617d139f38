/**
 * The tests run `src/` as Node's own modules, compiled file by file. Vite would take ten times as long to compile it,
 * and would put a getter behind each use of an import.
 */
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Plugin } from 'vitest/config';
import { packageFile } from '../../src/base/installation.js';

const SOURCE = packageFile('src');
const COMPILED = packageFile('.compiled');
const STAMP = join(COMPILED, 'stamp');
const NEEDED_TO_COMPILE = join('base', 'installation.js');

export async function compileSource(inputsHash: string): Promise<void> {
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputsHash) return;
  rmSync(COMPILED, { recursive: true, force: true });
  const paths = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((path) => /\.tsx?$/.test(path));
  const { build } = await import('esbuild');
  await build({
    entryPoints: paths.map((path) => join(SOURCE, path)),
    outbase: SOURCE,
    outdir: COMPILED,
    format: 'esm',
    target: 'node20.19',
    sourcemap: true,
    sourcesContent: false,
  });
  writeFileSync(STAMP, inputsHash);
}

/** Sends each import of a module in `src/` to its compiled file. */
export const compiledSource: Plugin = {
  name: 'compiled-source',
  enforce: 'pre',
  resolveId(specifier, importer) {
    if (!importer || !specifier.startsWith('.')) return undefined;
    const path = relative(SOURCE, join(importer, '..', specifier));
    return path.startsWith('..') || path === NEEDED_TO_COMPILE ? undefined : join(COMPILED, path);
  },
};
