import { Pool, TimeoutError } from 'tarn';
import { JobError, type Host } from './job';
import { runJob, type InputOf, type JobName, type ResultOf } from './jobs';
import { Thread } from './thread';

/** About 60 entities. A job on less is over sooner than a thread starts. */
export const LARGE_BYTES = 128 * 1024;

const THREADS = 2;
/** A thread gives its memory back by ending. */
const IDLE_MS = 30_000;
const WAIT_MS = 120_000;
/** Each holds its diagram's bytes meanwhile. */
const MAX_WAITING = 32;
/** Enough for 5,000 entities. */
const MIN_HEAP_MEGABYTES = 512;

const BUSY = 'The server is busy with other large diagrams. Try again shortly.';

/** Runs jobs on large diagrams in worker threads, and those on small ones here. */
export class Workers {
  readonly #threads = new Set<Thread>();
  readonly #brief = this.#pool();
  /** A fill can take minutes, and no diagram should wait for it to open. */
  readonly #sandbox = this.#pool();
  #stopped = false;

  /** `heapMegabytes` is for each thread; 0 leaves it to Node. */
  constructor(private readonly heapMegabytes: number) {}

  async run<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    host: Host = {},
  ): Promise<ResultOf<Name>> {
    return (await (bytesIn(input) < LARGE_BYTES
      ? runJob(name, input, host)
      : this.runInThread(name, input, host))) as ResultOf<Name>;
  }

  async runInThread<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    host: Host,
  ): Promise<ResultOf<Name>> {
    if (this.#stopped) throw new JobError(503, 'The server is stopping. Try again shortly.');
    const pool = name === 'sandbox' ? this.#sandbox : this.#brief;
    if (pool.numPendingAcquires() >= MAX_WAITING) throw new JobError(503, BUSY);
    const thread = await pool.acquire().promise.catch((error: unknown) => {
      throw error instanceof TimeoutError ? new JobError(503, BUSY) : error;
    });
    try {
      return (await thread.run(name, input, host)) as ResultOf<Name>;
    } finally {
      pool.release(thread);
    }
  }

  /** Jobs that are running or waiting fail. */
  async stop(): Promise<void> {
    this.#stopped = true;
    const pools = [this.#brief, this.#sandbox].map((pool) => pool.destroy());
    await Promise.all([...pools, ...[...this.#threads].map((thread) => thread.stop())]);
  }

  #pool(): Pool<Thread> {
    return new Pool<Thread>({
      min: 0,
      max: THREADS,
      idleTimeoutMillis: IDLE_MS,
      acquireTimeoutMillis: WAIT_MS,
      propagateCreateError: true,
      create: () => {
        const thread = new Thread(
          this.heapMegabytes ? Math.max(this.heapMegabytes, MIN_HEAP_MEGABYTES) : undefined,
        );
        this.#threads.add(thread);
        return Promise.resolve(thread);
      },
      validate: ({ isAlive }) => isAlive,
      destroy: (thread) => thread.stop().then(() => this.#threads.delete(thread)),
    });
  }
}

function bytesIn(input: object): number {
  const values: unknown[] = Object.values(input).flat();
  return values.reduce<number>((sum, value) => sum + (value instanceof Uint8Array ? value.length : 0), 0);
}
