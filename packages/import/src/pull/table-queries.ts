import { collateClause, foreignOptions, isOwn, optionList, relations } from './query-parts';

// Each query gives statements, as `sql`, with the `oid` that orders them.

const TABLES = relations('r,p,f');
const COLUMNS = 'pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped';
const PARENTS = 'FROM pg_inherits WHERE inhrelid = c.oid';
const SEQUENCE_OPTIONS = `format('START %s INCREMENT %s MINVALUE %s MAXVALUE %s CACHE %s%s',
  s.seqstart, s.seqincrement, s.seqmin, s.seqmax, s.seqcache, CASE WHEN s.seqcycle THEN ' CYCLE' END)`;
const SEQUENCE_OWNER = `pg_depend d ON d.classid = 'pg_class'::regclass AND d.objid = s.seqrelid AND d.refobjsubid > 0`;

/** A table that declares all it has is created alone and then given its parents, which keeps its column order. */
const STANDS_ALONE = `(c.relkind <> 'f' AND (c.relispartition
  OR NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND NOT attislocal)
  AND NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = c.oid AND NOT conislocal)))`;
const IS_DECLARED = `(a.attislocal OR c.relispartition AND c.relkind <> 'f')`;

/** PostgreSQL 18 keeps NOT NULL as a constraint; before that there is only the flag. */
const NOT_NULL = `(SELECT CASE WHEN count(*) = 0 AND a.attnotnull THEN ' NOT NULL'
    ELSE min(format(' CONSTRAINT %I NOT NULL%s', conname, CASE WHEN connoinherit THEN ' NO INHERIT' END))
      FILTER (WHERE convalidated AND (conislocal OR c.relispartition)) END
  FROM pg_constraint WHERE conrelid = c.oid AND contype = 'n' AND conkey[1] = a.attnum)`;

const COLUMN_DEFINITION = `concat(format('%I %s', a.attname, format_type(a.atttypid, a.atttypmod)),
  ${foreignOptions('a.attfdwoptions')}, ${collateClause('a.attcollation', 'a.atttypid')}, ${NOT_NULL},
  (SELECT CASE a.attgenerated WHEN '' THEN ' DEFAULT ' || pg_get_expr(adbin, adrelid)
      ELSE format(' GENERATED ALWAYS AS (%s) %s', pg_get_expr(adbin, adrelid), CASE a.attgenerated WHEN 's' THEN 'STORED' ELSE 'VIRTUAL' END) END
    FROM pg_attrdef WHERE adrelid = c.oid AND adnum = a.attnum))`;

const STORAGE = `concat(' WITH ' || ${optionList(
  `c.reloptions || ARRAY(SELECT 'toast.' || unnest(t.reloptions) FROM pg_class t WHERE t.oid = c.reltoastrelid)`,
  '%s=%L',
)}, (SELECT format(' TABLESPACE %I', spcname) FROM pg_tablespace WHERE oid = c.reltablespace))`;

export const SEQUENCES = `SELECT c.oid, format('CREATE %sSEQUENCE %s AS %s %s',
    CASE c.relpersistence WHEN 'u' THEN 'UNLOGGED ' END, c.oid::regclass, s.seqtypid::regtype, ${SEQUENCE_OPTIONS}) AS sql
  FROM ${relations('S')} JOIN pg_sequence s ON s.seqrelid = c.oid`;

