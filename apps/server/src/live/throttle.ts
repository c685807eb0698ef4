import type { WebSocket } from '@fastify/websocket';

const MESSAGES_PER_SECOND = 500;
const BYTES_PER_SECOND = 16 * 1024 * 1024;
/** How far ahead of those rates a socket may get. */
const BURST_MS = 4000;

/** Returns what to call for each message. A socket that sends too fast is read more slowly, and so loses nothing. */
export function throttle(socket: Pick<WebSocket, 'pause' | 'resume' | 'isPaused'>): (bytes: number) => void {
  let paidUntil = 0;
  const resumeWhenPaid = (): void => {
    const wait = paidUntil - Date.now() - BURST_MS;
    if (wait > 0) setTimeout(resumeWhenPaid, wait).unref();
    else socket.resume();
  };
  return (bytes) => {
    paidUntil = Math.max(paidUntil, Date.now()) + 1000 * (1 / MESSAGES_PER_SECOND + bytes / BYTES_PER_SECOND);
    if (socket.isPaused || paidUntil - Date.now() <= BURST_MS) return;
    socket.pause();
    resumeWhenPaid();
  };
}
