import { randomUUID } from 'node:crypto';
import type { Progress } from '@entiform/api';
import { check, diagram, entity, field, id, relation } from '@entiform/core/builder';
import { EXAMPLES } from '@entiform/editing/examples';
import { testClusterUrl } from '@entiform/postgres/testing';
import { expect, test } from 'vitest';
import { Sandboxes } from '../src';
import { FILL_CASES } from './fill-cases';
import { filled } from './harness';

test.each(Object.entries(FILL_CASES))('%s', async (_, { diagram, holds = [] }) => {
  const { remarks, tables, one } = await filled(diagram);
  expect(remarks).toEqual([]);
  const counts = await one(
    `SELECT ARRAY[${tables.map(({ table }) => `(SELECT count(*) FROM ${table})`).join()}]`,
  );
  expect(counts).toBe(`{${tables.map(({ wanted }) => wanted).join()}}`);
  for (const sql of holds) expect(await one(sql), sql).toBe('t');
});

// The two with row counts of their own are filled in advice.test.ts.
test.each(EXAMPLES.filter(({ build }) => !build().entities.some(({ testData }) => testData)))(
  'the example $title fills completely',
  async ({ build }) => {
    const { remarks, tables } = await filled(build(), { rows: 1000 });
    expect(remarks).toEqual([]);
    expect(tables.filter(({ rows }) => rows < 1000)).toEqual([]);
  },
);

test('a seed gives the same rows again, and another seed other rows', async () => {
  const shop = EXAMPLES[0]!.build();
  shop.entities[1]!.members.push(field('luck', 'real', { testData: { sql: 'random()' } }));
  const digest = async (seed: number) => {
    const { tables, ask } = await filled(shop, { seed });
    return (
      await ask(
        `SELECT ${tables.map(({ table }) => `(SELECT md5(string_agg(t::text, '' ORDER BY t::text)) FROM ${table} t)`).join()}`,
      )
    )[0]!;
  };
  const [first, again, other] = [await digest(7), await digest(7), await digest(8)];
  expect(again).toEqual(first);
  expect(other.filter((value) => first.includes(value))).toEqual([]);
});

test('a check that cannot be met is named, the rest is filled, and a generator puts it right', async () => {
  const build = (sql?: string) =>
    diagram('d', [
      entity('Coupon', [id(), field('code', 'text', { testData: { sql } })], {
        constraints: [check("reverse(code) LIKE 'zz%'", { name: 'ends_in_zz' })],
      }),
      entity('Use', [id(), relation('coupon', 'manyToOne', 'Coupon')]),
      entity('Cart', [id(), relation('coupon', 'manyToOne', 'Coupon', { nullable: true })]),
    ]);
  const { remarks, one } = await filled(build());
  expect(remarks).toEqual([
    {
      table: 'coupon',
      element: 'Coupon-constraint0',
      problem: true,
      message:
        'The generated values could not meet ends_in_zz. Under Test data, give code a list of values or an SQL expression that meets it.',
    },
    {
      table: 'use',
      element: 'Use-coupon',
      problem: true,
      message: 'Its rows must refer to coupon, which has none for them.',
    },
  ]);
  expect(await one('SELECT count(*) FROM cart')).toBe('200');
  expect((await filled(build("row_number || 'zz'"))).remarks).toEqual([]);
});

test.each([
  [
    'a key with too few values',
    field('flag', 'boolean', { unique: true }),
    2,
    'Item',
    /leaves room for only 2 rows/,
  ],
  [
    'a generator that fails',
    field('n', 'integer', { testData: { sql: 'nope()' } }),
    0,
    'Item-n',
    /nope\(\) does not exist. Look at the test data of n/,
  ],
  [
    'a value that is too long',
    field('n', 'varchar(2)', { testData: { values: [{ value: 'abc' }] } }),
    0,
    'Item-n',
    /too long/,
  ],
  [
    'a type with no known values',
    field('n', 'aclitem'),
    0,
    'Item-n',
    /No values are known for the type aclitem/,
  ],
])('%s is reported', async (_, member, rows, element, message) => {
  const { tables } = await filled(diagram('d', [entity('Item', [id(), member])]));
  expect(tables).toMatchObject([{ rows, remark: { element, message: expect.stringMatching(message) } }]);
});

test('a cycle that cannot be closed is filled with its optional reference left open', async () => {
  const { tables } = await filled(
    diagram('d', [
      entity('Team', [id(), relation('lead', 'manyToOne', 'Player', { nullable: true })]),
      entity('Player', [id(), relation('team', 'manyToOne', 'Team')], {
        constraints: [check('team_id < 0', { name: 'never' })],
      }),
    ]),
  );
  expect(tables).toMatchObject([
    { rows: 200 },
    { rows: 0, remark: { message: expect.stringContaining('could not meet never') } },
  ]);
});

test('progress is reported, Cancel leaves the sandbox as it was, and too many rows are refused at once', async () => {
  const small = diagram('d', [entity('Item', [id()])]);
  const { sandbox, one } = await filled(small);
  const cancel = new AbortController();
  const seen: Progress[] = [];
  const onProgress = (progress: Progress) => {
    seen.push(progress);
    if (progress.done >= 100_000) cancel.abort();
  };
  const result = await sandbox.fill(
    small,
    { rows: 15_000_000, seed: 1 },
    { signal: cancel.signal, onProgress },
  );
  expect(result).toMatchObject({ outcome: 'failed', error: { message: 'Cancelled.' } });
  expect(seen.at(0)).toEqual({ label: 'Creating the schema', done: 0, total: 1 });
  expect(seen.at(-1)).toEqual({ label: 'Filling item', done: 100_000, total: 15_000_000 });
  expect(await one('SELECT count(*) FROM item')).toBe('200');
  expect(await sandbox.applied()).toMatchObject({ rows: 200 });

  const tooMany = await new Sandboxes(testClusterUrl)
    .get(randomUUID())
    .fill(small, { rows: 20_000_001, seed: 1 });
  expect(tooMany).toMatchObject({
    outcome: 'blocked',
    problems: [{ element: 'Item', message: expect.stringContaining('takes 20,000,000') }],
  });
});
