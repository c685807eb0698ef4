import { MAX_PRESENCE_BYTES } from '@entiform/api';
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

interface Turn {
  client: number;
  quietUntil: number;
  waiting?: Entry;
}

/** One socket. It speaks for the first awareness client that it names. */
export interface Speaker {
  readonly token: string;
}

/** The cursors, names and selections on one diagram. */
export class Presence {
  readonly #speakers = new Map<Speaker, Turn>();
  #flushDue = false;

  constructor(private readonly awareness: Awareness) {}

  /** @throws Refusal if the update is malformed. One that is too large, or about somebody else, is left out. */
  receive(speaker: Speaker, update: Uint8Array): void {
    const entry = readEntry(update);
    if (!entry) return;
    const own = this.#speakers.get(speaker) ?? this.#claim(speaker, entry.client);
    if (own?.client !== entry.client) return;
    own.waiting = entry;
    this.#flushSoon();
  }

  leave(speaker: Speaker): void {
    const client = this.#speakers.get(speaker)?.client;
    this.#speakers.delete(speaker);
    if (client === undefined || this.#speakersFor(client).length > 0) return;
    removeAwarenessStates(this.awareness, [client], this);
    this.awareness.meta.delete(client);
  }

  /** A client that lost its network comes back with the same token before its old socket is seen to be dead. */
  #claim(speaker: Speaker, client: number): Turn | undefined {
    if (this.#speakersFor(client).some(({ token }) => token !== speaker.token)) return undefined;
    return this.#speakers.set(speaker, { client, quietUntil: 0 }).get(speaker);
  }

  #speakersFor(client: number): Speaker[] {
    return [...this.#speakers].filter(([, own]) => own.client === client).map(([speaker]) => speaker);
  }

  #flushSoon(): void {
    if (!this.#flushDue) setTimeout(this.#flush, EVERY_MS).unref();
    this.#flushDue = true;
  }

  readonly #flush = (): void => {
    this.#flushDue = false;
    const now = performance.now();
    const entries: Entry[] = [];
    for (const own of this.#speakers.values()) {
      if (!own.waiting) continue;
      if (own.quietUntil > now) {
        this.#flushSoon();
        continue;
      }
      entries.push(own.waiting);
      own.quietUntil = now + own.waiting.json.length / BYTES_PER_MS;
      own.waiting = undefined;
    }
    const update = encode((encoder) => {
      writeVarUint(encoder, entries.length);
      for (const { client, clock, json } of entries) {
        writeVarUint(encoder, client);
        writeVarUint(encoder, clock);
        writeVarString(encoder, json);
      }
    });
    applyAwarenessUpdate(this.awareness, update, this);
  };
}

function readEntry(update: Uint8Array): Entry | undefined {
  if (update.length > MAX_PRESENCE_BYTES) return undefined;
  try {
    const decoder = createDecoder(update);
    // Hocuspocus's own provider repeats what it hears of others.
    if (readVarUint(decoder) !== 1) return undefined;
    const entry = { client: readVarUint(decoder), clock: readVarUint(decoder), json: readVarString(decoder) };
    const state: unknown = JSON.parse(entry.json);
    const isState = typeof state === 'object' && !Array.isArray(state) && !isNestedTooDeeply(state);
    if (isState && Number.isSafeInteger(entry.client) && Number.isSafeInteger(entry.clock)) return entry;
  } catch {
    // Refused below.
  }
  throw new Refusal('A cursor or name was malformed.');
}
