import type { Field, Generation, Hazard } from '@entiform/core';
import { check, entity, expression, field, id, index, literal, relation } from '@entiform/core/builder';
import { CHECKS, MOVES, of, twice, type MigrationCase } from './case';

const item = (...fields: Field[]) => of(entity('Item', [id(), ...fields]));
const x = (type: string, options: Partial<Field> = {}) => item(field('x', type, options));
const rows = (...values: string[]) => `INSERT INTO item (x) VALUES ${values.map((value) => `(${value})`)}`;
const REWRITES: Hazard['kind'][] = ['rewrites-table'];
const ROUNDS: Hazard['kind'][] = ['rewrites-table', 'loses-data'];

const retyped = (
  from: string,
  to: string,
  value: string,
  hazards: Hazard['kind'][],
  result: string,
): [string, MigrationCase] => [
  `${from} to ${to}`,
  { before: x(from), after: x(to), rows: rows(value), hazards, then: ['SELECT x::text FROM item', [result]] },
];

const GENERATIONS: Record<string, Generation | undefined> = {
  assigned: undefined,
  identity: { kind: 'identity', always: true },
  serial: { kind: 'serial' },
  sequence: { kind: 'sequence', sequence: 'ids' },
  table: { kind: 'table' },
};
const numbered = (generation: Generation | undefined) =>
  of(entity('Item', [id('integer', { generation })]), {
    sequences: generation?.kind === 'sequence' ? [{ id: 'ids', name: 'ids' }] : [],
  });
const regenerated = Object.keys(GENERATIONS).flatMap((from) =>
  ['identity', 'serial', 'sequence', 'table'].flatMap((to): [string, MigrationCase][] =>
    from === to
      ? []
      : [
          [
            `an id from ${from} to ${to} goes on after the highest`,
            {
              ...twice(numbered, GENERATIONS[from], GENERATIONS[to]),
              rows: 'INSERT INTO item OVERRIDING SYSTEM VALUE VALUES (7), (41)',
              hazards: [],
              then: ['BEGIN; INSERT INTO item DEFAULT VALUES RETURNING id; ROLLBACK', [42]],
            },
          ],
        ],
  ),
);
const priced = (type: string, sql: string) =>
  of(
    entity('Item', [id(), field('x', type), field('total', 'numeric', { computed: { sql } })], {
      constraints: [check('x > 0')],
      indexes: [index(['total']), index([{ sql: 'abs(x)' }])],
    }),
  );

