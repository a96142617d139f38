import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/live/**', 'test/fixtures/**'],
    // Most tests start the real command, which a busy machine can delay a long time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    globalSetup: 'test/support/build.ts',
    // Some grammars must not meet V8's optimising compiler, and on inputs this small none gains from it.
    execArgv: ['--liftoff-only'],
    isolate: false,
    maxWorkers: '100%',
  },
});
