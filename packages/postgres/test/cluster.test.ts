import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { lockFolder, startCluster, withClient, withLogin } from '../src';
import { createTestDatabase, withTestDatabase } from '../src/testing';

// Mode 700, so that as root the server's account cannot pass through it.
const home = mkdtempSync(join(tmpdir(), 'entiform-test-'));
afterAll(() => {
  rmSync(home, { recursive: true });
});
const rows = (url: string, sql: string) =>
  withClient(url, async (client) => (await client.query<object>(sql)).rows);

test('a test gets an empty database of its own on PostgreSQL 18', async () => {
  const other = await createTestDatabase();
  await rows(other.url, 'CREATE TABLE t ()');
  await withTestDatabase(async (_, url) => {
    const sql = `SELECT current_setting('server_version_num')::int / 10000 AS major, to_regclass('t') AS t`;
    expect(await rows(url, sql)).toEqual([{ major: 18, t: null }]);
  });
  await other.drop();
});

const WAYS = [{ throughPgCtl: false }, { throughPgCtl: true }];

test.each(WAYS)(
  'a durable cluster keeps its data across a stop, an orphan and a crash, behind a private password: %j',
  async (way) => {
    const options = {
      kind: 'durable',
      folder: join(home, `it's a store ${way.throughPgCtl}`),
      ...way,
    } as const;
    const first = await startCluster(options);
    await rows(first.url, 'CREATE TABLE kept AS SELECT 1 AS n');
    await expect(rows(withLogin(first.url, 'postgres', 'password'), 'SELECT')).rejects.toThrow(
      /authentication/,
    );
    expect(statSync(join(options.folder, 'password')).mode & 0o077).toBe(0);
    await first.stop();

    const orphan = await startCluster(options);
    const crashing = await startCluster(options);
    await orphan.ended;
    await rows(crashing.url, 'INSERT INTO kept VALUES (2)');
    process.kill(crashing.pid, 'SIGKILL');
    await crashing.ended;

    const last = await startCluster(options);
    expect(await rows(last.url, 'SELECT n FROM kept ORDER BY n')).toEqual([{ n: 1 }, { n: 2 }]);
    await last.stop();
  },
);

test.each(WAYS)('a disposable cluster takes its settings, and leaves nothing: %j', async (way) => {
  const parent = join(home, 'disposable');
  const cluster = await startCluster({
    kind: 'disposable',
    parent,
    settings: { cluster_name: "it's a b" },
    ...way,
  });
  expect(await rows(cluster.url, 'SHOW cluster_name')).toEqual([{ cluster_name: "it's a b" }]);
  await cluster.stop();
  expect(readdirSync(parent)).toEqual([]);
});

test.each(WAYS)('a cluster that cannot start says why, and leaves nothing: %j', async (way) => {
  const parent = join(home, 'failing');
  await expect(
    startCluster({ kind: 'disposable', parent, settings: { work_mem: 'lots' }, ...way }),
  ).rejects.toThrow(/did not start .*invalid value for parameter "work_mem"/);
  expect(readdirSync(parent)).toEqual([]);
});

test('a folder has one holder, and a reused pid does not count as one', () => {
  const folder = join(home, 'locked');
  const release = lockFolder(folder);
  expect(() => lockFolder(folder)).toThrow(`in use by Entiform process ${process.pid}`);
  release();
  writeFileSync(
    join(folder, 'entiform.lock'),
    JSON.stringify({ pid: process.pid, started: 'before a reboot' }),
  );
  lockFolder(folder);
  expect(readFileSync(join(folder, 'entiform.lock'), 'utf8')).not.toContain('reboot');
});
