import { MAX_PRESENCE_BYTES } from '@entiform/api';
import { OutgoingMessage, type AwarenessUpdate, type Connection, type Document } from '@hocuspocus/server';
import { createDecoder, readVarString, readVarUint } from 'lib0/decoding';
import { encode, writeVarString, writeVarUint } from 'lib0/encoding';
import { applyAwarenessUpdate, removeAwarenessStates, type Awareness } from 'y-protocols/awareness';
import { isNestedTooDeeply } from './nesting';
import { Refusal } from './refusal';

/** Everyone's latest state goes out in one message, so the traffic grows with the people and not with their square. */
const EVERY_MS = 40;
/** A large state is passed on less often. */
const BYTES_PER_MS = 256;

interface Entry {
  client: number;
  clock: number;
  json: string;
}

/** One socket. It speaks for the first awareness client that it names. */
interface Speaker {
  client: number;
  token: string;
  quietUntil: number;
  waiting?: Entry;
}

/** The cursors, names and selections on one diagram. */
export class Presence {
  readonly #speakers = new Map<Connection, Speaker>();
  readonly #awareness: Awareness;
  #flushDue = false;

  constructor(document: Document) {
    const awareness = (this.#awareness = document.awareness);
    // In place of Hocuspocus's listener, which encodes a change anew for each socket and sends it to its author too.
    awareness._observers.delete('update');
    awareness.on('update', ({ added, updated, removed }: AwarenessUpdate) => {
      const clients = [added, updated, removed].flat() as number[];
      const message = new OutgoingMessage(document.name)
        .createAwarenessUpdateMessage(awareness, clients)
        .toUint8Array();
      for (const connection of document.getConnections()) {
        if (clients.length > 1 || clients[0] !== this.#speakers.get(connection)?.client)
          connection.send(message);
      }
    });
  }

  /** @throws Refusal if the update is malformed. One that is too large, or about somebody else, is left out. */
  receive(connection: Connection, token: string, update: Uint8Array, vouched?: object): void {
    const entry = readEntry(update, vouched);
    if (!entry) return;
    const speaker = this.#speakers.get(connection) ?? this.#claim(connection, token, entry.client);
    if (speaker?.client !== entry.client) return;
    speaker.waiting = entry;
    this.#flushSoon();
  }

  leave(connection: Connection): void {
    const client = this.#speakers.get(connection)?.client;
    this.#speakers.delete(connection);
    if (client === undefined || this.#speakersFor(client).length > 0) return;
    removeAwarenessStates(this.#awareness, [client], this);
    this.#awareness.meta.delete(client);
  }

  /** A client that lost its network comes back with the same token before its old socket is seen to be dead. */
  #claim(connection: Connection, token: string, client: number): Speaker | undefined {
    if (this.#speakersFor(client).some((other) => other.token !== token)) return undefined;
    return this.#speakers.set(connection, { client, token, quietUntil: 0 }).get(connection);
  }

  #speakersFor(client: number): Speaker[] {
    return [...this.#speakers.values()].filter((speaker) => speaker.client === client);
  }

  #flushSoon(): void {
    if (!this.#flushDue) setTimeout(this.#flush, EVERY_MS).unref();
    this.#flushDue = true;
  }

  readonly #flush = (): void => {
    this.#flushDue = false;
    const now = performance.now();
    const entries: Entry[] = [];
    for (const speaker of this.#speakers.values()) {
      if (!speaker.waiting) continue;
      if (speaker.quietUntil > now) {
        this.#flushSoon();
        continue;
      }
      entries.push(speaker.waiting);
      speaker.quietUntil = now + speaker.waiting.json.length / BYTES_PER_MS;
      speaker.waiting = undefined;
    }
    const update = encode((encoder) => {
      writeVarUint(encoder, entries.length);
      for (const { client, clock, json } of entries) {
        writeVarUint(encoder, client);
        writeVarUint(encoder, clock);
        writeVarString(encoder, json);
      }
    });
    applyAwarenessUpdate(this.#awareness, update, this);
  };
}

/** @param vouched Replaces what the state says of the same keys. */
function readEntry(update: Uint8Array, vouched: object | undefined): Entry | undefined {
  if (update.length > MAX_PRESENCE_BYTES) return undefined;
  try {
    const decoder = createDecoder(update);
    // Hocuspocus's own provider repeats what it hears of others.
    if (readVarUint(decoder) !== 1) return undefined;
    const entry = { client: readVarUint(decoder), clock: readVarUint(decoder), json: readVarString(decoder) };
    const state: unknown = JSON.parse(entry.json);
    const isState = typeof state === 'object' && !Array.isArray(state) && !isNestedTooDeeply(state);
    if (isState && Number.isSafeInteger(entry.client) && Number.isSafeInteger(entry.clock))
      return state && vouched ? { ...entry, json: JSON.stringify({ ...state, ...vouched }) } : entry;
  } catch {
    // Refused below.
  }
  throw new Refusal('A cursor or name was malformed.');
}
