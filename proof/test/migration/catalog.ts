import { describeCatalog } from '@entiform/import/describe-database';
import type pg from 'pg';

/**
 * Leaves out what a migration need not keep: column order, the names that PostgreSQL 18 makes up for NOT NULL, and
 * whether a materialized view has been filled.
 */
export async function catalogOf(client: pg.Client): Promise<string[]> {
  const lines = await describeCatalog(client);
  await client.query('RESET search_path');
  return lines
    .filter((line) => !/^constraint .*"definition":"NOT NULL /.test(line))
    .map((line) =>
      line
        .replace(/"relispopulated":\w+,/, '')
        .replace(/"columns":\[(.*?)\],"query":null/, (_, list) => list.split(',').sort().join()),
    )
    .sort();
}
