import { randomUUID } from 'node:crypto';
import { ddlFingerprint, type QueryResult } from '@entiform/api';
import { compile, emptyDiagram, printDdl, type Diagram, type Entity, type Field } from '@entiform/core';
import { connect, embeddedDatabase, withClient, withDatabase, withLogin } from '@entiform/postgres';
import { createTestDatabase, testClusterUrl } from '@entiform/postgres/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { SandboxUnavailable, Sandboxes, type Limits, type Sandbox } from '../src';
import { sandboxName } from '../src/catalog';

const integer = { kind: 'builtin', name: 'integer' } as const;
function design(extra: Partial<Field> = {}, rest: Partial<Entity> = {}): Diagram {
  const members: Field[] = [
    { kind: 'field', id: 'id', name: 'id', type: integer, primary: true },
    {
      kind: 'field',
      id: 'note',
      name: 'note',
      type: { kind: 'builtin', name: 'text' },
      default: { kind: 'literal', value: '🙂'.repeat(60) },
    },
    { kind: 'field', id: 'size', name: 'size', type: integer, nullable: true, ...extra },
  ];
  return {
    ...emptyDiagram('d'),
    entities: [{ kind: 'entity', id: 'item', name: 'Item', members, constraints: [], indexes: [], ...rest }],
  };
}
const withRaw = (sql: string): Diagram => ({
  ...design(),
  rawStatements: [{ id: 'raw', sql, phase: 'end' }],
});

async function applied(limits: Partial<Limits> = {}) {
  const key = randomUUID();
  const sandbox = new Sandboxes(testClusterUrl, limits).get(key);
  expect(await sandbox.apply(design())).toMatchObject({ outcome: 'applied' });
  return { sandbox, key, name: sandboxName(key) };
}
const outcome = (result: QueryResult) => (result.outcome === 'rows' ? result.rows : result.error.message);
const ask = async (sandbox: Sandbox, sql: string) => outcome(await sandbox.query({ sql }));
const running = async (name: string) =>
  withClient(await testClusterUrl(), async (admin) => {
    const sql = `SELECT FROM pg_stat_activity WHERE usename = $1 AND wait_event = 'PgSleep'`;
    return (await admin.query(sql, [name])).rowCount;
  });
const eventually = { timeout: 30_000 };

let shared: Awaited<ReturnType<typeof applied>>;
beforeAll(async () => {
  shared = await applied({ rows: 3, resultBytes: 1024 * 1024 });
});

describe('apply', () => {
  test('records what it built, also where a statement refuses a transaction', async () => {
    const sandbox = new Sandboxes(testClusterUrl).get(randomUUID());
    expect(await sandbox.applied()).toBeUndefined();
    expect(await ask(sandbox, 'SELECT 1')).toMatch(/Apply the diagram first/);
    await sandbox.apply(design());
    const next = {
      ...withRaw('CREATE INDEX CONCURRENTLY ON item (weight)'),
      entities: design({ name: 'weight' }).entities,
    };
    for (const build of [sandbox.apply, sandbox.rebuild]) {
      expect(await build(next)).toMatchObject({ outcome: 'applied' });
      expect(await ask(sandbox, "SELECT to_regclass('item_weight_idx')")).toEqual([['item_weight_idx']]);
    }
    expect((await sandbox.applied())?.fingerprint).toBe(ddlFingerprint(printDdl(compile(next).schema)));
    await sandbox.drop();
    expect(await sandbox.applied()).toBeUndefined();
  });

  test.each<[string, Diagram, RegExp]>([
    [
      'size',
      design({ default: { kind: 'expression', sql: 'pg_backend_pid(1)' } }),
      /function pg_backend_pid\(integer\) does not exist/,
    ],
    [
      'size',
      design({ default: { kind: 'expression', sql: 'pg_current_wal_lsn()' } }),
      /"size" is of type integer/,
    ],
    [
      'c',
      design({}, { constraints: [{ kind: 'check', id: 'c', sql: 'size > pg_current_wal_lsn()' }] }),
      /operator does not exist/,
    ],
    ['i', design({}, { indexes: [{ id: 'i', parts: [{ sql: 'pg_backend_pid()' }] }] }), /IMMUTABLE/],
    ['raw', withRaw('CREATE VIEW v AS SELECT nope FROM item'), /column "nope" does not exist/],
    ['raw', withRaw('CREATE INDEX ON item ((note::json))'), /no default operator class/],
    ['raw', withRaw('BEGIN; CREATE EXTENSION nope'), /"nope" is not available/],
    ['raw', withRaw('COMMIT; SELECT 1 / 0'), /division by zero/],
  ])(
    'a database error names the element %s, and the sandbox keeps its rows: %#',
    async (element, diagram, message) => {
      await ask(shared.sandbox, 'TRUNCATE item; INSERT INTO item (id) VALUES (7)');
      const result = await shared.sandbox.rebuild(diagram);
      expect(result).toMatchObject({ outcome: 'failed', element });
      expect(result.outcome === 'failed' && result.error.message).toMatch(message);
      expect(await ask(shared.sandbox, 'SELECT id FROM item')).toEqual([['7']]);
    },
  );

  test('lint errors stop it before the cluster is asked', async () => {
    const sandbox = new Sandboxes(() => Promise.reject(new Error('down'))).get('k');
    expect(await sandbox.apply(design({ type: { kind: 'enum', enum: 'gone' } }))).toMatchObject({
      outcome: 'blocked',
      problems: [{ element: 'size' }],
    });
    await expect(sandbox.apply(design())).rejects.toThrow(SandboxUnavailable);
  });

  test('two at once take turns', async () => {
    const sandbox = new Sandboxes(testClusterUrl).get(randomUUID());
    const results = await Promise.all([
      sandbox.apply(design()),
      sandbox.apply(withRaw('CREATE EXTENSION pg_trgm')),
    ]);
    expect(results).toMatchObject([{ outcome: 'applied' }, { outcome: 'applied' }]);
  });
});

