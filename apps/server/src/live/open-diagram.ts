import { MAX_DOCUMENT_BYTES } from '@entiform/api';
import type { Document } from '@hocuspocus/server';
import * as Y from 'yjs';
import { hasGap } from './gap';
import type { Journal } from './journal';
import { heapOf, type Memory } from './memory';
import { MAX_NESTING } from './nesting';
import { Presence } from './presence';
import { Refusal } from './refusal';
import { MALFORMED, screenUpdate } from './screen-update';

/** A second place that must have an edit before it counts as saved. `onDelay` hears of each failed attempt. */
export type Mirror = (onDelay: () => void) => Promise<void>;

/** One diagram in this server's memory, and what may get into it. */
export class OpenDiagram {
  readonly presence: Presence;
  /** Keeps the diagram in memory until it settles. */
  inUse: Promise<unknown> = Promise.resolve();
  /** No less than the document's size. */
  #bytes: number;
  #hadGap = false;
  #transactions = 0;

  constructor(
    readonly document: Document,
    readonly journal: Journal,
    readonly mirror: Mirror | undefined,
    private readonly memory: Memory,
  ) {
    this.presence = new Presence(document);
    this.#bytes = journal.bytes;
    this.#weigh();
    document.on('update', (update) => {
      this.#bytes += update.length;
      this.#weigh();
    });
    document.on('afterAllTransactions', () => this.#transactions++);
    // Yjs would hold back what rests on an update that it lacks, where the journal does not see it, and yet hand it to every client.
    document.on('afterTransaction', () => {
      const { store } = document;
      this.#hadGap = Boolean(store.pendingStructs ?? store.pendingDs);
      store.pendingStructs = store.pendingDs = null;
    });
  }

  /**
   * Applies a client's update, and says whether all of it went in. One with a gap is left out, unless it is the client's
   * `answer`, which has no later one to make up for it.
   *
   * @throws Refusal or NoRoom. Nobody has then seen any of the update. If part of it had gone in, the document is destroyed.
   */
  apply({ kind, update }: { kind: 'answer' | 'update'; update: Uint8Array }, origin: unknown): boolean {
    const { document } = this;
    const decoded = screenUpdate(update);
    if (kind === 'update' && hasGap(document, decoded)) return false;
    const added = decoded.structs;
    if (added.length > 0) this.#checkRoom(update.length, added.length);
    const transactions = this.#transactions;
    try {
      // Listeners hear of a transaction at its end, and a destroyed document has none.
      document.transact(() => {
        try {
          Y.applyUpdate(document, update);
          if (added.some(({ id }) => this.#depthOf(id) > MAX_NESTING)) throw new Refusal(MALFORMED);
        } catch {
          document.destroy();
        }
      }, origin);
      if (document.isDestroyed) throw new Refusal(MALFORMED);
      if (this.#transactions === transactions) throw new Error('An earlier transaction has never ended.');
    } catch (error) {
      // Once a listener has thrown, Yjs tells the journal of no further update.
      if (!document.isDestroyed) document.destroy();
      throw error;
    }
    return !this.#hadGap;
  }

  #weigh(): void {
    let structs = 0;
    for (const { length } of this.document.store.clients.values()) structs += length;
    this.memory.set(this.document, heapOf(this.journal.bytes, structs));
  }

  #checkRoom(bytes: number, structs: number): void {
    if (this.#bytes + bytes > MAX_DOCUMENT_BYTES) this.#bytes = Y.encodeStateAsUpdate(this.document).length;
    if (this.#bytes + bytes > MAX_DOCUMENT_BYTES)
      throw new Refusal(
        `The change would make the diagram larger than ${MAX_DOCUMENT_BYTES / 1024 / 1024} MB.`,
      );
    this.memory.check(heapOf(bytes, structs), 'edit');
  }

  #depthOf(id: Y.ID): number {
    const { store } = this.document;
    let item = id.clock < Y.getState(store, id.client) ? Y.getItem(store, id) : null;
    let depth = 0;
    for (; item?.parent instanceof Y.AbstractType && depth <= MAX_NESTING; depth++) item = item.parent._item;
    return depth;
  }
}
