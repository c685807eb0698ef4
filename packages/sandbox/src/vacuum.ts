import type pg from 'pg';

/** Brings statistics and visibility maps up to date, so that plans are those of a database that is well kept. */
export async function vacuum(client: pg.Client): Promise<void> {
  // VACUUM marks a page as visible to all, which index-only scans need, only once its rows' commit is flushed.
  await client.query('SET synchronous_commit = on');
  await client.query('CREATE SCHEMA "#flush"; DROP SCHEMA "#flush"');
  await client.query('VACUUM ANALYZE');
}
