import type { FastifyBaseLogger } from 'fastify';

/** Runs `work` now, and again `everyMs` after each run. Of failures in a row, the first is logged. Returns the way to stop. */
export function repeat(
  work: () => Promise<unknown>,
  { everyMs, log, failure }: { everyMs: number; log: FastifyBaseLogger; failure: string },
): () => void {
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;
  let failing = false;
  const run = async (): Promise<void> => {
    try {
      await work();
      failing = false;
    } catch (error) {
      if (!failing && !stopped) log.warn({ err: error }, failure);
      failing = true;
    }
    if (!stopped) timer = setTimeout(() => void run(), everyMs).unref();
  };
  void run();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
