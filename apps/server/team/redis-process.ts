import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';

/** A real Redis on loopback, which keeps its port across restarts. */
export class RedisProcess {
  port = 0;
  #child: ChildProcess | undefined;

  constructor(private readonly args: string[]) {
    if (spawnSync('redis-server', ['--version']).status !== 0) {
      throw new Error('This needs redis-server on the PATH. On Debian: apt-get install redis-server');
    }
  }

  async start(): Promise<void> {
    if (this.#child) return;
    this.port ||= await freePort();
    const child = spawn('redis-server', [...this.args, '--bind', '127.0.0.1', '--port', String(this.port)], {
      cwd: tmpdir(),
    });
    this.#child = child;
    let output = '';
    await new Promise((resolve, reject) => {
      child.stdout.on('data', (chunk) => {
        output += String(chunk);
        if (output.includes('Ready to accept connections')) resolve(undefined);
      });
      child.once('close', () => {
        this.#child = undefined;
        reject(new Error(`Redis did not start:\n${output}`));
      });
    });
  }

  /** Its connections stay open, and nothing answers. */
  freeze(): void {
    this.#child?.kill('SIGSTOP');
  }

  async kill(): Promise<void> {
    if (this.#child?.kill('SIGKILL')) await once(this.#child, 'close');
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
