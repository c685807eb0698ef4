import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

// The main journey as teammates arrive: in Firefox, and over plain HTTP on a name that is not this machine's own. Such a
// page is no secure context, so it has no service worker, clipboard or `crypto.subtle`.

const HOST = 'design.test';

export default defineConfig<object, { host: string }>({
  ...base,
  testDir: '.',
  outputDir: `../../${base.outputDir}-elsewhere`,
  testMatch: 'new-user.spec.ts',
  globalSetup: ['../support/server-build.ts', '../support/browser.ts'],
  projects: [
    {
      name: 'Firefox',
      // Playwright drives a stock Firefox over WebDriver BiDi. From 1.65 on it needs a command that Firefox 153 lacks.
      use: {
        browserName: 'firefox',
        channel: 'moz-firefox',
        launchOptions: { executablePath: process.env.ENTIFORM_FIREFOX ?? '/usr/bin/firefox-esr' },
      },
    },
    {
      name: 'plain HTTP',
      use: {
        host: HOST,
        launchOptions: {
          ...base.use?.launchOptions,
          args: [`--host-resolver-rules=MAP ${HOST} 127.0.0.1`, '--no-proxy-server'],
        },
      },
    },
  ],
});
