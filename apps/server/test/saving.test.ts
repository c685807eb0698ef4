import { once } from 'node:events';
import { SOCKET_PATH, type DiagramKey } from '@entiform/api';
import { emptyDiagram } from '@entiform/core';
import { GuardedDoc } from '@entiform/sync';
import { Document, MessageType } from '@hocuspocus/server';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { create, eventually, open, serve, type TestServer } from './harness';
import { bytes, NO_CHANGE, rawClient, renamingAfterGap } from './raw-client';

let server: TestServer;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.stop());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const stored = async (key: DiagramKey) => (await server.api('getContent', { key })).diagram;
const holdHeartbeats = () => vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
const beat = () => vi.advanceTimersByTime(10_000);
const fail = (): never => {
  throw new Error('A listener failed.');
};

test.each([
  'beforeAllTransactions',
  'beforeTransaction',
  'beforeObserverCalls',
  'afterTransaction',
  'afterTransactionCleanup',
  'update',
  'updateV2',
  'afterAllTransactions',
] as const)('a failing listener of %s keeps no edit from the server', async (event) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const { owner } = await create(server);
  const doc = new GuardedDoc();
  doc.on(event, fail);
  const ann = open(server.url, owner, doc);
  const seen: string[] = [];
  ann.shared.subscribe(fail);
  ann.shared.subscribe(({ diagram }) => seen.push(diagram.name));
  await ann.reaches('saved');
  for (const name of ['one', 'two']) {
    ann.rename(name);
    expect(ann.connection.status).toBe('saving');
    await ann.reaches('saved');
    expect([(await stored(owner)).name, seen.at(-1)]).toEqual([name, name]);
  }
  expect(logged).toHaveBeenCalled();
});

test.each([
  ['an addition', (layout: Y.Map<unknown>) => layout.set('b', { x: 2, y: 2 }), ['a', 'b']],
  ['a deletion', (layout: Y.Map<unknown>) => layout.delete('a'), []],
])('%s that no listener heard of is found by comparing, and saved', async (_, change, placed) => {
  const { owner } = await create(server, { ...emptyDiagram('start'), layout: { a: { x: 1, y: 1 } } });
  holdHeartbeats();
  const doc = new Y.Doc();
  let broken = false;
  doc.on('update', () => broken && fail());
  const ann = open(server.url, owner, doc);
  await ann.reaches('saved');
  broken = true;
  expect(() => change(doc.getMap('layout'))).toThrow('A listener failed.');
  beat();
  await expect.poll(async () => Object.keys((await stored(owner)).layout), eventually).toEqual(placed);
  await ann.reaches('saved');
  expect(ann.statuses).toEqual(['saving', 'saved', 'offline', 'saving', 'saved']);
});

test("others' edits are confirmed without a change of status", async () => {
  const { owner } = await create(server);
  holdHeartbeats();
  const [ann, bob] = [open(server.url, owner), open(server.url, owner)];
  await Promise.all([ann.reaches('saved'), bob.reaches('saved')]);
  bob.rename('by Bob');
  await ann.sees('by Bob');
  const heard: string[] = [];
  ann.connection.provider.on('stateless', ({ payload }: { payload: string }) => heard.push(payload));
  beat();
  await expect.poll(() => heard.join(), eventually).toContain('saved');
  expect(ann.statuses).toEqual(['saving', 'saved']);
});

test("an edit is saved though a listener of the server's document fails on it", async () => {
  const { owner } = await create(server);
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  // Hocuspocus's own listener calls this, ahead of the journal's.
  vi.spyOn(Document.prototype, 'getConnections').mockImplementationOnce(fail);
  ann.rename('one');
  await ann.reaches('saved');
  expect([(await stored(owner)).name, ann.statuses]).toEqual(['one', expect.arrayContaining(['offline'])]);
});

test('an edit that rests on a lost one does not take away the saved value that it replaces', async () => {
  const { owner } = await create(server);
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  const client = await rawClient(server.url, owner);
  client.update(renamingAfterGap(ann.shared.doc));
  expect(await client.closed).toBe('1012 Out of step');
  expect((await stored(owner)).name).toBe('start');
});

test('a client is sent no edit before what that rests on', async () => {
  const { owner } = await create(server);
  const [ann, client] = [open(server.url, owner), await rawClient(server.url, owner)];
  let heard = '';
  client.socket.on('message', (data: Buffer) => (heard += String(data)));
  await Promise.all([ann.reaches('saved'), client.outcome()]);
  ann.rename('too early');
  await ann.reaches('saved');
  await client.outcome();
  expect(heard).not.toContain('too early');
  client.send(MessageType.Sync, 0, bytes(0));
  await expect.poll(() => heard, eventually).toContain('too early');
});

test('a long message comes in parts, but whole to a client of the first release', async () => {
  const notes = [{ id: 'n', text: 'é'.repeat(100_000) }];
  const { owner } = await create(server, { ...emptyDiagram('start'), notes });
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  expect(ann.shared.diagram.notes).toEqual(notes);

  const released = await rawClient(server.url, owner);
  const lengths: number[] = [];
  released.socket.on('message', (data: Buffer) => lengths.push(data.length));
  released.send(MessageType.Sync, 0, bytes(0));
  expect(await released.outcome()).toBe('saved');
  expect(Math.max(...lengths)).toBeGreaterThan(200_000);
});

test('a socket whose pongs are held up stays open while anything comes, and a silent one is ended', async () => {
  const { id, token } = (await create(server)).owner;
  holdHeartbeats();
  const socket = new WebSocket(server.url.replace('http', 'ws') + SOCKET_PATH, { autoPong: false });
  onTestFinished(() => socket.terminate());
  const closed = once(socket, 'close').then(() => 'closed');
  await once(socket, 'open');
  socket.send(bytes(id, MessageType.Auth, 0, token));
  socket.send(bytes(id, MessageType.Sync, 1, NO_CHANGE));
  await once(socket, 'message');
  for (let beats = 0; beats < 30; beats++) {
    socket.ping();
    expect(await Promise.race([once(socket, 'pong').then(() => 'open'), closed])).toBe('open');
    beat();
  }
  for (let beats = 0; beats < 10; beats++) beat();
  expect(await closed).toBe('closed');
});
