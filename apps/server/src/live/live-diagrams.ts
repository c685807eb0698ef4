import type { IncomingHttpHeaders } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DiagramKey } from '@entiform/api';
import { setDiagramName } from '@entiform/sync';
import type { WebSocket } from '@fastify/websocket';
import { Connection, Hocuspocus, type Document } from '@hocuspocus/server';
import type { FastifyBaseLogger, FastifyRequest } from 'fastify';
import type { Links } from '../store/links';
import { NoRoom, type Quota } from '../store/quota';
import type { Caller } from '../store/sign-ins';
import { StoreError } from '../store/store';
import type { Updates } from '../store/updates';
import type { Workers } from '../work/workers';
import { Journal } from './journal';
import { heapOf, type Memory } from './memory';
import { OpenDiagram, type Mirror } from './open-diagram';
import { Relay } from './relay';
import { Session } from './session';

const SAVE_ON_STOP_MS = 10_000;
/** The longest that a timer can wait. */
const NEVER_MS = 2 ** 31 - 1;

interface Services {
  links: Links;
  updates: Updates;
  workers: Workers;
  quota: Quota;
  memory: Memory;
  log: FastifyBaseLogger;
  redisUrl: string | undefined;
  /** Undefined where the server has no sign-in. */
  identify: ((headers: IncomingHttpHeaders) => Promise<Caller | undefined>) | undefined;
  /** Called once their edits are committed. */
  onLastEditorLeft: (id: string) => Promise<void>;
}

/** The diagrams that are open: who is connected with which rights, and what is not yet committed. */
export class LiveDiagrams {
  readonly relay: Relay | undefined;
  readonly #sessions = new Set<Session>();
  readonly #opened = new WeakMap<Document, OpenDiagram>();
  readonly #mirrors = new Map<string, Mirror>();
  readonly #giveUp = new AbortController();
  readonly #hocuspocus: Hocuspocus;
  #stopping = false;

