import assert from 'node:assert/strict';
import { parseType, type BigintAs, type Entity, type Relation } from '@entiform/core';
import { diagram, embedded, entity, enumeration, field, id, literal, relation } from '@entiform/core/builder';
import { addKeyFields } from '@entiform/editing';
import type { Workbench } from '../harness/session';
import { feature } from './case';

const deletedAt = field('deletedAt', 'timestamptz', { nullable: true, role: 'deletedAt' });
const ALIVE = { deleted_at: () => null, trail_deleted_at: () => null };

/** Of two saved rows, the soft-deleted one stays in its table, and no query for these classes gives it. */
const hides =
  (table: string, ...names: string[]) =>
  async ({ make, save, softRemove, all, classes, sql }: Workbench) => {
    const [kept, gone] = ['kept', 'gone'].map((title) => make(names[0], { title }));
    for (const row of [kept, gone]) await save(row);
    await softRemove(gone, 'deletedAt');
    assert.deepEqual(await sql(`SELECT title FROM ${table} WHERE deleted_at IS NOT NULL`), ['gone']);
    for (const name of names)
      assert.deepEqual(
        (await all(classes[name])).map(({ title }) => title),
        ['kept'],
        name,
      );
  };

const json = (name: string, text: string, from?: string, nullable?: true) =>
  field(name, 'jsonb', { jsonType: { text, from }, nullable });

const withKeyField = (options: Partial<Relation>): Entity[] =>
  addKeyFields(
    diagram('', [
      entity('Cart', [id()]),
      entity('Line', [id(), relation('cart', 'manyToOne', 'Cart', options)]),
    ]),
    'Line-cart',
  ).entities;

/** The largest that a `number` holds exactly, and one that it cannot hold. */
const LARGE = { number: 2 ** 53 - 1, string: '9007199254740993', bigint: 9007199254740993n };

const bigints = (bigintAs: BigintAs) => ({
  with: { settings: { target: 'typeorm', naming: 'snake_case', bigintAs } as const },
  entities: [
    entity('Account', [
      id(),
      field('cents', 'bigint'),
      field('cap', 'bigint', { nullable: true }),
      field('fee', 'bigint', { default: literal(5) }),
      { kind: 'formula', id: 'same', name: 'same', type: parseType('bigint'), sql: 'cents + 0' } as const,
      relation('tags', 'manyToMany', 'Tag', { inverse: { name: 'accounts' } }),
    ]),
    entity('Tag', [id()]),
    entity('Visit', [id('bigint', { generation: { kind: 'serial' } })]),
    entity('Alert', [
      id(),
      relation('account', 'manyToOne', 'Account', {
        nullable: true,
        inverse: { name: 'alerts', cascade: ['persist'] },
      }),
    ]),
    entity('Card', [relation('account', 'oneToOne', 'Account', { primary: true })]),
    entity('Total', [field('cents', 'bigint')], { kind: 'view', view: { sql: 'SELECT cents FROM account' } }),
  ],
  catalog: ['account.cents bigint not null'],
  notes: { typeorm: bigintAs === 'bigint' ? ['key-stays-string'] : [] },
  async use({ orm, make, save, load, link, all, classes, sql }: Workbench) {
    const large = LARGE[bigintAs];
    const [account, tag] = [make('Account', { cents: large }), make('Tag')];
    await save(tag);
    link(account, 'tags', [tag]);
    link(account, 'alerts', [make('Alert')]);
    await save(account);
    const visit = make('Visit');
    await save(visit);
    assert.equal(typeof visit.id, bigintAs);
    assert.equal(typeof account.id, orm === 'typeorm' && bigintAs === 'bigint' ? 'string' : bigintAs);
    assert.deepEqual(await sql('SELECT cents FROM account'), [String(large)]);
    const loaded = await load(classes.Account, account, ['tags', 'alerts']);
    assert.deepEqual([loaded.id, loaded.cents, loaded.same, loaded.cap], [account.id, large, large, null]);
    assert.equal((await all(classes.Total))[0].cents, large);
    // It must know the links that it loaded for those that are stored.
    loaded.cap = large;
    await save(loaded);
    assert.deepEqual(await sql('SELECT cap FROM account JOIN account_tags ON account_id = id'), [
      String(large),
    ]);
    assert.deepEqual(await sql('SELECT account_id FROM alert'), [String(account.id)]);
    link(loaded, 'tags', []);
    await save(loaded);
    assert.deepEqual(await sql('SELECT * FROM account_tags'), []);
  },
});

