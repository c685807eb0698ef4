import { applyEdits, compile, parseType, printDdl, type Diagram, type Edit } from '@entiform/core';
import {
  check,
  diagram,
  embedded,
  entity,
  exclusion,
  field,
  id,
  index,
  relation,
} from '@entiform/core/builder';
import { withTestDatabase } from '@entiform/postgres/testing';
import { expect, test } from 'vitest';
import { followRenames, relationToEntity } from '../src';

const before = diagram('Renames', [
  entity('Size', [field('width', 'integer')], { kind: 'embeddable', constraints: [check('width > 0')] }),
  entity('Shop', [id()]),
  entity(
    'Item',
    [
      id(),
      field('price', 'integer'),
      field('length', 'text'),
      field('gross', 'integer', { computed: { sql: 'price * 2' } }),
      { kind: 'formula', id: 'half', name: 'half', type: parseType('integer'), sql: 'item.price / 2' },
      embedded('box', 'Size'),
      relation('shop', 'manyToOne', 'Shop'),
    ],
    {
      constraints: [
        check(`price > length(length) AND length <> 'price'`),
        check('box_width < 100 AND shop_id > 0'),
        exclusion([{ sql: 'int4range(price, price + 1)', operator: '&&' }], { where: 'price > 5' }),
      ],
      indexes: [index([{ sql: 'abs(PRICE)' }], { where: '"price" > 0' })],
    },
  ),
  entity('Gift', [], { extends: 'Item', constraints: [check('price < 50')] }),
]);

const rename = (id: string, name: string): Edit => ({ op: 'update', id, patch: { name } });
const edited = (...edits: Edit[]) => followRenames(before, applyEdits(before, edits));
const sqlOf = (after: Diagram) =>
  JSON.stringify(after)
    .match(/(?<="(sql|where)":)"(\\.|[^"])*"/g)!
    .map((text) => JSON.parse(text));

test.each<[string, Diagram, string[]]>([
  [
    'a field, in every kind of SQL and in a subclass',
    edited(rename('Item-price', 'order')),
    [
      '"order" * 2',
      'item."order" / 2',
      `"order" > length(length) AND length <> 'price'`,
      'int4range("order", "order" + 1)',
      '"order" > 5',
      'abs("order")',
      '"order" > 0',
      '"order" < 50',
    ],
  ],
  [
    'a field called like a function',
    edited(rename('Item-length', 'extent')),
    [`price > length(extent) AND extent <> 'price'`],
  ],
  [
    'two fields swapped',
    edited(rename('Item-price', 'length'), rename('Item-length', 'price')),
    [`length > length(price) AND price <> 'price'`],
  ],
  [
    'a field of an embeddable',
    edited(rename('Size-width', 'span')),
    ['span > 0', 'box_span < 100 AND shop_id > 0'],
  ],
  [
    'the key behind a join column',
    edited(rename('Shop-id', 'number')),
    ['box_width < 100 AND shop_number > 0'],
  ],
  ['an entity', edited(rename('Item', 'Article')), ['article.price / 2']],
])('follows the renaming of %s', async (_, after, expected) => {
  expect(sqlOf(after)).toEqual(expect.arrayContaining(expected));
  const { schema, diagnostics } = compile(after);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  await withTestDatabase((client) => client.query(printDdl(schema)));
});

test('leaves the SQL alone when the column keeps its name', () => {
  expect(sqlOf(edited({ op: 'update', id: 'Item-price', patch: { name: 'cost', column: 'price' } }))).toEqual(
    sqlOf(before),
  );
});

test('a many-to-many becomes an entity with the same DDL', () => {
  const tagged = diagram('Tags', [
    entity('Post', [
      id(),
      relation('tags', 'manyToMany', 'Tag', {
        joinTable: { name: 'labels', ownerColumns: [{ name: 'post' }], targetKey: { onDelete: 'restrict' } },
      }),
    ]),
    entity('Tag', [id('uuid')]),
  ]);
  const turned = relationToEntity(tagged, 'Post-tags');
  expect(turned.entities.map(({ name }) => name)).toEqual(['Post', 'Tag', 'Label']);
  expect(printDdl(compile(turned).schema)).toBe(printDdl(compile(tagged).schema));
});
