import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{apps,packages}/*/test/**/*.test.{ts,tsx}', 'proof/test/**/*.test.ts'],
    globalSetup: 'packages/postgres/src/testing/shared-cluster.ts',
    // The default leaves a core idle. The tests share one cluster, which has only so many connections.
    maxWorkers: Math.min(6, availableParallelism()),
    // These only end a test that hangs; no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
