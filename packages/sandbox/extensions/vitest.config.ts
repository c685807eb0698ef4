import { defineConfig } from 'vitest/config';

// Apart from the other tests, because these need ENTIFORM_POSTGRES_BIN to name a PostgreSQL with pgvector and PostGIS.
export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../../../.cache/vitest-extensions',
  test: {
    globalSetup: '../../postgres/src/testing/shared-cluster.ts',
    // These only end a test that hangs; no test measures time.
    testTimeout: 120_000,
  },
});
