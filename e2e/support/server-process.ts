import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inBuild } from '../../scripts/build/root';

type Ending = 'SIGINT' | 'SIGKILL';

const UNSET = { HOST: '', DATABASE_URL: '', SANDBOX_DATABASE_URL: '', PUBLIC_URL: '', REDIS_URL: '' };

/** `entiform serve` as a user runs it, with a data folder of its own. It keeps its port across restarts. */
export class ServerProcess {
  url = '';
  readonly dataDir = mkdtempSync(join(tmpdir(), 'entiform-e2e-'));
  /** All that it has printed. */
  output = '';
  #child: ChildProcess | undefined;

  constructor(private readonly env: NodeJS.ProcessEnv = {}) {}

  async start(): Promise<void> {
    if (this.#child) return;
    const port = this.url ? new URL(this.url).port : '0';
    const args = [inBuild('cli', 'main.js'), 'serve', '--port', port, '--data-dir', this.dataDir];
    const child = spawn(process.execPath, args, { env: { ...process.env, ...UNSET, ...this.env } });
    this.#child = child;
    this.url = await new Promise((resolve, reject) => {
      child.stderr.on('data', (chunk) => (this.output += String(chunk)));
      child.stdout.on('data', (chunk) => {
        this.output += String(chunk);
        const url = /http:\S+/.exec(String(chunk));
        if (url) resolve(url[0]);
      });
      child.once('close', () => {
        this.#child = undefined;
        reject(new Error(`The server did not start:\n${this.output}`));
      });
    });
  }

  /** SIGINT is Ctrl-C; SIGKILL is a crash. */
  async stop(signal: Ending = 'SIGINT'): Promise<void> {
    if (this.#child?.kill(signal)) await once(this.#child, 'close');
  }

  async restart(signal?: Ending): Promise<void> {
    await this.stop(signal);
    await this.start();
  }

  async remove(): Promise<void> {
    await this.stop();
    await rm(this.dataDir, { recursive: true, force: true, maxRetries: 20 });
  }
}
