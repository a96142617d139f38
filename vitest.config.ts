import { defineConfig } from 'vitest/config';

export default defineConfig({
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
    // Keeps the compiled source between runs, by its content.
    experimental: { fsModuleCache: true },
    // Only with `--coverage`. What runs in a child process or in the browser is not seen.
    coverage: {
      include: ['src/**/*.{ts,tsx}'],
      reporter: ['text-summary'],
      reportsDirectory: 'node_modules/.cache/coverage',
    },
  },
});
