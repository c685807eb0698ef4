import { ClientPool } from '@entiform/postgres';
import type pg from 'pg';

/** A query on the store failed, so the request may succeed later. */
export class StoreError extends Error {
  override readonly name = 'StoreError';

  constructor(cause?: unknown) {
    super('The diagram store is not available. Try again shortly.', { cause });
  }
}

const QUERY_TIMEOUT_MS = 60_000;

/** Connections to the database that holds the diagrams, which may come back at another address after a crash. */
export class Store {
  readonly #url: () => Promise<string>;
  #current: { url: string; pool: ClientPool } | undefined;
  #closed = false;

  constructor(url: () => Promise<string>) {
    this.#url = url;
  }

  query<Row extends object>(sql: string, values?: unknown[]): Promise<Row[]> {
    return this.#use(async (client) => (await client.query<Row>(sql, values)).rows);
  }

  /** Whatever goes wrong in `work` counts as the store's failure, and is the error's `cause`. */
  transaction<Result>(work: (client: pg.Client) => Promise<Result>): Promise<Result> {
    return this.#use(async (client) => {
      await client.query('BEGIN');
      const result = await work(client);
      await client.query('COMMIT');
      return result;
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#current?.pool.end();
  }

  async #use<Result>(work: (client: pg.Client) => Promise<Result>): Promise<Result> {
    try {
      const url = await this.#url();
      if (this.#closed) throw new Error('The store is closed.');
      if (this.#current?.url !== url) {
        void this.#current?.pool.end();
        this.#current = { url, pool: new ClientPool(url, QUERY_TIMEOUT_MS) };
      }
      return await this.#current.pool.use(work);
    } catch (cause) {
      throw new StoreError(cause);
    }
  }
}
