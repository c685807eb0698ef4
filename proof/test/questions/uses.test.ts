import { withTestDatabase } from '@entiform/postgres/testing';
import { usesOf, usesOfType } from '@entiform/scene/questions';
import { expect, test } from 'vitest';
import { fromSql } from './from-sql';

const SQL = `
  CREATE TYPE state AS ENUM ('open', 'paid');
  CREATE DOMAIN cents AS integer;
  CREATE TABLE customer (id int PRIMARY KEY, "Name" text UNIQUE, state text, total int);
  CREATE TABLE bill (
    id int PRIMARY KEY, customer_id int REFERENCES customer, state state DEFAULT 'open', past state[],
    total cents CHECK (total > 0), taxed int GENERATED ALWAYS AS (total * 2) STORED, note text CHECK (note <> 'total'));
  CREATE INDEX by_customer ON bill (customer_id) INCLUDE (total) WHERE state = 'open';
  CREATE INDEX by_note ON bill (lower(note));
  CREATE VIEW sums AS SELECT c."Name", sum(b.total) AS state, count(*) AS n FROM bill b JOIN customer AS c ON c.id = b.customer_id GROUP BY 1;
  CREATE VIEW paid AS SELECT id FROM bill WHERE state = 'paid'::state;
  CREATE VIEW everyone AS SELECT * FROM customer;
  CREATE POLICY small ON bill USING (total < 100);
  CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.note := 'x'; RETURN NEW; END $$;
  CREATE TRIGGER stamped BEFORE UPDATE OF state ON bill FOR EACH ROW EXECUTE FUNCTION stamp();
  CREATE FUNCTION owed(wanted state) RETURNS cents LANGUAGE sql AS $$ SELECT max(total) FROM bill WHERE state = wanted $$;`;

const DEPENDENTS = `
  SELECT DISTINCT coalesce(view.relname, index.relname, con.conname, 'bill.' || generated.attname) AS name
  FROM pg_depend d
  JOIN pg_attribute a ON (a.attrelid, a.attnum) = (d.refobjid, d.refobjsubid)
  LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
  LEFT JOIN pg_class view ON view.oid = r.ev_class
  LEFT JOIN pg_class index ON d.classid = 'pg_class'::regclass AND index.oid = d.objid
  LEFT JOIN pg_constraint con ON d.classid = 'pg_constraint'::regclass AND con.oid = d.objid AND con.contype <> 'n'
  LEFT JOIN pg_attrdef def ON d.classid = 'pg_attrdef'::regclass AND def.oid = d.objid AND def.adnum <> a.attnum
  LEFT JOIN pg_attribute generated ON (generated.attrelid, generated.attnum) = (def.adrelid, def.adnum)
  WHERE a.attrelid = $1::regclass AND a.attname = $2`;

const { diagram: imported, compilation } = await fromSql(SQL);
const diagram = {
  ...imported,
  queries: [
    { id: 'q1', name: 'Large', sql: 'SELECT b.id FROM bill b, customer c WHERE b.total > :note' },
    { id: 'q2', name: 'Rich', sql: 'SELECT c.total FROM bill b, customer c' },
  ],
};
const listed = (uses: ReturnType<typeof usesOf>): string[] =>
  uses.map(
    ({ kind, name }) => `${kind}: ${kind === 'Raw statements' ? /CREATE \w+ (\w+)/.exec(name)?.[1] : name}`,
  );

test('the keys, indexes, checks, generated columns and views of a column are those that PostgreSQL knows of', async () => {
  await withTestDatabase(async (client) => {
    await client.query(SQL);
    for (const table of compilation.schema.tables)
      for (const { name, origin } of table.columns) {
        const { rows } = await client.query<{ name: string | null }>(DEPENDENTS, [table.name, name]);
        const found = usesOf(diagram, compilation, origin).filter(
          ({ kind }) => kind !== 'Raw statements' && kind !== 'Saved queries',
        );
        expect(found.map((use) => use.name).sort(), `${table.name}.${name}`).toEqual(
          rows.flatMap((row) => row.name ?? []).sort(),
        );
      }
  });
});

test.each([
  ['total', ['Raw statements: small', 'Raw statements: owed', 'Saved queries: Large']],
  ['note', ['Raw statements: stamp']],
  ['state', ['Raw statements: stamped', 'Raw statements: owed']],
])('bill.%s is found in policies, triggers, functions and saved queries', (name, uses) => {
  const column = compilation.schema.tables
    .find((table) => table.name === 'bill')
    ?.columns.find((each) => each.name === name);
  const found = listed(usesOf(diagram, compilation, column?.origin ?? ''));
  expect(found.filter((use) => /^(Raw|Saved)/.test(use)).sort()).toEqual(uses.sort());
});

test('an enum or a domain is found in columns, casts and functions, and not in a column that has its name', () => {
  expect(listed(usesOf(diagram, compilation, diagram.enums[0]?.id ?? ''))).toEqual([
    'Columns: bill.state',
    'Columns: bill.past',
    'Views: paid',
    'Raw statements: owed',
  ]);
  const domain = diagram.rawStatements.find(({ sql }) => sql.includes('DOMAIN'));
  expect(listed(usesOf(diagram, compilation, domain?.id ?? ''))).toEqual([
    'Columns: bill.total',
    'Raw statements: owed',
  ]);
  expect(listed(usesOfType(diagram, compilation, { kind: 'builtin', name: 'text' }))).toContain(
    'Columns: bill.note',
  );
});
