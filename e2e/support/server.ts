import { test as base } from '@playwright/test';
import { freePort, ServerProcess } from './server-process';

/** Gives each worker a server, and points `baseURL` at it. A test may stop it; the next one finds it running. */
export const test = base.extend<object, { server: ServerProcess; host?: string }>({
  /** The name by which the browser knows the server, where that is not its address. */
  host: [undefined, { scope: 'worker', option: true }],
  server: [
    async ({ host }, provide) => {
      const port = host && (await freePort());
      const server = new ServerProcess(host ? { PUBLIC_URL: `http://${host}:${port}` } : {});
      if (host) server.url = `http://127.0.0.1:${port}`;
      await provide(server);
      await server.remove();
    },
    { scope: 'worker' },
  ],
  baseURL: async ({ server, host }, provide) => {
    await server.start();
    await provide(host ? server.url.replace('127.0.0.1', host) : server.url);
  },
});
