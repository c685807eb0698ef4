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
/** Of clients that have left. */
const CLAIMS_KEPT = 1000;

interface Entry {
  client: number;
  clock: number;
  json: string;
}

/** Whose an awareness client is: theirs who named it first, on any server. */
interface Claim {
  owner: string;
  since: number;
}

/** What one server tells the others of a client. */
export type Relayed = Entry & Claim;

/** One socket. It speaks for the first awareness client that it names. */
interface Speaker {
  client: number;
  quietUntil: number;
  waiting?: Entry;
}

/** The cursors, names and selections on one diagram. */
export class Presence {
  readonly #speakers = new Map<Connection, Speaker>();
  readonly #claims = new Map<number, Claim>();
  readonly #awareness: Awareness;
  #quietUntil = 0;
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
  receive(connection: Connection, owner: string, update: Uint8Array, vouched?: object): void {
    const entry = readEntry(update, vouched);
    if (!entry) return;
    const speaker = this.#speakers.get(connection) ?? this.#addSpeaker(connection, owner, entry.client);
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

  /** Passes on nothing from this server's clients for a while, in which the other servers can say who is there. */
  holdBack(milliseconds: number): void {
    this.#quietUntil = performance.now() + milliseconds;
  }

  /** For the other servers. With no `clients`, of all that are connected here. */
  describe(clients = [...this.#speakers.values()].map(({ client }) => client)): Relayed[] {
    const { meta, states } = this.#awareness;
    return clients.flatMap((client) => {
      const [claim, clock] = [this.#claims.get(client), meta.get(client)?.clock];
      if (!claim || clock === undefined) return [];
      return { ...claim, client, clock, json: JSON.stringify(states.get(client) ?? null) };
    });
  }

  receiveRelayed(entries: Relayed[]): void {
    const rightful = entries.filter((entry) => this.#claim(entry.client, entry));
    this.#apply(rightful, 'relay');
  }

  #addSpeaker(connection: Connection, owner: string, client: number): Speaker | undefined {
    // A client that lost its network comes back before its old socket is seen to be dead, and both speak for it.
    if ((this.#claims.get(client)?.owner ?? owner) !== owner) return undefined;
    this.#claim(client, { owner, since: Date.now() });
    return this.#speakers.set(connection, { client, quietUntil: this.#quietUntil }).get(connection);
  }

  /** Tells whether the client is now this owner's. Whoever took it here in ignorance of an earlier claim loses it. */
  #claim(client: number, { owner, since }: Claim): boolean {
    const held = this.#claims.get(client);
    if (held && held.since <= since) return held.owner === owner;
    if (held && held.owner !== owner) {
      for (const [connection, speaker] of this.#speakers)
        if (speaker.client === client) this.#speakers.delete(connection);
      removeAwarenessStates(this.#awareness, [client], 'relay');
      this.#awareness.meta.delete(client);
    }
    this.#claims.set(client, { owner, since });
    for (const old of this.#claims.keys()) {
      if (this.#claims.size <= this.#awareness.states.size + this.#speakers.size + CLAIMS_KEPT) break;
      if (!this.#awareness.states.has(old) && this.#speakersFor(old).length === 0) this.#claims.delete(old);
    }
    return true;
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
    this.#apply(entries, this);
  };

  #apply(entries: Entry[], origin: unknown): void {
    const update = encode((encoder) => {
      writeVarUint(encoder, entries.length);
      for (const { client, clock, json } of entries) {
        writeVarUint(encoder, client);
        writeVarUint(encoder, clock);
        writeVarString(encoder, json);
      }
    });
    applyAwarenessUpdate(this.#awareness, update, origin);
  }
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
