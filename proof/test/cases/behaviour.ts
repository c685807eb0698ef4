import assert from 'node:assert/strict';
import type { Relation } from '@entiform/core';
import { diagram, entity, field, id, literal, relation } from '@entiform/core/builder';
import { relationToEntity } from '@entiform/editing';
import type { Workbench } from '../harness/session';
import { feature } from './case';

const order = (options: Partial<Relation>) => [
  entity('Cart', [id()]),
  entity('Line', [id(), field('position', 'integer'), relation('cart', 'manyToOne', 'Cart', options)]),
];
const KEY = 'line_cart_id_fkey: FOREIGN KEY (cart_id) REFERENCES cart(id)';

/** A cart and its lines, each saved by itself. */
async function filledCart({ make, save }: Workbench, ...positions: number[]) {
  const cart = make('Cart');
  await save(cart);
  const lines = positions.map((position) => make('Line', { position, cart }));
  for (const line of lines) await save(line);
  return { cart, lines };
}

const tagged = diagram('', [
  entity('Post', [id(), relation('tags', 'manyToMany', 'Tag', { inverse: { name: 'posts' } })]),
  entity('Tag', [id()]),
]);

export const BEHAVIOUR_CASES = [
  ...feature('Constraint name, ON DELETE, ON UPDATE, deferrable', {
    ...Object.fromEntries(
      (['restrict', 'cascade', 'set null', 'set default'] as const).map((action) => [
        action,
        {
          entities: order({ nullable: true, foreignKey: { onDelete: action, onUpdate: action } }),
          catalog: [`${KEY} ON UPDATE ${action.toUpperCase()} ON DELETE ${action.toUpperCase()}`],
        },
      ]),
    ),
    'set default on a column with one': {
      entities: [
        entity('Cart', [id()]),
        entity('Line', [
          id(),
          field('cartId', 'bigint', { default: literal(1) }),
          relation('cart', 'manyToOne', 'Cart', {
            joinColumns: [{ field: 'Line-cartId' }],
            foreignKey: { onDelete: 'set default' },
          }),
        ]),
      ],
      catalog: ['line.cart_id bigint not null default 1', `${KEY} ON DELETE SET DEFAULT`],
    },
    'named and deferred': {
      entities: order({ foreignKey: { name: 'line_in_cart', deferrable: 'deferred' } }),
      catalog: ['line_in_cart: FOREIGN KEY (cart_id) REFERENCES cart(id) DEFERRABLE INITIALLY DEFERRED'],
      accepts: ['INSERT INTO line (position, cart_id) VALUES (1, -5); INSERT INTO cart VALUES (-5)'],
    },
    deferrable: {
      entities: order({ foreignKey: { deferrable: 'immediate' } }),
      catalog: [`${KEY} DEFERRABLE`],
    },
  }),
  ...feature('ORM cascade', {
    'saves and removes the lines, and the key stays NO ACTION': {
      entities: order({ inverse: { name: 'lines', cascade: ['persist', 'merge', 'remove'] } }),
      catalog: [KEY],
      notes: { 'typeorm 0.3': ['no-cascade-remove'] },
      async use({ orm, major, make, link, save, load, remove, classes, sql }) {
        const cart = make('Cart');
        link(cart, 'lines', [make('Line', { position: 1 }), make('Line', { position: 2 })]);
        await save(cart);
        assert.deepEqual(await sql('SELECT count(*)::int FROM line'), [2]);
        const removal = remove(await load(classes.Cart, cart, ['lines']));
        if (major === '0.3') return assert.rejects(removal, /line_cart_id_fkey/);
        await removal;
        assert.deepEqual(await sql('SELECT count(*)::int FROM line'), [0], orm);
      },
    },
    'without it, the key objects': {
      entities: order({ inverse: { name: 'lines' } }),
      catalog: [KEY],
      async use(bench) {
        const { cart } = await filledCart(bench, 1);
        await assert.rejects(bench.remove(await bench.load(bench.classes.Cart, cart)), /line_cart_id_fkey/);
      },
    },
    'remove at both ends': {
      entities: order({ cascade: ['remove'], inverse: { name: 'lines', cascade: ['remove'] } }),
      catalog: [KEY],
      notes: {
        typeorm: ['one-sided-behaviour'],
        'typeorm 0.3': ['no-cascade-remove', 'one-sided-behaviour'],
      },
    },
  }),
  ...feature('Orphan removal', {
    'one-to-many': {
      entities: order({
        nullable: true,
        inverse: { name: 'lines', orphanRemoval: true, cascade: ['persist', 'merge'] },
      }),
      catalog: [KEY],
      async use(bench) {
        const cart = await bench.load(bench.classes.Cart, (await filledCart(bench, 1, 2)).cart, ['lines']);
        bench.link(
          cart,
          'lines',
          bench.held(cart, 'lines')!.filter(({ position }) => position === 2),
        );
        await bench.save(cart);
        assert.deepEqual(await bench.sql('SELECT position FROM line'), [2]);
      },
    },
    'one-to-one': {
      entities: [
        entity('User', [
          id(),
          relation('avatar', 'oneToOne', 'Image', { nullable: true, orphanRemoval: true }),
        ]),
        entity('Image', [id()]),
      ],
      catalog: ['user_avatar_id_key: UNIQUE (avatar_id)'],
      notes: { typeorm: ['no-orphan-removal'] },
    },
  }),
  ...feature('Eager and lazy', {
    eager: {
      entities: order({ fetch: 'eager' }),
      catalog: [KEY],
      async use(bench) {
        const { lines } = await filledCart(bench, 1);
        assert.equal(bench.held(await bench.load(bench.classes.Line, lines[0]), 'cart')?.length, 1);
      },
    },
    'eager at both ends': {
      entities: order({ fetch: 'eager', inverse: { name: 'lines', fetch: 'eager' } }),
      catalog: [KEY],
      notes: { typeorm: ['one-sided-behaviour'] },
    },
    lazy: {
      entities: order({ fetch: 'lazy', inverse: { name: 'lines', fetch: 'lazy' } }),
      catalog: [KEY],
      async use({ sql, all, held, related, classes }) {
        await sql(
          'WITH cart AS (INSERT INTO cart DEFAULT VALUES RETURNING id) INSERT INTO line (position, cart_id) SELECT 1, id FROM cart',
        );
        const [line] = await all(classes.Line);
        assert.equal(held(line, 'cart'), undefined);
        const [cart] = await related(line, 'cart');
        assert.equal((await related(cart, 'lines')).length, 1);
      },
    },
  }),
  ...feature('Order of a collection', {
    descending: {
      entities: order({
        inverse: { name: 'lines', orderBy: [{ column: 'Line-position', descending: true }] },
      }),
      catalog: [KEY],
      notes: { typeorm: ['no-relation-order'] },
      async use(bench) {
        const cart = await bench.load(bench.classes.Cart, (await filledCart(bench, 2, 3, 1)).cart, ['lines']);
        const positions = bench.held(cart, 'lines')!.map(({ position }) => position);
        assert.deepEqual(bench.orm === 'mikroorm' ? positions : positions.sort().reverse(), [3, 2, 1]);
      },
    },
  }),
  ...feature('Many-to-many turned into an entity', {
    'keeps its table': {
      entities: relationToEntity(tagged, 'Post-tags').entities,
      catalog: [
        'table post_tags (post_id, tag_id)',
        'post_tags_pkey: PRIMARY KEY (post_id, tag_id)',
        'post_tags_tag_id_fkey: FOREIGN KEY (tag_id) REFERENCES tag(id) ON DELETE CASCADE',
      ],
    },
  }),
];
