import type { QueryRequest } from '@entiform/api';
import { applyEdits, compile, createIndexSql, type Diagram } from '@entiform/core';
import { diagram, entity, enumeration, field, id, relation } from '@entiform/core/builder';
import { EXAMPLES } from '@entiform/editing/examples';
import { parsePlan, planFindings, starterQueries } from '@entiform/lab';
import { beforeAll, describe, expect, test } from 'vitest';
import { filled } from './harness';

type Lab = Awaited<ReturnType<typeof filled>>;

const example = (name: string) => EXAMPLES.find((each) => each.id === name)!.build();
const shape = (json: string) => parsePlan(json).nodes.map(({ label }) => label);

async function planOf({ sandbox }: Lab, request: QueryRequest) {
  const result = await sandbox.explain({ ...request, analyze: true });
  if (result.outcome === 'failed') throw new Error(result.error.message);
  return parsePlan(result.json);
}

async function adviceOn({ sandbox, diagram }: Lab, request: QueryRequest) {
  const result = await sandbox.advise(diagram, request);
  if (result.outcome === 'failed') throw new Error(result.error.message);
  const best = result.trials.find(({ verdict }) => verdict === 'recommended');
  if (best?.addition) expectSameInDiagram(diagram, best.sql, best.addition);
  return { ...result, best };
}

function expectSameInDiagram(
  design: Diagram,
  sql: string,
  { entity: parent, index }: { entity: string; index: object },
) {
  const { schema, diagnostics } = compile(
    applyEdits(design, [
      { op: 'add', list: 'indexes', parent, element: { id: 'added', parts: [], ...index } },
    ]),
  );
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(
    schema.tables.flatMap((table) =>
      table.indexes.filter(({ origin }) => origin === 'added').map((added) => createIndexSql(table, added)),
    ),
  ).toEqual([sql]);
}

test('10,000 customers: email has an Index Scan, name a Seq Scan, and the advice fixes that', async () => {
  const lab = await filled(example('lookup'));
  const [byEmail, byName, optional] = lab.diagram.queries;
  expect(lab.tables).toEqual([{ table: 'customer', element: 'Customer', wanted: 10_000, rows: 10_000 }]);
  expect((await planOf(lab, byEmail!)).root).toMatchObject({
    label: 'Index Scan',
    index: 'customer_email_key',
    actual: { rows: 1 },
  });
  expect((await planOf(lab, optional!)).root.details).toEqual([
    { label: 'Filter', text: "((customer.city)::text = 'Lisbon'::text)" },
  ]);
  const slow = await planOf(lab, byName!);
  expect(slow.root.label).toBe('Seq Scan');
  expect(planFindings(slow)[0]?.text).toMatch(
    /^The Seq Scan on customer reads 10,000 rows to keep [1-9]\. No index serves its filter\.$/,
  );

  const { best } = await adviceOn(lab, byName!);
  expect(best?.sql).toBe('CREATE INDEX customer_name_idx ON customer (name)');
  expect(parsePlan(best!.after!.json).nodes.map(({ index }) => index)).toContain('customer_name_idx');
  expect(await lab.one("SELECT to_regclass('customer_name_idx')")).toBeNull();
  expect((await adviceOn(lab, byEmail!)).trials).toEqual([]);
});

test(
  '1,000,000 orders: from an index on status, the advice reaches an Index Only Scan',
  { timeout: 600_000 },
  async () => {
    const lab = await filled(example('orders'));
    expect(lab.tables.map(({ rows }) => rows)).toEqual([1_000_000, 10_000]);
    const { before, best } = await adviceOn(lab, lab.diagram.queries[0]!);
    expect(shape(before.json)).toContain('Sort');
    expect(
      planFindings(parsePlan(before.json))
        .map(({ kind }) => kind)
        .sort(),
    ).toEqual(['long-sort', 'table-visits']);
    expect(parsePlan(before.json).nodes.map(({ index }) => index)).toContain('orders_status_idx');
    expect(best?.sql).toMatch(/ON orders \(status, created_at DESC\) INCLUDE \(id\)$/);
    expect(parsePlan(best!.after!.json).nodes).toMatchObject([
      { label: 'Index Only Scan', actual: { heapFetches: 0 } },
    ]);
    expect((await planOf(lab, lab.diagram.queries[1]!)).root.actual?.rows).toBeGreaterThan(0);
  },
);

