import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createApiClient, type DiagramKey } from '@entiform/api';
import { EXAMPLES } from '@entiform/editing/examples';
import { connect, withClient } from '@entiform/postgres';
import { MessageType } from '@hocuspocus/server';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { inRoot } from '../../../scripts/build/root';
import { readConfig, startServer } from '../src';
import { create, eventually, open, type Tab } from '../test/harness';
import { bytes, rawClient, renamingAfterGap } from '../test/raw-client';
import { buildServer, ServerProcess } from '../test/server-process';
import { startTyping } from '../test/typist';
import { composeServices, envFile, startArrangement } from './arrangement';

// Two servers, a store, a sandbox cluster and Redis: each a process of its own, set up as docker-compose.yml says.

let team: Awaited<ReturnType<typeof startArrangement>>;
let main: string;
let one: ServerProcess;
let two: ServerProcess;
const running: (() => Promise<unknown>)[] = [];

beforeAll(async () => {
  team = await startArrangement();
  running.push(team.stop);
  main = buildServer();
  [one, two] = [new ServerProcess(main, team.settings), new ServerProcess(main, team.settings)];
  running.unshift(() => Promise.all([one.stop(), two.stop()]));
});
beforeEach(async () => {
  await team.redis.start();
  await Promise.all([one.start(), two.start()]);
  await redisIs('up');
});
afterAll(async () => {
  for (const stop of running) await stop();
});

const redisIs = (redis: string, servers: Pick<ServerProcess, 'api'>[] = [one, two]) =>
  Promise.all(
    servers.map(({ api }) =>
      expect.poll(() => api('health', {}), eventually).toEqual({ status: 'ok', redis }),
    ),
  );
const allSaved = (...tabs: Tab[]) => Promise.all(tabs.map((tab) => tab.reaches('saved')));
const allHave = (notes: string[], ...tabs: Tab[]) =>
  Promise.all(tabs.map((tab) => expect.poll(tab.notes, eventually).toEqual(notes.toSorted())));
const notesOn = async ({ api }: ServerProcess, key: DiagramKey) =>
  (await api('getContent', { key })).diagram.notes.map(({ id }) => id).sort();

/** Until it ends no edit is committed, so one that crosses between the servers came through Redis. */
async function holdCommits() {
  const blocker = await connect(team.settings.DATABASE_URL!);
  onTestFinished(() => blocker.end());
  await blocker.query('BEGIN; LOCK entiform.diagram_update IN SHARE MODE');
  return blocker;
}

test('edits and presence cross between the servers through Redis', async () => {
  const { owner, view } = await create(one);
  const [ann, bob] = [open(one.url, owner), open(two.url, owner)];
  ann.show({ name: 'Ann' });
  bob.show({ name: 'Bob' });
  await allSaved(ann, bob);
  await Promise.all([ann.seesOthers({ name: 'Bob' }), bob.seesOthers({ name: 'Ann' })]);
  const blocker = await holdCommits();
  ann.addNote('from-ann');
  bob.addNote('from-bob');
  await allHave(['from-ann', 'from-bob'], ann, bob);
  await blocker.end();
  await allSaved(ann, bob);

  await two.api('renameDiagram', { key: owner, body: { name: 'Renamed' } });
  await ann.sees('Renamed');
  ann.dropSocket();
  ann.connection.destroy();
  await bob.seesOthers();
  bob.connection.destroy();
  const names = async () => {
    const { versions } = await one.api('listVersions', { key: owner });
    const read = versions.map(({ id: version }) =>
      two.api('getVersion', { key: owner, params: { version } }),
    );
    return (await Promise.all(read)).map(({ diagram }) => diagram.name);
  };
  await expect.poll(names, eventually).toEqual(['Renamed', 'start']);
  expect(await one.api('getDiagram', { key: view })).toMatchObject({ name: 'Renamed' });
});

