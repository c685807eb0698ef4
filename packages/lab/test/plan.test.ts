import { compile } from '@entiform/core';
import { diagram, entity, id } from '@entiform/core/builder';
import { EXAMPLES } from '@entiform/editing/examples';
import { expect, test } from 'vitest';
import { parsePlan, planElements, planFindings, roughCount } from '../src';
import { bestOf, isFaster } from '../src/advice/verdict';

// Plans with round figures, for exact answers. packages/sandbox tests the same on plans from PostgreSQL.

const node = (type: string, time: number, loops: number, more: object = {}, ...Plans: object[]) => ({
  'Node Type': type,
  'Parent Relationship': 'Outer',
  'Actual Total Time': time,
  'Actual Loops': loops,
  'Actual Rows': 1,
  'Plan Rows': 1,
  Plans,
  ...more,
});
const planOf = (Plan: object) => parsePlan(JSON.stringify([{ Plan }]));
const ownTimes = (root: object) => planOf(root).nodes.map(({ actual }) => actual?.ownTime);
const kinds = (root: object) => planFindings(planOf(root)).map(({ node, kind }) => [node, kind]);

test('an inner node counts once for each loop', () => {
  const root = node(
    'Nested Loop',
    60,
    1,
    {},
    node('Seq Scan', 5, 1),
    node('Index Scan', 0.5, 100, { 'Rows Removed by Filter': 2 }),
  );
  expect(ownTimes(root)).toEqual([5, 5, 50]);
  expect(planOf(root).costliest).toMatchObject({
    label: 'Index Scan',
    actual: { rows: 100, rowsRemoved: 200 },
  });
});

test('rounded averages over many loops claim no more than they show', () => {
  const inner = (kept: number, removed: number) =>
    node('Index Scan', 0.001, 19_999, { 'Actual Rows': kept, 'Rows Removed by Filter': removed });
  const keeps = (root: object) => {
    const { rows, margin } = planOf(root).root.actual!;
    return roughCount(rows, margin.rows);
  };
  // A scan that keeps 30%, as PostgreSQL 17 and 18 print it.
  expect([keeps(inner(0, 1)), kinds(inner(0, 1))]).toEqual(['up to 9,999', []]);
  expect([keeps(inner(0.3, 1)), kinds(inner(0.3, 1))]).toEqual(['about 6,000', []]);
  expect(planFindings(planOf(inner(0, 40)))[0]!.text).toContain(
    'reads about 799,960 rows to keep up to 9,999.',
  );
});

test('parallel workers count once between them, also with loops inside', () => {
  const join = node(
    'Nested Loop',
    90,
    3,
    {},
    node('Seq Scan', 30, 3, { 'Parallel Aware': true }),
    node('Index Scan', 0.5, 300),
  );
  expect(ownTimes(node('Gather', 100, 1, {}, join))).toEqual([10, 10, 30, 50]);
});

test('a CTE and an InitPlan are paid for by the nodes that use them', () => {
  const cte = node('Seq Scan', 40, 1, { 'Subplan Name': 'CTE recent' });
  const init = node('Result', 10, 1, { 'Subplan Name': 'InitPlan 1' });
  const scan = node('CTE Scan', 55, 1, { 'CTE Name': 'recent', Filter: '(n > (InitPlan 1).col1)' });
  expect(ownTimes(node('Sort', 57, 1, {}, cte, init, scan))).toEqual([2, 40, 10, 5]);
});

test('without ANALYZE the costliest node is the one with the most cost of its own', () => {
  const plan = planOf({
    'Node Type': 'Hash Join',
    'Join Type': 'Left',
    'Total Cost': 100,
    Plans: [{ 'Node Type': 'Seq Scan', 'Total Cost': 70 }],
  });
  expect([plan.root.label, plan.costliest.label, planFindings(plan)]).toEqual([
    'Hash Left Join',
    'Seq Scan',
    [],
  ]);
  expect(() => parsePlan('["Utility Statement"]')).toThrow('no plan');
});

test('a wrong estimate is named where it starts, and stopping early under a Limit is none', () => {
  const off = { 'Actual Rows': 5000, 'Plan Rows': 10 };
  expect(kinds(node('Sort', 2, 1, off, node('Index Scan', 1, 1, off)))).toEqual([[1, 'misestimate']]);
  expect(kinds(node('Limit', 2, 1, {}, node('Index Scan', 1, 1, { 'Plan Rows': 5000 })))).toEqual([]);
});

test.each([
  ['heap-fetches', node('Index Only Scan', 1, 1, { 'Heap Fetches': 900 })],
  ['spill', node('Hash', 1, 1, { 'Hash Batches': 4 })],
  ['spill', node('Sort', 1, 1, { Workers: [{ 'Sort Space Type': 'Disk' }] })],
  [
    'lossy',
    node('Bitmap Heap Scan', 1, 1, { 'Lossy Heap Blocks': 9, 'Rows Removed by Index Recheck': 4000 }),
  ],
  ['empty', node('Seq Scan', 1, 1, { 'Relation Name': 'item', 'Actual Rows': 0 })],
])('%s is found', (kind, root) => {
  expect(kinds(root).map(([, found]) => found)).toContain(kind);
});

test('a node leads to its table, its index and the members of that index', () => {
  const { schema } = compile(EXAMPLES[0]!.build());
  const { root } = planOf(
    node('Bitmap Index Scan', 1, 1, { 'Index Name': 'orders_customer_id_created_at_idx' }),
  );
  expect(planElements(root, schema)).toEqual({
    table: 'Order',
    parents: [],
    index: 'Order-index0',
    columns: ['Order-customer', 'Order-createdAt'],
  });
});

test('a partition stands for the tables above it', () => {
  const { schema } = compile(
    diagram('d', [
      entity('Log', [id()], { partitionBy: 'RANGE (id)' }),
      entity('Early', [], { partitionOf: { parent: 'Log', bound: 'DEFAULT' }, partitionBy: 'RANGE (id)' }),
      entity('First', [], { partitionOf: { parent: 'Early', bound: 'DEFAULT' } }),
    ]),
  );
  const { root } = planOf(node('Seq Scan', 1, 1, { 'Relation Name': 'first', Schema: 'public' }));
  expect(planElements(root, schema)).toMatchObject({ table: 'First', parents: ['Early', 'Log'] });
});

test('an index must be clearly faster; among close ones, fewer pages and then a smaller size win', () => {
  const timing = (median: number, fastest = median, pages = 5, bytes = 1) => ({
    median,
    fastest,
    pages,
    bytes,
  });
  const before = timing(10, 6);
  expect([timing(5), timing(6.5), timing(9)].map((after) => isFaster(after, before))).toEqual([
    true,
    false,
    false,
  ]);
  expect(isFaster(timing(0.01), timing(0.03))).toBe(false);
  const [plain, covering, larger, slow] = [
    timing(3, 3, 8000, 10),
    timing(2, 2, 200, 20),
    timing(1.9, 1.9, 210, 30),
    timing(9, 9, 1, 1),
  ];
  expect(bestOf([plain, larger, covering, slow])).toBe(covering);
});