describe('queries', () => {
  test.each([
    [
      `SELECT 9007199254740993, '2020-01-02'::date, NULL, true`,
      [['9007199254740993', '2020-01-02', null, 't']],
    ],
    [`SELECT ';'; -- one; two\nSELECT 2;`, [['2']]],
    [
      'CREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT CASE WHEN true THEN 5 END; END; SELECT f()',
      [['5']],
    ],
    ['VACUUM ANALYZE item', []],
    ['COPY (SELECT 1, 2) TO STDOUT (FORMAT csv)', [['1,2']]],
    ['COPY item FROM STDIN', 'COPY from stdin failed: there is no input here; use INSERT'],
    [' -- nothing', 'Type a statement first.'],
    ["SELECT 'open", `unterminated quoted string at or near "'open"`],
  ])('%s', async (sql, expected) => {
    expect(await ask(shared.sandbox, sql)).toEqual(expected);
  });

  test('an error is placed in what was typed', async () => {
    const sql = `SELECT 1;\n SELECT '🙂', nope`;
    expect(await shared.sandbox.query({ sql })).toMatchObject({
      error: { code: '42703', position: sql.indexOf('nope') },
    });
    const explained = ' explain (analyze) SELECT nope';
    expect(await shared.sandbox.explain({ sql: explained, analyze: false })).toMatchObject({
      error: { position: explained.indexOf('nope') },
    });
  });

  test('a parameter takes its type from each place, and is NULL when empty', async () => {
    await ask(shared.sandbox, "TRUNCATE item; INSERT INTO item (id, note) VALUES (1, 'a'), (2, $$it's \\$$)");
    const sql =
      'SELECT id FROM item WHERE (:note is null or note = :note) AND (:id IS NULL OR id = :id) ORDER BY 1 LIMIT :n';
    const ids = async (parameters: Record<string, string>) =>
      outcome(await shared.sandbox.query({ sql, parameters }));
    expect(await ids({ note: '' })).toEqual([['1'], ['2']]);
    expect(await ids({ note: "it's \\", id: '2', n: '5' })).toEqual([['2']]);
    expect(await ids({ note: "'; DROP TABLE item; --" })).toEqual([]);
    expect(await shared.sandbox.query({ sql, parameters: { note: 'a long value', id: 'x' } })).toMatchObject({
      error: { position: sql.lastIndexOf(':id') },
    });
  });

  test('a missing extension is named, also where only its type is used', async () => {
    const sandbox = new Sandboxes(testClusterUrl).get(randomUUID());
    const result = await sandbox.rebuild(design({ type: { kind: 'custom', sql: 'vector(3)' } }));
    expect(result.standIns).toContainEqual(
      expect.objectContaining({
        element: 'size',
        message: expect.stringContaining('lacks the extension vector'),
      }),
    );
  });

  test('a long result is cut, but a write is carried out whole', async () => {
    const sql = 'TRUNCATE item; INSERT INTO item (id) SELECT generate_series(1, $1::int) RETURNING id';
    expect(await shared.sandbox.query({ sql, parameters: { $1: '50' } })).toMatchObject({
      columns: ['id'],
      rows: [['1'], ['2'], ['3']],
      truncated: true,
    });
    expect(await shared.sandbox.query({ sql: 'DELETE FROM item' })).toMatchObject({
      command: 'DELETE',
      rowCount: 50,
    });
  });

  test('explaining a write runs it and rolls it back', async () => {
    const insert = 'INSERT INTO item (id) VALUES (-1)';
    const result = await shared.sandbox.explain({ sql: `${insert};`, analyze: true });
    expect(result.outcome === 'plan' && result.json).toContain('"Actual Loops": 1');
    expect(await shared.sandbox.explain({ sql: `${insert}; COMMIT`, analyze: true })).toMatchObject({
      outcome: 'failed',
    });
    expect(await ask(shared.sandbox, 'SELECT FROM item WHERE id = -1')).toEqual([]);
  });
});

