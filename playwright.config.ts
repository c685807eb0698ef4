import { defineConfig } from '@playwright/test';
import { BUILD_NAME } from './scripts/build/root';

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${BUILD_NAME || 'default'}`,
  testMatch: process.env.ENTIFORM_SCHEMAS ? 'journey/real-schemas.ts' : '**/*.spec.ts',
  globalSetup: ['./e2e/support/server-build.ts', './e2e/support/browser.ts'],
  forbidOnly: Boolean(process.env.CI),
  // Each has a server and a browser of its own.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    // Filling its cache would slow every test. The journey and the offline tests let it run.
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    // Workers read this file after the global set-up has found the browser.
    launchOptions: { executablePath: process.env.ENTIFORM_BROWSER },
  },
});
