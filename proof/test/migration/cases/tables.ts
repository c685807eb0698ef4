import type { Entity } from '@entiform/core';
import { check, entity, field, id, index, relation } from '@entiform/core/builder';
import { CHECKS, MOVES, of, twice, type MigrationCase } from './case';

const shop = (customer: Partial<Entity>, order: Partial<Entity> = {}) =>
  of([
    entity('Customer', [id(), field('name', 'text', { unique: true })], {
      constraints: [check("name <> ''")],
      ...customer,
    }),
    entity(
      'Purchase',
      [id('integer', { generation: { kind: 'serial' } }), relation('customer', 'manyToOne', 'Customer')],
      { indexes: [index(['customer'])], ...order },
    ),
  ]);
const events = (partitionBy: string | undefined, ...bounds: string[]) =>
  of([
    entity(
      'Event',
      [field('day', 'integer', { primary: true }), field('kind', 'integer', { primary: true })],
      { partitionBy, indexes: [index(['kind'])] },
    ),
    ...bounds.map((bound, at) => entity(`Part${at}`, [], { partitionOf: { parent: 'Event', bound } })),
  ]);
const DAYS = 'INSERT INTO event VALUES (1, 1), (15, 2)';

export const TABLE_CASES: Record<string, MigrationCase> = {
  'nothing changed': { before: shop({}), after: shop({}), sql: [], hazards: [] },
  'a new entity': { before: of(shop({}).entities[0]), after: shop({}), hazards: [] },
  'a deleted entity': { before: shop({}), after: of(shop({}).entities[0]), hazards: ['loses-data'] },
  'a renamed table, with all that is named after it': {
    before: shop({}),
    after: shop({ table: 'client' }),
    sql: [
      'ALTER TABLE customer RENAME TO client',
      'ALTER SEQUENCE customer_id_seq RENAME TO client_id_seq',
      'ALTER INDEX customer_pkey RENAME TO client_pkey',
      'ALTER INDEX customer_name_key RENAME TO client_name_key',
      'ALTER TABLE client RENAME CONSTRAINT customer_name_check TO client_name_check',
    ],
    hazards: [],
    then: ['SELECT count(*)::int FROM client', [4]],
  },
  'two tables that swap names': {
    before: shop({}),
    after: shop({ table: 'purchase' }, { table: 'customer' }),
    hazards: [],
    then: ['SELECT count(name)::int FROM purchase', [4]],
  },
  'a table moved to another schema': {
    before: shop({}),
    after: shop({ schema: 'crm' }, { schema: 'sales', table: 'orders' }),
    hazards: [],
  },
  'a table moved to where its old name is taken': {
    before: shop({ schema: 'crm', table: 'purchase' }),
    after: shop({}),
    hazards: [],
  },
  'a new table under the name of a renamed one': {
    before: of(shop({}).entities[0]),
    after: shop({ table: 'client' }, { table: 'customer' }),
    hazards: [],
  },
  comments: {
    before: {
      ...shop({ description: 'Old' }),
      namespaces: [{ id: 'n', name: 'public', description: 'Main' }],
    },
    after: {
      ...shop({}, { description: "It's new" }),
      namespaces: [{ id: 'm', name: 'spare', description: 'Empty' }],
    },
    hazards: [],
  },
  'storage settings': {
    before: shop({}, { physical: { with: 'fillfactor=70', rowSecurity: true } }),
    after: shop(
      {},
      { physical: { with: 'autovacuum_enabled=false', unlogged: true, replicaIdentity: 'full' } },
    ),
    hazards: ['rewrites-table'],
  },
  'a new partition': {
    ...twice(
      (bounds) => events('RANGE (day)', ...bounds),
      ['FOR VALUES FROM (0) TO (20)'],
      ['FOR VALUES FROM (0) TO (20)', 'DEFAULT'],
    ),
    rows: DAYS,
    hazards: [],
  },
  'another bound': {
    ...twice((to) => events('RANGE (day)', `FOR VALUES FROM (0) TO (${to})`), 20, 30),
    rows: DAYS,
    hazards: CHECKS,
  },
  'a table that becomes partitioned': {
    before: events(undefined),
    after: events('RANGE (day)', 'FOR VALUES FROM (0) TO (10)', 'DEFAULT'),
    rows: DAYS,
    hazards: [...MOVES, 'blocks-writes'],
    then: ['SELECT day FROM part1', [15]],
  },
  'imported apart, with stated renames': {
    before: of(entity('Person', [id(), field('surname', 'text')])),
    after: of(entity('People', [id(), field('lastName', 'text')])),
    renames: [
      { from: 'person', to: 'people' },
      { from: 'person.surname', to: 'people.last_name' },
    ],
    hazards: [],
    then: ['SELECT count(last_name)::int FROM people', [4]],
  },
  'imported apart, matched by name': {
    before: shop({}),
    after: JSON.parse(JSON.stringify(shop({})).replace(/"(id|target|column)":"(?!typeorm)/g, '"$1":"x')),
    sql: [],
    hazards: [],
  },
};
