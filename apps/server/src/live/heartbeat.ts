import type { Socket } from 'node:net';
import type { WebSocket } from '@fastify/websocket';

const HEARTBEAT_MS = 10_000;
/** A browser renews its presence every 15 seconds, but in a hidden tab only once a minute. */
const MAX_SILENT_BEATS = 9;

/**
 * Calls `beat` regularly, and ends a socket from which nothing comes. Any byte counts: on a slow line a ping waits behind
 * a download, and its answer behind an upload.
 */
export function keepBeating(socket: WebSocket, line: Pick<Socket, 'bytesRead'>, beat: () => void): void {
  let heard = line.bytesRead;
  let silent = 0;
  const timer = setInterval(() => {
    silent = line.bytesRead === heard ? silent + 1 : 0;
    heard = line.bytesRead;
    if (silent >= MAX_SILENT_BEATS) socket.terminate();
    else {
      if (silent > 0) socket.ping();
      beat();
    }
  }, HEARTBEAT_MS).unref();
  socket.once('close', () => {
    clearInterval(timer);
  });
}
