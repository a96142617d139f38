import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { GrammarName } from '../../scripts/grammar-sources.js';
import { type CorpusName, corpus, filesBelow } from '../corpora.js';

const MAX_FILES = 150;
const MAX_FILE_BYTES = 30_000;

const CORPORA: Record<GrammarName, [name: CorpusName, files: RegExp]> = {
  python: ['django', /\.py$/],
  javascript: ['three', /\.js$/],
  typescript: ['rxjs', /\.ts$/],
  tsx: ['tsx', /\.tsx$/],
  go: ['go-tools', /^(?!.*testdata\/).*\.go$/],
  rust: ['tokio', /\.rs$/],
  java: ['jdk', /\.java$/],
  kotlin: ['kotlin', /\.kt$/],
  scala: ['scala', /\.scala$/],
  csharp: ['csharp', /\.cs$/],
  c: ['c', /\.[ch]$/],
  cpp: ['cpp', /\.(cpp|h)$/],
  ruby: ['activerecord', /\.rb$/],
  php: ['symfony-console', /\.php$/],
  swift: ['swift', /\.swift$/],
  dart: ['dart', /\.dart$/],
  lua: ['lua', /\.lua$/],
  bash: ['bash', /\.sh$/],
  elixir: ['elixir', /\.exs?$/],
};

/** The text of a bounded number of a language's files, spread evenly over its corpus. */
export function sampleFiles(grammar: GrammarName): string[] {
  const [name, files] = CORPORA[grammar];
  const root = corpus(name);
  const paths = filesBelow(root)
    .filter((path) => files.test(path))
    .map((path) => join(root, path))
    .filter((path) => statSync(path).size <= MAX_FILE_BYTES);
  const slot = (index: number): number => Math.floor((index * MAX_FILES) / paths.length);
  return paths.filter((_, index) => slot(index) !== slot(index - 1)).map((path) => readFileSync(path, 'utf8'));
}