describe('on a helpdesk', () => {
  let lab: Lab;
  beforeAll(async () => {
    const states = [{ value: 'open' }, { value: 'closed', weight: 200 }];
    const ticket = [
      id(),
      relation('agent', 'manyToOne', 'Agent', { foreignKey: { onDelete: 'cascade' } }),
      field('state', { kind: 'enum', enum: 'State' }, { testData: { values: states } }),
      field('email', 'varchar(80)'),
      field('token', 'text'),
      field('labels', 'integer[]'),
      field('dueAt', 'timestamptz'),
    ];
    const design = diagram(
      'd',
      [
        entity('Agent', [id(), field('email', 'text', { unique: true })]),
        entity('Ticket', ticket, { testData: { rows: 40_000 } }),
      ],
      {
        enums: [enumeration('State', ['open', 'closed'])],
      },
    );
    lab = await filled(design, { rows: 2000 });
  });

  test.each([
    ["SELECT * FROM ticket WHERE lower(email) = 'ada.lee@example.com'", /\(lower\(\(email\)::text\)\)$/],
    ["SELECT * FROM ticket t WHERE due_at > '2025-12-25' AND agent_id = 7", /\(agent_id, due_at\)$/],
    [
      "SELECT * FROM ticket WHERE state = 'open' ORDER BY due_at LIMIT 5",
      /\(due_at\) WHERE state = 'open'::state$/,
    ],
    ["SELECT * FROM ticket WHERE token LIKE 'abc%'", /\(token text_pattern_ops\)$/],
    ["SELECT * FROM ticket WHERE token ILIKE '%abcde%'", /USING gin \(token gin_trgm_ops\)$/],
    ['SELECT * FROM ticket WHERE labels @> ARRAY[5, 6]', /USING gin \(labels\)$/],
    [
      'SELECT t.* FROM agent a JOIN ticket t ON t.agent_id = a.id WHERE a.email = (SELECT min(email) FROM agent)',
      /ON ticket \(agent_id\)$/,
    ],
    ['DELETE FROM agent WHERE id < 4', /ON ticket \(agent_id\)$/],
  ])('%s', async (sql, expected) => {
    expect((await adviceOn(lab, { sql })).best?.sql).toMatch(expected);
    expect(await lab.one('SELECT count(*) FROM ticket')).toBe('40000');
  });

  test('an index that the planner passes over, or that cannot be built, is not recommended', async () => {
    const broad = await adviceOn(lab, { sql: "SELECT * FROM ticket WHERE due_at > '2000-01-01'" });
    expect(broad.trials.map(({ verdict }) => verdict)).toEqual(['unused']);
    const unstable = await adviceOn(lab, { sql: "SELECT * FROM ticket WHERE due_at::date = '2024-01-01'" });
    expect(unstable.trials).toMatchObject([
      { verdict: 'failed', error: expect.stringContaining('IMMUTABLE') },
    ]);
  });

  test.each([
    ['spill', "SET work_mem = '64kB'; SELECT * FROM ticket ORDER BY token"],
    ['sort-for-few', 'SELECT * FROM ticket ORDER BY token LIMIT 3'],
    ['misestimate', 'SELECT * FROM ticket WHERE agent_id * 0 = 0'],
    ['rescans', 'SELECT (SELECT count(*) FROM ticket WHERE agent_id = a.id) FROM agent a WHERE id <= 12'],
    ['trigger', 'DELETE FROM agent WHERE id < 9'],
  ])('a real plan shows: %s', async (kind, sql) => {
    expect(planFindings(await planOf(lab, { sql })).map((finding) => finding.kind)).toContain(kind);
  });

  test.each([
    [
      'Incremental Sort',
      'SET enable_sort = off; SELECT * FROM (SELECT * FROM ticket ORDER BY state OFFSET 0) t ORDER BY state, token',
    ],
    ['CTE Scan', 'WITH all_of AS MATERIALIZED (SELECT * FROM ticket) SELECT * FROM all_of'],
  ])('a real %s spills only past work_mem', async (type, sql) => {
    const spills = async (memory: string) => {
      const { nodes } = await planOf(lab, { sql: `SET work_mem = '${memory}'; ${sql}` });
      return nodes.find((node) => node.type === type)!.actual!.spilled;
    };
    expect([await spills('64kB'), await spills('200MB')]).toEqual([true, false]);
  });

  test('a window that stops early is not taken for stale statistics', async () => {
    const plan = await planOf(lab, {
      sql: 'SELECT id FROM (SELECT id, row_number() OVER (ORDER BY id) AS n FROM ticket) t WHERE n <= 3 ORDER BY -id',
    });
    expect(plan.nodes.flatMap(({ details }) => details.map(({ label }) => label))).toContain('Run Condition');
    expect(planFindings(plan)).toEqual([]);
  });

  test('the true count of an inner scan lies within its margin', async () => {
    const join = 'FROM ticket a JOIN ticket b ON b.id = a.id + 1 WHERE b.id % 10 < 2';
    const plan = await planOf(lab, {
      sql: `SET enable_hashjoin = off; SET enable_mergejoin = off; SET max_parallel_workers_per_gather = 0; SELECT b.token ${join}`,
    });
    const { rows, rowsRemoved, loops, margin } = plan.nodes.at(-1)!.actual!;
    const kept = Number(await lab.one(`SELECT count(*) ${join}`));
    expect([loops, margin]).toEqual([40_000, { rows: 200, rowsRemoved: 20_000 }]);
    expect(Math.abs(rows - kept)).toBeLessThanOrEqual(margin.rows);
    expect(Math.abs(rowsRemoved - (loops - kept))).toBeLessThanOrEqual(margin.rowsRemoved);
  });

  test.each([
    'SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0; SELECT count(md5(token)) FROM ticket',
    'SET enable_hashjoin = off; SET enable_mergejoin = off; SELECT count(a.email) FROM ticket t JOIN agent a ON a.id = t.agent_id',
    'WITH all_of AS MATERIALIZED (SELECT md5(token) AS m FROM ticket) SELECT count(*), (SELECT max(token) FROM ticket) FROM all_of',
  ])('own times add up to the whole: %s', async (sql) => {
    const { root, nodes } = await planOf(lab, { sql });
    const sum = nodes.reduce((total, { actual }) => total + actual!.ownTime, 0);
    // Each loop's time is rounded to a microsecond, and workers start at different moments.
    const slack = nodes.reduce(
      (total, { actual }) => total + actual!.loops * 0.001,
      0.25 * root.actual!.totalTime,
    );
    expect(Math.abs(sum - root.actual!.totalTime)).toBeLessThan(slack);
  });

  test('every starter query runs', async () => {
    const starters = compile(lab.diagram).schema.tables.flatMap(starterQueries);
    expect(starters.map(({ name }) => name)).toContain('ticket with its agent, by agent_id');
    await lab.ask(starters.map(({ sql }) => sql).join(';\n'), { id: '1', agentId: '1', state: 'open' });
  });
});
