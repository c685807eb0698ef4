import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A lasting port on loopback in front of others that come and go, as a load balancer is. */
export class Forwarder {
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer((near) => {
    const port = this.target();
    if (!port) return void near.destroy();
    const far = connect(port, '127.0.0.1');
    this.#sockets.add(near);
    near.pipe(far).pipe(near);
    for (const socket of [near, far])
      socket
        .setNoDelay()
        .on('error', () => undefined)
        .on('close', () => {
          this.#sockets.delete(near);
          near.destroy();
          far.destroy();
        });
  });

  /** `target` is asked for each connection. */
  constructor(private readonly target: () => number | undefined) {}

  /** Gives its `host:port`. */
  async start(): Promise<string> {
    await once(this.#server.listen(0, '127.0.0.1').unref(), 'listening');
    return `127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  /** Neither side gets to say goodbye. Gives the number dropped. */
  drop(chosen: () => boolean): number {
    // Resetting one that is already ending would leave its handle open, and the process unable to exit.
    return [...this.#sockets]
      .filter((socket) => chosen() && !socket.writableEnded)
      .map((socket) => socket.resetAndDestroy()).length;
  }
}
