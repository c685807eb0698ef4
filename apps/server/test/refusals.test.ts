import { MAX_DOCUMENT_BYTES, MAX_MESSAGE_BYTES, MAX_PRESENCE_BYTES } from '@entiform/api';
import { compile, emptyDiagram } from '@entiform/core';
import { EXAMPLES } from '@entiform/editing/examples';
import { encodeDiagram, SharedDiagram } from '@entiform/sync';
import { MessageType } from '@hocuspocus/server';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import * as Y from 'yjs';
import { throttle } from '../src/live/throttle';
import { create, eventually, open, serve, type TestServer } from './harness';
import { bytes, rawClient, type RawClient } from './raw-client';

let server: TestServer;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.stop());

/** An update that renames the diagram, so that it shows if any of it gets in, and then does `more`. */
function renamingAnd(more: (map: Y.Map<unknown>) => void): Uint8Array {
  const doc = new Y.Doc();
  doc.clientID = 2 ** 32 - 1;
  doc.getMap('diagram').set('name', 'harmed');
  more(doc.getMap('comments'));
  return Y.encodeStateAsUpdate(doc);
}
const nestedJson = (depth: number) => '{"a":'.repeat(depth) + '1' + '}'.repeat(depth);
function nestMaps(map: Y.Map<unknown>): void {
  for (let depth = 0; depth < 100; depth++) map = map.set('inner', new Y.Map());
}
/** One client's items, and no deletions. */
const items = (count: number, clock: number, ...parts: number[]) => bytes(1, count, 7, clock, ...parts, 0);

const MALFORMED = '1009 A change was malformed, so the server did not take it.';
const NOT_TAKEN = '1009 A message to the server was of a kind that it does not take.';
const BAD_PRESENCE = '1009 A cursor or name was malformed.';

test.each<[string, (client: RawClient) => void, string]>([
  [
    'an update that is cut short',
    (c) => c.update(encodeDiagram(emptyDiagram('cut')).slice(0, -9)),
    MALFORMED,
  ],
  ['an item of no length', (c) => c.update(items(1, 0, 0, 0)), MALFORMED],
  ['an item that follows itself', (c) => c.update(Uint8Array.of(1, 1, 7, 0, 0x81, 7, 0, 1, 0)), MALFORMED],
  [
    'a value nested too deeply',
    (c) => c.update(renamingAnd((map) => map.set('a', JSON.parse(nestedJson(100))))),
    MALFORMED,
  ],
  ['maps nested too deeply', (c) => c.update(renamingAnd(nestMaps)), MALFORMED],
  [
    'a document inside the document',
    (c) => c.update(renamingAnd((map) => map.set('a', new Y.Doc()))),
    MALFORMED,
  ],
  ['an update after one that never came', (c) => c.update(items(1, 5, 0, 1)), '1012 Out of step'],
  [
    'millions of items',
    (c) => c.update(Buffer.concat([bytes(1, 4e6, 7, 0), Buffer.alloc(8e6, Uint8Array.of(0, 1)), bytes(0)])),
    '1009 A change had more than 3,000,000 parts.',
  ],
  ['a message past the limit', (c) => c.socket.send(Buffer.alloc(MAX_MESSAGE_BYTES + 1)), '1009 '],
  ['text', (c) => c.socket.send('hello'), '1009 A message to the server was damaged.'],
  [
    'a broadcast in the name of the server',
    (c) => c.send(MessageType.BroadcastStateless, '{"type":"saved","ticket":9}'),
    NOT_TAKEN,
  ],
  [
    'a second token',
    (c) => c.send(MessageType.Auth, 0, 'other'),
    '1009 A socket serves one diagram, with one token.',
  ],
  [
    'asking for the whole diagram again and again',
    (c) => [1, 2].forEach(() => c.send(MessageType.Sync, 0, bytes(0))),
    '1009 A socket can compare documents only once.',
  ],
  ['presence that is not JSON', (c) => c.presence(7, 1, '{'), BAD_PRESENCE],
  ['presence that is not an object', (c) => c.presence(7, 1, '"text"'), BAD_PRESENCE],
  ['presence nested too deeply', (c) => c.presence(7, 1, nestedJson(9000)), BAD_PRESENCE],
])('%s closes that socket and harms nobody', async (_, misbehave, outcome) => {
  const { owner } = await create(server);
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  const client = await rawClient(server.url, owner);
  expect(await client.outcome()).toBe('saved');
  misbehave(client);
  expect(await client.closed).toBe(outcome);

  ann.addNote('after');
  await ann.reaches('saved');
  const expected = { ...emptyDiagram('start'), notes: [{ id: 'after', text: 'after' }] };
  const late = open(server.url, owner);
  await late.reaches('saved');
  expect([ann.shared.diagram, late.shared.diagram]).toEqual([expected, expected]);
  expect([late.shared.doc.store.pendingStructs, late.shared.doc.getMap('comments').size]).toEqual([null, 0]);
});

