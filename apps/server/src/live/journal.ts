import { setTimeout as sleep } from 'node:timers/promises';
import { diagramName } from '@entiform/sync';
import type { FastifyBaseLogger } from 'fastify';
import * as Y from 'yjs';
import type { Updates } from '../store/updates';

/** Lets the many updates of a drag share a commit. */
const PAUSE_MS = 50;
const RETRY_MS = 1000;
const COMPACT_AT_ROWS = 500;

interface Waiter {
  upTo: number;
  resolve: () => void;
  onDelay: (() => void) | undefined;
}

export interface JournalContext {
  updates: Updates;
  log: Pick<FastifyBaseLogger, 'error'>;
  /** Aborted when the server can wait for the store no longer. */
  giveUp: AbortSignal;
}

/** Writes one open document's updates to the store as they come, and keeps trying while the store is down. */
export class Journal {
  readonly #pending: Uint8Array[] = [];
  #waiters: Waiter[] = [];
  #committed = 0;
  #writing = false;

  private constructor(
    private readonly id: string,
    private readonly doc: Y.Doc,
    /** The rows that `doc` is known to include. Another server may have added others. */
    private rows: string[],
    private readonly context: JournalContext,
  ) {
    doc.on('update', (update) => {
      this.#pending.push(update);
      if (!this.#writing) void this.#write();
    });
  }

  /** Fills `doc` from the store and follows it from then on. */
  static async open(id: string, doc: Y.Doc, context: JournalContext): Promise<Journal> {
    const rows = await context.updates.load(id);
    doc.transact(() => {
      for (const { data } of rows) Y.applyUpdate(doc, data);
    });
    return new Journal(
      id,
      doc,
      rows.map((row) => row.id),
      context,
    );
  }

  /** Settles once PostgreSQL has committed every update so far. `onDelay` hears of each failed attempt. */
  committed(onDelay?: () => void): Promise<void> {
    if (this.#pending.length === 0) return Promise.resolve();
    return new Promise((resolve) =>
      this.#waiters.push({ upTo: this.#committed + this.#pending.length, resolve, onDelay }),
    );
  }

  async #write(): Promise<void> {
    const { updates, log, giveUp } = this.context;
    this.#writing = true;
    for (
      let failing = false;
      this.#pending.length > 0 && !giveUp.aborted;
      await sleep(failing ? RETRY_MS : PAUSE_MS)
    ) {
      const batch = [...this.#pending];
      try {
        this.rows.push(...(await updates.append(this.id, Y.mergeUpdates(batch), diagramName(this.doc))));
        failing = false;
        this.#settle(batch.length);
        if (this.rows.length >= COMPACT_AT_ROWS) {
          this.rows = await updates.replace(this.id, this.rows, Y.encodeStateAsUpdate(this.doc));
        }
      } catch (error) {
        if (!failing) log.error({ err: error, diagram: this.id }, 'Could not save; trying again');
        failing = true;
        for (const { onDelay } of this.#waiters) onDelay?.();
      }
    }
    this.#writing = false;
  }

  #settle(count: number): void {
    this.#pending.splice(0, count);
    this.#committed += count;
    for (const { upTo, resolve } of this.#waiters) if (upTo <= this.#committed) resolve();
    this.#waiters = this.#waiters.filter(({ upTo }) => upTo > this.#committed);
  }
}
