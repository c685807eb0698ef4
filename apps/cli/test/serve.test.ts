import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createApiClient } from '@entiform/api';
import { emptyDiagram, parseDiagramFile, serializeDiagram } from '@entiform/core';
import { withClient, withLogin } from '@entiform/postgres';
import { createTestAdministrator, createTestDatabase } from '@entiform/postgres/testing';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { ENV, buildCli, privateFolder, run } from './built-cli';

const diagram = emptyDiagram('Kept');
const eventually = { timeout: 30_000 };

let main: string;
beforeAll(() => {
  main = buildCli('serve');
});

function processes(): { pid: number; parent: number }[] {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .flatMap(([pid, parent, state]) =>
      state?.startsWith('Z') ? [] : { pid: Number(pid), parent: Number(parent) },
    );
}

function family(pid: number, all = processes()): number[] {
  return [pid, ...all.filter(({ parent }) => parent === pid).flatMap((child) => family(child.pid, all))];
}

const stillRunning = (pids: number[]) => processes().filter(({ pid }) => pids.includes(pid));

/** In a process group of its own, as under a terminal, where Ctrl-C goes to the whole group. */
async function serve(dataDir: string, env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, [main, 'serve', '--port', '0', '--data-dir', dataDir], {
    env: { ...ENV, REDIS_URL: '', ...env },
    detached: true,
  });
  const exit = once(child, 'exit');
  const stop = async (signal: NodeJS.Signals) => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, signal);
    return (await exit)[0];
  };
  onTestFinished(async () => void (await stop('SIGINT')));
  let messages = '';
  child.stderr.on('data', (chunk) => (messages += chunk));
  const [line] = await Promise.race([once(child.stdout, 'data'), exit]);
  const [, origin] = /^Entiform is running at (http:\/\/127\.0\.0\.1:\d+)\n$/.exec(String(line)) ?? [];
  expect(origin, messages).toBeDefined();
  return {
    origin: origin!,
    api: createApiClient({ origin }),
    pid: child.pid!,
    stop,
    messages: () => messages,
  };
}

test(
  'the embedded databases start, refuse a second server, end with it however it ends, and keep the data',
  { timeout: 300_000 },
  async () => {
    const dataDir = join(privateFolder(), 'my data');
    const first = await serve(dataDir);
    const key = await first.api('createDiagram', { body: { diagram } });
    expect(await first.api('getSandbox', { key })).toEqual({});
    expect(readdirSync(dataDir)).not.toContain('sandboxes');
    expect(await first.api('apply', { key, body: { diagram } })).toMatchObject({ outcome: 'applied' });
    expect(readFileSync(join(dataDir, 'store', 'password'), 'utf8')).toMatch(/^[0-9a-f]{48}$/);

    expect(run(main, ['serve', '--port', '0', '--data-dir', dataDir])).toMatchObject({
      status: 1,
      stderr: `The data folder ${dataDir} is in use by Entiform process ${first.pid}. Stop it, or choose another with --data-dir.\n`,
    });
    const { port } = new URL(first.origin);
    expect(run(main, ['serve', '--port', port, '--data-dir', privateFolder()])).toMatchObject({
      status: 1,
      stderr: `Port ${port} is in use. Choose another with --port or PORT.\n`,
    });

    const started = family(first.pid);
    expect(started.length).toBeGreaterThan(6);
    expect(await first.stop('SIGINT')).toBe(0);
    await expect.poll(() => stillRunning(started), eventually).toEqual([]);
    expect(readdirSync(join(dataDir, 'sandboxes'))).toEqual([]);

    const second = await serve(dataDir);
    await second.api('renameDiagram', { key, body: { name: 'Renamed' } });
    const orphans = family(second.pid);
    await second.stop('SIGKILL');
    const third = await serve(dataDir);
    expect(await third.api('getContent', { key })).toEqual({ diagram: { ...diagram, name: 'Renamed' } });
    await expect.poll(() => stillRunning(orphans), eventually).toEqual([]);
  },
);

test('DATABASE_URL and SANDBOX_DATABASE_URL replace them', async () => {
  const dataDir = join(privateFolder(), 'unused');
  const env = {
    DATABASE_URL: (await createTestDatabase()).url,
    SANDBOX_DATABASE_URL: await createTestAdministrator(),
  };
  const { api, pid } = await serve(dataDir, env);
  const key = await api('createDiagram', { body: { diagram } });
  expect(await api('apply', { key, body: { diagram } })).toMatchObject({ outcome: 'applied' });
  expect(
    (await withClient(env.DATABASE_URL, (client) => client.query('SELECT name FROM entiform.diagram'))).rows,
  ).toEqual([{ name: 'Kept' }]);
  expect([family(pid), existsSync(dataDir)]).toEqual([[pid], false]);

  const refused = run(main, ['serve', '--port', '0'], {
    env: { ...env, DATABASE_URL: withLogin(env.DATABASE_URL, 'postgres', 'not-the-password') },
  });
  expect(refused).toMatchObject({
    status: 1,
    stderr: 'Cannot connect to DATABASE_URL: password authentication failed for user "postgres".\n',
  });
});

const keyOf = (link: string) => {
  const [, id = '', token = ''] = /\/d\/(\w+)#(\S+)/.exec(link) ?? [];
  return { id, token };
};

