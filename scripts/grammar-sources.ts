/** Which build of each grammar ships. `npm run bench:grammars` measures the choice; docs/grammars.md records it. */
import { packageFile } from '../src/base/installation.js';

/** Where each package of prebuilt grammars keeps one, given the grammar's upstream name. */
const LAYOUTS = {
  'tree-sitter-wasms': (name: string): string => `out/tree-sitter-${name}.wasm`,
  'tree-sitter-wasm': (name: string): string => `out/${name}/tree-sitter-${name}.wasm`,
  '@vscode/tree-sitter-wasm': (name: string): string => `wasm/tree-sitter-${name.replace('_', '-')}.wasm`,
  '@repomix/tree-sitter-wasms': (name: string): string => `out/tree-sitter-${name}.wasm`,
};

export type GrammarPackage = keyof typeof LAYOUTS;
export const GRAMMAR_PACKAGES = Object.keys(LAYOUTS) as GrammarPackage[];

export const GRAMMAR_SOURCES = {
  python: 'tree-sitter-wasm',
  javascript: 'tree-sitter-wasm',
  typescript: 'tree-sitter-wasm',
  tsx: 'tree-sitter-wasm',
  go: 'tree-sitter-wasm',
  rust: 'tree-sitter-wasm',
  java: 'tree-sitter-wasms',
  kotlin: 'tree-sitter-wasms',
  scala: 'tree-sitter-wasm',
  csharp: 'tree-sitter-wasm',
  c: 'tree-sitter-wasm',
  cpp: '@vscode/tree-sitter-wasm',
  ruby: 'tree-sitter-wasms',
  php: 'tree-sitter-wasm',
  swift: 'tree-sitter-wasms',
  dart: 'tree-sitter-wasm',
  lua: 'tree-sitter-wasm',
  bash: 'tree-sitter-wasm',
  elixir: 'tree-sitter-wasms',
} satisfies Record<string, GrammarPackage>;

export type GrammarName = keyof typeof GRAMMAR_SOURCES;
export const GRAMMAR_NAMES = Object.keys(GRAMMAR_SOURCES) as GrammarName[];

/** The path of a package's build of a grammar. Not every package has every grammar. */
export function grammarFile(grammar: GrammarName, source: GrammarPackage): string {
  const upstreamName = grammar === 'csharp' ? 'c_sharp' : grammar;
  return packageFile(`node_modules/${source}/${LAYOUTS[source](upstreamName)}`);
}