  constructor(private readonly services: Services) {
    const { redisUrl, log } = services;
    if (redisUrl)
      this.relay = new Relay(
        redisUrl,
        log,
        (id) => void this.#recheck(id),
        (document) => this.#opened.get(document)?.presence,
      );
    // The journal saves, rather than Hocuspocus's debounced hook, which can neither retry nor say what it covered.
    this.#hocuspocus = new Hocuspocus({
      // Its pings take a slow line for a dead one. Each session has a heartbeat of its own.
      timeout: NEVER_MS,
      extensions: this.relay ? [this.relay] : [],
      onConnect: ({ context, connectionConfig }) => {
        connectionConfig.readOnly = sessionIn(context)?.role === 'view';
        return Promise.resolve();
      },
      onLoadDocument: ({ document }) => this.#load(document),
      connected: ({ context, connection }) => {
        const diagram = this.#opened.get(connection.document);
        return Promise.resolve(diagram && sessionIn(context)?.join(connection, diagram));
      },
      onDisconnect: ({ context, document }) => Promise.resolve(this.#left(sessionIn(context), document)),
      beforeUnloadDocument: async ({ document }) => {
        const diagram = this.#opened.get(document);
        do await Promise.all([diagram?.inUse, diagram?.journal.committed()]);
        while (diagram?.journal.isCommitted === false);
      },
    });
  }

  accept(socket: WebSocket, request: FastifyRequest): void {
    const session: Session = new Session(socket, request, (key, message) => {
      void this.#authenticate(session, key, request.headers).then(() => {
        if (session.ended) return;
        // Hocuspocus is to hear this one message, and the session all the others.
        const listeners = socket.listeners('message') as ((data: Buffer) => void)[];
        socket.removeAllListeners('message');
        this.#hocuspocus.handleConnection(socket, request.raw, { session });
        socket.emit('message', message);
        socket.removeAllListeners('message');
        for (const listener of listeners) socket.on('message', listener);
      });
    });
    this.#sessions.add(session);
    socket.once('close', () => this.#sessions.delete(session));
    if (this.#stopping) session.reconnect('Shutting down');
  }

  /** Puts out those whose link to the diagram no longer holds: here before it settles, and on other servers soon. */
  async accessChanged(id: string): Promise<void> {
    this.relay?.announceAccessChange(id);
    await this.#recheck(id);
  }

  /** Learns from the store what other servers have done to links and to open diagrams, Redis or no Redis. */
  async poll(): Promise<void> {
    await this.#putOutRevoked([...this.#sessions]);
    const ids = [...this.#hocuspocus.documents.keys()];
    for (const { id, revision } of ids.length > 0 ? await this.services.updates.revisions(ids) : []) {
      const journal = this.#open(id)?.journal;
      if (journal && revision > journal.revision) await journal.catchUp();
    }
  }

  /** The updates that make up a diagram, with every edit that any server has committed, or that this one has taken. */
  async read(id: string): Promise<Uint8Array[]> {
    const open = this.#open(id);
    if (open) await committed(open.journal);
    return (await this.services.updates.load(id)).map(({ data }) => data);
  }

  async rename(id: string, name: string): Promise<void> {
    const connection = await this.#hocuspocus.openDirectConnection(id).catch((error: unknown) => {
      throw error instanceof Error && error.cause instanceof NoRoom ? error.cause : new StoreError();
    });
    try {
      const open = this.#open(id);
      // Or this name might lose to an earlier one that another server took.
      await open?.journal.catchUp();
      if (!open || open.document.isDestroyed) throw new StoreError();
      setDiagramName(open.document, name);
      await committed(open.journal);
    } finally {
      // This waits for the store, however long it is down.
      void connection.disconnect();
    }
  }

  /** Keeps a diagram in memory for the server's own use, until its document is destroyed. Nothing if it cannot just now. */
  async hold(id: string, mirror: Mirror): Promise<Document | undefined> {
    this.#mirrors.set(id, mirror);
    const connection = await this.#hocuspocus.openDirectConnection(id).catch(() => undefined);
    const document = this.#open(id)?.document;
    const release = (): void => void connection?.disconnect();
    if (connection && document?.isDestroyed === false) {
      document.once('destroy', release);
      return document;
    }
    release();
    return undefined;
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    for (const session of this.#sessions) session.reconnect('Shutting down');
    const saving = Promise.all(
      [...this.#hocuspocus.documents.keys()].map(async (id) => this.#open(id)?.journal.committed()),
    );
    const saved = await Promise.race([saving, sleep(SAVE_ON_STOP_MS, false, { ref: false })]);
    if (!saved)
      this.services.log.error("Stopping with unsaved edits; their authors' browsers will send them again");
    this.#giveUp.abort();
    this.relay?.stop();
  }

  #open(id: string): OpenDiagram | undefined {
    const document = this.#hocuspocus.documents.get(id);
    return document && this.#opened.get(document);
  }

  async #authenticate(session: Session, key: DiagramKey, headers: IncomingHttpHeaders): Promise<void> {
    try {
      const { identify, links } = this.services;
      const caller = (session.caller = await identify?.(headers));
      session.shownAs = identify && (caller ? { id: caller.id, name: caller.name } : { name: '' });
      const [found] = await links.resolve([key], caller);
      if (found && !found.deletedAt) session.role = found.role;
      else session.deny();
    } catch (error) {
      this.services.log.warn({ err: error }, 'Could not check a link');
      session.reconnect('Store unavailable');
    }
  }

  async #load(document: Document): Promise<void> {
    const { updates, workers, quota, memory, log } = this.services;
    const mirror = this.#mirrors.get(document.name);
    try {
      const heap = heapOf(await updates.bytes(document.name));
      // A project's diagram is what its server is there for.
      if (!mirror) memory.check(heap, 'open');
      memory.set(document, heap);
      const journal = await Journal.open(document.name, document, {
        updates,
        workers,
        quota,
        log,
        giveUp: this.#giveUp.signal,
        authorOf: (origin) =>
          origin instanceof Connection ? sessionIn(origin.context)?.caller?.name : undefined,
      });
      this.#opened.set(document, new OpenDiagram(document, journal, mirror, memory));
    } catch (cause) {
      log.warn({ err: cause, diagram: document.name }, 'Could not open a diagram');
      document.destroy();
      for (const session of this.#sessionsOn(document.name)) {
        if (cause instanceof NoRoom) session.turnAway(cause);
        else session.reconnect('Store unavailable');
      }
      // Hocuspocus prints the message of an error that has one.
      throw new Error('', { cause });
    }
  }

  #left(session: Session | undefined, document: Document): void {
    // Hocuspocus can drop a document and leave its socket open, and the client would never come back.
    session?.reconnect('Disconnected');
    const diagram = this.#opened.get(document);
    const wasEditor = session && session.role !== 'view';
    if (
      !diagram ||
      !wasEditor ||
      this.#stopping ||
      document.getConnections().some(({ readOnly }) => !readOnly)
    )
      return;
    diagram.inUse = Promise.all([diagram.inUse, diagram.journal.committed()]).then(() =>
      this.services.onLastEditorLeft(document.name),
    );
  }

  #sessionsOn(id: string): Session[] {
    return [...this.#sessions].filter(({ key }) => key?.id === id);
  }

  /** If the store fails just now, the next poll does it. */
  #recheck(id: string): Promise<void> {
    return this.#putOutRevoked(this.#sessionsOn(id)).catch(() => undefined);
  }

  async #putOutRevoked(sessions: Session[]): Promise<void> {
    const known = sessions.flatMap((session) =>
      session.key ? { ...session.key, caller: session.caller, session } : [],
    );
    if (known.length === 0) return;
    const holding = await this.services.links.holding(known);
    for (const key of known) if (!holding.has(key)) key.session.reconnect('Access has changed');
  }
}

/** Undefined when the server itself opened the document. */
function sessionIn(context: unknown): Session | undefined {
  return (context as { session?: Session } | undefined)?.session;
}

/** For a request, which should fail rather than wait while the store is down. */
function committed(journal: Journal): Promise<void> {
  return new Promise((resolve, reject) => {
    void journal
      .committed((cause) => {
        reject(cause ?? new StoreError());
      })
      .then(resolve);
  });
}
