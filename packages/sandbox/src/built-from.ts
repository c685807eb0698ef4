import { readMessage } from '@entiform/api';
import { diagramSchema, type Diagram } from '@entiform/core';
import { withClient, withDatabase } from '@entiform/postgres';
import type pg from 'pg';
import type { Site } from './catalog';

// The diagram that a sandbox was built from lies in its own database, so that it is copied, swapped and dropped with
// the tables that it describes. The schema is the administrator's, and the sandbox's role has no right to it. A comment
// on the database would not do: every role in the cluster can read those.

const SCHEMA = '"#entiform"';

/** The role's own functions and operators are in this database, and must never run as the administrator. */
function asAdministrator<T>(
  { url }: Site,
  database: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  return withClient(withDatabase(url, database), async (client) => {
    await client.query('SET search_path = pg_catalog');
    return work(client);
  });
}

/** Readies a new database, before the role has been in it. */
export async function furnish(site: Site, database: string): Promise<void> {
  await asAdministrator(site, database, (client) =>
    client.query(`
      ALTER SCHEMA public OWNER TO ${site.name};
      CREATE SCHEMA ${SCHEMA};
      CREATE TABLE ${SCHEMA}.built_from (diagram text NOT NULL);
      INSERT INTO ${SCHEMA}.built_from VALUES ('')`),
  );
}

export async function writeBuiltFrom(site: Site, database: string, diagram: Diagram): Promise<void> {
  await asAdministrator(site, database, (client) =>
    client.query(`UPDATE ${SCHEMA}.built_from SET diagram = $1`, [JSON.stringify(diagram)]),
  );
}

/** Undefined if this version of Entiform cannot read it. */
export function readBuiltFrom(site: Site): Promise<Diagram | undefined> {
  return asAdministrator(site, site.name, async (client) => {
    const { rows } = await client.query<{ diagram: string }>(`SELECT diagram FROM ${SCHEMA}.built_from`);
    return readMessage(diagramSchema, rows[0]?.diagram ?? '');
  });
}

/** False only if none of the role's tables has had a row. */
export function mayHoldRows(site: Site): Promise<boolean> {
  return asAdministrator(site, site.name, async (client) => {
    const { rowCount } = await client.query(
      `SELECT FROM pg_class WHERE CASE WHEN relkind = 'r' AND relowner = $1::regrole THEN pg_relation_size(oid) > 0 END LIMIT 1`,
      [site.name],
    );
    return Boolean(rowCount);
  });
}
