import { WebSocket } from 'ws';

/** As in a browser, an error that nobody listens for does not end the process. */
export class NodeSocket extends WebSocket {
  constructor(url: string, cookie = '') {
    super(url, { headers: { cookie } });
    this.on('error', () => undefined);
  }
}
