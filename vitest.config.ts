import { defineConfig } from 'vitest/config';
import { compiledSource } from './test/support/compiled.js';
import { ProcessesFirst } from './test/support/order.js';

/** Coverage is measured on Vite's own modules, and so is a run that watches the source. */
const usesCompiledSource = process.argv.includes('run') && !process.argv.some((word) => word.startsWith('--coverage'));

const V8_FLAGS = [
  // Some grammars must not meet V8's optimising compiler, and on inputs this small none gains from it.
  '--liftoff-only',
  // The tests run much code briefly, so V8 is told to compile less, and only once.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=600000'] : []),
  '--no-turbo-inlining',
  '--no-regexp-tier-up',
  '--no-flush-bytecode',
  // Every core has a worker already.
  '--single-threaded-gc',
  '--min-semi-space-size=16',
];

export default defineConfig({
  plugins: usesCompiledSource ? [compiledSource] : [],
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/live/**', 'test/fixtures/**'],
    // Some tests start the real command, which a busy machine can delay a long time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    globalSetup: 'test/support/build.ts',
    execArgv: V8_FLAGS,
    sequence: { sequencer: ProcessesFirst },
    isolate: false,
    maxWorkers: '100%',
    server: { deps: { external: [/\/\.compiled\//] } },
    // Only with `--coverage`. What runs in a child process or in the browser is not seen.
    coverage: {
      include: ['src/**/*.{ts,tsx}'],
      reporter: ['text-summary'],
      reportsDirectory: 'node_modules/.cache/coverage',
    },
  },
});
