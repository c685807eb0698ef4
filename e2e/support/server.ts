import { test as base } from '@playwright/test';
import { ServerProcess } from './server-process';

/** Gives each worker a server, and points `baseURL` at it. A test may stop it; the next one finds it running. */
export const test = base.extend<object, { server: ServerProcess }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, provide) => {
      const server = new ServerProcess();
      await provide(server);
      await server.remove();
    },
    { scope: 'worker' },
  ],
  baseURL: async ({ server }, provide) => {
    await server.start();
    await provide(server.url);
  },
});