test('with bytes of real updates changed at random, all still agree on a diagram that loads and compiles', async () => {
  const { owner } = await create(server, EXAMPLES[0]!.build());
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const outcomes = new Set<string>();
  for (const [round, damage] of fc.sample(changes, { seed: 1, numRuns: 150 }).entries()) {
    const copy = new SharedDiagram(new Y.Doc());
    Y.applyUpdate(copy.doc, Y.encodeStateAsUpdate(ann.shared.doc));
    copy.doc.clientID = 1000 + round;
    let update: Uint8Array = new Uint8Array();
    copy.doc.on('update', (written) => (update = written));
    copy.write({ ...copy.diagram, name: `n${round}`, notes: [{ id: `n${round}`, text: '' }] });
    for (const [at, value] of damage) update[at % update.length] = value;
    const client = await rawClient(server.url, owner);
    client.update(update);
    outcomes.add(await client.outcome());
    client.socket.close();
  }
  expect([...outcomes].sort()).toEqual([MALFORMED, '1012 Out of step', 'saved']);

  ann.addNote('after');
  await ann.reaches('saved');
  const fresh = await serve({ DATABASE_URL: server.databaseUrl });
  onTestFinished(fresh.stop);
  const { diagram } = await fresh.api('getContent', { key: owner });
  expect(diagram).toEqual(ann.shared.diagram);
  expect(ann.notes()).toContain('after');
  expect(compile(diagram).schema.tables.length).toBeGreaterThan(0);
});

test('a diagram cannot grow past its limit, and there is room again once something is removed', async () => {
  const { owner } = await create(server);
  const large = () => new Uint8Array(MAX_DOCUMENT_BYTES * 0.51);
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  const comments = ann.shared.doc.getMap('comments');
  comments.set('first', large());
  await ann.reaches('saved');

  const bob = open(server.url, owner);
  await bob.reaches('saved');
  bob.shared.doc.getMap('comments').set('second', large());
  await bob.reaches('refused');
  expect(bob.connection.refusal).toBe('The change would make the diagram larger than 48 MB.');

  comments.delete('first');
  comments.set('third', large());
  await ann.reaches('saved');
  expect([...comments.keys()]).toEqual(['third']);

  const diagram = { ...emptyDiagram('large'), notes: [{ id: 'n', text: 'x'.repeat(MAX_DOCUMENT_BYTES) }] };
  await expect(create(server, diagram)).rejects.toThrow('The diagram is larger than 48 MB.');
});

test('a viewer can show one small presence of their own, and nothing else', async () => {
  const { edit, view } = await create(server);
  const [ann, bob] = [open(server.url, edit), open(server.url, edit)];
  ann.show({ name: 'Ann' });
  await bob.seesOthers({ name: 'Ann' });
  const viewer = await rawClient(server.url, view);
  viewer.presence(ann.shared.doc.clientID, 999, '{"name":"Not Ann"}');
  viewer.presence(7, 1, '{"name":"Viewer"}');
  viewer.presence(7, 2, JSON.stringify({ name: 'x'.repeat(MAX_PRESENCE_BYTES) }));
  for (let client = 8; client < 100; client++) viewer.presence(client, 1, '{"name":"Crowd"}');
  viewer.send(MessageType.Awareness, bytes(2, 8, 1, '{}', 9, 1, '{}'));
  await bob.seesOthers({ name: 'Ann' }, { name: 'Viewer' });
  viewer.socket.terminate();
  ann.show({ name: 'Still Ann' });
  await bob.seesOthers({ name: 'Still Ann' });
});

test('a socket gets nothing done before its token, or with the token of another diagram', async () => {
  const [{ id }, other] = [await create(server), await create(server)];
  const early = await rawClient(server.url, { id });
  early.update(renamingAnd(() => undefined));
  expect(await early.closed).toBe("1009 The first message must hold the link's token.");
  for (const claimed of [id, '__proto__', '\0']) {
    const stranger = await rawClient(server.url, { id: claimed, token: other.owner.token });
    expect(await stranger.outcome()).toBe('1012 access-denied');
  }
});

test('an address can have only so many sockets', async () => {
  const limited = await serve({ DATABASE_URL: server.databaseUrl, SOCKET_LIMIT: '1' });
  onTestFinished(limited.stop);
  const { owner } = await create(limited);
  const first = await rawClient(limited.url, owner);
  await expect(rawClient(limited.url, owner)).rejects.toThrow('429');
  const waiting = open(limited.url, owner);
  first.socket.close();
  await expect.poll(() => waiting.statuses, eventually).toContain('saved');
});

test.each([
  ['messages', 0, 2000, 500],
  ['bytes', 16 * 1024 * 1024, 3, 2],
])('a socket that sends too many %s is paused until it is back within its rate', (_, size, burst, more) => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const socket = {
    isPaused: false,
    pause: () => void (socket.isPaused = true),
    resume: () => void (socket.isPaused = false),
  };
  const charge = throttle(socket);
  for (let n = 0; n < burst; n++) charge(size);
  expect(socket.isPaused).toBe(false);
  for (let n = 0; n < more; n++) charge(size);
  expect(socket.isPaused).toBe(true);
  vi.setSystemTime(Date.now() + 1100);
  return expect.poll(() => socket.isPaused, eventually).toBe(false);
});
