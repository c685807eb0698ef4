import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { withClient } from '@entiform/postgres';
import type pg from 'pg';
import type { Config } from '../config';
import { lastMigration } from '../store/migrate';
import { backupLines, type Entry } from './backup-file';
import { noStore, withStoreUrl } from './reach-store';
import { keptTables } from './tables';

/** A row can hold a whole diagram. */
const ROWS_AT_ONCE = 20;

/** Writes the store as it is at one moment, without changing it or holding anyone up. Returns the count of diagrams. */
export function writeBackup(config: Config, open: () => Writable): Promise<number> {
  return withStoreUrl(config, 'refuse', (url) =>
    withClient(url, async (client) => {
      await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
        SET LOCAL bytea_output = hex; SET LOCAL idle_in_transaction_session_timeout = 0`);
      const migration = await lastMigration(client);
      if (migration === 0) throw noStore(config);
      await pipeline(backupLines(entriesOf(client, migration)), createGzip(), open());
      return (await client.query('SELECT FROM entiform.diagram')).rowCount ?? 0;
    }),
  );
}

async function* entriesOf(client: pg.Client, migration: number): AsyncGenerator<Entry> {
  yield { migration };
  for (const table of await keptTables(client)) {
    yield { table };
    const name = client.escapeIdentifier(table);
    await client.query(`DECLARE part CURSOR FOR SELECT row_to_json(t)::text AS row FROM entiform.${name} t`);
    for (
      let rows;
      (rows = (await client.query<{ row: string }>(`FETCH ${ROWS_AT_ONCE} part`)).rows).length > 0;
    )
      yield* rows;
    await client.query('CLOSE part');
  }
}