test("a viewer on another server cannot speak for someone's cursor, though its owner can move there", async () => {
  const { edit, view } = await create(one);
  const [ann, bob] = [open(one.url, view), open(one.url, edit)];
  ann.show({ name: 'Ann' });
  await expect.poll(bob.names, eventually).toEqual(['Ann']);
  /** A socket speaks for the first client that it is allowed, so its own cursor shows that the other was refused. */
  const pretend = async (own: number) => {
    const viewer = await rawClient(two.url, view);
    viewer.presence(ann.shared.doc.clientID, 999, '{"name":"Not Ann"}');
    const again = setInterval(() => viewer.presence(own, 1, '{"name":"Viewer"}'), 20);
    onTestFinished(() => clearInterval(again));
    return viewer;
  };

  // The second server has not heard of Ann when this one comes.
  const early = await pretend(7);
  await expect.poll(bob.names, eventually).toEqual(['Ann', 'Viewer']);
  early.socket.close();
  const cat = open(two.url, edit);
  await cat.reaches('saved');
  for (const tab of [bob, cat]) await expect.poll(tab.names, eventually).toEqual(['Ann']);
  await pretend(8);
  ann.show({ name: 'Still Ann' });
  for (const tab of [bob, cat]) await expect.poll(tab.names, eventually).toEqual(['Still Ann', 'Viewer']);

  const { provider } = open(two.url, view, ann.shared.doc).connection;
  for (let step = 0; step < 10; step++) provider.awareness!.setLocalState({ name: 'Moved Ann' });
  for (const tab of [bob, cat]) await expect.poll(tab.names, eventually).toEqual(['Moved Ann', 'Viewer']);
});

test('a rename, a revocation and a deletion reach, through Redis, a server that does not ask the store', async () => {
  const config = readConfig({ ...team.settings, PORT: '0' });
  const third = await startServer({ ...config, version: 'test', choresEveryMs: 1e9 });
  onTestFinished(third.stop);
  await redisIs('up', [{ api: createApiClient({ origin: third.url }) }]);
  const { owner, edit, view } = await create(one);
  const [editor, viewer] = [open(third.url, edit), open(third.url, view)];
  await allSaved(editor, viewer);
  await one.api('renameDiagram', { key: owner, body: { name: 'Renamed' } });
  await viewer.sees('Renamed');
  await one.api('revokeLink', { key: owner, body: { role: 'edit' } });
  await editor.reaches('denied');
  expect(viewer.statuses).toEqual(['saved']);
  await two.api('deleteDiagram', { key: owner });
  await viewer.reaches('denied');
});

test('a sandbox made through one server is used through the other, in a cluster apart from the store', async () => {
  const diagram = EXAMPLES[0]!.build();
  const { owner, edit, view } = await create(one, diagram);
  expect(await one.api('fill', { key: owner, body: { diagram, rows: 5, seed: 1 } })).toMatchObject({
    outcome: 'applied',
  });
  const body = { sql: `SELECT count(*), inet_server_port() FROM product` };
  expect(await two.api('query', { key: edit, body })).toMatchObject({
    rows: [['5', new URL(team.settings.SANDBOX_DATABASE_URL!).port]],
  });
  const visitor = ({ url }: ServerProcess) => createApiClient({ origin: url, visitor: 'visitor' });
  await visitor(two)('apply', { key: view, body: { diagram } });
  expect(await visitor(one)('query', { key: view, body })).toMatchObject({
    rows: [['0', expect.anything()]],
  });
  const inStore = await withClient(team.settings.DATABASE_URL!, (client) =>
    client.query(`SELECT FROM pg_database WHERE datname LIKE '%sandbox%'`),
  );
  expect(inStore.rowCount).toBe(0);
});

test('kill -9 of one server loses nothing, and its clients go on with the other', async () => {
  const { owner } = await create(one);
  const [ann, bob] = [open(one.url, owner), open(two.url, owner)];
  await allSaved(ann, bob);
  const [anns, bobs] = [startTyping(ann, 'a'), startTyping(bob, 'b')];
  await Promise.all([anns.savesMore(), bobs.savesMore()]);
  await one.stop('SIGKILL');
  await ann.reaches('offline');
  anns.stop();
  ann.connection.destroy();
  expect(await notesOn(two, owner)).toEqual(expect.arrayContaining(anns.shownAsSaved()));

  await bobs.savesMore();
  bobs.stop();
  const moved = open(two.url, owner, ann.shared.doc);
  await allSaved(moved, bob);
  const all = [...anns.typed, ...bobs.typed].sort();
  await allHave(all, moved, bob);
  expect(await notesOn(await one.start(), owner)).toEqual(all);
});

