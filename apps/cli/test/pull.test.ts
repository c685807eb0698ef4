import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseDiagramFile } from '@entiform/core';
import { withLogin } from '@entiform/postgres';
import { testClusterUrl, withTestDatabase } from '@entiform/postgres/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runCli } from '../src/cli';

async function pull(...args: string[]) {
  const error = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  try {
    const code = await runCli(['pull', ...args], { version: '0', webRoot: '' });
    return { code, messages: error.mock.calls.join('\n') };
  } finally {
    error.mockRestore();
  }
}

test('pull writes a diagram file, and replaces it only when told to', () =>
  withTestDatabase(async (client, url) => {
    const folder = await mkdtemp(join(tmpdir(), 'entiform-pull-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    const file = join(folder, 'shop.entiform.json');
    const names = async () => parseDiagramFile(await readFile(file, 'utf8')).entities.map(({ name }) => name);
    await client.query('CREATE TABLE orders (id int PRIMARY KEY)');
    expect(await pull(url, '-o', file)).toMatchObject({ code: 0 });
    await client.query('CREATE TABLE tags (id int PRIMARY KEY)');
    expect([(await pull(url, '-o', file)).code, await names()]).toEqual([1, ['Order']]);
    expect([(await pull(url, '-o', file, '--merge')).code, await names()]).toEqual([0, ['Order', 'Tag']]);
  }));

test('no message holds the password', async () => {
  const cluster = await testClusterUrl();
  const { host } = new URL(cluster);
  const rude = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void rude.close());
  await new Promise((resolve) => rude.once('listening', resolve));
  const wrong = `postgres://nobody:sesame@${host}/postgres`;
  const attempts: [args: string[], code: number, message: string][] = [
    [[wrong], 1, 'password authentication failed'],
    [[withLogin(cluster, 'nobody', 'sesame')], 1, 'password authentication failed'],
    [
      [`postgres://nobody:sesame@127.0.0.1:${(rude.address() as AddressInfo).port}/shop`],
      1,
      'could not be read',
    ],
    ...['#', '?', '@'].map((sign): (typeof attempts)[number] => [
      [`postgres://nobody:1${sign}sesame@${host}/postgres`],
      1,
      'password authentication failed',
    ]),
    ...['/', '%', ' ', '/?', '/?a=1&'].map((sign): (typeof attempts)[number] => [
      [`postgres://nobody:1${sign}sesame@${host}/postgres`],
      2,
      'not a URL',
    ]),
    [[`${wrong}?gssencmode=require`], 2, 'the parameter gssencmode can only be disable or prefer'],
    [[wrong.replace('postgres:', 'mysql:')], 2, 'not a URL'],
    [['postgres://nobody:open', `sesame@${host}/postgres`], 2, 'Give one URL'],
    [[`--url=${wrong}`], 2, 'Unknown option'],
    [[wrong, '--naming', wrong], 2, 'in the place of an option'],
  ];
  for (const [args, code, message] of attempts) {
    const result = await pull(...args);
    expect(result).toEqual({ code, messages: expect.stringContaining(message) });
    expect(result.messages).not.toContain('sesame');
  }
});
