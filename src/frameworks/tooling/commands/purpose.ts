/** What a command is for, by its name. */
import type { Command } from '../../../model/application.js';

type Purpose = NonNullable<Command['purpose']>;

/** The usual names for each purpose, the likeliest first. Several words are joined by spaces. */
export const USUAL_NAMES: Readonly<Record<Purpose, readonly string[]>> = {
  install: ['setup', 'bootstrap', 'deps', 'install'],
  build: ['build', 'compile', 'all'],
  test: ['test', 'tests', 'test unit', 'unit', 'spec', 'pytest', 'rspec', 'phpunit'],
  lint: ['lint', 'check', 'typecheck', 'type check', 'analyse', 'analyze', 'rubocop', 'format', 'fmt'],
  run: ['dev', 'start dev', 'run', 'serve', 'server', 'start', 'up', 'web'],
  migrate: ['migrate', 'db migrate', 'migrate up', 'migration run', 'migrations run', 'db upgrade', 'db push'],
};

/** The first that a word of the name matches decides, so that `build:test` builds and `test:lint` lints. */
const TELLING_WORDS: readonly [Purpose, RegExp][] = [
  ['build', /^(?:build|compile)\b/],
  ['lint', /\b(?:lint|eslint|typecheck|format|fmt|prettier|clippy|vet|mypy|ruff|phpstan)\b/],
  ['test', /\b(?:tests?|e2e|coverage)\b/],
  ['migrate', /\b(?:migrate|migrations?)\b/],
  ['build', /\bbuild$/],
  ['run', /^(?:dev|start|serve)\b|\b(?:dev|start|serve)$/],
];

export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]+/g, ' ');
}

export function purposeOf(name: string): Purpose | undefined {
  const plain = plainName(name);
  const usual = Object.entries(USUAL_NAMES).find(([, names]) => names.includes(plain));
  return (usual?.[0] as Purpose | undefined) ?? TELLING_WORDS.find(([, words]) => words.test(plain))?.[0];
}
