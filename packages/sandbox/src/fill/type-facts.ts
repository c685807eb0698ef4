import type { Schema } from '@entiform/core';
import type { TypeFacts } from '@entiform/lab';
import type pg from 'pg';

const FACTS = `
  WITH RECURSIVE chain (name, type, modifier, depth) AS (
    SELECT name, to_regtype(name)::oid, -1, 0 FROM unnest($1::text[]) AS name
    UNION ALL
    SELECT name, typbasetype, typtypmod, depth + 1 FROM chain JOIN pg_type ON oid = type WHERE typtype = 'd'
  )
  SELECT name,
    (array_agg(format_type(type, nullif(modifier, -1)) ORDER BY depth DESC))[1] AS base,
    bool_or(typnotnull) AS "notNull",
    coalesce((SELECT json_agg(json_build_object('name', conname, 'sql', pg_get_expr(conbin, 0)) ORDER BY conname)
      FROM pg_constraint WHERE contype = 'c' AND contypid IN (SELECT type FROM chain inner_chain WHERE inner_chain.name = chain.name)), '[]') AS checks,
    ARRAY(SELECT enumlabel::text FROM pg_enum
      WHERE enumtypid IN (SELECT type FROM chain inner_chain WHERE inner_chain.name = chain.name) ORDER BY enumsortorder) AS labels,
    ARRAY(SELECT format_type(atttypid, atttypmod) FROM pg_attribute JOIN pg_type ON typrelid = attrelid
      WHERE pg_type.oid IN (SELECT type FROM chain inner_chain WHERE inner_chain.name = chain.name)
        AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS fields
  FROM chain JOIN pg_type ON oid = type GROUP BY name`;

/** Asks the database about domains and other types that raw statements made. */
export async function readTypeFacts(client: pg.Client, schema: Schema): Promise<Map<string, TypeFacts>> {
  const names = new Set(
    schema.tables.flatMap(({ columns }) =>
      columns.flatMap(({ type }) => (type.kind === 'custom' ? type.sql : [])),
    ),
  );
  const { rows } = await client.query<TypeFacts & { name: string }>(FACTS, [[...names]]);
  return new Map(rows.map((row) => [row.name, row]));
}
