import { setTimeout as sleep } from 'node:timers/promises';
import { diagramName } from '@entiform/sync';
import type { FastifyBaseLogger } from 'fastify';
import * as Y from 'yjs';
import { NoRoom, type Quota } from '../store/quota';
import type { Updates } from '../store/updates';
import { LARGE_BYTES, type Workers } from '../work/workers';
import { hasFewItems } from './screen-update';
import { applyInSlices, encodeInSlices } from './slices';

/** Lets the many updates of a drag share a commit. */
const PAUSE_MS = 50;
const RETRY_MS = 1000;
const MERGE_AT_MOST = 1000;
const FOLD_AT_ROWS = 500;
/** Folding rewrites the whole document, so a large one waits for a row to each this many of its bytes. */
const FOLD_BYTES_PER_ROW = 2000;

/** Hears of each failed attempt, with the cause if that is a limit. */
type OnDelay = (cause?: NoRoom) => void;

interface Waiter {
  upTo: number;
  resolve: () => void;
  onDelay: OnDelay | undefined;
}

export interface JournalContext {
  updates: Updates;
  workers: Workers;
  quota: Quota;
  log: Pick<FastifyBaseLogger, 'error'>;
  /** Aborted when the server can wait for the store no longer. */
  giveUp: AbortSignal;
  /** The name of whoever an update came from, for the next version. */
  authorOf?: (origin: unknown) => string | undefined;
}

/**
 * Keeps one open document and the store in step, and keeps trying while the store is down.
 *
 * It also writes the updates that other servers relay. Such a server may die before its own commit, and by then an
 * edit that was saved here may rest on them.
 */
export class Journal {
  readonly #pending: Uint8Array[] = [];
  readonly #authors = new Set<string>();
  #waiters: Waiter[] = [];
  #pendingBytes = 0;
  #committed = 0;
  #writing = false;
  /** The document includes every row up to this one. */
  #revision = 0;
  /** The last row that it wrote or read. */
  #latest = 0;
  #storeWentBack = false;
  #rows = 0;
  #bytes = 0;
  #name = '';
  #listedName: string | undefined;

  private constructor(
    private readonly id: string,
    private readonly doc: Y.Doc,
    private readonly context: JournalContext,
  ) {}

  /** Fills `doc` from the store and follows it from then on. */
  static async open(id: string, doc: Y.Doc, context: JournalContext): Promise<Journal> {
    const journal = new Journal(id, doc, context);
    await journal.catchUp();
    journal.#name = journal.#listedName = diagramName(doc);
    doc.on('update', (update, origin) => {
      const before = journal.#name;
      journal.#name = diagramName(doc);
      // A rename from the store is written again: if two servers took one each, the list may show the one that lost.
      if (origin === journal && journal.#name === before) return;
      journal.#pending.push(update);
      journal.#pendingBytes += update.length;
      const author = context.authorOf?.(origin);
      if (author) journal.#authors.add(author);
      if (!journal.#writing) void journal.#write();
    });
    return journal;
  }

  get revision(): number {
    return this.#revision;
  }

  /** Of the rows that the document includes, and the updates that are not in one yet. */
  get bytes(): number {
    return this.#bytes + this.#pendingBytes;
  }

  get isCommitted(): boolean {
    return this.#pending.length === 0;
  }

  /** Takes in what other servers have committed. */
  async catchUp(): Promise<void> {
    const { doc, context } = this;
    const rows = await context.updates.load(this.id, this.#revision);
    const parts: Uint8Array[][] = [];
    for (const { revision, data: update } of rows) {
      if (revision <= this.#revision) continue;
      if (update.length < LARGE_BYTES || hasFewItems(update)) parts.push([update]);
      else parts.push(await context.workers.run('cutUpdate', { update, known: Y.encodeStateVector(doc) }));
    }
    await applyInSlices(doc, parts.flat(), this);
    if (doc.isDestroyed) return;
    for (const { revision, data } of rows) if (revision > this.#revision) this.#include(revision, data);
  }

  /** Settles once PostgreSQL has committed every update so far. */
  committed(onDelay?: OnDelay): Promise<void> {
    if (this.isCommitted) return Promise.resolve();
    return new Promise((resolve) =>
      this.#waiters.push({ upTo: this.#committed + this.#pending.length, resolve, onDelay }),
    );
  }

  async #write(): Promise<void> {
    const { log, giveUp } = this.context;
    this.#writing = true;
    for (
      let failing = false;
      !this.isCommitted && !giveUp.aborted;
      await sleep(failing ? RETRY_MS : PAUSE_MS)
    ) {
      try {
        await this.#append();
        failing = false;
        if (this.#rows >= Math.max(FOLD_AT_ROWS, this.#bytes / FOLD_BYTES_PER_ROW)) await this.#fold();
      } catch (error) {
        if (!failing) log.error({ err: error, diagram: this.id }, 'Could not save; trying again');
        failing = true;
        for (const { onDelay } of this.#waiters) onDelay?.(error instanceof NoRoom ? error : undefined);
      }
    }
    this.#writing = false;
  }

  async #append(): Promise<void> {
    // Merging takes time by the square of the count, which an outage makes large.
    const count = Math.min(this.#pending.length, MERGE_AT_MOST);
    const data = Y.mergeUpdates(this.#pending.slice(0, count));
    const latest = this.#latest;
    // A store that has gone back, as after a failover, has lost updates that this one may rest on.
    if ((await this.#store(data)) <= latest) this.#storeWentBack = true;
    const whole = this.#storeWentBack && (await encodeInSlices(this.doc));
    if (whole) {
      this.#revision = 0;
      this.#listedName = undefined;
      await this.#store(whole);
      this.#storeWentBack = false;
    }
    for (const { length } of this.#pending.splice(0, count)) this.#pendingBytes -= length;
    this.#committed += count;
    for (const { upTo, resolve } of this.#waiters) if (upTo <= this.#committed) resolve();
    this.#waiters = this.#waiters.filter(({ upTo }) => upTo > this.#committed);
  }

  async #store(data: Uint8Array): Promise<number> {
    const [name, authors] = [this.#name, [...this.#authors]];
    const { updates, quota } = this.context;
    const revision = await quota.write(data.length, 'edit', () =>
      updates.append(this.id, data, name === this.#listedName ? undefined : name, authors),
    );
    for (const author of authors) this.#authors.delete(author);
    this.#listedName = name;
    if (revision === undefined) return Infinity;
    if (revision === this.#revision + 1) this.#include(revision, data);
    return (this.#latest = revision);
  }

  async #fold(): Promise<void> {
    const revision = this.#revision;
    const data = await encodeInSlices(this.doc);
    if (!data) return;
    await this.context.updates.fold(this.id, revision, data);
    [this.#rows, this.#bytes] = [1, data.length];
  }

  #include(revision: number, data: Uint8Array): void {
    this.#revision = revision;
    this.#latest = Math.max(this.#latest, revision);
    this.#rows++;
    this.#bytes += data.length;
  }
}
