import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DiagramKey } from '@entiform/api';
import { EXAMPLES } from '@entiform/editing/examples';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { create, eventually, open } from './harness';
import { rawClient } from './raw-client';
import { buildServer, ServerProcess } from './server-process';
import { startTyping } from './typist';

// The built command with its embedded store, which syncs to disk as it does for users.

const folder = mkdtempSync(join(tmpdir(), 'entiform-test-'));
const store = join(folder, 'original', 'store');
let main: string;
let server: ServerProcess;
beforeAll(async () => {
  main = buildServer();
  server = await new ServerProcess(main, {
    ENTIFORM_DATA_DIR: join(folder, 'original'),
    LOG_LEVEL: 'debug',
  }).start();
});
afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true, maxRetries: 20 });
});

/** `kill -9` of PostgreSQL and of all its processes. */
function killStore(): void {
  const [pid = ''] = readFileSync(join(store, 'data', 'postmaster.pid'), 'utf8').split('\n');
  process.kill(Number(pid), 'SIGSTOP');
  const children = execFileSync('pgrep', ['-P', pid], { encoding: 'utf8' }).trim().split('\n');
  for (const each of [...children, pid]) process.kill(Number(each), 'SIGKILL');
}

const storedNotes = async (key: DiagramKey) =>
  (await server.api('getContent', { key })).diagram.notes.map(({ id }) => id).sort();

test.each([
  ['the server', false],
  ['the server and the store', true],
])('kill -9 of %s in the middle of editing loses no edit that was shown as saved', async (_, storeToo) => {
  const { owner } = await create(server);
  const tabs = [open(server.url, owner), open(server.url, owner)];
  await Promise.all(tabs.map((tab) => tab.reaches('saved')));
  const typists = tabs.map((tab, at) => startTyping(tab, `t${at}-`));
  await Promise.all(typists.map((typist) => typist.savesMore()));
  const killed = server.stop('SIGKILL');
  if (storeToo) killStore();
  await killed;
  await Promise.all(tabs.map((tab) => tab.reaches('offline')));
  for (const typist of typists) typist.stop();
  // With the tabs closed, only the store can have the edits.
  for (const tab of tabs) tab.connection.destroy();

  await server.start();
  expect(await storedNotes(owner)).toEqual(
    expect.arrayContaining(typists.flatMap((typist) => typist.shownAsSaved())),
  );
  await Promise.all(tabs.map(({ shared }) => open(server.url, owner, shared.doc).reaches('saved')));
  expect(await storedNotes(owner)).toEqual(typists.flatMap(({ typed }) => typed).sort());
});

test('after kill -9 of the store, editing goes on, and is saved once the server has restarted it', async () => {
  const { owner } = await create(server);
  const tab = open(server.url, owner);
  await tab.reaches('saved');
  const typist = startTyping(tab, 't');
  await typist.savesMore();
  killStore();
  await typist.savesMore();
  typist.stop();
  await tab.reaches('saved');
  expect(tab.statuses).not.toContain('offline');
  tab.connection.destroy();
  await server.stop('SIGKILL');
  await server.start();
  expect(await storedNotes(owner)).toEqual(typist.typed.sort());
});

test('the log is lines of JSON, and holds no token', async () => {
  server.log = '';
  const { id, owner, edit, view } = await create(server);
  await open(server.url, edit).reaches('saved');
  const client = await rawClient(server.url, view);
  client.socket.send(view.token);
  await client.closed;
  await (
    await rawClient(server.url, { id: owner.token, token: owner.token })
  ).closed;
  for (const path of [
    `/d/${id}%23${owner.token}`,
    `/api/diagrams/${owner.token}`,
    `/api/sync?token=${edit.token}`,
    `/%zz${view.token}`,
  ]) {
    await (await fetch(server.url + path)).text();
  }
  const renewed = await server.api('renewOwnerLink', { key: owner });
  await expect.poll(() => server.log, eventually).toContain('/links/owner');

  const lines = server.log
    .slice(server.log.indexOf('{'), server.log.lastIndexOf('\n'))
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ level: 'warn', msg: 'Refused a message', diagram: id }),
  );
  expect(lines.map(({ req }) => req)).toContainEqual({
    method: 'GET',
    route: '/api/diagrams/:id/links',
    diagram: id,
    address: '127.0.0.1',
  });
  for (const { token } of [owner, edit, view, renewed]) expect(server.log).not.toContain(token);
});

test("a copy of a stopped server's store folder restores its diagrams, links and history", async () => {
  const diagram = EXAMPLES[0]!.build();
  const { owner, view } = await create(server, diagram);
  const version = await server.api('createVersion', { key: owner, body: { name: 'Before the backup' } });
  expect(await server.stop()).toBe(0);
  cpSync(store, join(folder, 'restored', 'store'), { recursive: true });

  const restored = await new ServerProcess(main, { ENTIFORM_DATA_DIR: join(folder, 'restored') }).start();
  onTestFinished(async () => void (await restored.stop()));
  expect(await restored.api('getContent', { key: view })).toEqual({ diagram });
  expect((await restored.api('listVersions', { key: owner })).versions[0]).toEqual(version);
});
