import type { EnumFieldType, Sequence } from '@entiform/core';
import { entity, field, id, index, literal } from '@entiform/core/builder';
import { MOVES, of, twice, type MigrationCase } from './case';

/** Values are `label`, or `id=label` once renamed. */
const task = (values: string, type: Partial<EnumFieldType> = {}, initial = 'a', name = 'Status') =>
  of(
    entity(
      'Task',
      [
        id(),
        field(
          'status',
          { kind: 'enum', enum: 'Status', ...type },
          type.array ? {} : { default: literal(initial) },
        ),
      ],
      { indexes: [index(['status'])] },
    ),
    {
      enums: [
        {
          id: 'Status',
          name,
          values: values
            .split(' ')
            .map((value) => ({ id: value.split('=')[0], label: value.split('=').at(-1)! })),
        },
      ],
    },
  );
const rows = (...values: string[]) =>
  `INSERT INTO task (status) VALUES ${values.map((value) => `('${value}')`)}`;
const statuses = (...expected: string[]): MigrationCase['then'] => [
  'SELECT status::text FROM task ORDER BY id',
  expected,
];
const CHECKED = [...MOVES, 'blocks-writes'] as MigrationCase['hazards'];
const counted = (sequence: Partial<Sequence>, column = 'id') =>
  of(entity('Task', [id('bigint', { column, generation: { kind: 'sequence', sequence: 'ids' } })]), {
    sequences: [{ id: 'ids', name: 'ids', ...sequence }],
  });
const OWNED = { ownedBy: { entity: 'Task', column: 'Task-id' } };

export const TYPE_CASES: Record<string, MigrationCase> = {
  'added enum values': {
    before: task('a b'),
    after: task('x a y b z'),
    sql: [
      "ALTER TYPE status ADD VALUE 'x' BEFORE 'a'",
      "ALTER TYPE status ADD VALUE 'y' BEFORE 'b'",
      "ALTER TYPE status ADD VALUE 'z'",
    ],
    hazards: [],
  },
  'an added value that is the new default': {
    before: task('a b'),
    after: task('a b c', {}, 'c'),
    rows: rows('b'),
    hazards: ['rewrites-table'],
    then: statuses('b'),
  },
  'a renamed value': {
    before: task('a b'),
    after: task('a b=done'),
    rows: rows('b'),
    sql: ["ALTER TYPE status RENAME VALUE 'b' TO 'done'"],
    hazards: [],
    then: statuses('done'),
  },
  'values that swap labels under a default': {
    before: task('a b'),
    after: task('a=b b=a'),
    rows: rows('a', 'b'),
    hazards: [],
    then: statuses('b', 'a'),
  },
  'a removed value': {
    before: task('a b c'),
    after: task('a c=done'),
    rows: rows('a', 'c'),
    hazards: MOVES,
    then: statuses('a', 'done'),
  },
  'a removed value that rows hold': {
    before: task('a b'),
    after: task('a'),
    rows: rows('b'),
    hazards: MOVES,
    refused: 'invalid input value for enum',
  },
  'a removed value whose label another takes': {
    before: task('a b c'),
    after: task('a c=b'),
    rows: rows('b'),
    hazards: MOVES,
    refused: 'b (removed)',
  },
  'reordered values': {
    before: task('a b'),
    after: task('b a'),
    rows: rows('a', 'b'),
    hazards: ['rewrites-table'],
    then: statuses('a', 'b'),
  },
  'reordered and swapped values in an array': {
    before: task('a b c', { array: 1 }),
    after: task('c a=b b=a', { array: 1 }),
    rows: rows('{a,b,c,a}'),
    hazards: ['rewrites-table'],
    then: statuses('{b,a,c,b}'),
  },
  'a renamed enum': {
    before: task('a'),
    after: task('a', {}, 'a', 'State'),
    sql: ['ALTER TYPE status RENAME TO state'],
    hazards: [],
  },
  'a renamed value stored as text': {
    before: task('a b', { storage: 'text' }),
    after: task('a b=done', { storage: 'text' }),
    rows: rows('b'),
    hazards: CHECKED,
    then: statuses('done'),
  },
  'reordered ordinals keep their meaning': {
    before: task('a b c', { storage: 'ordinal' }),
    after: task('c a b', { storage: 'ordinal' }),
    rows: rows('0', '2'),
    hazards: ['rewrites-table', 'may-fail', 'blocks-writes'],
    then: statuses('1', '0'),
  },
  'native to ordinal': {
    before: task('a b'),
    after: task('a b', { storage: 'ordinal' }),
    rows: rows('b'),
    hazards: CHECKED,
    then: statuses('1'),
  },
  'text to native': {
    before: task('a b', { storage: 'text' }),
    after: task('a b'),
    rows: rows('b'),
    hazards: ['rewrites-table'],
    then: statuses('b'),
  },
  'a renamed sequence keeps its position': {
    ...twice((name) => counted({ name }), 'ids', 'numbers'),
    rows: "SELECT setval('ids', 50)",
    hazards: [],
    then: ["SELECT nextval('numbers')::int", [51]],
  },
  'sequence options': {
    before: counted({}),
    after: counted({
      type: 'integer',
      description: 'Ids',
      options: { increment: '2', max: '9000', cache: '3' },
    }),
    hazards: ['may-fail'],
  },
  'a sequence that gains an owner': { before: counted({}), after: counted(OWNED, 'key'), hazards: [] },
  'an owned sequence that moves with its table': {
    before: counted(OWNED),
    after: {
      ...counted({ ...OWNED, schema: 'work' }),
      entities: counted({}).entities.map((each) => ({ ...each, schema: 'work' })),
    },
    hazards: [],
  },
};
