import { loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { applyEdits, type Diagram } from '@entiform/core';
import { EXAMPLES } from '@entiform/editing/examples';
import { parsePlan } from '@entiform/lab';
import { embeddedDatabase } from '@entiform/postgres';
import { Sandboxes } from '@entiform/sandbox';
import { machine } from './machine';
import { median } from './median';

// Times Fill on the orders example against a hand-written INSERT into the same table, in turns.
// With --advice, it goes on to ask for advice on both examples' slow queries. --rounds 0 fills once, and compares nothing.

const { values } = parseArgs({
  options: {
    rows: { type: 'string', default: '1000000' },
    rounds: { type: 'string', default: '5' },
    advice: { type: 'boolean' },
  },
});
const [rows, rounds] = [Number(values.rows), Number(values.rounds)];

const BY_HAND = `
  INSERT INTO orders (customer_id, status, total, created_at)
  SELECT 1 + floor(random() * 10000), ('{pending,paid,shipped,cancelled}'::order_status[])[1 + n % 4], round((random() * 500)::numeric, 2),
    timestamptz '2023-01-01' + n * interval '1 minute'
  FROM generate_series(1, ${rows}) AS n`;

function example(id: string): Diagram {
  const found = EXAMPLES.find((each) => each.id === id);
  if (!found) throw new Error(`There is no example ${id}.`);
  return found.build();
}

const withOrders = (count: number): Diagram =>
  applyEdits(example('orders'), [{ op: 'update', id: 'Order', patch: { testData: { rows: count } } }]);
const seconds = (time: number): string => `${(time / 1000).toFixed(2)} s`;

const cluster = embeddedDatabase({ kind: 'disposable' });
const sandbox = new Sandboxes(cluster.url, { queryMs: 1_800_000 }).get('bench');

async function fill(diagram: Diagram): Promise<number> {
  const result = await sandbox.fill(diagram, { rows: 0, seed: 1 });
  if (result.outcome !== 'applied' || result.tables?.some((table) => table.rows < table.wanted))
    throw new Error(JSON.stringify(result));
  return result.milliseconds;
}

async function run(sql: string): Promise<number> {
  const result = await sandbox.query({ sql });
  if (result.outcome === 'failed') throw new Error(result.error.message);
  return result.milliseconds;
}

async function advise(diagram: Diagram, name: string): Promise<void> {
  const start = performance.now();
  const result = await sandbox.advise(
    diagram,
    diagram.queries.find((query) => query.name === name) ?? { sql: '' },
  );
  if (result.outcome === 'failed') throw new Error(result.error.message);
  const describe = ({ json, median: time, runs }: typeof result.before): string => {
    const nodes = parsePlan(json).nodes.map(({ label, actual }) =>
      actual?.heapFetches === undefined ? label : `${label} (${actual.heapFetches} heap fetches)`,
    );
    return `${time} ms, median of ${runs}: ${nodes.join(' < ')}`;
  };
  console.log(
    `\n${name}, advised in ${seconds(performance.now() - start)}\n  as it is: ${describe(result.before)}`,
  );
  for (const { sql, verdict, after } of result.trials) {
    console.log(
      `  ${verdict}: ${sql}\n    ${after ? `${(after.bytes / 2 ** 20).toFixed(1)} MB, ${describe(after)}` : ''}`,
    );
  }
}

try {
  console.log(`${machine()}, ${rows} orders`);
  const ratios = { insert: [] as number[], both: [] as number[] };
  for (let round = 1; round <= rounds; round++) {
    await fill(withOrders(0));
    const insert = await run(BY_HAND);
    const vacuum = await run('VACUUM ANALYZE');
    // Dropping a large database would otherwise count against the fill.
    await fill(withOrders(0));
    const filled = await fill(withOrders(rows));
    ratios.insert.push(filled / insert);
    ratios.both.push(filled / (insert + vacuum));
    console.log(
      `Fill ${seconds(filled)}; by hand ${seconds(insert)}, and ${seconds(vacuum)} to vacuum; load ${loadavg()[0]?.toFixed(1) ?? ''}`,
    );
  }
  if (rounds === 0) console.log(`Fill ${seconds(await fill(withOrders(rows)))}`);
  else
    console.log(
      `Median ratio: ${median(ratios.insert).toFixed(2)} to the INSERT alone, ${median(ratios.both).toFixed(2)} with its VACUUM ANALYZE`,
    );
  if (values.advice) {
    await advise(withOrders(rows), 'Newest by status');
    await fill(example('lookup'));
    await advise(example('lookup'), 'By name');
  }
} finally {
  await cluster.stop();
}
