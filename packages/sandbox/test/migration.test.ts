import { randomUUID } from 'node:crypto';
import type { ApplyResult } from '@entiform/api';
import { applyEdits, type Diagram, type Entity, type Member } from '@entiform/core';
import { check, diagram, entity, field, id, index } from '@entiform/core/builder';
import { parsePlan } from '@entiform/lab';
import { withClient, withDatabase } from '@entiform/postgres';
import { createTestAdministrator, testClusterUrl } from '@entiform/postgres/testing';
import { beforeAll, expect, test } from 'vitest';
import { Sandboxes } from '../src';
import { sandboxName } from '../src/catalog';

const name = field('name', 'text');
const size = field('size', 'integer');
const people = (members: Member[], options: Partial<Entity> = {}, ...raw: string[]): Diagram =>
  diagram('d', [entity('Person', [id(), ...members], options)], {
    rawStatements: raw.map((sql, at) => ({ id: `raw${at}`, sql, phase: 'end' })),
  });
const stepsOf = (result: ApplyResult) =>
  result.outcome === 'applied' ? result.migration?.steps.map(({ sql }) => sql) : result;

let url: string;
beforeAll(async () => {
  url = await createTestAdministrator();
});

/** Each use of `sandbox` is a server that has never seen it, under an administrator who is no superuser. */
async function start(rows = 20) {
  const owner = randomUUID();
  const sandbox = () => new Sandboxes(() => Promise.resolve(url)).get(owner);
  const ask = async (sql: string) => {
    const result = await sandbox().query({ sql });
    return result.outcome === 'rows' ? result.rows : result.error.message;
  };
  expect(await sandbox().fill(people([name, size]), { rows, seed: 1 })).toMatchObject({ rows });
  return { sandbox, ask, database: sandboxName(owner) };
}

test('Apply keeps the rows, and times each step with its hazards; Rebuild starts afresh', async () => {
  const { sandbox, ask } = await start(3000);
  const rows = await ask('SELECT name, size FROM person ORDER BY id LIMIT 50');
  await ask('DELETE FROM person WHERE id > 2500');
  const next = people([{ ...name, name: 'fullName' }, field('size', 'bigint')], {
    indexes: [index(['size'])],
  });
  const milliseconds = expect.toSatisfy((time: number) => time > 0);
  expect(await sandbox().apply(next)).toMatchObject({
    outcome: 'applied',
    rows: 2500,
    migration: {
      milliseconds,
      steps: [
        { sql: 'ALTER TABLE person RENAME COLUMN name TO full_name', element: 'Person-name', hazards: [] },
        { hazards: [{ kind: 'rewrites-table' }], milliseconds },
        { sql: 'CREATE INDEX person_size_idx ON person (size)', hazards: [{ kind: 'blocks-writes' }] },
      ],
    },
  });
  expect(await ask('SELECT full_name, size FROM person ORDER BY id LIMIT 50')).toEqual(rows);
  const plan = await sandbox().explain({ sql: 'SELECT size FROM person ORDER BY 1 LIMIT 5', analyze: true });
  expect(plan.outcome === 'plan' && parsePlan(plan.json).nodes[1]).toMatchObject({
    label: 'Index Only Scan',
    actual: { heapFetches: 0 },
  });

  expect(await sandbox().apply(next)).toMatchObject({ rows: 2500, migration: { steps: [] } });
  expect(await sandbox().rebuild(next)).not.toHaveProperty('migration');
  expect(await ask('SELECT FROM person')).toEqual([]);
});

test('only the losses that were accepted may happen, and a rename is an answer too', async () => {
  const { sandbox, ask } = await start();
  const names = await ask('SELECT name FROM person ORDER BY id');
  const next = people([field('label', 'text')]);
  const [ofName, ofSize] = ['name', 'size'].map((column) => `The values of person.${column} are deleted.`);
  const renames = [{ from: 'person.name', to: 'person.label' }];
  expect(await sandbox().apply(next, { accepted: [ofSize] })).toMatchObject({
    outcome: 'needs-consent',
    steps: [{ hazards: [{ kind: 'loses-data', message: ofName }] }, { hazards: [{ message: ofSize }] }, {}],
    likelyRenames: renames,
  });
  expect(await sandbox().apply(next, { renames: [{ from: 'a', to: 'b' }] })).toMatchObject({
    problems: [{ message: expect.stringContaining('Cannot rename a to b') }],
  });
  expect(stepsOf(await sandbox().apply(next, { accepted: [ofSize], renames }))).toEqual([
    'ALTER TABLE person DROP COLUMN size',
    'ALTER TABLE person RENAME COLUMN name TO label',
  ]);
  expect(await ask('SELECT label FROM person ORDER BY id')).toEqual(names);
});

test('with no rows there is nothing to consent to, but one typed in by hand counts', async () => {
  const { sandbox, ask } = await start(0);
  expect(stepsOf(await sandbox().apply(people([name])))).toEqual(['ALTER TABLE person DROP COLUMN size']);
  await ask("INSERT INTO person (name) VALUES ('Ada')");
  expect(await sandbox().apply(people([]))).toMatchObject({ outcome: 'needs-consent' });
});

