import { messageOf } from '../ui/wording';

// Calls to a worker as promises. A worker serves an object of functions; each may report progress as it goes.

export type Report = (progress: unknown) => void;

type Service = Record<string, (input: never, report: Report) => unknown>;

interface Request {
  id: number;
  name: string;
  input: unknown;
}

type Reply = { id: number } & (
  { kind: 'result' | 'progress'; value: unknown } | { kind: 'error'; message: string }
);

export function serve(service: Service): void {
  addEventListener('message', ({ data: { id, name, input } }: MessageEvent<Request>) => {
    const reply = (message: Reply): void => postMessage(message);
    Promise.resolve()
      .then(() => service[name]?.(input as never, (value) => reply({ id, kind: 'progress', value })))
      .then((value) => reply({ id, kind: 'result', value }))
      .catch((error: unknown) => reply({ id, kind: 'error', message: messageOf(error) }));
  });
}

export class Channel<Served extends Service> {
  readonly #worker: Worker;
  readonly #waiting = new Map<
    number,
    { resolve: (value: never) => void; reject: (error: Error) => void; report?: Report }
  >();
  #lastId = 0;
  #failure: Error | undefined;

  constructor(worker: Worker) {
    this.#worker = worker;
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      const call = this.#waiting.get(data.id);
      if (data.kind === 'progress') return call?.report?.(data.value);
      this.#waiting.delete(data.id);
      return data.kind === 'error'
        ? call?.reject(new Error(data.message))
        : call?.resolve(data.value as never);
    });
    worker.addEventListener('error', (event) => {
      this.close(
        new Error(event.message || 'Part of the app did not load. Check the connection and try again.'),
      );
    });
  }

  get closed(): boolean {
    return this.#failure !== undefined;
  }

  call<Name extends keyof Served & string>(
    name: Name,
    input: Parameters<Served[Name]>[0],
    report?: Report,
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      const request: Request = { id: ++this.#lastId, name, input };
      this.#waiting.set(request.id, { resolve, reject, report });
      this.#worker.postMessage(request);
    });
  }

  /** Stops the worker at once, even in the middle of a call. */
  close(reason = new Error('Cancelled.')): void {
    this.#failure = reason;
    this.#worker.terminate();
    for (const { reject } of this.#waiting.values()) reject(reason);
    this.#waiting.clear();
  }
}
