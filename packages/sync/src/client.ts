import {
  ACCESS_DENIED,
  IN_PARTS,
  MAX_MESSAGE_BYTES,
  NO_ROOM,
  PAGE_SECRET,
  SOCKET_PATH,
  UPDATE_REFUSED,
  readMessage,
  serverMessageSchema,
  type ClientMessage,
  type DiagramKey,
} from '@entiform/api';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import * as Y from 'yjs';
import { contentsSince } from './contents';
import { guarded } from './guarded-doc';
import { messageJoiner } from './parts';

export type SaveStatus =
  | 'connecting'
  /** PostgreSQL has committed everything in the document, and a project's file has it too. */
  | 'saved'
  | 'saving'
  /** No connection; it keeps trying, and sends the edits when it has one. */
  | 'offline'
  /** The server has the edits, but its database is down or a project's file cannot be written; it keeps trying. */
  | 'delayed'
  /** Final: the link is wrong or revoked, or the diagram is deleted. */
  | 'denied'
  /** Final: an update was too large or malformed. */
  | 'refused';

export interface ConnectionOptions {
  /** The server's: `location.origin`. */
  origin: string;
  key: DiagramKey;
  /** Best a `GuardedDoc`. An edit that a plain one fails to announce is found only at the server's next heartbeat. */
  doc: Y.Doc;
  onStatus: (status: SaveStatus) => void;
  /** The diagram is a project's, and its status may have changed. */
  onProject?: () => void;
  /** For a runtime without a global one. */
  WebSocket?: unknown;
}

const RETRY = { delay: 250, minDelay: 250, maxDelay: 3000 };
const RETRY_FOR_ROOM_MS = 3000;

const OPEN = 1;

class Socket extends HocuspocusProviderWebsocket {
  #join = messageJoiner();

  override onMessage(event: Parameters<HocuspocusProviderWebsocket['onMessage']>[0]): void {
    const part = new Uint8Array(event.data as ArrayBuffer);
    const message = this.#join(part) ?? part;
    super.onMessage(message === part ? event : { ...event, data: message.buffer as ArrayBuffer });
  }

  override onClose(closed: Parameters<HocuspocusProviderWebsocket['onClose']>[0]): void {
    // The delay is read here for the next attempt, and by that attempt for its retries.
    if (closed.event.code === NO_ROOM) this.setConfiguration({ delay: RETRY_FOR_ROOM_MS });
    super.onClose(closed);
    this.setConfiguration(RETRY);
  }

  /** Queues nothing: on connecting, the two sides compare documents and send what the other lacks. */
  override send(message: unknown): void {
    if (this.webSocket?.readyState === OPEN) super.send(message);
  }

  // An attempt is retried until the first message. If it could no longer be cancelled from the opening on, a socket
  // that closed in between would start a second series of retries, and each would close the other's sockets.
  override onOpen(event: Parameters<HocuspocusProviderWebsocket['onOpen']>[0]): Promise<void> {
    this.#join = messageJoiner();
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
  /** The limit of the server's that keeps the status `offline` or `delayed`, if one does, in words to show. */
  obstacle: string | undefined;
  readonly #socket: HocuspocusProviderWebsocket;
  readonly #options: ConnectionOptions;
  #status: SaveStatus = 'connecting';
  /** Counts local updates, which tells cheaply that a confirmation is out of date. */
  #ticket = 0;
  /** The document as it was when the server last confirmed, on this socket, that it has committed all of it. */
  #confirmed = Y.emptySnapshot;
  /** One confirmation is under way at a time. */
  #asked: Y.Snapshot | undefined;
  #due: ReturnType<typeof setTimeout> | undefined;

  constructor(options: ConnectionOptions) {
    this.#options = options;
    // A document's `guid` is random, and is not part of what it shares.
    const url = `${options.origin.replace(/^http/, 'ws')}${SOCKET_PATH}?${IN_PARTS}&${PAGE_SECRET}=${options.doc.guid}`;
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
        this.#forget();
        if (event.code === UPDATE_REFUSED) {
          this.refusal = event.reason || `A change was larger than ${MAX_MESSAGE_BYTES / 1024 / 1024} MB.`;
          this.#end('refused');
        } else this.#report('offline', event.code === NO_ROOM ? event.reason : undefined);
      },
    });
    this.provider.attach();
    options.doc.on('update', this.#onUpdate);
  }

  get status(): SaveStatus {
    return this.#status;
  }

  destroy(): void {
    this.#options.doc.off('update', this.#onUpdate);
    this.#forget();
    this.provider.destroy();
    this.#stopSocket();
  }

  readonly #onUpdate = (_: Uint8Array, origin: unknown): void => {
    if (origin === this.provider) return;
    this.#ticket++;
    if (this.provider.synced && this.#status !== 'delayed') this.#confirm();
  };

  get #isViewer(): boolean {
    return this.provider.authorizedScope === 'readonly';
  }

  #confirm(): void {
    // A snapshot reads the whole document, which an edit should not wait for.
    if (!this.#isViewer && !this.#asked)
      this.#due ??= setTimeout(() => this.#ask(Y.snapshot(this.#options.doc)));
    this.#report(this.#isViewer ? 'saved' : 'saving');
  }

  #ask(now: Y.Snapshot): void {
    this.#due = undefined;
    this.#asked = now;
    const contents = contentsSince(this.#confirmed, now);
    this.provider.sendStateless(
      JSON.stringify({ type: 'confirm', ticket: this.#ticket, contents } satisfies ClientMessage),
    );
  }

  /** Needs no event of the document's. Mostly it finds others' edits, which the server has, so the status stays. */
  #compare(): void {
    if (this.#status !== 'saved' || this.#asked || this.#isViewer) return;
    const now = Y.snapshot(this.#options.doc);
    if (!Y.equalSnapshots(now, this.#confirmed)) this.#ask(now);
  }

  #receive(payload: string): void {
    const message = readMessage(serverMessageSchema, payload);
    if (message?.type === 'alive') this.#compare();
    else if (message?.type === 'project') this.#options.onProject?.();
    else if (!message || !this.#asked) return;
    else if (message.type === 'delayed') this.#report('delayed', message.reason);
    else {
      this.#confirmed = this.#asked;
      this.#asked = undefined;
      if (message.ticket < this.#ticket) this.#confirm();
      else this.#report('saved');
    }
  }

  /** The next socket may reach another server, or a store that was restored. */
  #forget(): void {
    clearTimeout(this.#due);
    this.#due = this.#asked = undefined;
    this.#confirmed = Y.emptySnapshot;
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

  #report(status: SaveStatus, obstacle?: string): void {
    if (this.#status === 'denied' || this.#status === 'refused') return;
    if (this.#status === status && this.obstacle === obstacle) return;
    [this.#status, this.obstacle] = [status, obstacle];
    guarded(this.#options.onStatus)(status);
  }
}
