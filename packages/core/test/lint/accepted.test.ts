import { expect, test } from 'vitest';
import { compile, findType, parseType, printDdl, TYPE_CATALOGUE, type Diagram } from '../../src';
import { check, diagram, entity, enumeration, field, id, index, literal, relation } from '../../src/builder';
import { client, refusal } from '../support/refusal';

const codes = (input: Diagram, severity: string) =>
  compile(input).diagnostics.flatMap((found) => (found.severity === severity ? found.code : []));
const withType = (type: string, sql?: string) =>
  diagram('Case', [entity('A', [id(), field('x', type)]), entity('Times', [id()])], {
    enums: [enumeration('OrderStatus', ['new']), enumeration('Path', ['a'])],
    rawStatements: sql ? [{ id: 'raw', phase: 'setup', sql }] : [],
  });
const list = (text: string) => text.trim().split(/\s*;\s*/);

test.each([
  ...list(`name; "char"; xid; tid; regclass; float(24); interval day to second(3); national character varying(9); serial;
    pg_catalog.int4; integer array; information_schema.sql_identifier; citext; ltree; times; order_status; public.path`).map(
    (type) => [type],
  ),
  ['datetime', 'CREATE DOMAIN datetime AS timestamp'],
  ['texts', 'DO $$ BEGIN CREATE TYPE "texts" AS (a text); END $$'],
  ['span_multirange', 'CREATE TYPE span AS RANGE (subtype = int)'],
  ['cube', 'CREATE EXTENSION cube'],
  ['lquery', 'CREATE EXTENSION ltree'],
])('the type %s is real', async (type, sql) => {
  const input = withType(type, sql);
  expect(await refusal(input)).toBeUndefined();
  expect(compile(input).diagnostics.filter(({ code }) => !code.startsWith('orm-'))).toEqual([]);
});

test.each(
  list(
    'vector(3); halfvec; geometry(Point,4326); geography; box2d; ulid; uri; unit; seg; isbn; extensions.citext; "Text"; state',
  ),
)('the type %s is no near miss', (type) => {
  expect(codes(withType(type), 'error')).toEqual([]);
  expect(codes(withType(type), 'warning').join()).toContain('outside-');
});

test('beside an unknown extension, a near miss is only offered its fix', () => {
  expect(compile(withType('uint8', 'CREATE EXTENSION uint')).diagnostics).toContainEqual(
    expect.objectContaining({ severity: 'warning', code: 'outside-type', fix: expect.anything() }),
  );
});

test('an enum named like a built-in type is the one that its column gets', async () => {
  const input = withType('text');
  input.entities[0].members.push(field('way', { kind: 'enum', enum: 'Path' }, { default: literal('a') }));
  expect(printDdl(compile(input).schema)).toContain('way public.path');
  expect(await refusal(input)).toBeUndefined();
});

const COLUMNS = {
  i: 'integer',
  n: 'numeric',
  v: 'varchar(9)',
  t: 'timestamptz',
  d: 'date',
  j: 'jsonb',
  a: 'text[]',
  r: 'tstzrange',
  c: 'char(2)',
};

