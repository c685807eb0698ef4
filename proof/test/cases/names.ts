import {
  check,
  entity,
  enumeration,
  field,
  id,
  index,
  literal,
  relation,
  unique,
} from '@entiform/core/builder';
import { feature } from './case';

const named = (key: string, name: string, type = 'text') => field(name, type, { id: key });
const table = (key: string, name: string, ...rest: Parameters<typeof entity>[1]) =>
  entity(name, [id(), ...rest], { id: key });
const HOSTILE = '*/ `${process.exit(1)}` \\ \' " $$ -- \u2028 </script>';

export const NAME_CASES = feature('Awkward names', {
  'classes called like imports, globals and keywords': {
    entities: [
      'entity',
      'date',
      'Column',
      'Index',
      'Property',
      'Collection',
      'Object',
      'Promise',
      'class',
      'Relation',
      'options',
      'Error',
      'Map',
    ].map((name, at) =>
      table(
        `t${at}`,
        name,
        field('at', 'timestamptz'),
        relation('next', 'manyToOne', `t${(at + 1) % 13}`, { nullable: true, inverse: { name: 'previous' } }),
      ),
    ),
    catalog: [
      'table entity (id, at, next_id)',
      'table date (id, at, next_id)',
      'table "column" (id, at, next_id)',
    ],
  },
  'reserved words': {
    entities: [
      entity(
        'Select',
        [
          id(),
          ...['order', 'group', 'user', 'class', 'default', 'constructor', 'toString', '__proto__'].map(
            (name, at) => named(`f${at}`, name),
          ),
        ],
        {
          constraints: [unique(['f0', 'f1']), check(`"order" <> ''`)],
          indexes: [index(['f2'])],
        },
      ),
    ],
    catalog: ['select_order_group_key: UNIQUE ("order", "group")'],
    notes: { 'mikroorm 6': ['table-left-out'] },
  },
  'columns that camel-case alike': {
    with: { settings: { target: 'typeorm', naming: 'asTyped' } },
    entities: [
      entity(
        'Row',
        [id(), named('a', 'user id'), named('b', 'user-id'), named('c', 'userId'), named('d', 'user_id')],
        { indexes: [index(['b', 'a'])] },
      ),
    ],
    catalog: ['table "Row" (id, "user id", "user-id", "userId", user_id)'],
  },
  'columns with a leading digit, a dot or a question mark': {
    entities: [
      entity('Login', [
        id(),
        field('2fa', 'boolean', { default: literal(false) }),
        field('no', 'text', { column: 'no.', nullable: true }),
        field('ok', 'text', { column: 'ok?', nullable: true }),
      ]),
    ],
    catalog: ['table login (id, "2fa", "no.", "ok?")'],
    notes: { mikroorm: ['name-not-mapped', 'table-left-out'] },
  },
  'a table with a dot in its name': {
    withoutRows: true,
    entities: [entity('Pipe', [id()]), entity('Valve', [id()], { table: 'valve.v2' })],
    catalog: ['table "valve.v2" (id)'],
    notes: ['name-not-mapped'],
  },
  'other scripts': {
    with: { enums: [enumeration('Цвет', ['красный', '青', '🙂', ''], { id: 'colour' })] },
    entities: [
      table('a', '顧客', named('n', '名前'), field('färg', { kind: 'enum', enum: 'colour' }, { id: 'c' })),
      table('b', 'Заказ', relation('клиент', 'manyToOne', 'a', { id: 'r', inverse: { name: 'заказы' } })),
    ],
    catalog: ['table "заказ" (id, "клиент_id")', 'enum "цвет" (красный, 青, 🙂, )'],
  },
  'code in comments, defaults and labels': {
    with: { enums: [enumeration('Kind', ['*/', '`${x}`', 'a"b'], { description: HOSTILE })] },
    entities: [
      entity(
        'Note',
        [
          id(),
          field('body', 'text', { description: HOSTILE, default: literal(HOSTILE) }),
          field('kind', { kind: 'enum', enum: 'Kind' }),
        ],
        { description: HOSTILE },
      ),
    ],
    catalog: [`table note (id, body, kind) -- ${HOSTILE}`],
  },
  'an apostrophe and spaces': {
    entities: [
      entity('Menu', [id(), field('special', 'text', { column: "chef's special", nullable: true })], {
        table: 'lunch menu',
        indexes: [index(['special'], { name: "chef's index" })],
      }),
    ],
    catalog: [`table "lunch menu" (id, "chef's special")`],
    notes: { 'mikroorm 6': ['name-not-mapped', 'table-left-out'] },
  },
  'a double quote': {
    entities: [entity('Pipe', [id(), field('width', 'text', { column: 'width "in"', nullable: true })])],
    catalog: [`table pipe (id, "width ""in""")`],
    notes: { 'typeorm 0.3': ['name-not-mapped', 'table-left-out'] },
  },
  'names past 63 bytes': {
    entities: [
      table(
        'a',
        'AnEntityWithAVeryLongNameThatGoesOnAndOnWellPastTheLimit',
        relation('anotherRelationWithAVeryLongNameOne', 'manyToOne', 'b'),
        relation('anotherRelationWithAVeryLongNameTwo', 'oneToOne', 'b'),
      ),
      entity('Short', [id('integer', { generation: { kind: 'serial' } })], {
        id: 'b',
        table: 'a_table_whose_name_is_so_long_that_its_sequence_gets_a_cut_one',
      }),
    ],
    catalog: [
      'table an_entity_with_a_very_long_name_that_goes_on_and_on_well_past_t (id, another_relation_with_a_very_long_name_one_id, another_relation_with_a_very_long_name_two_id)',
    ],
  },
});
