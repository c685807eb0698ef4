import type { Field, Hazard } from '@entiform/core';
import { entity, field, id } from '@entiform/core/builder';
import { of, scripts, twice, type MigrationCase } from './case';

const FILLS: Hazard['kind'][] = ['may-fail', 'rewrites-table'];
const REQUIRES: Hazard['kind'][] = [...FILLS, 'blocks-writes'];

const item = (columns: string): string => `CREATE TABLE item (id int PRIMARY KEY, ${columns})`;
const state = (values: string, columns = 'x state'): string =>
  `CREATE TYPE state AS ENUM (${values}); ${item(columns)}`;
const given = (expressions: Record<string, string>) =>
  Object.entries(expressions).map(([column, expression]) => ({ column, expression }));
const ROWS = "INSERT INTO item VALUES (1, 'a'), (2, NULL)";
const values = (sql: string, ...expected: unknown[]): MigrationCase['then'] => [
  `SELECT ${sql} FROM item ORDER BY id`,
  expected,
];
const TEAM = 'CREATE TABLE team (id int PRIMARY KEY, name text)';
const LOG = (columns: string): string =>
  `CREATE TABLE item (id int, ${columns}) PARTITION BY RANGE (id); CREATE TABLE early PARTITION OF item FOR VALUES FROM (0) TO (10)`;

const stored = (storage: 'text' | 'ordinal') =>
  twice(
    (labels: string[]) =>
      of(
        entity('Item', [
          id('integer', { generation: undefined }),
          field('x', { kind: 'enum', enum: 'State', storage }),
        ]),
        {
          enums: [{ id: 'State', name: 'State', values: labels.map((label) => ({ id: label, label })) }],
        },
      ),
    ['a', 'b', 'c'],
    ['b', 'c'],
  );

const cat = (fields: Field[]) =>
  of([
    entity('Item', [id('integer', { generation: undefined })]),
    entity('Cat', [field('x', 'text', { nullable: fields.length === 0 }), ...fields], { extends: 'Item' }),
  ]);

