import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/live/*.test.ts'], testTimeout: 1_200_000, fileParallelism: false },
});
