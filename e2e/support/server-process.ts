import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer, type AddressInfo, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inBuild } from '../../scripts/build/root';
import { ServeProcess } from '../../scripts/serve-process';

const UNSET = {
  HOST: '',
  DATABASE_URL: '',
  SANDBOX_DATABASE_URL: '',
  PUBLIC_URL: '',
  REDIS_URL: '',
  container: undefined,
  KUBERNETES_SERVICE_HOST: undefined,
};

/** `entiform serve`, or the command in `args`, as a user runs it, with a data folder of its own. */
export class ServerProcess extends ServeProcess {
  constructor(
    env: NodeJS.ProcessEnv = {},
    args?: string[],
    readonly dataDir = mkdtempSync(join(tmpdir(), 'entiform-e2e-')),
  ) {
    super(inBuild('cli', 'main.js'), { ...process.env, ...UNSET, ...env, ENTIFORM_DATA_DIR: dataDir }, args);
  }

  async restart(signal: NodeJS.Signals = 'SIGINT'): Promise<void> {
    await this.stop(signal);
    await this.start();
  }

  async remove(): Promise<void> {
    await this.stop('SIGINT');
    await rm(this.dataDir, { recursive: true, force: true, maxRetries: 20 });
  }
}

export async function listening(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

export async function freePort(): Promise<number> {
  const probe = createServer();
  const port = await listening(probe);
  await once(probe.close(), 'close');
  return port;
}