export const BACKFILL_CASES: Record<string, MigrationCase> = {
  'a new required reference, and a column that becomes required': {
    ...(await scripts(
      `${TEAM}; ${item('x text')}`,
      `${TEAM}; ${item('x text NOT NULL, team_id int NOT NULL REFERENCES team')}`,
    )),
    backfills: given({ 'item.x': "'no=' || id", 'public.item.team_id': 'SELECT min(id) FROM team' }),
    rows: `${ROWS}; INSERT INTO team VALUES (7)`,
    sql: [
      'ALTER TABLE item ADD COLUMN team_id integer',
      "UPDATE item SET x = ('no=' || id) WHERE x IS NULL",
      'ALTER TABLE item ALTER COLUMN x SET NOT NULL',
      'UPDATE item SET team_id = (SELECT min(id) FROM team)',
      'ALTER TABLE item ALTER COLUMN team_id SET NOT NULL',
      'ALTER TABLE item ADD CONSTRAINT item_team_id_fkey FOREIGN KEY (team_id) REFERENCES team (id)',
    ],
    hazards: REQUIRES,
    then: values('x || team_id', 'a7', 'no=27'),
  },
  "a default is for later rows, and a domain's too": {
    ...(await scripts(
      `CREATE DOMAIN code AS int DEFAULT 9; ${item('x text')}`,
      `CREATE DOMAIN code AS int DEFAULT 9; ${item("x text, y text NOT NULL DEFAULT 'new', z code")}`,
    )),
    backfills: given({ 'item.y': '$$old$$', 'item.z': 'id' }),
    rows: ROWS,
    hazards: REQUIRES,
    then: values('y || z', 'old1', 'old2'),
  },
  'NULL for an optional column, in many pages with no key': {
    ...(await scripts('CREATE TABLE item (found int)', 'CREATE TABLE item (found int, y int)')),
    backfills: given({ 'item.y': 'nullif(found % 2, 0)' }),
    rows: 'INSERT INTO item SELECT generate_series(1, 50000)',
    hazards: FILLS,
    then: ['SELECT sum(y)::int FROM item', [25000]],
  },
  'NULL for a required column': {
    ...(await scripts(item('x text'), item('x text, y text NOT NULL'))),
    backfills: given({ 'item.y': 'x' }),
    rows: ROWS,
    hazards: REQUIRES,
    refused: 'contains null values',
  },
  'one that reads another, and a generated column that reads both': {
    ...(await scripts(
      item('x text'),
      item('x text, y int NOT NULL, z int NOT NULL, total int NOT NULL GENERATED ALWAYS AS (y + z) STORED'),
    )),
    backfills: given({ 'item.y': 'z * 10', 'item.z': 'id' }),
    rows: ROWS,
    hazards: REQUIRES,
    then: values('total', 11, 22),
  },
  'from a dropped column of a renamed table': {
    ...(await scripts('CREATE TABLE thing (id int PRIMARY KEY, x text NOT NULL)', item('y int NOT NULL'))),
    renames: [{ from: 'thing', to: 'item' }],
    backfills: given({ 'thing.y': 'length(x)' }),
    rows: "INSERT INTO thing VALUES (1, 'abc')",
    hazards: [...REQUIRES, 'loses-data'],
    then: values('y', 3),
  },
  "from another table's dropped column": {
    ...(await scripts(
      `${TEAM}; ${item('x text')}`,
      `CREATE TABLE team (id int PRIMARY KEY); ${item('x text, y text')}`,
    )),
    backfills: given({ 'item.y': '(SELECT t.name FROM team t WHERE t.id = item.id)' }),
    rows: `${ROWS}; INSERT INTO team VALUES (2, 'Reds')`,
    hazards: [...FILLS, 'loses-data'],
    then: values('y', null, 'Reds'),
  },
  'from a dropped table': {
    ...(await scripts(`${TEAM}; ${item('x text, team_id int REFERENCES team')}`, item('x text, team text'))),
    backfills: given({ 'item.team': 'SELECT name FROM team WHERE team.id = team_id' }),
    rows: "INSERT INTO team VALUES (2, 'Reds'); INSERT INTO item VALUES (1, 'a', 2)",
    hazards: [...FILLS, 'loses-data'],
    then: values('team', 'Reds'),
  },
  'with a deferred foreign key': {
    ...(await scripts(
      item('x text, up int REFERENCES item DEFERRABLE INITIALLY DEFERRED'),
      item('x text, up int NOT NULL REFERENCES item DEFERRABLE INITIALLY DEFERRED'),
    )),
    backfills: given({ 'item.up': '1' }),
    rows: ROWS,
    hazards: REQUIRES,
    then: values('up', 1, 1),
  },
  "a subclass's columns in a single table, for its rows only": {
    ...twice(cat, [], [field('y', 'integer')]),
    backfills: given({ 'item.x': "'b'", 'item.y': 'id' }),
    rows: "INSERT INTO item (id, dtype, x) VALUES (1, 'Item', NULL), (2, 'Cat', NULL), (3, 'Cat', 'a')",
    hazards: REQUIRES,
    then: values('concat(x, y)', '', 'b2', 'a3'),
  },
  'in a partitioned table': {
    ...(await scripts(LOG('x text'), LOG('x text, y int NOT NULL'))),
    backfills: given({ 'item.y': '-id' }),
    rows: ROWS,
    hazards: REQUIRES,
    then: values('y', -1, -2),
  },
  'a type with no cast': {
    ...(await scripts(item('x int'), item('x timestamptz'))),
    backfills: given({ 'item.x': 'to_timestamp(x)' }),
    rows: 'INSERT INTO item VALUES (1, 86400)',
    sql: ['ALTER TABLE item ALTER COLUMN x TYPE timestamptz USING (to_timestamp(x))'],
    hazards: FILLS,
    then: values('extract(epoch FROM x)::int', 86400),
  },
  'a conversion that ignores the old values loses them': {
    ...(await scripts(item('x text'), item('x int'))),
    backfills: given({ 'item.x': '0' }),
    rows: ROWS,
    hazards: [...FILLS, 'loses-data'],
    then: values('x', 0, 0),
  },
  'a constant is for the NULLs of a column that also changes type': {
    ...(await scripts(item('x text'), item('x int NOT NULL'))),
    backfills: given({ 'item.x': '0' }),
    rows: "INSERT INTO item VALUES (1, '5'), (2, NULL)",
    hazards: REQUIRES,
    then: values('x', 5, 0),
  },
  'a removed enum value gives way to a new one': {
    ...(await scripts(state("'a', 'b'"), state("'b', 'c', 'd'"))),
    backfills: given({ 'item.x': "'d'" }),
    rows: `${ROWS}, (3, 'b')`,
    hazards: FILLS,
    then: values('x', 'd', null, 'b'),
  },
  'a removed enum value that is stored as text': {
    ...stored('text'),
    backfills: given({ 'item.x': "'c'" }),
    rows: "INSERT INTO item VALUES (1, 'a'), (2, 'b')",
    hazards: REQUIRES,
    then: values('x', 'c', 'b'),
  },
  'a removed enum value that is stored as an ordinal': {
    ...stored('ordinal'),
    backfills: given({ 'item.x': '1' }),
    rows: 'INSERT INTO item VALUES (1, 0), (2, 1)',
    hazards: REQUIRES,
    then: values('x', 1, 0),
  },
  'a removed enum value in an array': {
    ...(await scripts(state("'a', 'b'", 'x state[]'), state("'b'", 'x state[]'))),
    backfills: given({ 'item.x': "array_remove(x, 'a')" }),
    rows: "INSERT INTO item VALUES (1, '{a,b}'), (2, '{b,b}')",
    hazards: FILLS,
    then: values('x::text', '{b}', '{b,b}'),
  },
  'an enum value that the same migration adds': {
    ...(await scripts(state("'a'"), state("'a', 'b'", 'x state NOT NULL'))),
    backfills: given({ 'item.x': 'chr(98)::state' }),
    rows: ROWS,
    hazards: REQUIRES,
    then: values('x', 'a', 'b'),
  },
};
