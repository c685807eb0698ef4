import { parentPort } from 'node:worker_threads';
import { embeddedAddresses } from '@entiform/postgres';
import { JobError, type FromWorker, type ToWorker } from './job';
import { runJob, type JobName } from './jobs';

// A worker thread's entry. It is given one job at a time.

let abort = new AbortController();
let asking: { resolve: (url: string) => void; reject: (error: unknown) => void } | undefined;

function send(message: FromWorker): void {
  parentPort?.postMessage(message);
}

async function run(name: JobName, input: unknown): Promise<void> {
  abort = new AbortController();
  try {
    const result = await runJob(name, input, {
      signal: abort.signal,
      onProgress: (progress) => send({ type: 'progress', progress }),
      clusterUrl: () =>
        new Promise((resolve, reject) => {
          asking = { resolve, reject };
          send({ type: 'cluster' });
        }),
    });
    send({ type: 'done', result });
  } catch (error) {
    const statusCode = error instanceof JobError ? error.statusCode : undefined;
    send({ type: 'failed', error: error as Error, statusCode });
  }
}

parentPort?.on('message', (message: ToWorker) => {
  switch (message.type) {
    case 'run':
      return void run(message.name as JobName, message.input);
    case 'abort':
      return abort.abort();
    case 'cluster':
      embeddedAddresses.clear();
      for (const address of message.embedded) embeddedAddresses.add(address);
      return asking?.resolve(message.url);
    case 'no-cluster':
      return asking?.reject(message.error);
  }
});
