import { WebSocket } from 'ws';

/** As in a browser, an error that nobody listens for does not end the process. */
export class NodeSocket extends WebSocket {
  constructor(url: string) {
    super(url);
    this.on('error', () => undefined);
  }
}
