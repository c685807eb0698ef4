import type pg from 'pg';
import { OWN_SCHEMA } from './catalog';

/** Every constraint, index and column by its identity, so that one that is dropped and made again differs. */
const OBJECTS = `
  WITH r AS (SELECT c.* FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE ${OWN_SCHEMA})
  SELECT concat_ws(' ', oid, relfilenode, relname) AS line FROM r
  UNION ALL SELECT concat_ws(' ', k.oid, conname) FROM r JOIN pg_constraint k ON conrelid = r.oid
  UNION ALL SELECT concat_ws(' ', relname, attnum, attname, atttypid, atttypmod) FROM r JOIN pg_attribute ON attrelid = r.oid
  ORDER BY 1`;

/** By column, SQL for the value that a new row gets: from its own default, or else its domain's. */
const DEFAULTS = `
  SELECT format('%s.%I', attrelid::regclass, attname) AS name,
    format('CAST((%s) AS %s)::text', coalesce(pg_get_expr(adbin, adrelid), typdefault, 'NULL'), format_type(atttypid, atttypmod)) AS sql
  FROM pg_attribute JOIN pg_class c ON c.oid = attrelid JOIN pg_namespace n ON n.oid = relnamespace
  JOIN pg_type t ON t.oid = atttypid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
  WHERE ${OWN_SCHEMA} AND relkind IN ('r', 'p') AND attnum > 0`;

/** At any hour, one of these is on another day than UTC. */
const ZONES = ['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'];

/** Runs `adopt.sql` twice. It must change nothing but defaults, and each of those must give what it gave before. */
export async function proveAdoption(client: pg.Client, script: string): Promise<string[]> {
  const objects = async () => (await client.query(OBJECTS)).rows.map(({ line }) => line).join('\n');
  const defaults = async () =>
    new Map<string, string>((await client.query(DEFAULTS)).rows.map(({ name, sql }) => [name, sql]));
  const [objectsBefore, before] = [await objects(), await defaults()];
  await client.query(script);
  const after = await defaults();
  await client.query(script);
  const again = await defaults();

  const failures = (await objects()) === objectsBefore ? [] : ['adopt.sql changes more than defaults'];
  for (const [name, sql] of after) {
    if (again.get(name) !== sql) failures.push(`A second run of adopt.sql changes ${name}`);
    const old = before.get(name)!;
    if (old === sql) continue;
    for (const zone of ZONES) {
      const difference = await differenceIn(client, zone, old, sql);
      if (difference) failures.push(`adopt.sql changes what ${name} gets in ${zone}: ${difference}`);
    }
  }
  return failures;
}

/** The statement starts later than its transaction, which tells the two times apart. */
async function differenceIn(
  client: pg.Client,
  zone: string,
  old: string,
  sql: string,
): Promise<string | undefined> {
  await client.query(`BEGIN; SET LOCAL TimeZone = '${zone}'; SELECT pg_sleep(0.002)`);
  try {
    const { rows } = await client.query({ text: `SELECT ${old}, ${sql}, ${old}`, rowMode: 'array' });
    const [first, respelled, last] = rows[0];
    // A volatile default differs even from itself, so only the shape of its values can be compared.
    const isSame = first === last ? first === respelled : typeof first === typeof respelled;
    return isSame ? undefined : `${first} becomes ${respelled}`;
  } finally {
    await client.query('ROLLBACK');
  }
}
