import type { Applied, ApplyResult } from '@entiform/api';
import type { Statement } from '@entiform/core';
import type pg from 'pg';
import { furnish, writeBuiltFrom } from './built-from';
import { draftOf, dropDraft, markUsedSql, writeApplied, type Site } from './catalog';
import type { Design } from './design';
import { exclusively } from './locks';
import { elementAtFault, sqlError } from './sql-error';
import { watched } from './watchdog';

type Done = ApplyResult & { outcome: 'applied' };
type Failed = ApplyResult & { outcome: 'failed' };
type Built = Pick<Done, 'statements' | 'rows' | 'leftovers' | 'tables' | 'migration'>;

const NO_STATEMENT: Statement = { sql: '', origin: '' };

/**
 * A database that takes the sandbox's place only once all has gone well. A transaction would not do: some statements
 * refuse one, a raw statement can end one, and thousands of tables exhaust its locks.
 */
export class Draft {
  /** What is blamed if the session fails. */
  current = NO_STATEMENT;
  readonly #start = performance.now();

  constructor(
    private readonly site: Site,
    private readonly signal: AbortSignal | undefined,
  ) {}

  async startEmpty(): Promise<void> {
    const { admin, name } = this.site;
    const { rowCount } = await admin.query('SELECT FROM pg_roles WHERE rolname = $1', [name]);
    if (!rowCount)
      await admin.query(
        `CREATE ROLE ${name} NOLOGIN; GRANT ${name} TO CURRENT_USER; ${markUsedSql(this.site)}`,
      );
    await this.#create(`TEMPLATE template0 ENCODING 'UTF8'`);
    await furnish(this.site, draftOf(this.site));
  }

  /** Nobody may be in the sandbox. */
  async startAsCopy(): Promise<void> {
    await this.#create(`TEMPLATE ${this.site.name} STRATEGY file_copy`);
  }

  /** The role may create in the draft but does not own it, so it cannot open it to others or stop its removal. */
  async #create(source: string): Promise<void> {
    const { admin, name } = this.site;
    const draft = draftOf(this.site);
    await dropDraft(this.site);
    await admin.query(`CREATE DATABASE ${draft} ${source}`);
    await admin.query(
      `REVOKE ALL ON DATABASE ${draft} FROM PUBLIC; GRANT ALL ON DATABASE ${draft} TO ${name}`,
    );
  }

  /** Each is a new session of the sandbox's role, so a raw statement's settings reach no other. */
  async session<T>(milliseconds: number, work: (client: pg.Client) => Promise<T>): Promise<T> {
    const watch = { database: draftOf(this.site), milliseconds, signal: this.signal };
    const result = await watched(this.site, watch, async (client) => {
      await client.query('SET synchronous_commit = off; SET client_min_messages = error');
      return work(client);
    });
    this.current = NO_STATEMENT;
    return result;
  }

  /** Runs `work`, and then either puts the draft in the sandbox's place or drops it. */
  async complete({ diagram, fingerprint }: Design, work: () => Promise<Built>): Promise<Done | Failed> {
    const { site } = this;
    const [draft, { admin, name }] = [draftOf(site), site];
    let built: Built;
    try {
      built = await work();
    } catch (cause) {
      await dropDraft(site);
      const { sql } = this.current;
      const error = sqlError(cause, sql);
      return { outcome: 'failed', error, element: elementAtFault(this.current, error), sql };
    }
    const { rows, leftovers } = built;
    const applied: Applied = { fingerprint, appliedAt: new Date().toISOString(), rows, leftovers };
    await writeBuiltFrom(site, draft, diagram);
    await writeApplied(site, draft, applied);
    await exclusively(site, 'door', async () => {
      await admin.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
      await admin.query(`ALTER DATABASE ${draft} RENAME TO ${name}`);
    });
    return { outcome: 'applied', ...applied, ...built, milliseconds: performance.now() - this.#start };
  }
}
