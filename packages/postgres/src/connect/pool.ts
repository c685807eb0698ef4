import type pg from 'pg';
import { Pool } from 'tarn';
import { connect } from './connect';

const MAX_CONNECTIONS = 10;
const IDLE_MS = 10_000;
/** Long enough to pass over a host that does not answer. */
const WAIT_MS = 30_000;

/** Connections that are each opened by `connect`. pg's own pool can try neither another host nor another TLS mode. */
export class ClientPool {
  readonly #lost = new WeakSet<pg.Client>();
  readonly #pool: Pool<pg.Client>;

  constructor(url: string, queryTimeoutMs: number) {
    this.#pool = new Pool<pg.Client>({
      min: 0,
      max: MAX_CONNECTIONS,
      idleTimeoutMillis: IDLE_MS,
      acquireTimeoutMillis: WAIT_MS,
      createTimeoutMillis: WAIT_MS,
      propagateCreateError: true,
      create: async () => {
        const client = await connect(url, queryTimeoutMs);
        return client.on('error', () => this.#lost.add(client));
      },
      validate: (client) => !this.#lost.has(client),
      destroy: (client) => client.end(),
    });
  }

  /** A connection on which `work` fails is closed, which also ends its transaction. */
  async use<Result>(work: (client: pg.Client) => Promise<Result>): Promise<Result> {
    const client = await this.#pool.acquire().promise;
    try {
      return await work(client);
    } catch (error) {
      this.#lost.add(client);
      void client.end();
      throw error;
    } finally {
      this.#pool.release(client);
    }
  }

  /** Waits for the connections that are in use. */
  async end(): Promise<void> {
    await this.#pool.destroy();
  }
}
