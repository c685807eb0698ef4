import { createHash } from 'node:crypto';
import {
  ACCESS_DENIED,
  IN_PARTS,
  MAX_MESSAGE_BYTES,
  NO_ROOM,
  PAGE_SECRET,
  UPDATE_REFUSED,
  type DiagramKey,
  type Person,
  type Role,
  type ServerMessage,
} from '@entiform/api';
import { holds, splitMessage } from '@entiform/sync';
import type { WebSocket } from '@fastify/websocket';
import { IncomingMessage, MessageType, OutgoingMessage, type Connection } from '@hocuspocus/server';
import type { FastifyRequest } from 'fastify';
import { writeVarUint, writeVarUint8Array } from 'lib0/encoding';
import { messageYjsSyncStep2, messageYjsUpdate } from 'y-protocols/sync';
import { NoRoom } from '../store/quota';
import type { Caller } from '../store/sign-ins';
import { readIncoming } from './client-message';
import { keepBeating } from './heartbeat';
import type { OpenDiagram } from './open-diagram';
import { Refusal } from './refusal';
import { encodeInSlices } from './slices';
import { throttle } from './throttle';

/** The close code after which a client connects again, and sends whatever the server then lacks. */
const RECONNECT = 1012;

const TOKEN_WITHIN_MS = 15_000;
const DELAYED_AFTER_MS = 5000;
const MAX_HELD_MESSAGES = 1000;
const MAX_UNSENT_BYTES = 2 * MAX_MESSAGE_BYTES;

/**
 * One socket, which serves one diagram. Every message from the client comes through here: Hocuspocus by itself would
 * queue them without limit before the token is checked, and pass on part of a bad update.
 */
export class Session {
  key: DiagramKey | undefined;
  /** Undefined until its token has been checked. */
  role: Role | undefined;
  caller: Caller | undefined;
  /** Where the server has a sign-in, it says who this is, and the client does not. */
  shownAs: Partial<Person> | undefined;
  /** Messages go on arriving until the client answers the close; they must not be applied. */
  ended = false;
  #joined: { connection: Connection; diagram: OpenDiagram } | undefined;
  readonly #held = { messages: [] as Buffer[], bytes: 0 };
  readonly #done = { request: false, answer: false };
  /** Others' edits wait here while the client is sent what they rest on. Undefined once it has been. */
  #heldBack: Uint8Array[] | undefined = [];
  #confirming = false;
  #owner: string | undefined;

  /** `onToken` gets the message with the client's token, and leads to `join`, `deny` or `reconnect`. */
  constructor(
    private readonly socket: WebSocket,
    private readonly request: FastifyRequest,
    private readonly onToken: (key: DiagramKey, message: Buffer) => void,
  ) {
    const charge = throttle(socket);
    socket.on('message', (data: Buffer) => {
      charge(data.length);
      this.#receive(data);
    });
    const deadline = setTimeout(() => {
      if (!this.key) socket.terminate();
    }, TOKEN_WITHIN_MS).unref();
    keepBeating(socket, request.raw.socket, () => {
      if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
      else this.#send({ type: 'alive' });
    });
    socket.once('close', () => {
      clearTimeout(deadline);
      this.#leave();
    });
  }