test(
  'diagrams are listed, recovered and exported, and the store moves by a backup',
  { timeout: 300_000 },
  async () => {
    const cwd = privateFolder();
    const entiform = (line: string, env?: NodeJS.ProcessEnv) => run(main, line.split(' '), { cwd, env });
    expect(entiform('diagrams list --data-dir data')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('There is no diagram store in'),
    });
    const first = await serve(join(cwd, 'data'));
    const lost = await first.api('createDiagram', { body: { diagram } });
    const { view = '' } = await first.api('getLinks', { key: lost });
    const version = await first.api('createVersion', { key: lost, body: { name: 'First\u2028"one"' } });
    await first.api('deleteDiagram', { key: lost });
    expect(entiform('diagrams list --data-dir data').stdout).toMatch(
      new RegExp(`^${lost.id}  \\S+  Kept  \\(deleted\\)\n$`),
    );
    const link = entiform(`diagrams recover ${lost.id} --data-dir data`).stdout;
    expect(link).toContain(`${first.origin}/d/`);
    const key = keyOf(link);
    expect(await first.api('getDiagram', { key })).not.toHaveProperty('deletedAt');
    await expect(first.api('getDiagram', { key: lost })).rejects.toMatchObject({ status: 404 });

    const [, token = ''] = /private link.*#(\S+)/.exec(first.messages()) ?? [];
    expect((await first.api('listAllDiagrams', { key: { token } })).diagrams).toMatchObject([{ id: key.id }]);
    await expect(first.api('listAllDiagrams', { key })).rejects.toMatchObject({ status: 401 });

    expect(entiform('backup -o all.gz --data-dir data')).toMatchObject({
      status: 0,
      stderr: 'Backed up 1 diagram.\n',
    });
    expect(statSync(join(cwd, 'all.gz')).mode & 0o77).toBe(0);
    await first.stop('SIGINT');
    expect(entiform(`diagrams export ${key.id} --data-dir data`).stdout).toBe(serializeDiagram(diagram));

    const env = { DATABASE_URL: (await createTestDatabase()).url, PUBLIC_URL: 'http://design.example.com' };
    expect(entiform('restore all.gz', env)).toMatchObject({ status: 0, stderr: 'Restored 1 diagram.\n' });
    expect(entiform('restore all.gz', env)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('has diagrams'),
    });
    const second = await serve(join(cwd, 'other'), env);
    expect(await second.api('getContent', { key: { id: key.id, token: view } })).toEqual({ diagram });
    const later = await second.api('createVersion', { key, body: { name: 'Second' } });
    expect((await second.api('listVersions', { key })).versions.slice(0, 2)).toEqual([later, version]);
    expect(second.messages()).not.toContain('private link');
    await expect(second.api('listAllDiagrams', { key: { token: '' } })).rejects.toMatchObject({
      status: 401,
    });
  },
);

test("the first release's store is backed up unchanged, and a damaged backup restores nothing", async () => {
  const cwd = privateFolder();
  const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
  const [old, empty] = [(await createTestDatabase()).url, (await createTestDatabase()).url];
  await withClient(old, (client) => client.query(read('apps/server/test/fixtures/store-2.sql')));
  const entiform = (line: string, url: string, input?: string) =>
    run(main, line.split(' '), { cwd, input, env: { DATABASE_URL: url } });
  expect(entiform('backup -o all.gz', old).status).toBe(0);
  expect((await withClient(old, (client) => client.query('TABLE entiform.migration'))).rowCount).toBe(2);

  const whole = readFileSync(join(cwd, 'all.gz'));
  const text = gunzipSync(whole).toString();
  for (const [content, why] of [
    [whole.subarray(0, -40), 'damaged: unexpected end of file'],
    [gzipSync(text.replace('Release 1', 'Release 2')), 'damaged: its checksum does not match'],
    [text.slice(0, text.lastIndexOf('["sha256"')), 'damaged: it ends too soon'],
    [text.replace('"version":1', '"version":2'), 'A newer Entiform'],
    ['CREATE TABLE a ()', 'not an Entiform backup'],
  ] as const) {
    writeFileSync(join(cwd, 'bad'), content);
    expect(entiform('restore bad --data-dir new', '')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(why),
    });
  }
  expect(readdirSync(cwd)).toEqual(['all.gz', 'bad']);
  expect(entiform('backup -o bad', old).stderr).toContain('is no backup');

  expect(entiform('restore -', empty, text).status).toBe(0);
  expect(entiform('diagrams export 0123456789abcdef', empty).stdout).toBe(
    serializeDiagram(parseDiagramFile(read('packages/core/test/fixtures/format-1.entiform.json'))),
  );
});

// Elsewhere the system keeps no such limit, as the manual says.
test.runIf(process.platform === 'linux')('a statement past the memory limit ends alone', async () => {
  const env = { DATABASE_URL: (await createTestDatabase()).url, SANDBOX_MEMORY_MB: '96' };
  const { api } = await serve(privateFolder(), env);
  const [hungry, other] = [
    await api('createDiagram', { body: { diagram } }),
    await api('createDiagram', { body: { diagram } }),
  ];
  for (const key of [hungry, other]) await api('apply', { key, body: { diagram } });
  const query = (key: typeof hungry, sql: string) => api('query', { key, body: { sql } });
  // A crash would empty it.
  await query(other, 'CREATE UNLOGGED TABLE kept AS SELECT 7 AS n');
  for (const sql of [
    "SELECT length(repeat('x', 200000000))",
    "SET work_mem = '1TB'; SELECT count(*) FROM (SELECT repeat('x', 1000) || n FROM generate_series(1, 500000) n ORDER BY 1) sorted",
  ])
    expect(await query(hungry, sql)).toMatchObject({
      error: { message: expect.stringContaining('more memory than a sandbox') },
    });
  expect(await query(hungry, "SELECT length(repeat('x', 20000000))")).toMatchObject({ rows: [['20000000']] });
  expect(await query(other, 'TABLE kept')).toMatchObject({ rows: [['7']] });
});
