import type { Progress } from '@entiform/api';

/** What a job can ask of the server, from whichever thread it runs in. */
export interface Host {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Of the sandboxes' cluster, which asking may start. */
  clusterUrl?: () => Promise<string>;
}

/** A job's refusal, whose message is for the user. No other error keeps its class between threads. */
export class JobError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export type ToWorker =
  | { type: 'run'; name: string; input: unknown }
  | { type: 'abort' }
  | { type: 'cluster'; url: string; embedded: string[] }
  | { type: 'no-cluster'; error: unknown };

export type FromWorker =
  | { type: 'progress'; progress: Progress }
  | { type: 'cluster' }
  | { type: 'done'; result: unknown }
  | { type: 'failed'; error: Error; statusCode?: number };
