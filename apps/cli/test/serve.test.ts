import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createApiClient } from '@entiform/api';
import { emptyDiagram } from '@entiform/core';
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
  return { origin: origin!, api: createApiClient({ origin }), pid: child.pid!, stop };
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
