import { once } from 'node:events';
import { SOCKET_PATH, UPDATE_REFUSED } from '@entiform/api';
import { emptyDiagram } from '@entiform/core';
import { connect, withClient } from '@entiform/postgres';
import { decodeDiagram, encodeDiagram } from '@entiform/sync';
import { MessageType, OutgoingMessage } from '@hocuspocus/server';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { Journal } from '../src/live/journal';
import { Store } from '../src/store/store';
import { Updates } from '../src/store/updates';
import { eventually, open, serve, type TestServer } from './harness';

let server: TestServer;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.stop());

async function create(on = server) {
  const owner = await on.api('createDiagram', { body: { diagram: emptyDiagram('start') } });
  const { edit = '', view = '' } = await on.api('getLinks', { key: owner });
  return { id: owner.id, owner, edit: { id: owner.id, token: edit }, view: { id: owner.id, token: view } };
}
const sql = (text: string, values?: unknown[]) =>
  withClient(server.databaseUrl, (client) => client.query<{ data: Buffer }>(text, values));
const rowsOf = async (id: string) =>
  (await sql('SELECT data FROM entiform.diagram_update WHERE diagram_id = $1', [id])).rows.map(
    ({ data }) => data,
  );
const storedName = async (id: string) => decodeDiagram(await rowsOf(id)).name;

test("edits reach the others and the list, and a viewer's reach nobody", async () => {
  const { id, owner, edit, view } = await create();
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

test('"saved" waits for the commit, though others see the edit at once', async () => {
  const { id, owner } = await create();
  const [ann, bob] = [open(server.url, owner), open(server.url, owner)];
  await Promise.all([ann.reaches('saved'), bob.reaches('saved')]);
  const blocker = await connect(server.databaseUrl);
  await blocker.query('BEGIN; LOCK entiform.diagram_update IN SHARE MODE');
  ann.rename('one');
  ann.rename('two');
  await bob.sees('two');
  expect([await storedName(id), ann.connection.status]).toEqual(['start', 'saving']);
  await blocker.end();
  await ann.reaches('saved');
  expect(await storedName(id)).toBe('two');
});

test('while the store fails the user is told, and the edit is saved later even if they have left', async () => {
  const { id, owner } = await create();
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

test('a diagram opened while the store fails loads once it is back', async () => {
  const { owner } = await create();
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
  const { id, owner, edit, view } = await create();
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

test.each<[string, (message: OutgoingMessage) => OutgoingMessage]>([
  [
    'an update that is cut short',
    (message) => message.createSyncMessage().writeUpdate(encodeDiagram(emptyDiagram('cut')).slice(0, -9)),
  ],
  [
    'a broadcast in the name of the server',
    (message) => message.writeBroadcastStateless('{"type":"saved","ticket":9}'),
  ],
])('%s closes that socket and harms nobody', async (_, write) => {
  const { id, owner } = await create();
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  const socket = new WebSocket(server.url.replace('http', 'ws') + SOCKET_PATH);
  await once(socket, 'open');
  const text = (value: string) => [value.length, ...Buffer.from(value)];
  socket.send(Uint8Array.from([...text(id), MessageType.Auth, 0, ...text(owner.token)]));
  socket.send(write(new OutgoingMessage(id)).toUint8Array());
  expect((await once(socket, 'close'))[0]).toBe(UPDATE_REFUSED);
  expect(await rowsOf(id)).toHaveLength(1);
  ann.rename('still here');
  await ann.reaches('saved');
  expect(await storedName(id)).toBe('still here');
});

test('many rows are folded into one, without touching what another server added', async () => {
  const { id } = await create();
  await sql(
    `WITH raised AS (UPDATE entiform.diagram SET revision = 500 WHERE id = $1)
     INSERT INTO entiform.diagram_update (diagram_id, revision, data)
     SELECT diagram_id, n, data FROM entiform.diagram_update, generate_series(2, 500) n WHERE diagram_id = $1`,
    [id],
  );
  const store = new Store(() => Promise.resolve(server.databaseUrl));
  onTestFinished(() => store.close());
  const [updates, here, there] = [new Updates(store), new Y.Doc(), new Y.Doc()];
  await Journal.open(id, here, { updates, log: console, giveUp: new AbortController().signal });
  there.getMap('layout').set('there', { x: 1, y: 1 });
  await updates.append(id, Y.encodeStateAsUpdate(there));
  here.getMap('layout').set('here', { x: 2, y: 2 });
  await expect.poll(() => rowsOf(id), eventually).toHaveLength(3);
  expect(decodeDiagram(await rowsOf(id))).toMatchObject({
    name: 'start',
    layout: { here: { x: 2 }, there: { x: 1 } },
  });
});
