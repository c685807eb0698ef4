import { deleteDB, openDB, type DBSchema, type IDBPDatabase } from 'idb';
import * as Y from 'yjs';

interface Stored extends DBSchema {
  updates: { key: number; value: Uint8Array };
  /** Unused, but a page of the first release expects it. */
  custom: { key: string; value: unknown };
}

const FOLD_AT_ROWS = 500;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 30_000;

const nameOf = (diagram: string): string => `entiform.${diagram}`;

/**
 * Keeps a diagram's document in this browser, with the edits that the server does not have yet. It never throws: a copy
 * that is lost or falls behind is reported, and written anew after the next change.
 */
export class LocalCopy {
  /** Settles when the copy has been read, or has failed. A blocked database does neither. */
  readonly loaded: Promise<void>;
  /** Set while every change of the document is in it, or on its way. */
  #database: IDBPDatabase<Stored> | undefined;
  #rows = 0;
  #opening = false;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #retryMs = FIRST_RETRY_MS;
  #closed = false;

  /** Nothing is kept until `onKept` first says so. */
  constructor(
    private readonly diagram: string,
    private readonly doc: Y.Doc,
    private readonly onKept: (kept: boolean) => void,
  ) {
    doc.on('update', this.#onUpdate);
    this.loaded = this.#open();
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#retry);
    this.doc.off('update', this.#onUpdate);
    this.#database?.close();
  }

  readonly #onUpdate = (update: Uint8Array, origin: unknown): void => {
    if (origin === this) return;
    const database = this.#database;
    if (database) this.#append(database, update).catch(() => this.#lose(database));
    else if (!this.#opening && this.#retry === undefined) {
      this.#retry = setTimeout(() => void this.#open(), this.#retryMs);
      // Each attempt encodes the whole document.
      this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
    }
  };

  async #append(database: IDBPDatabase<Stored>, update: Uint8Array): Promise<void> {
    await database.add('updates', update);
    this.#retryMs = FIRST_RETRY_MS;
    if (++this.#rows === FOLD_AT_ROWS) await this.#merge(database);
  }

  async #open(): Promise<void> {
    this.#opening = true;
    this.#retry = undefined;
    let database: IDBPDatabase<Stored> | undefined;
    const lose = (): void => this.#lose(database);
    try {
      database = await openDB<Stored>(nameOf(this.diagram), undefined, {
        upgrade(created) {
          created.createObjectStore('updates', { autoIncrement: true });
          created.createObjectStore('custom');
        },
        blocking: lose,
        terminated: lose,
      });
      await this.#merge(database);
      if (this.#closed) database.close();
      else if (this.#database === database) this.onKept(true);
    } catch {
      lose();
    }
    this.#opening = false;
  }

  /** Takes in the rows, other tabs' too, and replaces them by one if they are many or the document has more. */
  async #merge(database: IDBPDatabase<Stored>): Promise<void> {
    const { store, done } = database.transaction('updates', 'readwrite');
    const exchange = async (): Promise<void> => {
      const rows = await store.getAll();
      if (this.#closed) return;
      let rewrite = rows.length >= FOLD_AT_ROWS || this.doc.store.clients.size > 0;
      const apply = (): void => {
        for (const row of rows) {
          try {
            Y.applyUpdate(this.doc, row);
          } catch {
            rewrite = true;
          }
        }
      };
      // As in `applyUpdate`, the transaction is not a local one.
      Y.transact(this.doc, apply, this, false);
      this.#database = database;
      this.#rows = rewrite ? 1 : rows.length;
      if (rewrite) {
        const whole = Y.encodeStateAsUpdate(this.doc);
        await Promise.all([store.clear(), store.add(whole)]);
      }
    };
    await Promise.all([exchange(), done]);
  }

  #lose(database: IDBPDatabase<Stored> | undefined): void {
    database?.close();
    if (this.#closed || this.#database !== database) return;
    this.#database = undefined;
    this.onKept(false);
  }
}

/** Where the browser keeps no copies, there is none to discard. */
export async function discardLocalCopy(diagram: string): Promise<void> {
  try {
    await new Promise((settle) => void deleteDB(nameOf(diagram), { blocked: settle }).then(settle, settle));
  } catch {
    return;
  }
}
