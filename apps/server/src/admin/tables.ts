import type pg from 'pg';

/** `diagram` comes before the tables that are named after it, and refer to it. */
export async function allTables(client: pg.Client): Promise<string[]> {
  const sql =
    "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'entiform' ORDER BY length(tablename), 1";
  return (await client.query<{ name: string }>(sql)).rows.map(({ name }) => name);
}

/** Those that a backup holds. */
export async function keptTables(client: pg.Client): Promise<string[]> {
  return (await allTables(client)).filter((name) => name.startsWith('diagram'));
}
