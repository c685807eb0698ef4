import type { Diagram } from '@entiform/core';
import { diagram, entity, enumeration, field, id, index, relation } from '@entiform/core/builder';

const NOTE = { x: 0, y: -120, width: 460, height: 84 };

function customer(rows: number): Diagram['entities'][number] {
  const members = [
    id(),
    field('email', 'varchar(120)', { unique: true }),
    field('name', 'varchar(120)'),
    field('city', 'varchar(80)', { nullable: true }),
    field('createdAt', 'timestamptz', { role: 'createdAt' }),
  ];
  return entity('Customer', members, { testData: { rows } });
}

export function customerLookup(): Diagram {
  const text =
    'Open the Sandbox panel and press Fill. Explain the two saved queries: email has an index, and name has none. Then ask for advice on the second.';
  return diagram('Finding a customer', [customer(10_000)], {
    queries: [
      {
        id: 'by-email',
        name: 'By email',
        sql: 'SELECT *\nFROM customer\nWHERE email = :email',
        parameters: { email: 'chloe.reyes42@example.com' },
      },
      {
        id: 'by-name',
        name: 'By name',
        sql: 'SELECT *\nFROM customer\nWHERE name = :name',
        parameters: { name: 'Chloe Reyes' },
      },
      {
        id: 'by-either',
        name: 'Optional filters',
        sql: 'SELECT *\nFROM customer\nWHERE (:email IS NULL OR email = :email)\n  AND (:city IS NULL OR city = :city)',
        parameters: { city: 'Lisbon' },
      },
    ],
    notes: [{ id: 'guide', text }],
    layout: { guide: NOTE, Customer: { x: 0, y: 0 } },
  });
}

export function millionOrders(): Diagram {
  const shares = { pending: 5, paid: 10, shipped: 80, cancelled: 5 };
  const values = Object.entries(shares).map(([value, weight]) => ({ value, weight }));
  const members = [
    id(),
    relation('customer', 'manyToOne', 'Customer', { inverse: { name: 'orders' } }),
    field('status', { kind: 'enum', enum: 'OrderStatus' }, { testData: { values } }),
    field('total', 'numeric(10,2)'),
    field('createdAt', 'timestamptz', { role: 'createdAt' }),
  ];
  const order = entity('Order', members, {
    table: 'orders',
    indexes: [index(['status'])],
    testData: { rows: 1_000_000 },
  });
  const text =
    'Open the Sandbox panel and press Fill. With an index on status alone, the first saved query must still visit and sort 50,000 rows. Ask for advice to get rid of both.';
  return diagram('A million orders', [order, customer(10_000)], {
    enums: [enumeration('OrderStatus', Object.keys(shares))],
    queries: [
      {
        id: 'by-status',
        name: 'Newest by status',
        sql: 'SELECT id\nFROM orders\nWHERE status = :status\nORDER BY created_at DESC',
        parameters: { status: 'pending' },
      },
      {
        id: 'of-customer',
        name: "A customer's orders",
        sql: 'SELECT c.name, o.id, o.total\nFROM customer c\nJOIN orders o ON o.customer_id = c.id\nWHERE c.email = :email',
        parameters: { email: 'chloe.reyes42@example.com' },
      },
    ],
    notes: [{ id: 'guide', text }],
    layout: {
      guide: NOTE,
      Order: { x: 0, y: 0 },
      Customer: { x: 400, y: 0 },
      OrderStatus: { x: -320, y: 0 },
    },
  });
}