export const CREATE_TABLES = `SELECT c.oid, concat(
    'CREATE ', CASE WHEN c.relkind = 'f' THEN 'FOREIGN ' WHEN c.relpersistence = 'u' THEN 'UNLOGGED ' END, 'TABLE ', c.oid::regclass,
    CASE WHEN c.reloftype <> 0 THEN ' OF ' || c.reloftype::regtype
      WHEN c.relispartition AND c.relkind = 'f'
        THEN format(' PARTITION OF %s %s', (SELECT inhparent::regclass ${PARENTS}), pg_get_expr(c.relpartbound, c.oid))
      ELSE concat(E' (\\n  ', concat_ws(E',\\n  ', (SELECT string_agg(${COLUMN_DEFINITION}, E',\\n  ' ORDER BY a.attnum) FROM pg_attribute a
          WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped AND ${IS_DECLARED}),
        (SELECT string_agg(format('CONSTRAINT %I %s', conname, pg_get_constraintdef(n.oid)), ', ' ORDER BY conkey)
          FROM pg_constraint n JOIN pg_attribute a ON (a.attrelid, a.attnum) = (conrelid, conkey[1])
          WHERE conrelid = c.oid AND contype = 'n' AND conislocal AND convalidated AND NOT ${IS_DECLARED})),
        E'\\n)', (SELECT ' INHERITS (' || string_agg(inhparent::regclass::text, ', ' ORDER BY inhseqno) || ')'
          ${PARENTS} AND NOT ${STANDS_ALONE})) END,
    ' PARTITION BY ' || pg_get_partkeydef(c.oid),
    (SELECT format(' USING %I', amname) FROM pg_am WHERE oid = c.relam AND amname <> 'heap'), ${STORAGE},
    (SELECT format(' SERVER %I%s', srvname, ${foreignOptions('ftoptions')})
      FROM pg_foreign_table JOIN pg_foreign_server s ON s.oid = ftserver WHERE ftrelid = c.oid)) AS sql
  FROM ${TABLES}`;

/** A view is first made of NULLs, which tells the types of its columns. */
export const VIEW_COLUMNS = `SELECT c.oid, format('CREATE VIEW %s AS SELECT %s', c.oid::regclass,
    string_agg(format('NULL::%s AS %I', format_type(a.atttypid, a.atttypmod), a.attname), ', ' ORDER BY a.attnum)) AS sql
  FROM ${relations('v')} JOIN ${COLUMNS} GROUP BY c.oid`;

export const VIEWS = `SELECT c.oid, format(E'CREATE %s VIEW %s%s AS\\n%s%s',
    CASE c.relkind WHEN 'm' THEN 'MATERIALIZED' ELSE 'OR REPLACE' END, c.oid::regclass, ${STORAGE},
    rtrim(pg_get_viewdef(c.oid), ';'), CASE WHEN NOT c.relispopulated THEN ' WITH NO DATA' END) AS sql
  FROM ${relations('v,m')}`;

const INDEXES = `${relations('r,p,m')} JOIN pg_index i ON i.indrelid = c.oid JOIN pg_class x ON x.oid = i.indexrelid`;
const IS_A_KEY = `EXISTS (SELECT FROM pg_constraint WHERE conrelid = c.oid AND conindid = x.oid AND contype IN ('p', 'u', 'x'))`;

function constraints(condition: string): string {
  return `SELECT n.oid, format('ALTER TABLE %s%s ADD CONSTRAINT %I %s', CASE WHEN contype IN ('p', 'u', 'x') THEN 'ONLY ' END,
      c.oid::regclass, conname, pg_get_constraintdef(n.oid)) AS sql
    FROM ${TABLES} JOIN pg_constraint n ON conrelid = c.oid WHERE ${condition}`;
}