test('Apply names the columns that want a backfill, until it has values that fit', async () => {
  const { sandbox, ask } = await start();
  const next = people([name, size, field('rank', 'integer')]);
  const apply = (expression: string) =>
    sandbox().apply(next, { backfills: [{ column: 'person.rank', expression }] });
  const wantedBackfills = [{ column: 'person.rank' }];
  expect(await sandbox().apply(next)).toMatchObject({ outcome: 'failed', wantedBackfills });
  expect(await apply('1; COMMIT')).toMatchObject({ outcome: 'blocked', wantedBackfills });
  expect(await apply('NULL')).toMatchObject({ outcome: 'failed', wantedBackfills });
  expect(await apply('-id')).toMatchObject({ outcome: 'applied', rows: 20 });
  expect(await ask('SELECT count(*) FROM person WHERE rank = -id')).toEqual([['20']]);
});

test('a migration that fails or is cancelled changes nothing, even past a COMMIT', async () => {
  const { sandbox, ask, database } = await start();
  const before = await sandbox().applied();
  const renamed = [{ ...name, name: 'label' }, size];
  expect(await sandbox().apply(people(renamed, { constraints: [check('id > 5')] }))).toMatchObject({
    outcome: 'failed',
    migrating: true,
    element: 'Person-constraint0',
    error: { code: '23514', hint: 'Fails if rows of person break person_id_check.' },
  });

  const cancel = new AbortController();
  const stuck = people(renamed, {}, 'DELETE FROM person', 'COMMIT', 'SELECT pg_sleep(600)');
  const applying = sandbox().apply(stuck, {}, { signal: cancel.signal });
  const sleeping = `SELECT FROM pg_stat_activity WHERE usename = '${database}' AND wait_event = 'PgSleep'`;
  await withClient(url, (admin) =>
    expect.poll(async () => (await admin.query(sleeping)).rowCount, { timeout: 30_000 }).toBe(1),
  );
  // A write that was let in now would be lost when the copy takes the sandbox's place.
  expect(await ask('DELETE FROM person')).toMatch(/being migrated/);
  cancel.abort();
  expect(await applying).toMatchObject({ error: { message: 'Cancelled.' } });
  expect(await ask('SELECT count(name) FROM person')).toEqual([['20']]);
  expect(await sandbox().applied()).toEqual(before);

  const limited = new Sandboxes(() => Promise.resolve(url), { migrationMs: 300 }).get(randomUUID());
  await limited.apply(people([]));
  expect(await limited.apply(people([], {}, 'SELECT pg_sleep(600)'))).toMatchObject({
    error: { message: 'Stopped at the time limit of 0.3 s.' },
  });
});

test('a diagram with the same tables and new ids is what the next migration starts from', async () => {
  const { sandbox } = await start();
  const again = people([{ ...name, id: 'other' }, size]);
  expect(stepsOf(await sandbox().apply(again))).toEqual([]);
  const renamed = applyEdits(again, [{ op: 'update', id: 'Person-other', patch: { name: 'label' } }]);
  expect(stepsOf(await sandbox().apply(renamed))).toEqual(['ALTER TABLE person RENAME COLUMN name TO label']);
});

test('a raw statement that cannot be undone is remembered until a rebuild', async () => {
  const { sandbox } = await start(0);
  await sandbox().apply(people([name], {}, 'ALTER TABLE person ADD COLUMN extra text'));
  expect(await sandbox().apply(people([name]))).toMatchObject({
    migration: { manual: [expect.stringContaining('ADD COLUMN extra')] },
  });
  expect(await sandbox().apply(people([name, size]))).toMatchObject({ leftovers: 1 });
  await sandbox().rebuild(people([name]));
  expect(await sandbox().applied()).not.toHaveProperty('leftovers');
});

test("what it was built from is out of the role's reach, and is checked before use", async () => {
  const { sandbox, ask, database } = await start();
  for (const sql of [
    'TABLE "#entiform".built_from',
    `UPDATE "#entiform".built_from SET diagram = '{}'`,
    'ALTER SCHEMA "#entiform" RENAME TO mine',
    'DROP SCHEMA "#entiform" CASCADE',
    `COMMENT ON DATABASE ${database} IS '{}'`,
    `ALTER DATABASE ${database} SET search_path = public`,
  ])
    expect(await ask(sql), sql).toMatch(/permission denied|must be owner/);

  const superuser = withDatabase(await testClusterUrl(), database);
  for (const record of ['{ "formatVersion": 99 }', JSON.stringify(people([name]))]) {
    await withClient(superuser, (client) =>
      client.query('UPDATE "#entiform".built_from SET diagram = $1', [record]),
    );
    expect(await sandbox().apply(people([]))).toMatchObject({
      problems: [{ message: expect.stringContaining('Rebuild it') }],
    });
  }
});
