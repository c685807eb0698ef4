import { StartupError, withClient } from '@entiform/postgres';
import pg from 'pg';
import type { Config } from '../config';
import { migrateTo, NEWEST_MIGRATION } from '../store/migrate';
import { readBackup, type Entry } from './backup-file';
import { placeOf, withStoreUrl } from './reach-store';
import { allTables, keptTables } from './tables';

const BATCH_LENGTH = 4_000_000;

/** Loads a backup into an empty store, all or nothing. Returns the count of diagrams. */
export async function restoreBackup(config: Config, path: string, shown = path): Promise<number> {
  // A first reading, so that a bad file does not even make a store.
  for await (const entry of readBackup(path, shown))
    if ('migration' in entry && entry.migration > NEWEST_MIGRATION)
      throw new StartupError(`${shown}: A newer Entiform made this backup. Upgrade to restore it.`);
  return withStoreUrl(config, 'create', (url) =>
    withClient(url, async (client) => {
      try {
        await client.query('BEGIN');
        await migrateTo(client, NEWEST_MIGRATION);
        await client.query('LOCK entiform.diagram IN EXCLUSIVE MODE');
        const count = async (): Promise<number> =>
          (await client.query('SELECT FROM entiform.diagram')).rowCount ?? 0;
        if ((await count()) > 0)
          throw new StartupError(
            `The store in ${placeOf(config)} has diagrams. Restore into an empty one. Nothing was changed.`,
          );
        await load(client, readBackup(path, shown));
        await migrateTo(client, NEWEST_MIGRATION);
        await client.query(`SELECT setval(pg_get_serial_sequence('entiform.diagram_version', 'id'), max(id))
          FROM entiform.diagram_version`);
        const restored = await count();
        await client.query('COMMIT');
        return restored;
      } catch (error) {
        if (!(error instanceof pg.DatabaseError)) throw error;
        throw new StartupError(
          `${shown}: The store refused the backup: ${error.message}. Nothing was changed.`,
        );
      }
    }),
  );
}

async function load(client: pg.Client, entries: AsyncIterable<Entry>): Promise<void> {
  let [table, rows, length]: [string, string[], number] = ['', [], 0];
  const flush = async (): Promise<void> => {
    const into = `entiform.${client.escapeIdentifier(table)}`;
    const sql = `INSERT INTO ${into} OVERRIDING SYSTEM VALUE SELECT * FROM json_populate_recordset(NULL::${into}, $1)`;
    if (rows.length > 0) await client.query(sql, [`[${rows.join()}]`]);
    [rows, length] = [[], 0];
  };
  for await (const entry of entries) {
    if ('migration' in entry) {
      if (entry.migration < NEWEST_MIGRATION) await setUpAsOf(client, entry.migration);
    } else if ('table' in entry) {
      await flush();
      table = entry.table;
      if (!(await keptTables(client)).includes(table))
        throw new StartupError(`The backup has a table that no store has: ${table}. Nothing was changed.`);
    } else {
      rows.push(entry.row);
      if ((length += entry.row.length) > BATCH_LENGTH) await flush();
    }
  }
  await flush();
}

/** An older backup is loaded into the tables of its day, which the store's own migrations then bring up to date. */
async function setUpAsOf(client: pg.Client, migration: number): Promise<void> {
  const tables = (await allTables(client)).map((name) => `entiform.${client.escapeIdentifier(name)}`);
  await client.query(`DROP TABLE ${tables.join(', ')}`);
  await migrateTo(client, migration);
}