/** What changes a table once all tables exist, in an order that runs. */
export const TABLE_CHANGES = [
  `SELECT c.oid, CASE WHEN c.relispartition
      THEN format('ALTER TABLE %s ATTACH PARTITION %s %s', inhparent::regclass, c.oid::regclass, pg_get_expr(c.relpartbound, c.oid))
      ELSE format('ALTER TABLE %s INHERIT %s', c.oid::regclass, inhparent::regclass) END AS sql
    FROM ${TABLES} JOIN pg_inherits ON inhrelid = c.oid WHERE ${STANDS_ALONE} ORDER BY inhseqno`,
  `SELECT s.seqrelid AS oid, CASE d.deptype
      WHEN 'a' THEN format('ALTER SEQUENCE %s OWNED BY %s.%I', s.seqrelid::regclass, c.oid::regclass, a.attname)
      ELSE format('ALTER TABLE %s ALTER %I ADD GENERATED %s AS IDENTITY (SEQUENCE NAME %s %s)', c.oid::regclass, a.attname,
        CASE a.attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END, s.seqrelid::regclass, ${SEQUENCE_OPTIONS})
        || format('; ALTER SEQUENCE %s AS %s %s', s.seqrelid::regclass, s.seqtypid::regtype, ${SEQUENCE_OPTIONS}) END AS sql
    FROM pg_sequence s JOIN ${SEQUENCE_OWNER} JOIN ${TABLES} ON c.oid = d.refobjid JOIN ${COLUMNS} AND a.attnum = d.refobjsubid`,
  `SELECT c.oid, format('ALTER TABLE ONLY %s ALTER %I %s', c.oid::regclass, a.attname, change) AS sql
    FROM ${relations('r,p,f,v,m')} JOIN ${COLUMNS} JOIN pg_type t ON t.oid = a.atttypid, LATERAL (VALUES
      (CASE WHEN a.attgenerated = '' AND (c.relkind = 'v' AND a.atthasdef OR a.attinhcount > 0 AND NOT ${STANDS_ALONE}) THEN coalesce(
        (SELECT 'SET DEFAULT ' || pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE adrelid = c.oid AND adnum = a.attnum), 'DROP DEFAULT') END),
      (CASE WHEN NOT ${IS_DECLARED} AND ${NOT_NULL} = ' NOT NULL' AND NOT EXISTS (SELECT FROM pg_inherits JOIN pg_attribute p
        ON p.attrelid = inhparent WHERE inhrelid = c.oid AND p.attname = a.attname AND p.attnotnull) THEN 'SET NOT NULL' END),
      (CASE WHEN a.attstorage <> t.typstorage THEN 'SET STORAGE ' ||
        CASE a.attstorage WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' ELSE 'EXTENDED' END END),
      ('SET COMPRESSION ' || CASE a.attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END),
      ('SET STATISTICS ' || nullif(a.attstattarget, -1)),
      ('SET ' || ${optionList("ARRAY(SELECT o FROM unnest(a.attoptions) o WHERE o !~ '^pg_attver=')")})
    ) changes (change) WHERE change IS NOT NULL`,
  constraints(
    `contype IN ('p', 'u', 'x') OR conislocal AND (contype = 'c' OR contype = 'n' AND NOT convalidated)`,
  ),
  `SELECT x.oid, pg_get_indexdef(x.oid) AS sql FROM ${INDEXES} WHERE NOT ${IS_A_KEY} AND (i.indisvalid OR x.relkind = 'I')`,
  `SELECT x.oid, change AS sql FROM ${INDEXES}, LATERAL (
      VALUES (CASE WHEN ${IS_A_KEY} THEN 'ALTER INDEX ' || x.oid::regclass || ' SET ' || ${optionList('x.reloptions')} END),
        ((SELECT format('ALTER INDEX %s SET TABLESPACE %I', x.oid::regclass, spcname) FROM pg_tablespace WHERE oid = x.reltablespace)),
        ((SELECT format('ALTER INDEX %s ATTACH PARTITION %s', inhparent::regclass, x.oid::regclass) FROM pg_inherits WHERE inhrelid = x.oid)),
        (CASE WHEN i.indisclustered THEN format('ALTER TABLE %s CLUSTER ON %I', c.oid::regclass, x.relname) END),
        (CASE WHEN i.indisreplident THEN format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', c.oid::regclass, x.relname) END)
      UNION ALL SELECT format('ALTER INDEX %s ALTER COLUMN %s SET STATISTICS %s', x.oid::regclass, attnum, attstattarget)
        FROM pg_attribute WHERE attrelid = x.oid AND attstattarget >= 0
    ) changes (change) WHERE change IS NOT NULL`,
  constraints(`contype = 'f' AND conparentid = 0`),
  `SELECT c.oid, format('ALTER TABLE %s %s', c.oid::regclass, change) AS sql FROM ${relations('r,p')}, LATERAL (VALUES
      (CASE WHEN c.relrowsecurity THEN 'ENABLE ROW LEVEL SECURITY' END),
      (CASE WHEN c.relforcerowsecurity THEN 'FORCE ROW LEVEL SECURITY' END),
      ('REPLICA IDENTITY ' || CASE c.relreplident WHEN 'f' THEN 'FULL' WHEN 'n' THEN 'NOTHING' END)
    ) changes (change) WHERE change IS NOT NULL`,
  `SELECT s.oid, concat(pg_get_statisticsobjdef(s.oid), format('; ALTER STATISTICS %s.%I', stxnamespace::regnamespace, stxname)
      || ' SET STATISTICS ' || nullif(stxstattarget, -1)) AS sql
    FROM pg_statistic_ext s WHERE ${isOwn('pg_statistic_ext', 's.oid')}`,
];
