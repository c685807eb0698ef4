import type { Diagram } from '@entiform/core';
import { constraints } from './constraints';
import { inheritance } from './inheritance';
import { shop } from './shop';
import { customerLookup, millionOrders } from './slow-queries';

export interface Example {
  id: string;
  title: string;
  summary: string;
  build: () => Diagram;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'shop',
    title: 'Shop',
    summary: 'Customers, orders, items and tags, with an enum and an embedded address.',
    build: shop,
  },
  {
    id: 'inheritance',
    title: 'Inheritance, three ways',
    summary: 'One hierarchy as a single table, as joined tables and as a table per class.',
    build: inheritance,
  },
  {
    id: 'constraints',
    title: 'Constraints and indexes',
    summary: 'Room bookings that cannot overlap, with partial, covering and expression indexes.',
    build: constraints,
  },
  {
    id: 'lookup',
    title: 'Finding a customer',
    summary: '10,000 customers: a lookup with an index, one without, and the advice that fixes it.',
    build: customerLookup,
  },
  {
    id: 'orders',
    title: 'A million orders',
    summary: 'A filter and a sort, taken from a plain index to an Index Only Scan.',
    build: millionOrders,
  },
];
