import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';

/** A built `entiform serve` or `open`, for tests and benchmarks. It keeps its port across restarts. */
export class ServeProcess {
  url = '';
  /** Its standard error. */
  log = '';
  #child: ChildProcess | undefined;

  constructor(
    private readonly main: string,
    private readonly env: NodeJS.ProcessEnv,
    private readonly args = ['serve'],
  ) {}

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  async start(): Promise<this> {
    if (this.#child) return this;
    // `open` sees to its port itself.
    const port = this.args[0] === 'open' ? '' : this.url ? new URL(this.url).port : '0';
    const env = { ...this.env, PORT: port };
    const child = (this.#child = spawn(process.execPath, [this.main, ...this.args], { env }));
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

  /** Gives the exit code. SIGINT is Ctrl-C; SIGKILL is a crash. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<unknown> {
    return this.#child?.kill(signal) ? (await once(this.#child, 'close'))[0] : undefined;
  }
}