  /** Starts on the messages that came while the diagram was loading. */
  join(connection: Connection, diagram: OpenDiagram): void {
    this.#joined = { connection, diagram };
    const send = connection.send.bind(connection);
    const inParts = IN_PARTS in (this.request.query as object);
    connection.send = (message: Uint8Array) => {
      if (!this.#heldBack || !isUpdate(message))
        for (const part of inParts ? splitMessage(message) : [message]) send(part);
      // An edit from before the client's request will be in the answer.
      else if (this.#done.request) this.#heldBack.push(message);
    };
    if (diagram.document.isDestroyed) this.reconnect('The diagram is being reloaded');
    if (diagram.mirror) this.#send({ type: 'project' });
    for (const data of this.#held.messages.splice(0)) this.#receive(data);
  }

  reconnect(reason: string): void {
    this.#end(RECONNECT, reason);
  }

  /** The client keeps its edits, shows why, and tries again after a while. */
  turnAway({ message }: NoRoom): void {
    this.#end(NO_ROOM, message);
  }

  /** Tells the client not to try again. */
  deny(): void {
    if (this.ended) return;
    this.socket.send(
      new OutgoingMessage(this.key?.id ?? '').writePermissionDenied(ACCESS_DENIED).toUint8Array(),
    );
    this.reconnect(ACCESS_DENIED);
  }

  #receive(data: Buffer): void {
    if (this.ended) return;
    try {
      if (this.#joined) this.#handle(data, this.#joined.connection, this.#joined.diagram);
      else if (this.key) this.#hold(data);
      else this.#greet(data);
    } catch (error) {
      const diagram = this.role && this.key?.id;
      if (error instanceof Refusal) {
        this.request.log.warn({ diagram, reason: error.message }, 'Refused a message');
        this.#end(UPDATE_REFUSED, error.message);
      } else if (error instanceof NoRoom) {
        this.request.log.warn({ diagram }, error.message);
        this.turnAway(error);
      } else {
        this.request.log.error({ diagram, err: error }, 'Could not handle a message');
        this.reconnect('Internal error');
      }
      // The others get the diagram afresh from the store, and send again what it lacks.
      const document = this.#joined?.diagram.document;
      if (document?.isDestroyed) for (const connection of document.getConnections()) connection.close();
    }
  }

  #greet(data: Buffer): void {
    const incoming = readIncoming(data);
    if (incoming.kind !== 'token') throw new Refusal("The first message must hold the link's token.");
    this.key = incoming.key;
    this.onToken(incoming.key, data);
  }

  #hold(data: Buffer): void {
    const held = this.#held;
    held.bytes += data.length;
    if (held.messages.push(data) > MAX_HELD_MESSAGES || held.bytes > MAX_MESSAGE_BYTES)
      this.reconnect('Too much was sent before the diagram was open');
  }

  #handle(data: Buffer, connection: Connection, diagram: OpenDiagram): void {
    const incoming = readIncoming(data);
    const { document } = diagram;
    if (incoming.kind === 'request' || incoming.kind === 'answer') {
      if (this.#done[incoming.kind]) throw new Refusal('A socket can compare documents only once.');
      this.#done[incoming.kind] = true;
    }
    switch (incoming.kind) {
      case 'token':
        throw new Refusal('A socket serves one diagram, with one token.');
      case 'request':
        this.#compare(connection, incoming.known).catch((error: unknown) => {
          this.request.log.error({ diagram: document.name, err: error }, 'Could not send a diagram');
          this.reconnect('Internal error');
        });
        break;
      case 'answer':
      case 'update': {
        const whole = connection.readOnly || diagram.apply(incoming, connection);
        // Before the answer a gap is usual, and the answer fills it. After it, "saved" would be untrue.
        if (!whole && incoming.kind === 'update' && this.#done.answer) this.reconnect('Out of step');
        else
          connection.send(
            new OutgoingMessage(document.name).writeSyncStatus(!connection.readOnly).toUint8Array(),
          );
        break;
      }
      case 'presence':
        diagram.presence.receive(
          connection,
          (this.#owner ??= this.#whoseCursor()),
          incoming.update,
          this.shownAs,
        );
        break;
      case 'confirm':
        if (connection.readOnly || this.#confirming) break;
        if (incoming.contents && !holds(document, incoming.contents)) this.reconnect('Out of step');
        else void this.#confirm(diagram, incoming.ticket);
        break;
      case 'close':
        this.reconnect('Closed by the client');
    }
  }

  /** Many share a link, so its token stands for a page only if that has no secret of its own. */
  #whoseCursor(): string {
    const secret = (this.request.query as Record<string, unknown>)[PAGE_SECRET];
    return createHash('sha256')
      .update(typeof secret === 'string' ? secret : `${this.key?.token} ${this.caller?.id}`)
      .digest('base64');
  }

  /** Asks for what the server lacks, and sends what the client does. */
  async #compare(connection: Connection, known: Uint8Array): Promise<void> {
    const { document } = connection;
    const sync = (): OutgoingMessage => new OutgoingMessage(document.name).createSyncMessage();
    const update = await encodeInSlices(document, known);
    if (!update || this.ended) return;
    // No sooner: a client takes the receipt for its own answer to mean that it is in step.
    connection.send(sync().writeFirstSyncStepFor(document).toUint8Array());
    const answer = sync();
    writeVarUint(answer.encoder, messageYjsSyncStep2);
    writeVarUint8Array(answer.encoder, update);
    const messages = [answer.toUint8Array(), ...(this.#heldBack ?? [])];
    this.#heldBack = undefined;
    for (const message of messages) connection.send(message);
  }

  async #confirm({ journal, mirror }: OpenDiagram, ticket: number): Promise<void> {
    const onDelay = (cause?: NoRoom): void => {
      clearTimeout(patience);
      this.#send({ type: 'delayed', reason: cause?.message });
    };
    // A store that hangs reports no failure.
    const patience = setTimeout(onDelay, DELAYED_AFTER_MS).unref();
    this.#confirming = true;
    await Promise.all([journal.committed(onDelay), mirror?.(onDelay)]);
    this.#confirming = false;
    clearTimeout(patience);
    this.#send({ type: 'saved', ticket });
  }

  #send(message: ServerMessage): void {
    if (!this.ended) this.#joined?.connection.sendStateless(JSON.stringify(message));
  }

  #end(code: number, reason: string): void {
    if (this.ended) return;
    this.socket.close(code, reason);
    this.#leave();
  }

  #leave(): void {
    this.ended = true;
    this.#joined?.connection.close();
    this.#joined?.diagram.presence.leave(this.#joined.connection);
  }
}

function isUpdate(data: Uint8Array): boolean {
  const message = new IncomingMessage(data);
  message.readVarString();
  const type: MessageType = message.readVarUint();
  return type === MessageType.Sync && message.readVarUint() === messageYjsUpdate;
}
