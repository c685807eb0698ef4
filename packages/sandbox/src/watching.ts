import type { Progress } from '@entiform/api';

/** The caller's hold on a request. Aborting the signal ends the statement in PostgreSQL. */
export interface Watching {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
