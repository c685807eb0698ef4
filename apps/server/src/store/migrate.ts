import { StartupError } from '@entiform/postgres';
import type pg from 'pg';
import { MIGRATIONS } from './migrations';
import type { Store, StoreError } from './store';

export const NEWEST_MIGRATION = MIGRATIONS.at(-1)?.number ?? 0;

/** Runs the migrations that the store lacks, all or none. Servers that start together take turns. */
export async function migrate(store: Store): Promise<void> {
  try {
    await store.transaction((client) => migrateTo(client, NEWEST_MIGRATION));
  } catch (error) {
    const cause = (error as StoreError).cause as Error;
    throw cause instanceof StartupError
      ? cause
      : new StartupError(`Cannot set up the diagram store: ${cause.message}.`);
  }
}

/** Within the caller's transaction, which then holds the store's lock. */
export async function migrateTo(client: pg.Client, goal: number): Promise<void> {
  await client.query(`SELECT pg_advisory_xact_lock(hashtext('entiform migrations'))`);
  // IF NOT EXISTS would ask for CREATE on the database even where the schema is there.
  const { rowCount } = await client.query(`SELECT FROM pg_namespace WHERE nspname = 'entiform'`);
  if (rowCount === 0) await client.query('CREATE SCHEMA entiform');
  await client.query(`
    CREATE TABLE IF NOT EXISTS entiform.migration (
      number integer PRIMARY KEY,
      name text NOT NULL,
      applied_at timestamptz NOT NULL DEFAULT now()
    )`);
  const last = await lastMigration(client);
  for (const { number, name, sql } of MIGRATIONS.filter(
    (each) => each.number > last && each.number <= goal,
  )) {
    await client.query(sql);
    await client.query('INSERT INTO entiform.migration (number, name) VALUES ($1, $2)', [number, name]);
  }
}

/** 0 where there is no store. @throws StartupError if a newer release has migrated it. */
export async function lastMigration(client: pg.Client): Promise<number> {
  const { rowCount } = await client.query(`SELECT WHERE to_regclass('entiform.migration') IS NOT NULL`);
  if (rowCount === 0) return 0;
  const { rows } = await client.query<{ last: number | null }>(
    'SELECT max(number) AS last FROM entiform.migration',
  );
  const last = rows[0]?.last ?? 0;
  if (last > NEWEST_MIGRATION)
    throw new StartupError(
      `The diagram store was set up by a newer Entiform (migration ${last}). Upgrade to use it.`,
    );
  return last;
}
