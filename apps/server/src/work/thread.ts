import { Worker } from 'node:worker_threads';
import { embeddedAddresses } from '@entiform/postgres';
import { JobError, type FromWorker, type Host, type ToWorker } from './job';

const ENTRY = new URL(
  import.meta.url.endsWith('.ts') ? 'worker-from-source.js' : 'worker.js',
  import.meta.url,
);

/** One worker thread, from the server's side. If it dies, the job that it was running fails, and nothing else. */
export class Thread {
  isAlive = true;
  readonly #worker: Worker;
  #job: { host: Host; resolve: (result: unknown) => void; reject: (error: Error) => void } | undefined;

  constructor(heapMegabytes: number | undefined) {
    this.#worker = new Worker(ENTRY, {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
    })
      .on('message', (message: FromWorker) => this.#receive(message))
      .on('error', (cause: NodeJS.ErrnoException) => {
        const message = 'The server has too little memory for a diagram this large.';
        this.#died(cause.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new JobError(507, message, { cause }) : cause);
      })
      .on('exit', () => this.#died(new JobError(503, 'The work was cut short. Try again shortly.')));
  }

  async run(name: string, input: unknown, host: Host): Promise<unknown> {
    const abort = (): void => this.#send({ type: 'abort' });
    host.signal?.addEventListener('abort', abort);
    try {
      return await new Promise((resolve, reject) => {
        this.#job = { host, resolve, reject };
        this.#send({ type: 'run', name, input });
        if (host.signal?.aborted) abort();
      });
    } finally {
      this.#job = undefined;
      host.signal?.removeEventListener('abort', abort);
    }
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }

  #send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  #receive(message: FromWorker): void {
    switch (message.type) {
      case 'progress':
        return this.#job?.host.onProgress?.(message.progress);
      case 'cluster':
        return void this.#job?.host.clusterUrl?.().then(
          (url) => this.#send({ type: 'cluster', url, embedded: [...embeddedAddresses] }),
          (error: unknown) => this.#send({ type: 'no-cluster', error }),
        );
      case 'done':
        return this.#job?.resolve(message.result);
      case 'failed': {
        const { error, statusCode } = message;
        return this.#job?.reject(
          statusCode ? new JobError(statusCode, error.message, { cause: error.cause }) : error,
        );
      }
    }
  }

  #died(error: Error): void {
    this.isAlive = false;
    this.#job?.reject(error);
  }
}
