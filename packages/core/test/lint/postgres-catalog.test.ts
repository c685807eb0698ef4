import { expect, test } from 'vitest';
import { findType, TYPE_CATALOGUE } from '../../src';
import { client } from '../support/refusal';

/** Those that `map` creates where they are needed. */
const EXTENSIONS = [
  ...TYPE_CATALOGUE.flatMap(({ extension }) => extension ?? []),
  'btree_gin',
  'btree_gist',
  'pg_trgm',
];
/** A function in SQL may be inlined, and is then as mutable as its body. */
const MARKS = `CASE WHEN p.prokind <> 'f' OR p.proretset THEN '!' WHEN p.provolatile = 'i' THEN ''
  WHEN l.lanname = 'sql' AND p.provolatile = 's' THEN '' ELSE '~' END`;
const type = (oid: string) => `'<' || format_type(${oid}, NULL) || '>'`;

const QUERIES = {
  types: `SELECT 'all', typname FROM pg_type
    WHERE typnamespace = 'pg_catalog'::regnamespace AND typtype IN ('b', 'r', 'm') AND typname !~ '^_'`,
  functions: `SELECT proname, concat((SELECT string_agg(CASE WHEN at = pronargs AND provariadic <> 0
        THEN ${type('provariadic')} || '*' ELSE ${type('a')} END, ',' ORDER BY at)
        FROM unnest(proargtypes) WITH ORDINALITY u(a, at) WHERE at <= given), ':', ${type('prorettype')}, ${MARKS})
    FROM pg_proc p JOIN pg_language l ON l.oid = prolang, generate_series(pronargs - pronargdefaults, pronargs::int) given
    WHERE pronamespace <> 'information_schema'::regnamespace AND coalesce(probin, '') !~ 'trgm|btree' AND proname !~ '^(binary_upgrade|pg_|has_|_|RI_)|send$|_to_xml' AND prorettype <> 'trigger'::regtype
      AND NOT (prorettype || proargtypes::oid[]) && '{internal,cstring,cstring[]}'::regtype[]::oid[]
      AND coalesce(obj_description(p.oid, 'pg_proc'), '') !~ '^(implementation of|aggregate |less-equal|hash$|I/O|(larg|small)er of|non-persistent)'`,
  operators: `SELECT oprname, concat(${type('nullif(oprleft, 0)')} || ',', ${type('oprright')}, ':', ${type('oprresult')}, ${MARKS})
    FROM pg_operator JOIN pg_proc p ON p.oid = oprcode JOIN pg_language l ON l.oid = prolang
    WHERE probin IS DISTINCT FROM '$libdir/pg_trgm'`,
  casts: `SELECT ${type('castsource')}, concat(${type('casttarget')}, ':', castcontext, CASE WHEN castfunc <> 0 THEN ${MARKS} END,
      CASE WHEN castmethod = 'b' THEN '=' END)
    FROM pg_cast LEFT JOIN pg_proc p ON p.oid = castfunc LEFT JOIN pg_language l ON l.oid = prolang`,
  operatorClasses: `SELECT amname, concat(${type('opcintype')}, ':', opcname, CASE WHEN opcdefault THEN '=' END, ':' || extname)
    FROM pg_opclass c JOIN pg_am a ON a.oid = opcmethod LEFT JOIN pg_depend d ON objid = c.oid AND deptype = 'e'
      LEFT JOIN pg_extension e ON e.oid = refobjid`,
  exclusionOperators: `SELECT amname || ' ' || opcname, oprname FROM pg_opclass JOIN pg_am a ON a.oid = opcmethod
      JOIN pg_amop ON amopfamily = opcfamily JOIN pg_operator o ON o.oid = amopopr
    WHERE oprcom = o.oid AND amoppurpose = 's' AND amname IN ('gist', 'spgist')`,
};

const spelled = (text: string) =>
  text.replace(/<([\w" ]+)(\[\])?>/g, (_, name, array = '') => (findType(name)?.name ?? name) + array);

test('lint knows what PostgreSQL has; `vitest -u` writes the file again', async () => {
  for (const name of EXTENSIONS) await client.query(`CREATE EXTENSION ${name}`);
  const catalog: Record<string, unknown> = {};
  for (const [part, sql] of Object.entries(QUERIES)) {
    const { rows } = await client.query({
      rowMode: 'array',
      text: `SELECT k::text COLLATE "C", array_agg(DISTINCT v::text COLLATE "C") FROM (${sql}) q(k, v) GROUP BY 1 ORDER BY 1`,
    });
    catalog[part] = Object.fromEntries(rows.map(([key, all]) => [spelled(key), spelled(all.join(';'))]));
  }
  await expect(`${JSON.stringify(catalog, null, 2)}\n`).toMatchFileSnapshot(
    '../../src/postgres/types/postgres-catalog.json',
  );
});
