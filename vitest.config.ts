import { defineConfig } from 'vitest/config';
import { compiledSource } from './test/support/compiled.js';

/** Coverage is measured on Vite's own modules, and so is a run that watches the source. */
const usesCompiledSource = process.argv.includes('run') && !process.argv.some((word) => word.startsWith('--coverage'));

export default defineConfig({
  plugins: usesCompiledSource ? [compiledSource] : [],
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/live/**', 'test/fixtures/**'],
    // Some tests start the real command, which a busy machine can delay a long time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    globalSetup: 'test/support/build.ts',
    // Some grammars must not meet V8's optimising compiler, and on inputs this small none gains from it.
    execArgv: ['--liftoff-only'],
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
