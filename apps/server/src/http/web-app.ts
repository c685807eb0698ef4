import { basename, dirname } from 'node:path';
import type { ErrorBody } from '@entiform/api';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

/** Serves the built app, compressed at build time, and its page for every path that the app itself routes. */
export async function serveWebApp(app: FastifyInstance, root: string | undefined): Promise<void> {
  if (root) {
    await app.register(fastifyStatic, {
      root,
      preCompressed: true,
      cacheControl: false,
      setHeaders: (reply, path) => {
        // Only the files in assets/ have their content's hash in their names.
        reply.header(
          'cache-control',
          basename(dirname(path)) === 'assets' ? 'public, max-age=31536000, immutable' : 'no-cache',
        );
      },
    });
  }
  app.setNotFoundHandler((request, reply) => {
    const [path = ''] = request.url.split('?');
    const isPage = ['GET', 'HEAD'].includes(request.method) && !/^\/api(?:\/|$)|\.\w+$/.test(path);
    if (root && isPage) return reply.sendFile('index.html');
    return reply.code(404).send({ message: 'There is nothing at this address.' } satisfies ErrorBody);
  });
}
