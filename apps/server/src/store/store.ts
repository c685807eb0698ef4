import pg from 'pg';

/** A query on the store failed, so the request may succeed later. */
export class StoreError extends Error {
  override readonly name = 'StoreError';

  constructor(cause?: unknown) {
    super('The diagram store is not available. Try again shortly.', { cause });
  }
}

const POOL = { max: 10, connectionTimeoutMillis: 5000, query_timeout: 60_000, keepAlive: true };

/** Connections to the database that holds the diagrams, which may come back at another address after a crash. */
export class Store {
  readonly #url: () => Promise<string>;
  #current: { url: string; pool: pg.Pool } | undefined;
  #closed = false;

  constructor(url: () => Promise<string>) {
    this.#url = url;
  }

  async query<Row extends object>(sql: string, values?: unknown[]): Promise<Row[]> {
    try {
      return (await (await this.#pool()).query<Row>(sql, values)).rows;
    } catch (cause) {
      throw new StoreError(cause);
    }
  }

  /** Whatever goes wrong in `work` counts as the store's failure, and is the error's `cause`. */
  async transaction<Result>(work: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    let client: pg.PoolClient | undefined;
    try {
      client = await (await this.#pool()).connect();
      await client.query('BEGIN');
      const result = await work(client);
      await client.query('COMMIT');
      client.release();
      return result;
    } catch (cause) {
      client?.release(true);
      throw new StoreError(cause);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#current?.pool.end();
  }

  async #pool(): Promise<pg.Pool> {
    const url = await this.#url();
    if (this.#closed) throw new Error('The store is closed.');
    if (this.#current?.url !== url) {
      void this.#current?.pool.end();
      const pool = new pg.Pool({ connectionString: url, ...POOL });
      // A lost connection shows in the query that meets it; unheard, its event would end the process.
      pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
      this.#current = { url, pool };
    }
    return this.#current.pool;
  }
}
