import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createApiClient, type ApiClient } from '@entiform/api';
import { BUILD_NAME, inRoot } from '../../../scripts/build/root';

/** Bundles the command as a release would, and gives the path to run. */
export function buildServer(): string {
  const build = `${BUILD_NAME}test-server`;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', 'cli', '--if-stale'], {
    cwd: inRoot(),
    env: { ...process.env, ENTIFORM_BUILD: build },
    stdio: 'pipe',
  });
  return inRoot('.cache', 'builds', build, 'cli', 'main.js');
}

/** `entiform serve` with no settings but the given ones. It keeps its port across restarts. */
export class ServerProcess {
  url = '';
  /** Its standard error. */
  log = '';
  #child: ChildProcess | undefined;

  constructor(
    private readonly main: string,
    private readonly settings: Record<string, string>,
  ) {}

  get api(): ApiClient {
    return createApiClient({ origin: this.url });
  }

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  async start(): Promise<this> {
    if (this.#child) return this;
    const env = { PATH: process.env.PATH, ...this.settings, PORT: this.url ? new URL(this.url).port : '0' };
    const child = (this.#child = spawn(process.execPath, [this.main, 'serve'], { env }));
    child.stderr.on('data', (chunk) => (this.log += String(chunk)));
    this.url = await new Promise((resolve, reject) => {
      child.stdout.once('data', (chunk) => resolve(/http:\S+/.exec(String(chunk))?.[0] ?? ''));
      child.once('close', () => {
        this.#child = undefined;
        reject(new Error(`The server did not start:\n${this.log}`));
      });
    });
    return this;
  }

  /** Gives the exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<unknown> {
    return this.#child?.kill(signal) ? (await once(this.#child, 'close'))[0] : undefined;
  }
}
