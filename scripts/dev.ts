import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { BUILD_NAME, inRoot } from './build/root';

// Vite serves the app with hot reload and passes /api on to the server, which restarts when its sources change.

const apiPort = process.env.API_PORT ?? '4781';
const api = spawn(
  process.execPath,
  [
    fileURLToPath(import.meta.resolve('tsx/cli')),
    'watch',
    '--clear-screen=false',
    inRoot('apps/cli/src/main.ts'),
    'serve',
    '--port',
    apiPort,
  ],
  { stdio: ['ignore', 'ignore', 'inherit'], env: { ENTIFORM_DATA_DIR: inRoot('.data'), ...process.env } },
);
const apiEnded = once(api, 'exit');
for (const signal of ['SIGINT', 'SIGTERM', 'exit']) process.on(signal, () => api.kill('SIGTERM'));

const web = await createServer({
  root: inRoot('apps/web'),
  clearScreen: false,
  cacheDir: inRoot('.cache', 'vite', BUILD_NAME || 'default'),
  server: {
    host: '127.0.0.1',
    port: Number(process.env.PORT ?? 5173),
    proxy: { '/api': { target: `http://127.0.0.1:${apiPort}`, ws: true } },
  },
});
await web.listen();
web.printUrls();
await apiEnded;
await web.close();
