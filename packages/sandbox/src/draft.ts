import type { Applied, ApplyResult } from '@entiform/api';
import { quoteIdentifier, type Statement } from '@entiform/core';
import type pg from 'pg';
import { asAdministrator, furnish, writeBuiltFrom } from './built-from';
import { draftOf, dropDraft, markUsedSql, writeApplied } from './catalog';
import type { Design } from './design';
import { isProvided, provideExtensions, wantedExtensions } from './extensions';
import { exclusively } from './locks';
import type { Site } from './site';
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
  #provided = new Map<string, string>();

  constructor(
    private readonly site: Site,
    private readonly design: Design,
    private readonly signal: AbortSignal | undefined,
  ) {}

  async startEmpty(): Promise<void> {
    const { admin, name } = this.site;
    const { rowCount } = await admin.query('SELECT FROM pg_roles WHERE rolname = $1', [name]);
    if (!rowCount)
      await admin.query(
        `CREATE ROLE ${name} NOLOGIN; GRANT ${name} TO CURRENT_USER; ${markUsedSql(this.site)}`,
      );
    await this.#create(`TEMPLATE template0 ENCODING 'UTF8'`, false);
  }

  /** Nobody may be in the sandbox. */
  async startAsCopy(): Promise<void> {
    await this.#create(`TEMPLATE ${this.site.name} STRATEGY file_copy`, true);
  }

  /** The role may create in the draft but does not own it, so it cannot open it to others or stop its removal. */
  async #create(source: string, isCopy: boolean): Promise<void> {
    const { site } = this;
    const [draft, { admin, name }] = [draftOf(site), site];
    await dropDraft(site);
    await admin.query(`CREATE DATABASE ${draft} ${source}`);
    const wanted = wantedExtensions(this.design.compilation.schema);
    // A platform that keeps its extensions apart has their schema on the path, and scripts for it rely on that.
    const path = [...new Set(['public', ...wanted.values(), 'extensions'])].map(quoteIdentifier);
    await admin.query(`
      REVOKE ALL ON DATABASE ${draft} FROM PUBLIC; GRANT ALL ON DATABASE ${draft} TO ${name};
      ALTER DATABASE ${draft} SET search_path = "$user", ${path.join(', ')}`);
    await asAdministrator(site, draft, async (client) => {
      if (!isCopy) await furnish(client, site);
      this.#provided = await provideExtensions(client, site, wanted, isCopy);
    });
  }

  /** Whether the administrator has seen to what this statement would do. */
  hasAlready(sql: string): boolean {
    return isProvided(sql, this.#provided);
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

  /** Runs `work`, and drops the draft if it fails. */
  async attempt<T>(work: () => Promise<T>): Promise<T | Failed> {
    try {
      return await work();
    } catch (cause) {
      await dropDraft(this.site);
      const { sql } = this.current;
      const error = sqlError(cause, sql);
      return { outcome: 'failed', error, element: elementAtFault(this.current, error), sql };
    }
  }

  /** Runs `work`, and then either puts the draft in the sandbox's place or drops it. */
  async complete(work: () => Promise<Built>): Promise<Done | Failed> {
    const { site, design } = this;
    const [draft, { admin, name }] = [draftOf(site), site];
    const built = await this.attempt(work);
    if ('outcome' in built) return built;
    const applied = appliedNow(design, built);
    await writeBuiltFrom(site, draft, design);
    await writeApplied(site, draft, applied);
    await exclusively(site, 'door', async () => {
      await admin.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
      await admin.query(`ALTER DATABASE ${draft} RENAME TO ${name}`);
    });
    return { outcome: 'applied', ...applied, ...built, milliseconds: performance.now() - this.#start };
  }
}

export function appliedNow(
  { fingerprint, standIns }: Design,
  { rows, leftovers }: Partial<Applied>,
): Applied {
  const appliedAt = new Date().toISOString();
  return { fingerprint, appliedAt, rows, leftovers, standIns: standIns.length > 0 ? standIns : undefined };
}
