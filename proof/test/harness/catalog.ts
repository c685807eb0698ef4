import type pg from 'pg';

export const OWN_SCHEMA = `nspname !~ '^(pg_|information_schema$)'`;

const RELATIONS = `
  SELECT c.*, c.oid::regclass::text AS label FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE ${OWN_SCHEMA} AND relname <> 'typeorm_metadata'`;

const LINES = `
  WITH r AS (${RELATIONS})
  SELECT concat_ws(' ', CASE relkind WHEN 'v' THEN 'view' WHEN 'm' THEN 'materialized view' ELSE 'table' END, label,
    '(' || (SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = r.oid AND attnum > 0 AND NOT attisdropped) || ')',
    '-- ' || obj_description(oid, 'pg_class')) AS line
  FROM r WHERE relkind IN ('r', 'p', 'v', 'm')
  UNION ALL
  SELECT concat_ws(' ', label || '.' || quote_ident(attname), format_type(atttypid, atttypmod),
    (SELECT 'collate ' || collname FROM pg_collation WHERE oid = attcollation AND collname <> 'default'),
    CASE WHEN attnotnull THEN 'not null' END,
    CASE attidentity WHEN 'a' THEN 'identity always' WHEN 'd' THEN 'identity by default' END,
    CASE attgenerated WHEN 's' THEN 'stored ' WHEN 'v' THEN 'virtual ' ELSE 'default ' END || pg_get_expr(adbin, adrelid),
    '-- ' || col_description(r.oid, attnum))
  FROM r JOIN pg_attribute ON attrelid = r.oid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
  WHERE relkind IN ('r', 'p', 'v', 'm') AND attnum > 0 AND NOT attisdropped
  UNION ALL
  SELECT conname || ': ' || pg_get_constraintdef(k.oid, true) FROM r JOIN pg_constraint k ON conrelid = r.oid WHERE contype <> 'n'
  UNION ALL
  SELECT pg_get_indexdef(indexrelid, 0, true) || CASE WHEN indisclustered THEN ' clustered' ELSE '' END
  FROM r JOIN pg_index ON indrelid = r.oid
  WHERE indisclustered OR NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
  UNION ALL
  SELECT format('sequence %s start %s increment %s', label, seqstart, seqincrement) FROM r JOIN pg_sequence ON seqrelid = r.oid
  UNION ALL
  SELECT format('enum %s (%s)', enumtypid::regtype, string_agg(enumlabel, ', ' ORDER BY enumsortorder)) FROM pg_enum GROUP BY enumtypid`;

/** The database in PostgreSQL's own words, a line for each table, column, constraint, index, sequence and enum. */
export async function catalogLines(client: pg.Client): Promise<string[]> {
  return (await client.query(LINES)).rows.map(({ line }) => line);
}

/** Each column has a line of its own, so the tables' lines add only their order. */
export function inAnyColumnOrder(lines: string[]) {
  return lines
    .flatMap((line) => (/^\S+pg\.dropped/.test(line) ? [] : line.replace(/^(table \S+) \(.*?\)/, '$1')))
    .sort();
}

export interface CatalogColumn {
  name: string;
  /** Under any domain, and of the elements for an array. */
  type: string;
  dimensions: number;
  modifier: number;
  labels: string[] | null;
  required: boolean;
  filled: boolean;
  computed: boolean;
}

export interface CatalogRule {
  name: string;
  /** As `pg_constraint.contype`, and `i` for a unique index. */
  kind: string;
  columns: string[];
  target: string;
  references: string[];
}

export interface CatalogTable {
  /** Quoted and qualified as SQL needs it. */
  label: string;
  schema: string;
  name: string;
  columns: CatalogColumn[];
  rules: CatalogRule[];
}

const namesOf = (table: string, numbers: string) =>
  `ARRAY(SELECT attname::text FROM unnest(${numbers}) WITH ORDINALITY u(n, at) JOIN pg_attribute ON (attrelid, attnum) = (${table}, n) ORDER BY at)`;

const TABLES = `
  SELECT label, (SELECT nspname FROM pg_namespace WHERE oid = relnamespace) AS schema, relname AS name,
    (SELECT coalesce(json_agg(json_build_object('name', attname, 'type', e.typname,
        'dimensions', CASE WHEN e.oid <> b.oid THEN greatest(attndims, 1) ELSE 0 END, 'modifier', greatest(atttypmod, t.typtypmod),
        'labels', (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = e.oid),
        'required', attnotnull, 'filled', atthasdef OR attidentity <> '', 'computed', attgenerated <> '') ORDER BY attnum), '[]')
      FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
      JOIN pg_type b ON b.oid = coalesce(nullif(t.typbasetype, 0), t.oid)
      JOIN pg_type e ON e.oid = CASE WHEN b.typcategory = 'A' THEN b.typelem ELSE b.oid END
      WHERE attrelid = r.oid AND attnum > 0 AND NOT attisdropped) AS columns,
    (SELECT coalesce(json_agg(rule), '[]') FROM (
      SELECT conname AS name, contype::text AS kind, ${namesOf('conrelid', 'conkey')} AS columns,
        confrelid::regclass::text AS target, ${namesOf('confrelid', 'confkey')} AS references
      FROM pg_constraint WHERE conrelid = r.oid AND contype <> 'n'
      UNION ALL
      SELECT (SELECT relname FROM pg_class WHERE oid = indexrelid), 'i', '{}', '', '{}' FROM pg_index
      WHERE indrelid = r.oid AND indisunique AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
    ) rule) AS rules
  FROM (${RELATIONS}) r WHERE relkind IN ('r', 'p') ORDER BY r.oid`;

export async function catalogTables(client: pg.Client): Promise<CatalogTable[]> {
  return (await client.query(TABLES)).rows;
}

export async function emptyDatabase(client: pg.Client): Promise<void> {
  const { rows } = await client.query(
    `SELECT quote_ident(nspname) AS name FROM pg_namespace WHERE ${OWN_SCHEMA}`,
  );
  await client.query(
    `RESET ALL; DROP SCHEMA ${rows.map(({ name }) => name).join()} CASCADE; CREATE SCHEMA public`,
  );
}
