import { readMessage, standInSchema, type StandIn } from '@entiform/api';
import { diagramSchema, type Compilation } from '@entiform/core';
import { withClient, withDatabase } from '@entiform/postgres';
import type pg from 'pg';
import * as z from 'zod';
import { fingerprintOf, repaired, type Design } from './design';
import type { Site } from './site';
import { repairSchema } from './stand-ins/repair';

// The design that a sandbox was built from lies in its own database, so that it is copied, swapped and dropped with
// the tables that it describes. The schema is the administrator's, and the sandbox's role has no right to it. A comment
// on the database would not do: every role in the cluster can read those.

/** The sandbox's own, beside the design's schemas. */
export const OWN_SCHEMA = '#entiform';
const SCHEMA = `"${OWN_SCHEMA}"`;

/** Kept only for a design with stand-ins. `fingerprint` is of the DDL that was really run. */
const changesSchema = z.object({
  fingerprint: z.string(),
  repairs: z.array(repairSchema),
  standIns: z.array(standInSchema),
});

/** The role's own functions and operators are in this database, and must never run as the administrator. */
export function asAdministrator<T>(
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
export async function furnish(admin: pg.Client, { name }: Site): Promise<void> {
  await admin.query(`
    ALTER SCHEMA public OWNER TO ${name};
    CREATE SCHEMA ${SCHEMA};
    CREATE TABLE ${SCHEMA}.built_from (diagram text NOT NULL);
    INSERT INTO ${SCHEMA}.built_from VALUES ('')`);
}

export async function writeBuiltFrom(site: Site, database: string, design: Design): Promise<void> {
  const { diagram, compilation, repairs, standIns } = design;
  const changes = standIns.length > 0 && { fingerprint: fingerprintOf(compilation), repairs, standIns };
  await asAdministrator(site, database, async (client) => {
    await client.query(`ALTER TABLE ${SCHEMA}.built_from ADD COLUMN IF NOT EXISTS changes text`);
    await client.query(`UPDATE ${SCHEMA}.built_from SET diagram = $1, changes = $2`, [
      JSON.stringify(diagram),
      changes ? JSON.stringify(changes) : null,
    ]);
  });
}

async function read(site: Site, columns: string): Promise<{ diagram?: string; changes?: string | null }> {
  const sql = `SELECT ${columns} FROM ${SCHEMA}.built_from`;
  return (await asAdministrator(site, site.name, (client) => client.query<object>(sql))).rows[0] ?? {};
}

/** What was built. Undefined if this version of Entiform cannot read it, or would have built something else from it. */
export async function readBuiltFrom(
  site: Site,
  fingerprint: string,
): Promise<{ compilation: Compilation; wasRepaired: boolean } | undefined> {
  const row = await read(site, '*');
  const diagram = readMessage(diagramSchema, row.diagram ?? '');
  const changes = row.changes ? readMessage(changesSchema, row.changes) : { fingerprint, repairs: [] };
  if (!diagram || !changes) return undefined;
  const compilation = repaired(diagram, changes.repairs);
  return fingerprintOf(compilation) === changes.fingerprint
    ? { compilation, wasRepaired: changes.repairs.length > 0 }
    : undefined;
}

/** Of a sandbox that is known to have some. */
export async function readStandIns(site: Site): Promise<StandIn[] | undefined> {
  return readMessage(changesSchema, (await read(site, 'changes')).changes ?? '')?.standIns;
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
