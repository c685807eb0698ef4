import { connect } from '@entiform/postgres';
import { createTestDatabase } from '@entiform/postgres/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  ddlStatements,
  map,
  printDdl,
  quoteIdentifier,
  quoteLiteral,
  relationsRead,
  tokenize,
  type Diagram,
} from '../../src';
import {
  check,
  diagram,
  entity,
  enumeration,
  exclusion,
  expression,
  field,
  id,
  index,
  literal,
  relation,
  unique,
} from '../../src/builder';
import { QUOTED_KEYWORDS } from '../../src/postgres';

let client: Awaited<ReturnType<typeof connect>>;
beforeAll(async () => {
  client = await connect((await createTestDatabase()).url);
});
afterAll(() => client.end());

const keyless = { keyless: true };

const CASES: [name: string, diagram: Diagram, sql: string][] = [
  [
    'columns, with literals quoted as their types need',
    diagram('', [
      entity('Order', [
        id('integer', { generation: { kind: 'identity', always: true, options: { start: '10' } } }),
        field('user', 'varchar(9)', { default: literal("it's"), collation: 'C' }),
        field('code', 'text', { default: literal(0), nullable: true }),
        field('total', 'numeric(8,2)', { default: literal('-1.50') }),
        field('paid', 'boolean', { default: expression('1 IN (1, 2)') }),
        field('twice', 'numeric', { computed: { sql: 'total * 2 -- why' } }),
      ]),
    ]),
    `CREATE TABLE "order" (
  id integer GENERATED ALWAYS AS IDENTITY (START WITH 10),
  "user" varchar(9) COLLATE "C" NOT NULL DEFAULT 'it''s',
  code text DEFAULT '0',
  total numeric(8,2) NOT NULL DEFAULT -1.50,
  paid boolean NOT NULL DEFAULT (1 IN (1, 2)),
  twice numeric NOT NULL GENERATED ALWAYS AS (total * 2 -- why
) STORED,
  CONSTRAINT order_pkey PRIMARY KEY (id)
);
`,
  ],
  [
    'constraints that CREATE TABLE would merge or validate come after it',
    diagram('', [
      entity('T', [field('a', 'integer'), field('span', 'int4range')], {
        ...keyless,
        constraints: [
          unique(['a']),
          unique(['a'], { name: 'again', deferrable: 'deferred' }),
          check('a > 0', { physical: { notValid: true } }),
          exclusion([{ column: 'span', operator: '&&' }], { where: 'a > 1' }),
        ],
        indexes: [
          index(
            [
              { sql: 'a + 1', descending: true },
              { sql: 'abs(a)', nulls: 'first' },
            ],
            { name: 'i', include: ['span'], where: 'a <> 2' },
          ),
        ],
      }),
    ]),
    `CREATE TABLE t (
  a integer NOT NULL,
  span int4range NOT NULL,
  CONSTRAINT t_a_key UNIQUE (a),
  CONSTRAINT t_span_excl EXCLUDE USING gist (span WITH &&) WHERE (a > 1)
);

ALTER TABLE t
  ADD CONSTRAINT again UNIQUE (a) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE t
  ADD CONSTRAINT t_a_check CHECK (a > 0) NOT VALID;

CREATE INDEX i ON t ((a + 1) DESC, abs(a) NULLS FIRST) INCLUDE (span) WHERE a <> 2;
`,
  ],
  [
    'foreign keys come last, so tables may refer to each other',
    diagram('', [
      entity('A', [
        id('integer', { generation: { kind: 'serial' } }),
        relation('b', 'manyToOne', 'B', { foreignKey: { onDelete: 'cascade' } }),
      ]),
      entity('B', [id('uuid'), relation('a', 'manyToOne', 'A', { nullable: true })], { schema: 'My Schema' }),
    ]),
    `CREATE SCHEMA "My Schema";

CREATE TABLE a (
  id serial,
  b_id uuid NOT NULL,
  CONSTRAINT a_pkey PRIMARY KEY (id)
);

CREATE TABLE "My Schema".b (
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  a_id integer,
  CONSTRAINT b_pkey PRIMARY KEY (id)
);

ALTER TABLE a
  ADD CONSTRAINT a_b_id_fkey FOREIGN KEY (b_id) REFERENCES "My Schema".b (id) ON DELETE CASCADE;

ALTER TABLE "My Schema".b
  ADD CONSTRAINT b_a_id_fkey FOREIGN KEY (a_id) REFERENCES a (id);
`,
  ],
  [
    'a parent comes before its partition, and a view before the view that reads it',
    diagram('', [
      entity('Outer', [], { kind: 'view', view: { sql: 'SELECT * FROM middle;' } }),
      entity('Middle', [], {
        kind: 'view',
        view: { sql: 'SELECT a FROM whole -- all', materialized: true, physical: { noData: true } },
      }),
      entity('Part', [], { partitionOf: { parent: 'Whole', bound: 'DEFAULT' } }),
      entity('Whole', [field('a', 'integer')], { ...keyless, partitionBy: 'LIST (a)' }),
    ]),
    `CREATE TABLE whole (
  a integer NOT NULL
) PARTITION BY LIST (a);

CREATE TABLE part PARTITION OF whole DEFAULT;

CREATE MATERIALIZED VIEW middle AS
SELECT a FROM whole -- all

WITH NO DATA;

CREATE VIEW "outer" AS
SELECT * FROM middle;
`,
  ],
  [
    'raw statements run in their phases, or before what needs them',
    diagram(
      '',
      [
        entity('Late', [field('a', 'wrapped')], { ...keyless, physical: { after: ['wrap'] } }),
        entity('Early', [field('mood', { kind: 'enum', enum: 'Mood' }, { description: "'; --" })], keyless),
      ],
      {
        enums: [enumeration('Mood', ["it's"])],
        rawStatements: [
          { id: 'policy', phase: 'end', sql: 'CREATE POLICY p ON late USING (true);' },
          { id: 'wrap', phase: 'afterTables', sql: 'CREATE DOMAIN wrapped AS early', after: ['Early'] },
        ],
      },
    ),
    `CREATE TYPE mood AS ENUM ('it''s');

CREATE TABLE early (
  mood mood NOT NULL
);

COMMENT ON COLUMN early.mood IS '''; --';

CREATE DOMAIN wrapped AS early;

CREATE TABLE late (
  a wrapped NOT NULL
);

CREATE POLICY p ON late USING (true);
`,
  ],
  [
    'the schema that an extension is put in may be there already',
    diagram('d', [], {
      namespaces: [{ id: 'x', name: 'Extensions' }],
      rawStatements: [{ id: 'e', phase: 'setup', sql: 'create extension citext with schema "Extensions"' }],
    }),
    `CREATE SCHEMA IF NOT EXISTS "Extensions";

create extension citext with schema "Extensions";
`,
  ],
];

