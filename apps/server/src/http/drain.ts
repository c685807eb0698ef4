import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { HttpError } from './http-error';

const FINISH_WITHIN_MS = 5000;

/** Returns the first step of a shutdown: it refuses new requests, and gives those under way a while to finish. */
export function addDrain(app: FastifyInstance): () => Promise<void> {
  const underWay = new Set<Promise<unknown>>();
  let draining = false;
  app.addHook('onRequest', (request, reply, done) => {
    if (draining) {
      done(new HttpError(503, 'The server is stopping. Try again shortly.'));
      return;
    }
    if (!request.headers.upgrade) {
      const finished: Promise<unknown> = new Promise((resolve) => reply.raw.once('close', resolve)).then(() =>
        underWay.delete(finished),
      );
      underWay.add(finished);
    }
    done();
  });
  return async () => {
    draining = true;
    await Promise.race([Promise.all(underWay), sleep(FINISH_WITHIN_MS, undefined, { ref: false })]);
  };
}
