import { compile, migrate, printDdl, type Diagram, type Relation } from '@entiform/core';
import { diagram, embedded, entity, enumeration, field, id, index, relation } from '@entiform/core/builder';
import { expect, test } from 'vitest';
import { addKeyFields } from '../src';

const TARGETS = [
  entity('Cart', [id(), field('code', 'varchar(8)', { unique: true, collation: 'C' })]),
  entity('Gift', [relation('cart', 'oneToOne', 'Cart', { primary: true })]),
  entity('Bay', [id('uuid'), field('size', { kind: 'enum', enum: 'Size' }, { primary: true })]),
];
const withRelation = (target: string, options: Partial<Relation> = {}, rest: Partial<Diagram> = {}) =>
  diagram(
    'Keys',
    [
      entity(
        'Line',
        [id(), relation('to', 'manyToOne', target, options), field('toCode', 'text', { column: 'other' })],
        {
          indexes: [index(['to'])],
        },
      ),
      ...TARGETS,
    ],
    { enums: [enumeration('Size', ['s'])], ...rest },
  );
const embedding = diagram('Keys', [
  entity('Line', [field('n', 'integer'), relation('to', 'manyToOne', 'Cart')], { kind: 'embeddable' }),
  entity('Box', [id(), embedded('first', 'Line'), embedded('last', 'Line', { nullable: true })]),
  TARGETS[0],
]);

test.each<[string, Diagram, string[]]>([
  ['a plain key', withRelation('Cart'), ['toId']],
  ['an optional one-to-one', withRelation('Cart', { cardinality: 'oneToOne', nullable: true }), ['toId']],
  ['a named column', withRelation('Cart', { joinColumns: [{ name: 'basket' }] }), ['toId']],
  [
    'names as typed',
    withRelation('Cart', {}, { settings: { target: 'typeorm', naming: 'asTyped' } }),
    ['toId'],
  ],
  [
    'a unique column, and a name that is taken',
    withRelation('Cart', { joinColumns: [{ references: 'Cart-code' }] }),
    ['toCode2'],
  ],
  ['an id that is a relation', withRelation('Gift'), ['toCartId']],
  ['a composite id', withRelation('Bay'), ['toId', 'toSize']],
  ['an embeddable', embedding, ['toId']],
])('%s: the fields come before the relation, and the database stays as it is', (_, before, names) => {
  const after = addKeyFields(before, 'Line-to');
  expect(after.entities[0].members.slice(1, names.length + 2).map(({ name }) => name)).toEqual([
    ...names,
    'to',
  ]);
  expect(compile(after).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(printDdl(compile(after).schema)).toBe(printDdl(compile(before).schema));
  expect(migrate(before, after).steps).toEqual([]);
  expect(addKeyFields(after, 'Line-to')).toBe(after);
});

test.each<Partial<Relation>>([
  { cardinality: 'manyToMany' },
  { joinTable: {} },
  { primary: true },
  { target: 'gone' },
])('a relation with %j is left alone', (options) => {
  const before = withRelation('Cart', options);
  expect(addKeyFields(before, 'Line-to')).toBe(before);
});
