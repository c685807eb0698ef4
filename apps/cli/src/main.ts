import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };
import { runCli } from './cli';

// `entiform export ... | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// The bundle is dist/cli/main.js.
const built = fileURLToPath(new URL('../web', import.meta.url));
const webRoot = existsSync(built) ? built : undefined;
process.exitCode = await runCli(process.argv.slice(2), { version: manifest.version, webRoot });