test('a saved edit survives though it rests on one that a dead server never committed', async () => {
  const { owner } = await create(one);
  const [ann, bob] = [open(one.url, owner), open(two.url, owner)];
  await allSaved(ann, bob);
  const blocker = await holdCommits();
  ann.addNote('note');
  await allHave(['note'], bob);
  bob.shared.write({ ...bob.shared.diagram, notes: [{ id: 'note', text: 'Rewritten' }] });
  ann.connection.destroy();
  await one.stop('SIGKILL');
  // Or PostgreSQL would go on with the dead server's statement.
  await blocker.query(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
                       WHERE usename = current_user AND pid <> pg_backend_pid()`);
  await blocker.end();
  await allSaved(bob);
  await two.stop('SIGKILL');
  expect((await (await one.start()).api('getContent', { key: owner })).diagram.notes).toEqual([
    { id: 'note', text: 'Rewritten' },
  ]);
});

test('a relayed edit that rests on a lost one does not take away the saved value that it replaces', async () => {
  const { id, owner } = await create(one);
  const ann = open(one.url, owner);
  await ann.reaches('saved');
  const redis = new Redis(team.settings.REDIS_URL!);
  onTestFinished(() => redis.disconnect());
  await expect.poll(() => redis.pubsub('CHANNELS'), eventually).toContain(`entiform:${id}`);
  const whole = new Y.Doc();
  whole.getMap('comments').set('next', 1);
  for (const update of [renamingAfterGap(ann.shared.doc), Y.encodeStateAsUpdate(whole)])
    await redis.publish(`entiform:${id}`, Buffer.from(bytes('dead server', id, MessageType.Sync, 1, update)));
  await expect.poll(() => ann.shared.doc.getMap('comments').has('next'), eventually).toBe(true);
  expect(ann.shared.diagram.name).toBe('start');
});

test('while Redis hangs and then is down, edits are saved and cross, and revocation holds; then it is used again', async () => {
  const [{ owner, edit, view }, later] = [await create(one), await create(one)];
  const [ann, bob, viewer] = [open(one.url, owner), open(two.url, edit), open(two.url, view)];
  await allSaved(ann, bob, viewer);

  team.redis.freeze();
  ann.addNote('hanging');
  await allSaved(ann);
  await allHave(['hanging'], bob);

  await team.redis.kill();
  await redisIs('down');
  expect(await one.stop()).toBe(0);
  await one.start();
  const [cat, dan] = [open(one.url, later.owner), open(two.url, later.owner)];
  ann.addNote('down-a');
  bob.addNote('down-b');
  await one.api('renewLink', { key: owner, body: { role: 'view' } });
  await Promise.all([viewer.reaches('denied'), allSaved(ann, bob, cat, dan)]);
  await allHave(['hanging', 'down-a', 'down-b'], ann, bob);

  await team.redis.start();
  await redisIs('up');
  await holdCommits();
  ann.addNote('back');
  dan.addNote('back');
  await Promise.all([allHave(['hanging', 'down-a', 'down-b', 'back'], bob), allHave(['back'], cat)]);

  for (const { log } of [one, two]) expect(log).not.toContain(new URL(team.settings.REDIS_URL!).password);
  expect(two.log.match(/Cannot reach REDIS_URL/g)).toHaveLength(1);
});

test('a wrong Redis password is logged, but not shown', async () => {
  const REDIS_URL = `redis://:not-the-password@127.0.0.1:${team.redis.port}`;
  const server = await new ServerProcess(main, { ...team.settings, REDIS_URL }).start();
  onTestFinished(async () => void (await server.stop()));
  await expect.poll(() => server.log, eventually).toContain('WRONGPASS');
  expect(await server.stop()).toBe(0);
  expect(server.log).not.toContain('not-the-password');
});

test("the app's and Redis's health checks tell well from ill", async () => {
  const [, json = ''] = /^HEALTHCHECK .* CMD (.*)$/m.exec(readFileSync(inRoot('Dockerfile'), 'utf8')) ?? [];
  const run = ([program = '', ...args]: string[], env: object) =>
    spawnSync(program, args, { env: { PATH: process.env.PATH, ...env } }).status;
  const app = () => run(JSON.parse(json), { PORT: new URL(one.url).port });
  const [, cli = '', ...args] = team.services.redis.healthcheck!.test;
  const redis = (env: object) => run([cli, '-p', String(team.redis.port), ...args], env);
  expect([app(), redis(team.services.redis.environment), redis({})]).toEqual([0, 0, 1]);

  await withClient(team.settings.DATABASE_URL!, async (client) => {
    await client.query(`ALTER ROLE CURRENT_USER NOLOGIN`);
    await client.query(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
                        WHERE usename = current_user AND pid <> pg_backend_pid()`);
    const status = app();
    await client.query(`ALTER ROLE CURRENT_USER LOGIN`);
    expect(status).toBe(1);
  });
});

test.each(Object.keys(envFile()))('docker-compose.yml has no default for %s', (name) => {
  expect(() => composeServices({ ...envFile(), [name]: '' })).toThrow(`Set ${name} in .env`);
});