test.each(
  [
    ...list(String.raw`v = 'a'
    'b'; v <> U&'d!0061' UESCAPE '!'; v ~* E'\\d'; v similar to 'a' escape '#'; v::text = any (array['a']::text[]);
    char_length(trim(both 'x' from v)) between 1 and 9; position('a' in v) > 0; substring(v from 1 for 2) = c;
    overlay(v placing 'a' from 1) <> ''; v || i <> c; (v collate "C") > ''; v is normalized; v is json object;
    i % 2 = 0; i in (1, 2.5, '3'); -i < @ n; i & 1 = 1; n = round(n, 2); sqrt(i) < 1e3; i::boolean; i = 0x1f;
    d + 1 > d; d - d < 3; d < t; d >= 'Jan 1 2000'; extract(dow from d) = 1; (d, d) overlaps (d, d); date(t at time zone 'utc') = d;
    t - t < '1 day'; t < 'infinity'; t at time zone 'utc' + make_interval(secs => 1.5) > d;
    j ? 'a'; j ->> 'a' <> ''; j -> 0 @> '1'; j - 'a' <> '{}'; j #>> '{a}' = v; jsonb_typeof(j) = 'array'; j['a'] is null; j @? '$.a';
    a <@ array['a']; a <> '{}'; cardinality(a || '{b}') > 0; v = any (a); a[1] = ''; array_position(a, null) is null;
    r @> t; not isempty(r); lower(r) < upper(r); r && tstzrange(t, t, '[]'); r <> 'empty';
    num_nonnulls(i, v, j) = 1; coalesce(i, n, 0) >= 0; nullif(v, '') is null; greatest(d, t) > d; pg_column_size(j) < 9;
    case when i > 0 then v else c end <> ''; (i is null) = (v is null); (i, v) is distinct from (1, 'a'); tableoid > 0;
    to_tsvector('english', v) @@ 'a'; i operator(pg_catalog.>) 0; b'1' = x'1'::bit(1); 'yes'; null`),
    Array.from({ length: 1200 }, (_, at) => `i <> ${at}`).join(' and '),
  ].map((sql) => [sql.slice(0, 60), sql]),
)('%s passes as a check and as a predicate', async (_, sql) => {
  const fields = Object.entries(COLUMNS).map(([name, type]) => field(name, type));
  for (const parts of [{ constraints: [check(sql)] }, { indexes: [index(['i'], { where: sql })] }]) {
    const input = diagram('Case', [entity('A', [id(), ...fields], parts)]);
    const refused = await refusal(input);
    if ('constraints' in parts) expect(refused).toBeUndefined();
    if (refused) continue;
    expect(
      compile(input).diagnostics.filter(
        ({ severity, code }) => severity === 'error' || code.startsWith('outside-'),
      ),
    ).toEqual([]);
  }
});

test('a foreign key between two types is an error just where PostgreSQL refuses it', async () => {
  const types = [
    ...TYPE_CATALOGUE.map(({ name }) => name).filter((name) => !/range$/.test(name)),
    'int4range',
    'int8range',
    'integer[]',
    'bigint[]',
  ];
  const keyed = types.filter(
    (type) => !['geometric', 'json'].includes(findType(type)?.family ?? '') && !/xml|jsonpath/.test(type),
  );
  const columns = (names: string[], more = '') => names.map((type) => `"${type}" ${type} ${more}`).join();
  await client.query(`BEGIN; CREATE EXTENSION citext; CREATE EXTENSION hstore; CREATE EXTENSION ltree;
    CREATE TABLE a (${columns(types)}); CREATE TABLE b (${columns(keyed, 'UNIQUE')});
    CREATE FUNCTION refuses(own text, other text) RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN
      EXECUTE format('ALTER TABLE a ADD FOREIGN KEY (%I) REFERENCES b (%I) NOT VALID', own, other); RETURN false;
    EXCEPTION WHEN datatype_mismatch THEN RETURN true; END $$`);
  const { rows } = await client.query(
    `SELECT own || ' to ' || other AS pair FROM unnest($1::text[]) own, unnest($2::text[]) other WHERE NOT refuses(own, other)`,
    [types, keyed],
  );
  await client.query('ROLLBACK');
  const accepted = types.flatMap((own) => {
    const links = keyed.map((_, at) =>
      relation(`r${at}`, 'manyToOne', 'B', { joinColumns: [{ field: 'A-x', references: `B-k${at}` }] }),
    );
    const keys = keyed.map((type, at) => field(`k${at}`, parseType(type), { unique: true }));
    const { diagnostics } = compile(
      diagram('Keys', [entity('A', [id(), field('x', own), ...links]), entity('B', [id(), ...keys])]),
    );
    return keyed
      .filter(
        (_, at) =>
          !diagnostics.some(({ code, element }) => code === 'key-mismatch' && element === `A-r${at}`),
      )
      .map((other) => `${own} to ${other}`);
  });
  expect(accepted.sort()).toEqual(rows.map(({ pair }) => pair).sort());
});
