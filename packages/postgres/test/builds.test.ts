import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { namedBuild, startCluster, withClient, type ClusterOptions } from '../src';
import { unprivilegedAccount } from '../src/account';
import type { Build } from '../src/build';
import { npmCopy } from '../src/npm-copy';

const home = mkdtempSync(join(tmpdir(), 'entiform-builds-'));
chmodSync(home, 0o755);
afterAll(() => rmSync(home, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

/** A folder of PostgreSQL's three programs, each a shell script. */
function folderOf(name: string, script: (program: string) => string, mode = 0o755): string {
  const bin = join(home, name);
  mkdirSync(bin);
  for (const program of ['postgres', 'initdb', 'pg_ctl'])
    writeFileSync(join(bin, program), `#!/bin/sh\n${script(program)}\n`, { mode });
  return bin;
}

const stating = (version: string) => `echo 'postgres (PostgreSQL) ${version}'`;

/** A real PostgreSQL whose server gives `name` as its `cluster_name`. */
async function installation(name: string): Promise<string> {
  const { bin } = (await npmCopy(unprivilegedAccount())) as Build;
  return folderOf(
    name,
    (program) => `exec '${bin}/${program}' "$@" ${program === 'postgres' ? `--cluster_name=${name}` : ''}`,
  );
}

const putOnPath = (...folders: string[]) =>
  vi.stubEnv('PATH', [...folders, process.env.PATH].join(delimiter));

async function runBy(options: ClusterOptions, sql = 'SELECT'): Promise<string | undefined> {
  const cluster = await startCluster(options);
  try {
    return await withClient(cluster.url, async (client) => {
      await client.query(sql);
      return (await client.query<{ cluster_name: string }>('SHOW cluster_name')).rows[0]?.cluster_name;
    });
  } finally {
    await cluster.stop();
  }
}

test('sandboxes run on the named PostgreSQL, or else on an installed one of the embedded version', async () => {
  putOnPath(
    folderOf('older', () => stating('17.2')),
    await installation('installed'),
  );
  vi.stubEnv('ENTIFORM_POSTGRES_BIN', '');
  expect(await runBy({ kind: 'disposable' })).toBe('installed');
  vi.stubEnv('ENTIFORM_POSTGRES_BIN', await installation('named'));
  expect(await runBy({ kind: 'disposable' })).toBe('named');
});

test('a store stays with the PostgreSQL that made it, and still opens when that is gone', async () => {
  const store = { kind: 'durable', folder: join(home, 'store') } as const;
  const [first, later] = [await installation('first'), await installation('later')];
  putOnPath(first);
  vi.stubEnv('ENTIFORM_POSTGRES_BIN', later);
  expect(await runBy(store, 'CREATE TABLE kept ()')).toBe('first');
  expect(readFileSync(join(store.folder, 'made-by'), 'utf8')).toBe(first);
  putOnPath(later);
  expect(await runBy(store, 'TABLE kept')).toBe('first');
  rmSync(first, { recursive: true });
  expect(await runBy(store, 'TABLE kept')).toBe('later');
  // The first release made every store with the npm copy, and kept no record.
  rmSync(join(store.folder, 'made-by'));
  expect(await runBy(store, 'TABLE kept')).toBe('');
});

test.each([
  ['there is no postgres in it', () => join(home, 'none')],
  ['may not run postgres', () => folderOf('private', () => '', 0o600)],
  ['postgres does not run: no libssl', () => folderOf('broken', () => 'echo no libssl >&2; exit 127')],
  ["postgres is not PostgreSQL's", () => folderOf('strange', () => 'echo hello')],
  [
    'postgres is version 18, but initdb is 17',
    () => folderOf('mixed', (program) => stating(program === 'postgres' ? '18.1' : '17.1')),
  ],
  ['which has PostgreSQL 14. Sandboxes need 15 to 18', () => folderOf('old', () => stating('14.9'))],
  ['which has PostgreSQL 19. Sandboxes need 15 to 18', () => folderOf('new', () => stating('19.0'))],
])('a bad ENTIFORM_POSTGRES_BIN is explained: %s', (reason, make) => {
  const bin = make();
  expect(() => namedBuild(bin)).toThrow(`ENTIFORM_POSTGRES_BIN is ${bin}, `);
  expect(() => namedBuild(bin)).toThrow(reason);
});
