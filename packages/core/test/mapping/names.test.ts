import { withTestDatabase } from '@entiform/postgres/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  camelCase,
  cutIdentifier,
  objectName,
  parseType,
  plural,
  quoteIdentifier,
  singular,
  snakeCase,
  TYPE_CATALOGUE,
  typeSql,
} from '../../src';

test.each([
  ['HTTPServer', 'http_server', 'httpServer'],
  ['userID', 'user_id', 'userId'],
  ['line2Text', 'line2_text', 'line2Text'],
  ['Order Details', 'order_details', 'orderDetails'],
  ['ÄußereGröße', 'äußere_größe', 'äußereGröße'],
  ['_id', '_id', 'id'],
])('%s is %s and %s', (name, snake, camel) => {
  expect([snakeCase(name), camelCase(name)]).toEqual([snake, camel]);
});

test.each([
  ['order_details', 'order_detail'],
  ['Categories', 'Category'],
  ['people', 'person'],
  ['addresses', 'address'],
  ['orderStatuses', 'orderStatus'],
])('%s is the plural of %s', (many, one) => {
  expect([singular(many), singular(one), plural(one)]).toEqual([one, one, many]);
});

test('unnamed constraints get the names that PostgreSQL gives them', async () => {
  const name = fc
    .string({
      unit: fc.constantFrom('a', 'B', '_', 'é', '漢', '🙂'),
      minLength: 1,
      maxLength: 70,
      size: 'max',
    })
    .map((text) => cutIdentifier(text));
  await withTestDatabase((client) =>
    fc.assert(
      fc.asyncProperty(name, fc.uniqueArray(name, { minLength: 1, maxLength: 3 }), async (table, columns) => {
        const list = columns.map(quoteIdentifier);
        const add = `ALTER TABLE ${quoteIdentifier(table)} ADD UNIQUE (${list});`;
        await client.query(
          `BEGIN; CREATE TABLE ${quoteIdentifier(table)} (${list.map((each) => `${each} int`)}); ${add} ${add}`,
        );
        const { rows } = await client.query(
          "SELECT conname FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY oid",
        );
        await client.query('ROLLBACK');
        const first = objectName(table, columns, 'key');
        expect(rows.map(({ conname }) => conname)).toEqual([
          first,
          objectName(table, columns, 'key', (taken) => taken === first),
        ]);
      }),
      { seed: 1, numRuns: 40 },
    ),
  );
});

test('exactly the keywords that PostgreSQL quotes are quoted', () =>
  withTestDatabase(async (client) => {
    const { rows } = await client.query('SELECT word, quote_ident(word) AS quoted FROM pg_get_keywords()');
    expect(rows.map(({ word }) => quoteIdentifier(word))).toEqual(rows.map(({ quoted }) => quoted));
  }));

test('each spelling of a type means to PostgreSQL what the catalogue makes of it', () =>
  withTestDatabase(async (client) => {
    const spellings = [
      ...TYPE_CATALOGUE.filter(({ extension }) => !extension).flatMap(({ name, aliases }) => [
        name,
        ...aliases,
      ]),
      ...[
        'TIMESTAMP(3) WITH TIME ZONE',
        'character varying (20)[]',
        'decimal(8, 2)',
        'bpchar(4)',
        'int[3][]',
        'float(10)',
        'interval day to second',
      ],
    ];
    const describe = async (types: string[]) => {
      await client.query(
        `DROP TABLE IF EXISTS t; CREATE TABLE t (${types.map((type, at) => `c${at} ${type}`)})`,
      );
      return (
        await client.query(
          "SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = 't'::regclass AND attnum > 0 ORDER BY attnum",
        )
      ).rows;
    };
    expect(await describe(spellings.map((each) => typeSql(parseType(each))))).toEqual(
      await describe(spellings),
    );
  }));
