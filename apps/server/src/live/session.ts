import type { Role } from '@entiform/api';
import type { WebSocket } from '@fastify/websocket';

/** The close code after which a client connects again, and so has its token checked again. */
export const RECONNECT = 1012;

/** One socket, which serves one diagram. */
export class Session {
  diagram: string | undefined;
  /** Undefined until its token has been checked. */
  role: Role | undefined;
  /** Messages go on arriving until the client answers the close; they must not be applied. */
  ended = false;

  constructor(private readonly socket: WebSocket) {}

  end(code: number, reason: string): void {
    this.ended = true;
    this.socket.close(code, reason);
  }
}

/** Rejects a Hocuspocus hook. It gives `reason` to the client, and prints nothing for an error without a message. */
export class Refusal extends Error {
  constructor(readonly reason: string) {
    super();
    this.stack = reason;
  }
}