describe('limits', () => {
  test('time runs out whatever the session sets or catches, in a query and in a build', async () => {
    const stubborn =
      'DO $$ BEGIN LOOP BEGIN PERFORM pg_sleep(600); EXCEPTION WHEN query_canceled THEN END; END LOOP; END $$';
    const sandbox = new Sandboxes(testClusterUrl, { queryMs: 500, applyMs: 500 }).get(shared.key);
    expect(await ask(sandbox, `SET statement_timeout = 0; ${stubborn}`)).toBe(
      'Stopped at the time limit of 0.5 s.',
    );
    expect(await sandbox.rebuild(withRaw(stubborn))).toMatchObject({
      error: { message: 'Stopped at the time limit of 0.5 s.' },
    });
    expect(await running(shared.name)).toBe(0);
  });

  test('a busy sandbox refuses more while others work, and cancelling ends the statement', async () => {
    const sandboxes = new Sandboxes(testClusterUrl, { requestsPerSandbox: 1, requests: 2, queryMs: 600_000 });
    const cancel = new AbortController();
    const sleeping = sandboxes
      .get(shared.key)
      .query({ sql: 'SELECT pg_sleep(600)' }, { signal: cancel.signal });
    await expect.poll(() => running(shared.name), eventually).toBe(1);
    await expect(ask(sandboxes.get(shared.key), 'SELECT 1')).rejects.toThrow(/busy/);
    const other = await applied();
    expect(await ask(sandboxes.get(other.key), 'SELECT 1')).toEqual([['1']]);
    expect(
      await ask(other.sandbox, `SELECT query FROM pg_stat_activity WHERE usename = '${shared.name}'`),
    ).toEqual([['<insufficient privilege>']]);
    expect(
      await ask(
        other.sandbox,
        `SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE usename = '${shared.name}'`,
      ),
    ).toMatch(/permission denied/);

    const second = sandboxes.get(other.key).query({ sql: 'SELECT pg_sleep(600)' }, { signal: cancel.signal });
    await expect(sandboxes.get(randomUUID()).applied()).rejects.toThrow(/server is busy/);
    cancel.abort();
    expect([outcome(await sleeping), outcome(await second)]).toEqual(['Cancelled.', 'Cancelled.']);
    expect(await running(shared.name)).toBe(0);
  });

  test.each([`SELECT repeat('x', 20000000)`, `DO $$ BEGIN LOOP RAISE NOTICE 'again'; END LOOP; END $$`])(
    'bytes: %s',
    async (sql) => {
      expect(await ask(shared.sandbox, sql)).toMatch(/larger than 1 MB/);
    },
  );

  test('disk and temporary files', async () => {
    const { sandbox } = await applied({ databaseBytes: 10 * 1024 * 1024, tempFileBytes: 1024 * 1024 });
    expect(await ask(sandbox, 'SELECT count(*) FROM generate_series(1, 5000000)')).toMatch(/temp_file_limit/);
    const fill = 'DO $$ BEGIN FOR n IN 1..1000000000 LOOP INSERT INTO item (id) VALUES (n); END LOOP; END $$';
    expect(await ask(sandbox, fill)).toMatch(/sandbox is larger than 10 MB/);
    expect(await ask(sandbox, 'INSERT INTO item (id) VALUES (0)')).toMatch(/sandbox is larger than 10 MB/);
    expect(await sandbox.fill(design(), { rows: 5_000_000, seed: 1 })).toMatchObject({
      error: { message: expect.stringMatching(/larger than 10 MB/) },
    });
    await sandbox.rebuild(design());
    expect(await ask(sandbox, 'SELECT FROM item')).toEqual([]);
  });

  test('a fill and an advice have time limits of their own, and a fill one on rows', async () => {
    const sandbox = new Sandboxes(testClusterUrl, { fillMs: 300, adviceMs: 400, fillRows: 10 }).get(
      shared.key,
    );
    const slow = design({ testData: { nulls: 0, sql: 'length(pg_sleep(600)::text)' } });
    expect(await sandbox.fill(slow, { rows: 10, seed: 1 })).toMatchObject({
      error: { message: 'Stopped at the time limit of 0.3 s.' },
    });
    expect(await sandbox.fill(slow, { rows: 11, seed: 1 })).toMatchObject({
      problems: [{ message: 'That makes 11 rows, and a sandbox takes 10. Ask for fewer.' }],
    });
    expect(await sandbox.advise(design(), { sql: 'SELECT pg_sleep(600)' })).toMatchObject({
      error: { message: 'Stopped at the time limit of 0.4 s.' },
    });
    expect(await running(shared.name)).toBe(0);
  });
});

