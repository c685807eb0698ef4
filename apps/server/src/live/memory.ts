import type * as Y from 'yjs';
import { NoRoom } from '../store/quota';

const MEGABYTE = 1024 * 1024;

// An open diagram of 5,000 entities is 11 million bytes in the store, 330,000 structs, and 181 million bytes of heap.
const HEAP_PER_BYTE = 17;
const HEAP_PER_STRUCT = 500;

/** What needs more than this may not use the last fifth, so that large diagrams cannot shut small ones out. */
const LARGE = 16 * MEGABYTE;
const SHARE_FOR_LARGE = 0.8;
/** The last tenth is for editing what is open. */
const SHARE_FOR_OPENING = 0.9;

/** An estimate of what some of a document takes in memory. */
export function heapOf(bytes: number, structs = 0): number {
  return Math.max(bytes * HEAP_PER_BYTE, structs * HEAP_PER_STRUCT);
}

/** Bounds what the open documents take together. */
export class Memory {
  readonly #taken = new WeakMap<Y.Doc, number>();
  #total = 0;

  /** 0 for no limit. */
  constructor(private readonly megabytes: number) {}

  /** @throws NoRoom, with a message that fits in a close frame. */
  check(more: number, purpose: 'open' | 'edit'): void {
    const share = more > LARGE ? SHARE_FOR_LARGE : purpose === 'open' ? SHARE_FOR_OPENING : 1;
    const room = this.megabytes * MEGABYTE * share;
    if (room === 0 || this.#total + more <= room) return;
    throw new NoRoom(
      more > room
        ? "This is too large for the server's memory. Ask whoever runs it to raise MEMORY_LIMIT."
        : "The server's memory is full of open diagrams. Close some, or ask whoever runs it to raise MEMORY_LIMIT.",
    );
  }

  /** Counts this much for the document, until it is destroyed. */
  set(doc: Y.Doc, heap: number): void {
    if (!this.#taken.has(doc)) doc.once('destroy', () => this.set(doc, 0));
    this.#total += heap - (this.#taken.get(doc) ?? 0);
    this.#taken.set(doc, heap);
  }
}
