import { connect, withClient } from '@entiform/postgres';
import { decodeDiagram } from '@entiform/sync';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { Journal } from '../src/live/journal';
import { Quota } from '../src/store/quota';
import { Store } from '../src/store/store';
import { Updates } from '../src/store/updates';
import { Workers } from '../src/work/workers';
import { create, eventually, open, serve, type TestServer } from './harness';

let server: TestServer;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.stop());

const sql = (text: string, values?: unknown[]) =>
  withClient(server.databaseUrl, (client) => client.query<{ data: Buffer }>(text, values));
const rowsOf = async (id: string) =>
  (await sql('SELECT data FROM entiform.diagram_update WHERE diagram_id = $1', [id])).rows.map(
    ({ data }) => data,
  );
const storedName = async (id: string) => decodeDiagram(await rowsOf(id)).name;

test("edits reach the others and the list, and a viewer's reach nobody", async () => {
  const { id, owner, edit, view } = await create(server);
  const [editor, viewer] = [open(server.url, edit), open(server.url, view)];
  await Promise.all([editor.reaches('saved'), viewer.reaches('saved')]);
  editor.rename('edited');
  await Promise.all([viewer.sees('edited'), editor.reaches('saved')]);
  expect(await server.api('getDiagram', { key: owner })).toMatchObject({ name: 'edited' });

  viewer.shared.write({ ...viewer.shared.diagram, notes: [{ id: 'n', text: 'from a viewer' }] });
  viewer.connection.provider.setAwarenessField('after', 'the edit');
  await expect
    .poll(() => JSON.stringify([...(editor.connection.provider.awareness?.getStates() ?? [])]), eventually)
    .toContain('the edit');
  await server.api('renameDiagram', { key: owner, body: { name: 'renamed' } });
  await editor.sees('renamed');
  expect([editor.shared.diagram.notes, decodeDiagram(await rowsOf(id)).notes]).toEqual([[], []]);
});

test('"saved" waits for the commit, though others see the edit at once; a store that hangs is reported', async () => {
  const { id, owner } = await create(server);
  const [ann, bob] = [open(server.url, owner), open(server.url, owner)];
  await Promise.all([ann.reaches('saved'), bob.reaches('saved')]);
  const blocker = await connect(server.databaseUrl);
  await blocker.query('BEGIN; LOCK entiform.diagram_update IN SHARE MODE');
  ann.rename('one');
  ann.rename('two');
  await bob.sees('two');
  expect([await storedName(id), ann.connection.status]).toEqual(['start', 'saving']);
  await ann.reaches('delayed');
  await blocker.end();
  await ann.reaches('saved');
  expect(await storedName(id)).toBe('two');
});

test('while the store fails the user is told, and the edit is saved later even if they have left', async () => {
  const { id, owner } = await create(server);
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  await sql('ALTER TABLE entiform.diagram_update RENAME TO away');
  ann.rename('kept');
  await ann.reaches('delayed');
  await expect(server.api('getContent', { key: owner })).rejects.toMatchObject({ status: 503 });
  ann.connection.destroy();
  await sql('ALTER TABLE entiform.away RENAME TO diagram_update');
  await expect.poll(() => storedName(id), eventually).toBe('kept');
});

test('a store that has lost its last commits is given them again with the next edit', async () => {
  const { id, owner } = await create(server);
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  ann.rename('lost');
  await ann.reaches('saved');
  await sql(
    `WITH lost AS (DELETE FROM entiform.diagram_update WHERE diagram_id = $1 AND revision > 1)
     UPDATE entiform.diagram SET revision = 1, name = 'start' WHERE id = $1`,
    [id],
  );
  ann.addNote('next');
  await ann.reaches('saved');
  expect(decodeDiagram(await rowsOf(id))).toMatchObject({ name: 'lost', notes: [{ id: 'next' }] });
  expect(await server.api('getDiagram', { key: owner })).toMatchObject({ name: 'lost' });
});

test('a diagram opened while the store fails loads once it is back', async () => {
  const { owner } = await create(server);
  await sql('ALTER TABLE entiform.diagram_update RENAME TO away');
  const ann = open(server.url, owner);
  await ann.reaches('offline');
  await sql('ALTER TABLE entiform.away RENAME TO diagram_update');
  await ann.sees('start');
});

test('edits made while the server is down are saved after its restart', async () => {
  const first = await serve({ DATABASE_URL: server.databaseUrl });
  const { id, owner } = await create(first);
  const ann = open(first.url, owner);
  await ann.reaches('saved');
  await first.stop();
  await ann.reaches('offline');
  ann.rename('offline');
  const second = await serve({ DATABASE_URL: server.databaseUrl, PORT: new URL(first.url).port });
  onTestFinished(second.stop);
  await ann.reaches('saved');
  expect(await storedName(id)).toBe('offline');
  expect(ann.statuses).toEqual(['saving', 'saved', 'offline', 'saving', 'saved']);
});

test('a wrong token gets nothing; revoking a link and deleting the diagram put their users out', async () => {
  const { id, owner, edit, view } = await create(server);
  const [stranger, editor, viewer] = [
    open(server.url, { id, token: 'wrong' }),
    open(server.url, edit),
    open(server.url, view),
  ];
  await Promise.all([stranger.reaches('denied'), editor.reaches('saved'), viewer.reaches('saved')]);
  expect(stranger.shared.state).toBe('empty');

  const links = await server.api('renewLink', { key: owner, body: { role: 'edit' } });
  editor.rename('too late');
  await editor.reaches('denied');
  await open(server.url, { id, token: links.edit ?? '' }).sees('start');
  expect(viewer.statuses).toEqual(['saved']);
  await server.api('deleteDiagram', { key: owner });
  await viewer.reaches('denied');
});

