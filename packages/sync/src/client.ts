import {
  ACCESS_DENIED,
  MAX_MESSAGE_BYTES,
  SOCKET_PATH,
  UPDATE_REFUSED,
  readMessage,
  serverMessageSchema,
  type ClientMessage,
  type DiagramKey,
} from '@entiform/api';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import type * as Y from 'yjs';

export type SaveStatus =
  | 'connecting'
  /** PostgreSQL has committed everything in the document. */
  | 'saved'
  | 'saving'
  /** No connection; it keeps trying, and sends the edits when it has one. */
  | 'offline'
  /** The server has the edits, but its database is down; it keeps trying. */
  | 'delayed'
  /** Final: the link is wrong or revoked, or the diagram is deleted. */
  | 'denied'
  /** Final: an update was too large or malformed. */
  | 'refused';

export interface ConnectionOptions {
  /** The server's: `location.origin`. */
  origin: string;
  key: DiagramKey;
  doc: Y.Doc;
  onStatus: (status: SaveStatus) => void;
  /** For a runtime without a global one. */
  WebSocket?: unknown;
}

const RETRY = { delay: 250, minDelay: 250, maxDelay: 3000 };

const OPEN = 1;

class Socket extends HocuspocusProviderWebsocket {
  /** Queues nothing: on connecting, the two sides compare documents and send what the other lacks. */
  override send(message: unknown): void {
    if (this.webSocket?.readyState === OPEN) super.send(message);
  }

  // An attempt is retried until the first message. If it could no longer be cancelled from the opening on, a socket
  // that closed in between would start a second series of retries, and each would close the other's sockets.
  override onOpen(event: Parameters<HocuspocusProviderWebsocket['onOpen']>[0]): Promise<void> {
    const cancel = this.cancelWebsocketRetry;
    const opened = super.onOpen(event);
    this.cancelWebsocketRetry = cancel;
    return opened;
  }

  override resolveConnectionAttempt(): void {
    this.cancelWebsocketRetry = undefined;
    super.resolveConnectionAttempt();
  }
}

class Provider extends HocuspocusProvider {
  /** Speaks only for this client. Repeating what it hears of the others would multiply the traffic by their number. */
  override awarenessUpdateHandler(changes: Record<string, number[]>, origin: unknown): void {
    const own = this.document.clientID;
    if (Object.values(changes).some((clients) => clients.includes(own)))
      super.awarenessUpdateHandler({ added: [], updated: [own], removed: [] }, origin);
  }

  // Awareness ignores a state whose clock it has seen, though it dropped that state with the connection.
  override onClose(): void {
    super.onClose();
    const { awareness } = this;
    if (!awareness) return;
    for (const client of awareness.meta.keys())
      if (client !== awareness.clientID) awareness.meta.delete(client);
    awareness.setLocalState(awareness.getLocalState());
  }
}

/** Keeps a document in step with the server, through restarts, and tells honestly whether it is saved. */
export class DiagramConnection {
  /** For its `awareness`. */
  readonly provider: HocuspocusProvider;
  /** Why the status is `refused`, in words to show. */
  refusal: string | undefined;
  readonly #socket: HocuspocusProviderWebsocket;
  readonly #options: ConnectionOptions;
  #status: SaveStatus = 'connecting';
  /** Counts local updates. One confirmation is under way at a time, and covers the updates up to its ticket. */
  #ticket = 0;
  #confirming = false;

  constructor(options: ConnectionOptions) {
    this.#options = options;
    const url = options.origin.replace(/^http/, 'ws') + SOCKET_PATH;
    this.#socket = new Socket({ url, WebSocketPolyfill: options.WebSocket, ...RETRY });
    this.provider = new Provider({
      websocketProvider: this.#socket,
      name: options.key.id,
      token: options.key.token,
      document: options.doc,
      // By now the provider has answered the server with all that the server lacked.
      onSynced: () => {
        this.#confirm();
      },
      onStateless: ({ payload }) => {
        this.#receive(payload);
      },
      onAuthenticationFailed: ({ reason }) => {
        if (reason === ACCESS_DENIED) this.#end('denied');
      },
      onClose: ({ event }) => {
        this.#confirming = false;
        if (event.code === UPDATE_REFUSED) {
          this.refusal = event.reason || `A change was larger than ${MAX_MESSAGE_BYTES / 1024 / 1024} MB.`;
          this.#end('refused');
        } else this.#report('offline');
      },
    });
    this.provider.attach();
    // Added after the provider's own listener, so that a confirmation follows its update on the wire.
    options.doc.on('update', this.#onUpdate);
  }

  get status(): SaveStatus {
    return this.#status;
  }

  destroy(): void {
    this.#options.doc.off('update', this.#onUpdate);
    this.provider.destroy();
    this.#stopSocket();
  }

  readonly #onUpdate = (_: Uint8Array, origin: unknown): void => {
    if (origin === this.provider) return;
    this.#ticket++;
    if (this.provider.synced && !this.#confirming) this.#confirm();
  };

  #confirm(): void {
    if (this.provider.authorizedScope === 'readonly') {
      this.#report('saved');
      return;
    }
    this.#confirming = true;
    this.provider.sendStateless(
      JSON.stringify({ type: 'confirm', ticket: this.#ticket } satisfies ClientMessage),
    );
    this.#report('saving');
  }

  #receive(payload: string): void {
    const message = readMessage(serverMessageSchema, payload);
    if (!message || message.type === 'alive' || !this.#confirming) return;
    if (message.type === 'delayed') this.#report('delayed');
    else if (message.ticket < this.#ticket) this.#confirm();
    else {
      this.#confirming = false;
      this.#report('saved');
    }
  }

  #end(status: 'denied' | 'refused'): void {
    this.#report(status);
    this.#stopSocket();
  }

  #stopSocket(): void {
    this.#socket.destroy();
    // A reconnection that the socket has already scheduled would otherwise bring it back to life.
    this.#socket.connect = () => Promise.resolve();
  }

  #report(status: SaveStatus): void {
    if (this.#status === status || this.#status === 'denied' || this.#status === 'refused') return;
    this.#status = status;
    this.#options.onStatus(status);
  }
}
