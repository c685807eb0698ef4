import { Redis } from '@hocuspocus/extension-redis';
import {
  IncomingMessage,
  MessageType,
  OutgoingMessage,
  type AwarenessUpdate,
  type Document,
  type afterLoadDocumentPayload,
  type afterUnloadDocumentPayload,
  type onChangePayload,
} from '@hocuspocus/server';
import type { FastifyBaseLogger } from 'fastify';
import { Redis as Client } from 'ioredis';
import { writeVarUint, writeVarUint8Array } from 'lib0/encoding';
import { messageYjsSyncStep1, messageYjsSyncStep2 } from 'y-protocols/sync';
import * as Y from 'yjs';
import { hasGap } from './gap';
import { Journal } from './journal';
import { Presence, type Relayed } from './presence';

const PREFIX = 'entiform';
/** Carries the id of a diagram whose links have changed. */
const ACCESS_CHANNEL = `${PREFIX}-access`;

/** How long the other servers get to say who is on a diagram that this one has just opened. */
const ROLL_CALL_MS = 500;

const CLIENT_OPTIONS = {
  enableOfflineQueue: false,
  autoResubscribe: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  socketTimeout: 10_000,
  keepAlive: 10_000,
  disconnectTimeout: 100,
  retryStrategy: () => 500,
};

type Receive = (channel: Buffer, data: Buffer) => Promise<void>;
const ignore = (): undefined => undefined;

/**
 * Hocuspocus's Redis extension, made into a short cut: whatever it carries also reaches the other servers through the
 * store, presence apart. So nothing waits for Redis, and nothing fails while it is down.
 */
export class Relay extends Redis {
  #state: 'starting' | 'up' | 'down' | 'stopped' = 'starting';

  constructor(
    url: string,
    private readonly log: FastifyBaseLogger,
    onAccessChanged: (id: string) => void,
    private readonly presenceOf: (document: Document) => Presence | undefined,
  ) {
    super({ prefix: PREFIX, createClient: () => new Client(url, CLIENT_OPTIONS) });
    // The extension leaves failures of both of these unhandled, which would end the process.
    const publish = this.pub.publish.bind(this.pub);
    this.pub.publish = (channel, message) => publish(channel, message).catch(() => 0);
    const [receive] = this.sub.listeners('messageBuffer') as Receive[];
    this.sub.removeAllListeners('messageBuffer').on('messageBuffer', (channel: Buffer, data: Buffer) => {
      if (String(channel) === ACCESS_CHANNEL) onAccessChanged(String(data));
      else
        this.#receive(data, async () => receive?.(channel, data)).catch((error: unknown) => {
          log.warn({ err: error }, 'Could not read a message from Redis');
        });
    });
    for (const client of [this.pub, this.sub]) {
      client.on('ready', this.#onReady).on('error', this.#onDown).on('close', this.#onDown);
    }
  }

  get isUp(): boolean {
    return this.#state === 'up';
  }

  announceAccessChange(id: string): void {
    void this.pub.publish(ACCESS_CHANNEL, id);
  }

  override afterLoadDocument({ document }: afterLoadDocumentPayload): Promise<void> {
    // In place of `onAwarenessUpdate`, which repeats what other servers said and keeps quiet when the last client leaves.
    document.awareness.on('update', ({ added, updated, removed }: AwarenessUpdate, origin: unknown) => {
      if (!(origin instanceof Presence)) return;
      this.#publishPresence(document, origin.describe([added, updated, removed].flat() as number[]));
    });
    this.presenceOf(document)?.holdBack(ROLL_CALL_MS);
    this.#subscribe(document);
    return Promise.resolve();
  }

  /** Sends the update itself. The extension would compare documents, which takes time by their size at each keystroke. */
  override onChange({ document, update, transactionOrigin }: onChangePayload): Promise<void> {
    if (transactionOrigin !== this.redisTransactionOrigin && !(transactionOrigin instanceof Journal)) {
      const message = new OutgoingMessage(document.name).createSyncMessage();
      writeVarUint(message.encoder, messageYjsSyncStep2);
      writeVarUint8Array(message.encoder, update);
      this.#publish(document, message);
    }
    return Promise.resolve();
  }

  override afterUnloadDocument({ instance, documentName: id }: afterUnloadDocumentPayload): Promise<void> {
    if (!instance.documents.has(id)) this.sub.unsubscribe(`${PREFIX}:${id}`).catch(ignore);
    return Promise.resolve();
  }

  // The journal needs no lock, and an update has been published by the time that a document is unloaded.
  override onStoreDocument = (): Promise<void> => Promise.resolve();
  override afterStoreDocument = this.onStoreDocument;
  override beforeUnloadDocument = this.onStoreDocument;
  override onAwarenessUpdate = (): Promise<undefined> => Promise.resolve(undefined);

  stop(): void {
    this.#state = 'stopped';
    for (const client of [this.pub, this.sub]) client.disconnect();
  }

  #subscribe(document: Document): void {
    super
      .afterLoadDocument({ document, documentName: document.name } as afterLoadDocumentPayload)
      .catch(ignore);
  }

  /** Presence is taken here, since the extension's messages cannot say whose a cursor is. Updates are passed on if whole. */
  async #receive(data: Buffer, passOn: () => Promise<void>): Promise<void> {
    if (this.messagePrefix.equals(data.subarray(0, this.messagePrefix.length))) return;
    const message = new IncomingMessage(data.subarray(1 + data.readUInt8()));
    const document = this.instance.documents.get(message.readVarString());
    const presence = document && this.presenceOf(document);
    if (!presence) return;
    const type: MessageType = message.readVarUint();
    if (type === MessageType.QueryAwareness) this.#publishPresence(document, presence.describe());
    else if (type === MessageType.Stateless)
      presence.receiveRelayed(JSON.parse(message.readVarString()) as Relayed[]);
    else if (
      message.readVarUint() !== messageYjsSyncStep1 &&
      hasGap(document, Y.decodeUpdate(message.readVarUint8Array()))
    )
      // Asks the other servers for all that this one lacks.
      await super.onChange({ document, documentName: document.name } as onChangePayload);
    else await passOn();
  }

  #publishPresence(document: Document, entries: Relayed[]): void {
    this.#publish(document, new OutgoingMessage(document.name).writeStateless(JSON.stringify(entries)));
  }

  #publish({ name }: Document, message: OutgoingMessage): void {
    void this.pub.publish(`${PREFIX}:${name}`, Buffer.concat([this.messagePrefix, message.toUint8Array()]));
  }

  readonly #onReady = (): void => {
    if (this.pub.status !== 'ready' || this.sub.status !== 'ready') return;
    this.#state = 'up';
    this.log.info('Connected to Redis');
    this.sub.subscribe(ACCESS_CHANNEL).catch(ignore);
    for (const document of this.instance.documents.values()) this.#subscribe(document);
  };

  readonly #onDown = (error?: Error): void => {
    if (this.#state === 'down' || this.#state === 'stopped') return;
    this.#state = 'down';
    this.log.warn(
      { err: error },
      'Cannot reach REDIS_URL; until it is back, edits reach other servers through the store',
    );
  };
}
