import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  ACCESS_DENIED,
  UPDATE_REFUSED,
  clientMessageSchema,
  readMessage,
  type Role,
  type ServerMessage,
} from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { decodeDiagram, setDiagramName } from '@entiform/sync';
import type { WebSocket } from '@fastify/websocket';
import { Hocuspocus, type onAuthenticatePayload, type onStatelessPayload } from '@hocuspocus/server';
import type { FastifyBaseLogger } from 'fastify';
import type { Links } from '../store/links';
import { StoreError } from '../store/store';
import type { Updates } from '../store/updates';
import { Journal } from './journal';
import { isAcceptable } from './screen-message';
import { RECONNECT, Refusal, Session } from './session';

const AUTHENTICATE_WITHIN_MS = 15_000;
const SAVE_ON_STOP_MS = 10_000;

/** The diagrams that are open: who is connected with which rights, and what is not yet committed. */
export class LiveDiagrams {
  readonly #sessions = new Set<Session>();
  readonly #journals = new Map<string, Journal>();
  readonly #giveUp = new AbortController();
  readonly #hocuspocus: Hocuspocus;
  #stopping = false;

  constructor(
    private readonly links: Links,
    private readonly updates: Updates,
    private readonly log: FastifyBaseLogger,
    onLastEditorLeft: (id: string) => void,
  ) {
    // The journal saves, rather than Hocuspocus's debounced hook, which can neither retry nor say what it covered.
    this.#hocuspocus = new Hocuspocus({
      onAuthenticate: (payload) => this.#authenticate(payload),
      onLoadDocument: async ({ documentName, document, context }) => {
        const opening = Journal.open(documentName, document, { updates, log, giveUp: this.#giveUp.signal });
        const journal = await opening.catch((error: unknown) => {
          document.destroy();
          return this.#unavailable(sessionIn(context), error);
        });
        this.#journals.set(documentName, journal);
      },
      beforeHandleMessage: ({ context, update }) => {
        const session = sessionIn(context);
        if (!isAcceptable(update)) session?.end(UPDATE_REFUSED, 'Malformed message');
        return session?.ended ? Promise.reject(new Refusal('The session has ended')) : Promise.resolve();
      },
      onStateless: (payload) => this.#confirm(payload),
      // Hocuspocus can drop a document and leave its socket open, and the client would never come back.
      onDisconnect: ({ context, document, documentName }) => {
        const session = sessionIn(context);
        session?.end(RECONNECT, 'Disconnected');
        const last =
          session && session.role !== 'view' && document.getConnections().every(({ readOnly }) => readOnly);
        if (last && !this.#stopping)
          void this.#journals
            .get(documentName)
            ?.committed()
            .then(() => {
              onLastEditorLeft(documentName);
            });
        return Promise.resolve();
      },
      beforeUnloadDocument: async ({ documentName }) => this.#journals.get(documentName)?.committed(),
      afterUnloadDocument: ({ documentName, instance }) => {
        const reopened = instance.documents.has(documentName) || instance.loadingDocuments.has(documentName);
        return Promise.resolve(reopened || this.#journals.delete(documentName));
      },
    });
  }

  accept(socket: WebSocket, request: IncomingMessage): void {
    const session = new Session(socket);
    if (this.#stopping) {
      session.end(RECONNECT, 'Shutting down');
      return;
    }
    const deadline = setTimeout(() => {
      if (!session.role || !this.#hocuspocus.documents.has(session.diagram ?? '')) socket.terminate();
    }, AUTHENTICATE_WITHIN_MS).unref();
    this.#sessions.add(session);
    socket.once('close', () => {
      clearTimeout(deadline);
      this.#sessions.delete(session);
    });
    this.#hocuspocus.handleConnection(socket, request, { session });
  }

  /** Makes a diagram's clients, or those with one role, show their tokens again. */
  recheck(id: string, role?: Role): void {
    for (const session of this.#sessions) {
      const concerned = !role || !session.role || session.role === role;
      if (session.diagram === id && concerned) session.end(RECONNECT, 'Access has changed');
    }
  }

  async read(id: string): Promise<Diagram> {
    await this.#committed(id);
    return decodeDiagram((await this.updates.load(id)).map(({ data }) => data));
  }

  async rename(id: string, name: string): Promise<void> {
    const connection = await this.#hocuspocus.openDirectConnection(id);
    try {
      await connection.transact((document) => {
        setDiagramName(document, name);
      });
      await this.#committed(id);
    } finally {
      // This waits for the store, however long it is down.
      void connection.disconnect();
    }
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    for (const session of this.#sessions) session.end(RECONNECT, 'Shutting down');
    const saving = Promise.all(Array.from(this.#journals.values(), (journal) => journal.committed()));
    const saved = await Promise.race([saving, sleep(SAVE_ON_STOP_MS, false, { ref: false })]);
    if (!saved) this.log.error("Stopping with unsaved edits; their authors' browsers will send them again");
    this.#giveUp.abort();
  }

  /** For a request, which should fail rather than wait while the store is down. */
  #committed(id: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const onDelay = (): void => {
        reject(new StoreError());
      };
      void (this.#journals.get(id)?.committed(onDelay) ?? Promise.resolve()).then(resolve);
    });
  }

  async #authenticate({
    context,
    documentName: id,
    token,
    connectionConfig,
  }: onAuthenticatePayload): Promise<void> {
    const session = sessionIn(context);
    if (!session || session.diagram !== undefined) throw new Refusal('one-diagram-per-socket');
    session.diagram = id;
    const [found] = await this.links
      .resolve([{ id, token }])
      .catch((error: unknown) => this.#unavailable(session, error));
    if (!found || found.deletedAt) {
      // After the refusal, which the client needs in order not to try again.
      setImmediate(() => {
        session.end(RECONNECT, ACCESS_DENIED);
      });
      throw new Refusal(ACCESS_DENIED);
    }
    if (session.ended) throw new Refusal('session-ended');
    session.role = found.role;
    connectionConfig.readOnly = found.role === 'view';
  }

  async #confirm({ connection, documentName, payload }: onStatelessPayload): Promise<void> {
    const request = readMessage(clientMessageSchema, payload);
    const journal = this.#journals.get(documentName);
    if (!request || !journal || connection.readOnly) return;
    const send = (message: ServerMessage): void => {
      connection.sendStateless(JSON.stringify(message));
    };
    await journal.committed(() => {
      send({ type: 'delayed' });
    });
    send({ type: 'saved', ticket: request.ticket });
  }

  #unavailable(session: Session | undefined, error: unknown): never {
    if (!session) throw error;
    this.log.warn({ err: error, diagram: session.diagram }, 'Could not open a diagram');
    session.end(RECONNECT, 'Store unavailable');
    throw new Refusal('store-unavailable');
  }
}

/** Undefined when the server itself opened the document. */
function sessionIn(context: unknown): Session | undefined {
  return (context as { session?: Session } | undefined)?.session;
}
