import { defineConfig } from 'vitest/config';

// Apart from the other tests, because these need redis-server.
export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../../../.cache/vitest-team',
  // These only end a test that hangs; no test measures time.
  test: { testTimeout: 120_000, hookTimeout: 120_000 },
});
