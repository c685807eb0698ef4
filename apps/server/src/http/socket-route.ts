import { MAX_MESSAGE_BYTES, SOCKET_PATH } from '@entiform/api';
import websocket from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../config';
import type { LiveDiagrams } from '../live/live-diagrams';
import { HttpError } from './http-error';

export async function addSocketRoute(
  app: FastifyInstance,
  live: LiveDiagrams,
  { socketLimit }: Config,
): Promise<void> {
  await app.register(websocket, {
    options: { maxPayload: MAX_MESSAGE_BYTES },
    // ws has begun to close with the code that says why; the default handler would cut that short.
    errorHandler: (error, _socket, request) => {
      request.log.info({ err: error }, 'Socket error');
    },
    // A client that has gone away never answers a close, and would hold up the shutdown.
    preClose: () => {
      for (const client of app.websocketServer.clients) client.terminate();
    },
  });

  const open = new Map<string, number>();
  const count = (address: string, change: number): void => {
    const now = (open.get(address) ?? 0) + change;
    if (now > 0) open.set(address, now);
    else open.delete(address);
  };
  app.get(
    SOCKET_PATH,
    {
      websocket: true,
      preHandler: ({ ip }, _reply, done) => {
        const full = socketLimit > 0 && (open.get(ip) ?? 0) >= socketLimit;
        done(
          full
            ? new HttpError(429, `This address has ${socketLimit} diagrams open already. Close some.`)
            : undefined,
        );
      },
    },
    (socket, request) => {
      const { ip } = request;
      count(ip, 1);
      socket.once('close', () => {
        count(ip, -1);
      });
      live.accept(socket, request);
    },
  );
}
