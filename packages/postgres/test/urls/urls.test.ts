import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ClientPool, startCluster, withClient, withDatabase, withLogin } from '../../src';
import { installedFolders } from '../../src/installed';
import { CASES, OWN_CASES, type Case, type Reached } from './cases';
import { PASSWORD, startServers } from './servers';

const DESCRIBE = `SELECT json_build_object('server', current_setting('cluster_name'), 'user', current_user,
  'database', current_database(), 'application', current_setting('application_name'),
  'line', coalesce(version, CASE WHEN inet_client_addr() IS NULL THEN 'socket' ELSE 'clear' END),
  'workMem', current_setting('work_mem'), 'zone', current_setting('timezone')) AS reached
  FROM pg_stat_ssl WHERE pid = pg_backend_pid()`;

const { PG_DUMP, ENTIFORM_POSTGRES_BIN } = process.env;
const psql = [PG_DUMP ? dirname(PG_DUMP) : [], ENTIFORM_POSTGRES_BIN ?? [], [...installedFolders()]]
  .flat()
  .map((bin) => join(bin, 'psql'))
  .find((program) => String(spawnSync(program, ['--version']).stdout).includes('(PostgreSQL) 18'));

let servers: Awaited<ReturnType<typeof startServers>>;
beforeAll(async () => {
  servers = await startServers();
});
afterAll(() => servers.stop());
afterEach(() => vi.unstubAllEnvs());

/** Gives this process the case's variables and home folder, and no others of PostgreSQL's. Returns the URL. */
function arrange({ url, env = {}, home = {} }: Omit<Case, 'gives'>): string {
  const folder = mkdtempSync(join(servers.files, 'home-'));
  for (const [name, text] of Object.entries(home)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const content = text.startsWith('<')
      ? readFileSync(join(servers.files, text.slice(1)))
      : servers.fill(text);
    writeFileSync(join(folder, name), content, { mode: 0o600 });
  }
  for (const name of Object.keys(process.env)) if (/^PG|^SSL_CERT/.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries({ ...env, HOME: folder })) vi.stubEnv(name, servers.fill(value));
  return servers.fill(url.replace('{home}', folder));
}

const reach = (url: string) =>
  withClient(url, async (client) => (await client.query<{ reached: Reached }>(DESCRIBE)).rows[0]!.reached);
const titled = (cases: Case[]) =>
  cases.map((one) => [[one.url, ...Object.keys({ ...one.env, ...one.home })].join(' '), one] as const);

test.each(titled([...CASES, ...OWN_CASES]))('%s', async (_, one) => {
  const outcome = await reach(arrange(one)).catch((error: unknown) => (error as Error).message);
  if (one.gives instanceof RegExp) expect(outcome).toEqual(expect.stringMatching(one.gives));
  else expect(outcome).toMatchObject(one.gives);
  expect(JSON.stringify(outcome)).not.toContain(PASSWORD);
});

if (!psql) console.warn('No psql 18 is installed, so the cases of connection URLs are not put to it.');
describe.runIf(psql)('psql agrees', () => {
  test.each(titled(CASES))('%s', async (_, one) => {
    const run = promisify(execFile)(psql!, ['-XAtw', '-c', DESCRIBE, arrange(one)]);
    if (one.gives instanceof RegExp) await expect(run).rejects.toMatchObject({ code: 2 });
    else expect(JSON.parse((await run).stdout)).toMatchObject(one.gives);
  });
});

test('another database and login keep the hosts and the TLS settings', async () => {
  const url = arrange({
    url: 'postgres://127.0.0.1:{closed},localhost:{secure}/x?user=x&password=x&dbname=x&sslmode=disable',
  });
  const other = withLogin(withDatabase(url, 'a&b+c/d é'), 'a@b c', 'p:w\\#?+/&é');
  expect(await reach(other)).toMatchObject({ user: 'a@b c', database: 'a&b+c/d é', line: 'clear' });
});

test("an embedded cluster is reached whatever the user's variables say", async () => {
  const env = {
    PGSSLMODE: 'verify-full',
    PGSERVICE: 'none',
    PGOPTIONS: '-c work_mem=7MB',
    PGSSLNEGOTIATION: 'direct',
  };
  const cluster = await startCluster({ kind: 'disposable' });
  onTestFinished(() => cluster.stop());
  arrange({ url: '', env });
  expect(await reach(cluster.url)).toMatchObject({ user: 'postgres', workMem: '4MB' });
});

test('a pool reuses a connection, and replaces one that failed by looking through the hosts again', async () => {
  const pool = new ClientPool(
    arrange({ url: 'postgres://ann:sesame@localhost:{closed},localhost:{secure}/shop' }),
    60_000,
  );
  const ask = (sql: string) => pool.use(async (client) => (await client.query<object>(sql)).rows);
  const first = await ask('SELECT pg_backend_pid()');
  expect(await ask('SELECT pg_backend_pid()')).toEqual(first);
  await expect(ask('SELECT pg_terminate_backend(pg_backend_pid())')).rejects.toThrow(
    'terminating connection',
  );
  expect(await ask('SELECT pg_backend_pid()')).not.toEqual(first);
  await pool.end();
});
