import { MAX_MESSAGE_BYTES, SOCKET_PATH } from '@entiform/api';
import websocket from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import type { LiveDiagrams } from './live-diagrams';

export async function addSocketRoute(app: FastifyInstance, live: LiveDiagrams): Promise<void> {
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
  app.get(SOCKET_PATH, { websocket: true }, (socket, request) => {
    live.accept(socket, request.raw);
  });
}
