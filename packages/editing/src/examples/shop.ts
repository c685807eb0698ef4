import type { Diagram } from '@entiform/core';
import {
  check,
  diagram,
  embedded,
  entity,
  enumeration,
  field,
  id,
  index,
  literal,
  relation,
  unique,
} from '@entiform/core/builder';

export function shop(): Diagram {
  const address = entity(
    'Address',
    [
      field('street', 'varchar(120)'),
      field('city', 'varchar(80)'),
      field('postalCode', 'varchar(12)'),
      field('country', 'char(2)'),
    ],
    { kind: 'embeddable' },
  );
  const customer = entity(
    'Customer',
    [
      id(),
      field('email', 'varchar(120)', { unique: true, validation: { email: true } }),
      field('name', 'varchar(120)', { validation: { notBlank: true } }),
      field('createdAt', 'timestamptz', { role: 'createdAt' }),
    ],
    { description: 'Someone who has an account with the shop.' },
  );
  const order = entity(
    'Order',
    [
      id(),
      relation('customer', 'manyToOne', 'Customer', { inverse: { name: 'orders' } }),
      field('status', { kind: 'enum', enum: 'OrderStatus' }, { default: literal('new') }),
      embedded('shipTo', 'Address'),
      field('createdAt', 'timestamptz', { role: 'createdAt' }),
      field('updatedAt', 'timestamptz', { role: 'updatedAt' }),
    ],
    { table: 'orders', indexes: [index(['customer', 'createdAt'])] },
  );
  const item = entity(
    'OrderItem',
    [
      id(),
      relation('order', 'manyToOne', 'Order', {
        foreignKey: { onDelete: 'cascade' },
        inverse: { name: 'items', cascade: ['persist', 'merge'], orphanRemoval: true },
      }),
      relation('product', 'manyToOne', 'Product'),
      field('quantity', 'integer', { default: literal(1) }),
      field('unitPrice', 'numeric(10,2)', { description: 'The price when the order was placed.' }),
    ],
    {
      constraints: [unique(['order', 'product']), check('quantity > 0', { column: 'quantity' })],
      indexes: [index(['product'])],
    },
  );
  const product = entity('Product', [
    id(),
    field('sku', 'varchar(32)', { unique: true }),
    field('name', 'varchar(200)'),
    field('description', 'text', { nullable: true }),
    field('price', 'numeric(10,2)', { validation: { min: 0 } }),
    relation('tags', 'manyToMany', 'Tag', { inverse: { name: 'products' } }),
  ]);
  const tag = entity('Tag', [id('integer'), field('name', 'varchar(40)', { unique: true })]);

  return diagram('Shop', [customer, order, item, product, tag, address], {
    enums: [enumeration('OrderStatus', ['new', 'paid', 'shipped', 'cancelled'])],
  });
}
