import type { Progress } from '@entiform/api';
import { emptyDiagram } from '@entiform/core';
import * as build from '@entiform/core/builder';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import * as Y from 'yjs';
import { encodeInSlices } from '../src/live/slices';
import { cutUpdate } from '../src/work/cut-update';
import { Thread } from '../src/work/thread';
import { LARGE_BYTES } from '../src/work/workers';
import { create, open, serve, type TestServer } from './harness';

let server: TestServer;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.stop());

const large = {
  ...build.diagram('large', [build.entity('Tag', [build.id()])]),
  notes: Array.from({ length: 1000 }, (_, at) => ({ id: `n${at}`, text: 'x'.repeat(LARGE_BYTES / 1000) })),
};

test('a diagram that is left to worker threads is stored, opened, versioned, copied and applied', async () => {
  const { api } = server;
  const { owner: key } = await create(server, large);
  const progress: Progress[] = [];
  const filling = api('fill', {
    key,
    body: { diagram: large, rows: 3, seed: 1 },
    onProgress: (step) => progress.push(step),
  });
  const ann = open(server.url, key);
  await ann.reaches('saved');
  expect(ann.shared.diagram).toEqual(large);
  ann.rename('renamed');
  await ann.reaches('saved');
  const { id: version } = await api('createVersion', { key, body: { name: 'Named' } });
  expect(await api('getVersion', { key, params: { version } })).toEqual({
    diagram: { ...large, name: 'renamed' },
  });
  const copy = await api('duplicateDiagram', { key, body: {} });
  expect(await api('getContent', { key: copy })).toEqual({ diagram: { ...large, name: 'renamed (copy)' } });

  expect(await filling).toMatchObject({ outcome: 'applied' });
  expect(progress).not.toEqual([]);
  expect(await api('query', { key, body: { sql: 'SELECT count(*) FROM tag' } })).toMatchObject({
    rows: [['3']],
  });
  await expect(create(server, { ...large, notes: [...large.notes, large.notes[0]!] })).rejects.toMatchObject({
    status: 400,
    message: 'Two elements have the id "n0".',
  });
});

test.each(['', '{', '{"__proto__":{}}', '[]', undefined])(
  'a job refuses the body %j as the other routes do',
  async (body) => {
    const [byJob, byFastify] = await Promise.all(
      ['/api/diagrams', '/api/diagrams/lookup'].map(async (path) => {
        const headers: Record<string, string> =
          body === undefined ? {} : { 'content-type': 'application/json' };
        const response = await fetch(server.url + path, { method: 'POST', headers, body });
        return [response.status, await response.json()];
      }),
    );
    expect([byJob, byJob![0]]).toEqual([byFastify, 400]);
  },
);

test('a thread that runs out of memory fails its job, and the process goes on', async () => {
  const thread = new Thread(64);
  onTestFinished(() => thread.stop());
  const notes = Array.from({ length: 200_000 }, (_, at) => ({ id: `n${at}`, text: '' }));
  const body = Buffer.from(JSON.stringify({ diagram: { ...emptyDiagram('hungry'), notes } }));
  await expect(thread.run('create', { body }, {})).rejects.toMatchObject({ statusCode: 507 });
  expect(thread.isAlive).toBe(false);
});

const edits = fc.array(fc.tuple(fc.nat(2), fc.nat(300), fc.nat(9)), { minLength: 3000, maxLength: 3000 });

/** Makes, overwrites and deletes maps and their entries, as three clients that each see the others' work. */
function edit(doc: Y.Doc, steps: typeof edits extends fc.Arbitrary<infer Steps> ? Steps : never): Y.Doc {
  const root = doc.getMap<Y.Map<number>>('root');
  for (const [client, key, action] of steps) {
    doc.clientID = client;
    const map = root.get(`${key}`);
    if (!map || action === 0) root.set(`${key}`, new Y.Map());
    else if (action === 1) root.delete(`${key}`);
    else map.set(`${action % 3}`, key);
  }
  return doc;
}
const contentsOf = (doc: Y.Doc) => [doc.getMap('root').toJSON(), Y.encodeSnapshot(Y.snapshot(doc))];

test.each([1, 2, 3])('each part of a cut update goes in whole, and they add up to it: seed %i', (seed) => {
  const [before = [], after = []] = fc.sample(edits, { seed, numRuns: 2 });
  const [source, copy] = [edit(new Y.Doc(), before.slice(0, (seed - 1) * 500)), new Y.Doc()];
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(source));
  const parts = cutUpdate({
    update: Y.encodeStateAsUpdate(edit(source, after)),
    known: Y.encodeStateVector(copy),
  });
  expect(parts.length).toBeGreaterThan(5);
  for (const part of parts) {
    Y.applyUpdate(copy, part);
    expect([copy.store.pendingStructs, copy.store.pendingDs]).toEqual([null, null]);
  }
  expect(contentsOf(copy)).toEqual(contentsOf(source));
});

test('a document that is edited between slices is encoded as it is at the end', async () => {
  const [before = [], meanwhile = []] = fc.sample(edits, { seed: 1, numRuns: 2 });
  const [source, copy] = [edit(new Y.Doc(), before), new Y.Doc()];
  // Each slice ends at its first look at the time.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  const encoding = encodeInSlices(source);
  for (let turn = 0; turn < 10; turn++) {
    edit(source, meanwhile.splice(0, 300));
    await new Promise(setImmediate);
  }
  Y.applyUpdate(copy, (await encoding)!);
  expect(contentsOf(copy)).toEqual(contentsOf(source));
});