test('the owner can renew their own link, and the old one holds until the new one is used', async () => {
  const { owner } = await create(server);
  const tab = open(server.url, owner);
  await tab.reaches('saved');
  const lost = await server.api('renewOwnerLink', { key: owner });
  const renewed = await server.api('renewOwnerLink', { key: owner });
  tab.rename('Still mine');
  await tab.reaches('saved');
  expect(await server.api('getDiagram', { key: renewed })).toMatchObject({
    role: 'owner',
    name: 'Still mine',
  });
  await tab.reaches('denied');
  for (const key of [owner, lost])
    await expect(server.api('getDiagram', { key })).rejects.toMatchObject({ status: 404 });
});

test('presence is shown, comes back after a lost connection, and goes with its owner', async () => {
  const { edit, view } = await create(server);
  const [ann, bob] = [open(server.url, edit), open(server.url, view)];
  const selected = Array.from({ length: 500 }, (_, at) => String(at).padStart(64, 'x'));
  ann.show({ name: 'Ann' });
  bob.show({ name: 'Bob', selected });
  for (const tab of [undefined, ann, bob]) {
    tab?.dropSocket();
    await tab?.reaches('offline');
    await Promise.all([ann.seesOthers({ name: 'Bob', selected }), bob.seesOthers({ name: 'Ann' })]);
  }
  bob.dropSocket();
  bob.connection.destroy();
  await ann.seesOthers();
});

test('servers with no Redis between them learn of edits, renames and revocations from the store', async () => {
  const other = await serve({ DATABASE_URL: server.databaseUrl });
  onTestFinished(other.stop);
  const { owner, edit } = await create(server);
  const [ann, bob] = [open(server.url, owner), open(other.url, edit)];
  await Promise.all([ann.reaches('saved'), bob.reaches('saved')]);
  // Whichever name wins must be the listed one, though the loser's may be written last.
  for (const [first, last] of [
    [ann, bob],
    [bob, ann],
  ] as const) {
    first.rename(`first ${first.shared.doc.clientID}`);
    last.rename(`last ${last.shared.doc.clientID}`);
    await Promise.all([ann.reaches('saved'), bob.reaches('saved')]);
    const { name } = (await server.api('getContent', { key: owner })).diagram;
    await Promise.all([ann.sees(name), bob.sees(name)]);
    await expect.poll(() => server.api('getDiagram', { key: owner }), eventually).toMatchObject({ name });
  }
  await server.api('revokeLink', { key: owner, body: { role: 'edit' } });
  await bob.reaches('denied');
});

test('a stopping server finishes its requests and saves what it has taken', async () => {
  const stopping = await serve({ DATABASE_URL: server.databaseUrl });
  const { id, owner } = await create(stopping);
  const [ann, bob] = [open(stopping.url, owner), open(stopping.url, owner)];
  await Promise.all([ann.reaches('saved'), bob.reaches('saved')]);
  const blocker = await connect(server.databaseUrl);
  await blocker.query('BEGIN; LOCK entiform.diagram_update IN SHARE MODE');
  const request = stopping.api('createDiagram', { body: { diagram: ann.shared.diagram } });
  await expect
    .poll(
      async () =>
        (
          await blocker.query(
            `SELECT FROM pg_locks WHERE relation = 'entiform.diagram_update'::regclass AND NOT granted`,
          )
        ).rowCount,
      eventually,
    )
    .toBe(1);
  ann.rename('first');
  await bob.sees('first');
  ann.rename('last');
  await bob.sees('last');
  const stopped = stopping.stop();
  await expect(stopping.api('health', {})).rejects.toThrow('The server is stopping');
  await blocker.end();
  await stopped;
  expect([await storedName((await request).id), await storedName(id)]).toEqual(['start', 'last']);
});

test('many rows are folded into one, without touching what another server added', async () => {
  const { id } = await create(server);
  await sql(
    `WITH raised AS (UPDATE entiform.diagram SET revision = 500 WHERE id = $1)
     INSERT INTO entiform.diagram_update (diagram_id, revision, data)
     SELECT diagram_id, n, data FROM entiform.diagram_update, generate_series(2, 500) n WHERE diagram_id = $1`,
    [id],
  );
  const store = new Store(() => Promise.resolve(server.databaseUrl));
  onTestFinished(() => store.close());
  const [updates, here, there] = [new Updates(store), new Y.Doc(), new Y.Doc()];
  await Journal.open(id, here, {
    updates,
    workers: new Workers(0),
    quota: new Quota(store, { diagramLimit: 0, storageLimit: 0 }),
    log: console,
    giveUp: new AbortController().signal,
  });
  there.getMap('layout').set('there', { x: 1, y: 1 });
  await updates.append(id, Y.encodeStateAsUpdate(there));
  here.getMap('layout').set('here', { x: 2, y: 2 });
  await expect.poll(() => rowsOf(id), eventually).toHaveLength(3);
  expect(decodeDiagram(await rowsOf(id))).toMatchObject({
    name: 'start',
    layout: { here: { x: 2 }, there: { x: 1 } },
  });
});
