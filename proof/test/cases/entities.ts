import assert from 'node:assert/strict';
import { check, entity, field, id, index, relation } from '@entiform/core/builder';
import { feature, raw } from './case';

export const ENTITY_CASES = [
  ...feature('Table name, schema, comment', {
    'all stated': {
      entities: [
        entity(
          'Invoice',
          [id(), relation('payer', 'manyToOne', 'Payer', { inverse: { name: 'invoices' } })],
          { table: 'tbl_inv', schema: 'billing', description: "What's owed." },
        ),
        entity('Payer', [id()]),
      ],
      catalog: [
        "table billing.tbl_inv (id, payer_id) -- What's owed.",
        'tbl_inv_payer_id_fkey: FOREIGN KEY (payer_id) REFERENCES payer(id)',
      ],
    },
    'one table name in two schemas': {
      entities: [
        entity(
          'SalesOrder',
          [id(), field('code', 'text', { unique: true }), relation('tags', 'manyToMany', 'StockOrder')],
          { table: 'order', schema: 'sales' },
        ),
        entity('StockOrder', [id(), field('code', 'text', { unique: true })], {
          table: 'order',
          schema: 'stock',
        }),
      ],
      catalog: [
        'table sales."order" (id, code)',
        'table stock."order" (id, code)',
        'table sales.order_tags (sales_order_id, stock_order_id)',
      ],
    },
  }),
  ...feature('Naming strategy', {
    snake_case: {
      entities: [
        entity('HTTPRequestLog', [
          id(),
          field('userID', 'integer'),
          field('line2', 'text'),
          field('other', 'text', { column: 'Other Name' }),
        ]),
      ],
      catalog: ['table http_request_log (id, user_id, line2, "Other Name")'],
    },
    'as typed': {
      with: { settings: { target: 'typeorm', naming: 'asTyped' } },
      entities: [
        entity(
          'BlogPost',
          [id(), field('publishedAt', 'date'), relation('mainAuthor', 'manyToOne', 'Author')],
          { indexes: [index(['publishedAt'])], constraints: [check(`"publishedAt" > '2000-01-01'`)] },
        ),
        entity('Author', [id('integer', { generation: { kind: 'serial' } })]),
      ],
      catalog: [
        'table "BlogPost" (id, "publishedAt", "mainAuthor_id")',
        'CREATE INDEX "BlogPost_publishedAt_idx" ON "BlogPost" USING btree ("publishedAt")',
      ],
    },
  }),
  ...feature('Secondary table', {
    'with a named key': {
      entities: [
        entity(
          'Meal',
          [id(), field('name', 'text'), field('peanuts', 'boolean', { secondaryTable: 'allergens' })],
          {
            secondaryTables: [
              { id: 'allergens', name: 'meal_allergens', joinColumns: [{ name: 'meal_id' }] },
            ],
          },
        ),
      ],
      catalog: [
        'table meal (id, name)',
        'table meal_allergens (meal_id, peanuts)',
        'meal_allergens_pkey: PRIMARY KEY (meal_id)',
        'meal_allergens_meal_id_fkey: FOREIGN KEY (meal_id) REFERENCES meal(id) ON DELETE CASCADE',
      ],
      notes: ['secondary-table-as-entity'],
      async use({ make, save, load, held, classes, sql }) {
        const meal = make('Meal', { name: 'Satay' });
        meal.allergens = make('MealAllergen', { peanuts: true, meal });
        await save(meal);
        assert.deepEqual(await sql('SELECT peanuts FROM meal_allergens'), [true]);
        assert.equal(held(await load(classes.Meal, meal), 'allergens')?.[0].peanuts, true);
      },
    },
  }),
  ...feature('View', {
    'over a table': {
      entities: [
        entity('Sale', [id(), field('amount', 'integer')]),
        entity('SaleTotal', [field('sales', 'bigint'), field('largestAmount', 'integer')], {
          kind: 'view',
          view: { sql: 'SELECT count(*) AS sales, max(amount) AS largest_amount FROM sale' },
        }),
      ],
      catalog: ['view sale_total (sales, largest_amount)'],
    },
    'with no fields': {
      entities: [entity('Sale', [id()]), entity('One', [], { kind: 'view', view: { sql: 'SELECT 1 AS n' } })],
      catalog: ['view one (n)'],
      notes: ['view-without-fields'],
    },
    'materialized, in a schema, with an index': {
      entities: [
        entity('Day', [field('day', 'integer', { primary: true })], {
          kind: 'view',
          schema: 'report',
          view: { sql: 'SELECT 1 AS day', materialized: true },
          indexes: [index(['day'])],
        }),
        entity('Sale', [id()]),
      ],
      catalog: [
        'materialized view report.day (day)',
        'CREATE INDEX day_day_idx ON report.day USING btree (day)',
      ],
    },
  }),
  ...feature('Raw statements, partitions, keyless tables', {
    'a function and a trigger': {
      with: {
        rawStatements: [
          raw('CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RETURN NEW; END $$'),
          raw('CREATE TRIGGER touch BEFORE UPDATE ON page FOR EACH ROW EXECUTE FUNCTION touch()', 'end'),
          raw('CREATE POLICY everyone ON page USING (true)', 'end'),
        ],
      },
      entities: [entity('Page', [id()], { physical: { rowSecurity: true } })],
      catalog: ['table page (id)'],
    },
    'a partitioned table': {
      withoutRows: true,
      entities: [
        entity('Event', [id(), field('day', 'date', { primary: true })], {
          partitionBy: 'RANGE (day)',
          indexes: [index(['day'])],
        }),
        entity('EventRest', [], { partitionOf: { parent: 'Event', bound: 'DEFAULT' } }),
      ],
      catalog: ['table event_rest (id, day)'],
      notes: { mikroorm: ['table-left-out'] },
    },
    'a table with no key': {
      withoutRows: true,
      entities: [
        entity('Job', [id()]),
        entity('JobLog', [relation('job', 'manyToOne', 'Job', { inverse: { name: 'logs' } })], {
          keyless: true,
        }),
      ],
      catalog: ['table job_log (job_id)'],
      lacks: ['job_log_pkey'],
      notes: ['no-primary-key'],
    },
    'a table with no key in another schema, beside its namesake': {
      withoutRows: true,
      entities: [
        entity('Job', [id()], { schema: 'audit' }),
        entity('Log', [id()]),
        entity('AuditLog', [field('line', 'text')], { keyless: true, schema: 'audit', table: 'log' }),
      ],
      catalog: ['table audit.log (line)', 'table log (id)'],
      notes: ['no-primary-key'],
    },
    'a table with no key in public, beside its namesake': {
      withoutRows: true,
      entities: [
        entity('Job', [id()]),
        entity('AuditLog', [id()], { schema: 'audit', table: 'log' }),
        entity('Log', [field('line', 'text')], { keyless: true }),
      ],
      catalog: ['table audit.log (id)', 'table log (line)'],
      notes: { typeorm: ['no-primary-key'], mikroorm: ['no-primary-key', 'table-left-out'] },
    },
  }),
];
