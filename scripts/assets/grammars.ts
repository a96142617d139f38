/** Copies the chosen build of each grammar to `dist/grammars/<name>.wasm`. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GRAMMAR_NAMES, GRAMMAR_SOURCES, grammarFile } from '../grammar-sources.js';

export function build(dist: string): void {
  const folder = join(dist, 'grammars');
  mkdirSync(folder, { recursive: true });
  for (const name of GRAMMAR_NAMES) {
    const wasm = readFileSync(grammarFile(name, GRAMMAR_SOURCES[name]));
    const target = join(folder, `${name}.wasm`);
    if (!existsSync(target) || !wasm.equals(readFileSync(target))) writeFileSync(target, wasm);
  }
}