export const PROPERTY_CASES = [
  ...feature('Soft delete', {
    'hides the row': {
      entities: [entity('Filter', [id(), field('title', 'text'), deletedAt])],
      catalog: ['filter.deleted_at timestamp with time zone'],
      values: ALIVE,
      use: (bench) => hides('filter', bench.orm === 'typeorm' ? 'Filter' : 'FilterEntity')(bench),
    },
    'from a mapped superclass, above a hierarchy': {
      entities: [
        entity('Base', [id(), deletedAt], { kind: 'mappedSuperclass' }),
        entity('Post', [field('title', 'text')], { extends: 'Base' }),
        entity('Poll', [], { extends: 'Post' }),
      ],
      catalog: ['post.deleted_at timestamp with time zone'],
      values: ALIVE,
      use: hides('post', 'Poll', 'Post'),
    },
    'in an embedded value': {
      entities: [
        entity('Trail', [deletedAt, field('by', 'text')], { kind: 'embeddable' }),
        entity('Post', [id(), embedded('trail', 'Trail')]),
      ],
      catalog: ['post.trail_deleted_at timestamp with time zone'],
      values: ALIVE,
      async use({ sql, all, classes }) {
        await sql("INSERT INTO post (trail_by, trail_deleted_at) VALUES ('kept', NULL), ('gone', now())");
        assert.deepEqual(
          (await all(classes.Post)).map(({ trail }) => trail.by),
          ['kept'],
        );
      },
    },
  }),
  ...feature('TypeScript type of JSON', {
    'written out, imported, and naming an enum': {
      with: { enums: [enumeration('Size', ['s', 'm'])] },
      files: [
        {
          path: 'shapes.ts',
          content: 'export interface Address { city: string }\nexport interface Shop { n: number }\n',
        },
        {
          path: 'other.ts',
          content: 'export type Address = string[];\nexport interface Hours { n: number }\n',
        },
      ],
      entities: [
        entity('Shop', [
          id(),
          json('stock', 'Record<string,number>'),
          json('sizes', 'Size[]'),
          json('hours', 'Hours', './other.js', true),
          json('address', 'Address', './shapes.js'),
          json('lines', 'Address', './other.js'),
          json('parent', 'Partial<Shop>', './shapes.js'),
          { ...json('flags', '{ open?: boolean }'), default: literal('{}') },
        ]),
      ],
      catalog: ['shop.stock jsonb not null'],
      values: { sizes: () => ['s'], lines: () => ['a', 'b'] },
    },
    'text that is no type stays out of the code': {
      entities: [entity('Shop', [id(), json('stock', "string = (() => { throw new Error('ran'); })()")])],
      catalog: ['shop.stock jsonb not null'],
    },
  }),
  ...feature('bigint in TypeScript', {
    'as a number': bigints('number'),
    'as a string': bigints('string'),
    'as a bigint': bigints('bigint'),
    'a serial that a relation refers to': {
      entities: [
        entity('Tag', [id('bigint', { generation: { kind: 'serial' }, bigintAs: 'number' })]),
        entity('Post', [id(), relation('tags', 'manyToMany', 'Tag')]),
      ],
      catalog: ['post_tags.tag_id bigint not null'],
      notes: { typeorm: ['key-stays-string'] },
    },
    'a field overrides the diagram, and its foreign keys follow': {
      with: { settings: { target: 'typeorm', naming: 'snake_case', bigintAs: 'string' } },
      entities: withKeyField({}).map((each) =>
        each.name === 'Cart' ? entity('Cart', [id('bigint', { bigintAs: 'number' })]) : each,
      ),
      catalog: ['line.cart_id bigint not null'],
      async use({ sql, all, classes }) {
        await sql('INSERT INTO cart VALUES (-7)');
        await sql('INSERT INTO line VALUES (-8, -7)');
        const [[cart], [line]] = [await all(classes.Cart), await all(classes.Line)];
        assert.deepEqual([cart.id, line.id, line.cartId], [-7, '-8', -7]);
      },
    },
  }),
  ...feature('Id beside a relation', {
    'saves with the id alone, and loads it with no join': {
      entities: withKeyField({ inverse: { name: 'lines' } }),
      catalog: ['table line (id, cart_id)', 'line_cart_id_fkey: FOREIGN KEY (cart_id) REFERENCES cart(id)'],
      async use({ orm, make, create, save, load, held, classes, sql }) {
        const key = orm === 'typeorm' ? '-7' : -7n;
        await sql('INSERT INTO cart VALUES (-7)');
        const line = orm === 'typeorm' ? make('Line', { cartId: key }) : create(classes.Line, { cart: key });
        await save(line);
        assert.deepEqual(await sql('SELECT cart_id FROM line'), ['-7']);
        const loaded = await load(classes.Line, line);
        assert.deepEqual([loaded.cartId, held(loaded, 'cart')], [key, undefined]);
      },
    },
    optional: {
      entities: withKeyField({ nullable: true, joinColumns: [{ name: 'basket' }] }),
      catalog: ['line.basket bigint'],
    },
  }),
];