test.each(CASES)('%s', async (_, design, sql) => {
  expect(printDdl(map(design).schema)).toBe(sql);
  await client.query('BEGIN');
  await client.query(sql).finally(() => client.query('ROLLBACK'));
});

test("a statement's spans lead from a place in its text to the element", () => {
  const [statement] = ddlStatements(
    map(diagram('', [entity('T', [field('a', 'text')], { constraints: [check("a <> ''")] })])).schema,
  );
  expect(
    statement?.spans?.map(({ origin, start, end }) => [origin, statement.sql.slice(start, end)]),
  ).toEqual([
    ['T-a', 'a text NOT NULL'],
    ['T-constraint0', "CONSTRAINT t_a_check CHECK (a <> '')"],
  ]);
});

describe('quoting agrees with PostgreSQL', () => {
  test('on which words are keywords', async () => {
    const { rows } = await client.query("SELECT word FROM pg_get_keywords() WHERE catcode <> 'U'");
    expect([...QUOTED_KEYWORDS].sort()).toEqual(rows.map(({ word }) => word).sort());
  });

  test.each(['plain', 'Upper', 'a"b', "a'b\\", '1st', 'größe', 'a b', 'a$', 'order'])(
    'on %s',
    async (text) => {
      const { rows } = await client.query(`SELECT quote_ident($1) AS name, ${quoteLiteral(text)} AS text`, [
        text,
      ]);
      expect(rows).toEqual([{ name: quoteIdentifier(text), text }]);
    },
  );
});

test('tokens follow the lexical rules', () => {
  const sql = `"A""b" Ab/* a /* nested */ one */'it''s' E'\\'' $x$;$$;$x$ a<-1.5e3::t -- rest\n'open`;
  expect(tokenize(sql).map(({ kind, value }) => `${kind} ${value}`)).toEqual([
    'quotedName A"b',
    'word ab',
    "string it's",
    "string E'\\''",
    'string $x$;$$;$x$',
    'word a',
    'operator <',
    'operator -',
    'number 1.5e3',
    'punctuation ::',
    'word t',
    "invalid 'o",
  ]);
});

test("a query's relations are those after FROM and JOIN", () => {
  const query =
    'WITH c AS (SELECT extract(day FROM at) FROM a) SELECT x IS DISTINCT FROM y FROM c, (s.b JOIN ONLY "D" ON true) ORDER BY e, f';
  expect(relationsRead(query).map(({ schema, name }) => `${schema}.${name}`)).toEqual([
    'public.a',
    's.b',
    'public.D',
  ]);
});