describe('the role', () => {
  test.each([
    `SELECT pg_read_file('PG_VERSION')`,
    `SELECT pg_ls_dir('.')`,
    `SELECT lo_import('PG_VERSION')`,
    `COPY item FROM 'PG_VERSION'`,
    `COPY item TO PROGRAM 'true'`,
    `ALTER SYSTEM SET work_mem = '1MB'`,
    'CREATE EXTENSION file_fdw',
    'CREATE EXTENSION dblink',
    'CREATE EXTENSION postgres_fdw',
    'CREATE DATABASE more',
    'CREATE ROLE more',
    'SET ROLE postgres',
    'SET temp_file_limit = -1',
    'SELECT FROM pg_authid',
    'ALTER ROLE CURRENT_USER LOGIN',
  ])('may not: %s', async (sql) => {
    expect(await ask(shared.sandbox, sql)).toMatch(/permission denied/);
  });

  test("runs the diagram's SQL too: raw statements, migrations and generators", async () => {
    const read = "length(pg_read_file('PG_VERSION'))";
    const denied = expect.stringContaining('permission denied for function pg_read_file');
    const { sandbox } = await applied();
    for (const build of [sandbox.apply, sandbox.rebuild])
      expect(await build(withRaw(`SELECT ${read}`))).toMatchObject({ error: { message: denied } });
    expect(
      await sandbox.fill(design({ testData: { nulls: 0, sql: read } }), { rows: 1, seed: 1 }),
    ).toMatchObject({
      tables: [{ rows: 0, remark: { message: denied } }],
    });
  });

  test('cannot enter another sandbox, log in by itself, or lock itself out', async () => {
    const other = await applied();
    expect(await ask(shared.sandbox, `SELECT has_database_privilege('${other.name}', 'CONNECT')`)).toEqual([
      ['f'],
    ]);
    await ask(
      shared.sandbox,
      `ALTER ROLE CURRENT_USER PASSWORD 'known'; ALTER ROLE CURRENT_USER SET search_path = nowhere`,
    );
    const store = await createTestDatabase();
    for (const url of [store.url, withDatabase(store.url, shared.name)]) {
      await expect(connect(withLogin(url, shared.name, 'known'))).rejects.toThrow(/not permitted to log in/);
    }
    expect(await ask(shared.sandbox, 'SELECT FROM item WHERE false')).toEqual([]);
  });
});

test('a lost cluster is rebuilt on demand', async () => {
  const cluster = embeddedDatabase({ kind: 'disposable' });
  const sandbox = new Sandboxes(cluster.url).get('k');
  await sandbox.apply(design());
  const { rows } = await withClient(await cluster.url(), (admin) =>
    admin.query<{ pid: string }>(`SELECT split_part(pg_read_file('postmaster.pid'), E'\n', 1) AS pid`),
  );
  process.kill(Number(rows[0]?.pid), 'SIGKILL');
  await expect.poll(cluster.isUp, eventually).toBe(false);
  expect(await sandbox.apply(design())).toMatchObject({ outcome: 'applied' });
  await cluster.stop();
});