export const COLUMN_CASES: Record<string, MigrationCase> = {
  'a new optional column': {
    before: item(),
    after: x('text', { nullable: true, description: 'New' }),
    sql: ['ALTER TABLE item ADD COLUMN x text', "COMMENT ON COLUMN item.x IS 'New'"],
    hazards: [],
  },
  'a new column with a default': {
    before: item(),
    after: x('timestamptz', { default: expression('now()') }),
    hazards: [],
  },
  'a new column with a volatile default': {
    before: item(),
    after: x('uuid', { generation: { kind: 'uuid' } }),
    hazards: REWRITES,
  },
  'a new required column': {
    before: item(),
    after: x('text'),
    hazards: ['may-fail'],
    refused: 'contains null values',
  },
  'a deleted column': {
    before: x('text', { nullable: true }),
    after: item(),
    sql: ['ALTER TABLE item DROP COLUMN x'],
    hazards: ['loses-data'],
  },
  'a renamed column': {
    before: x('text'),
    after: x('text', { name: 'order' }),
    sql: ['ALTER TABLE item RENAME COLUMN x TO "order"'],
    hazards: [],
  },
  'two columns that swap names': {
    ...twice(
      ([a, b]) =>
        item(field('x', 'integer', { name: a, unique: true }), field('y', 'text', { name: b, unique: true })),
      'xy',
      'yx',
    ),
    rows: "INSERT INTO item (x, y) VALUES (1, 'one')",
    hazards: [],
    then: ['SELECT x || y FROM item', ['one1']],
  },
  'a column deleted, and another given its name': {
    before: item(field('x', 'integer', { nullable: true }), field('y', 'text')),
    after: item(field('y', 'text', { name: 'x' })),
    rows: "INSERT INTO item (x, y) VALUES (1, 'one')",
    hazards: ['loses-data'],
    then: ['SELECT x FROM item', ['one']],
  },
  ...Object.fromEntries([
    retyped('varchar(5)', 'varchar(50)', "'abc'", [], 'abc'),
    retyped('varchar(5)', 'text', "'abc'", [], 'abc'),
    retyped('numeric(5,2)', 'numeric(9,2)', '1.25', [], '1.25'),
    retyped('integer', 'bigint', '5', REWRITES, '5'),
    retyped('bigint', 'smallint', '5', MOVES, '5'),
    retyped('integer', 'text', '5', REWRITES, '5'),
    retyped('text', 'integer', "'5'", MOVES, '5'),
    retyped(
      'text',
      'uuid',
      "'00000000-0000-0000-0000-000000000001'",
      MOVES,
      '00000000-0000-0000-0000-000000000001',
    ),
    retyped('text', 'jsonb', `'{"a": 1}'`, MOVES, '{"a": 1}'),
    retyped('integer', 'jsonb', '5', REWRITES, '5'),
    retyped('text', 'text[]', "'a,b'", REWRITES, '{"a,b"}'),
    retyped('integer[]', 'bigint[]', "'{1,2}'", REWRITES, '{1,2}'),
    retyped('integer[]', 'integer', "'{1,2}'", ROUNDS, '1'),
    retyped('numeric(5,2)', 'integer', '1.75', ROUNDS, '2'),
    retyped('smallint', 'boolean', '3', ROUNDS, 'true'),
    retyped('timestamp', 'date', "'2020-01-02 03:04'", ROUNDS, '2020-01-02'),
    retyped('timestamp', 'timestamptz', "'infinity'", REWRITES, 'infinity'),
  ]),
  'text that is too long is refused, not cut': {
    before: x('text'),
    after: x('varchar(2)'),
    rows: rows("'abc'"),
    hazards: MOVES,
    refused: 'too long',
  },
  'a number that is rounded may also not fit': {
    before: x('numeric(12,2)'),
    after: x('smallint'),
    rows: 'INSERT INTO item (x) VALUES (40000.5)',
    hazards: [...ROUNDS, 'may-fail'],
    refused: 'out of range',
  },
  'the first of an array may not convert': {
    before: x('text[]'),
    after: x('date'),
    rows: "INSERT INTO item (x) VALUES ('{soon}')",
    hazards: [...ROUNDS, 'may-fail'],
    refused: 'invalid input syntax',
  },
  'types with no cast between them': {
    before: x('integer'),
    after: x('uuid'),
    hazards: MOVES,
    refused: 'invalid input syntax',
  },
  'a type under a default': {
    before: x('text', { default: literal('1') }),
    after: x('integer', { default: literal(1) }),
    rows: rows("'5'"),
    hazards: MOVES,
  },
  'a type under a check, an index and a generated column': {
    before: priced('integer', 'x * 2'),
    after: priced('numeric(12,2)', 'x * 2'),
    rows: rows('2'),
    hazards: [...MOVES, 'blocks-writes'],
    then: ['SELECT total FROM item', ['4.00']],
  },
  'the type of a key that others refer to': {
    ...twice(
      (type) =>
        of([
          entity('Item', [id(type, { generation: { kind: 'serial' } })]),
          entity('Line', [id(), relation('item', 'manyToOne', 'Item')]),
        ]),
      'integer',
      'bigint',
    ),
    hazards: [...MOVES, 'blocks-writes'],
  },
  'a collation': {
    before: x('text', { unique: true }),
    after: x('text', { unique: true, collation: 'C' }),
    sql: ['ALTER TABLE item ALTER COLUMN x TYPE text COLLATE "C"'],
    hazards: [],
  },
  'made required': {
    before: x('text', { nullable: true }),
    after: x('text'),
    rows: rows("'a'"),
    sql: ['ALTER TABLE item ALTER COLUMN x SET NOT NULL'],
    hazards: CHECKS,
  },
  'made required over a NULL': {
    before: x('text', { nullable: true }),
    after: x('text'),
    rows: rows('NULL'),
    hazards: CHECKS,
    refused: 'null',
  },
  'a changed default': {
    before: x('text', { default: literal('a') }),
    after: x('text', { default: literal('b') }),
    sql: ["ALTER TABLE item ALTER COLUMN x SET DEFAULT 'b'"],
    hazards: [],
  },
  'a default that is only spelled otherwise': {
    before: x('date', { default: expression('NOW( )') }),
    after: x('date', { default: expression('now()') }),
    sql: [],
    hazards: [],
  },
  'identity options': {
    ...twice(
      numbered,
      { kind: 'identity' },
      { kind: 'identity', always: true, options: { increment: '10', start: '5', cycle: true } },
    ),
    hazards: [],
  },
  ...Object.fromEntries(regenerated),
  'a changed generated column': {
    before: priced('integer', 'x * 2'),
    after: priced('integer', 'x * 3'),
    rows: rows('2'),
    hazards: ['may-fail', 'rewrites-table', 'blocks-writes'],
    then: ['SELECT total FROM item', ['6']],
  },
  'a generated column that becomes a plain one': {
    before: x('integer', { computed: { sql: '1 + 1' } }),
    after: x('integer'),
    sql: ['ALTER TABLE item ALTER COLUMN x DROP EXPRESSION'],
    hazards: [],
  },
  'a plain column that becomes a generated one': {
    before: x('integer', { nullable: true }),
    after: x('integer', { nullable: true, computed: { sql: '1 + 1' } }),
    hazards: [...ROUNDS, 'may-fail'],
  },
  'column storage': {
    before: x('text', { physical: { statistics: 50 } }),
    after: x('text', { physical: { storage: 'external', options: 'n_distinct=5' } }),
    hazards: [],
  },
  'an extension that comes with a type': { before: x('text'), after: x('citext'), hazards: REWRITES },
};
