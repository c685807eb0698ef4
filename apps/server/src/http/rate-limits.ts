import { ROUTES } from '@entiform/api';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { HttpError } from './http-error';

/** These add to the store, and may have a tenth of the requests. */
const CREATING = [ROUTES.createDiagram, ROUTES.duplicateDiagram, ROUTES.createVersion];

/** Counts each address's requests to the API, before anything else is done for them. 0 counts nothing. */
export async function addRateLimits(app: FastifyInstance, perMinute: number): Promise<void> {
  if (perMinute === 0) return;
  await app.register(rateLimit, { global: false });
  const limit = (
    max: number,
    what: string,
  ): ((request: FastifyRequest, reply: FastifyReply) => Promise<void>) => {
    const count = app.createRateLimit({ max, timeWindow: 60_000 });
    return async (request, reply) => {
      const used = await count(request);
      if (used.isAllowed || !used.isExceeded) return;
      reply.header('retry-after', used.ttlInSeconds);
      throw new HttpError(
        429,
        `This address has made more than ${max} ${what} in a minute. Try again in ${used.ttlInSeconds} s.`,
      );
    };
  };
  const [any, creating] = [
    limit(perMinute, 'requests'),
    limit(Math.ceil(perMinute / 10), 'diagrams and versions'),
  ];
  app.addHook('onRequest', async (request, reply) => {
    const { url } = request.routeOptions;
    if (!url?.startsWith('/api/') || url === ROUTES.health.path) return;
    await any(request, reply);
    if (CREATING.some(({ method, path }) => method === request.method && path === url))
      await creating(request, reply);
  });
}
