import { emptyDiagram, type Diagram } from '@entiform/core';
import { withClient } from '@entiform/postgres';
import { expect, onTestFinished, test } from 'vitest';
import { create, eventually, open, serve, type Tab, type TestServer } from './harness';

async function serveWith(settings: NodeJS.ProcessEnv): Promise<TestServer> {
  const server = await serve(settings);
  onTestFinished(server.stop);
  return server;
}

const withNote = (kilobytes: number): Diagram => ({
  ...emptyDiagram('start'),
  notes: [{ id: 'long', text: 'x'.repeat(kilobytes * 1024) }],
});
const write = (tab: Tab, key: string, kilobytes: number) =>
  tab.shared.doc.getMap('comments').set(key, new Uint8Array(kilobytes * 1024));
const isHeldUpBy = ({ connection }: Tab, setting: string) =>
  expect.poll(() => connection.obstacle, eventually).toContain(setting);
const noRoom = (setting: string) => ({ status: 507, message: expect.stringContaining(setting) });

test('past the number of diagrams, none is made, copied or restored until one is deleted', async () => {
  const server = await serveWith({ DIAGRAM_LIMIT: '2' });
  const [{ owner: first }, { owner: second }] = [await create(server), await create(server)];
  const refused = noRoom('DIAGRAM_LIMIT');
  await expect(create(server)).rejects.toMatchObject(refused);
  await expect(server.api('duplicateDiagram', { key: first, body: {} })).rejects.toMatchObject(refused);
  await server.api('deleteDiagram', { key: second });
  const copy = await server.api('duplicateDiagram', { key: first, body: {} });
  await expect(server.api('restoreDiagram', { key: second })).rejects.toMatchObject(refused);
  await server.api('deleteDiagram', { key: copy });
  expect(await server.api('restoreDiagram', { key: second })).not.toHaveProperty('deletedAt');
});

test('a full store refuses new diagrams first; then edits wait, and are saved when there is room', async () => {
  const server = await serveWith({ STORAGE_LIMIT: '1' });
  const { owner } = await create(server);
  await Promise.all(Array.from({ length: 9 }, () => create(server, withNote(100))));
  await expect(create(server, withNote(50))).rejects.toMatchObject(noRoom('STORAGE_LIMIT'));
  const ann = open(server.url, owner);
  await ann.reaches('saved');
  write(ann, 'fits', 50);
  await ann.reaches('saved');
  await expect(server.api('createVersion', { key: owner, body: {} })).rejects.toMatchObject(
    noRoom('STORAGE_LIMIT'),
  );

  write(ann, 'waits', 100);
  ann.rename('kept');
  await isHeldUpBy(ann, 'STORAGE_LIMIT');
  expect(ann.connection.status).toBe('delayed');
  await withClient(server.databaseUrl, (client) =>
    client.query('DELETE FROM entiform.diagram WHERE id <> $1', [owner.id]),
  );
  await ann.reaches('saved');
  expect(ann.connection.obstacle).toBeUndefined();
  expect((await server.api('getContent', { key: owner })).diagram.name).toBe('kept');
});

test('what does not fit in memory waits, with its edits, until another diagram is closed', async () => {
  // Each of the two counts as 1.7 MB.
  const server = await serveWith({ MEMORY_LIMIT: '3' });
  const [first, second] = [await create(server, withNote(100)), await create(server, withNote(100))];
  const ann = open(server.url, first.owner);
  await ann.reaches('saved');
  const [bob, cat] = [open(server.url, second.owner), open(server.url, (await create(server)).owner)];
  await Promise.all([isHeldUpBy(bob, 'MEMORY_LIMIT'), cat.reaches('saved')]);
  await expect(server.api('renameDiagram', { key: second.owner, body: { name: 'n' } })).rejects.toMatchObject(
    noRoom('MEMORY_LIMIT'),
  );
  bob.connection.destroy();

  write(cat, 'waits', 100);
  await isHeldUpBy(cat, 'MEMORY_LIMIT');
  ann.rename('still saved');
  await ann.reaches('saved');
  ann.connection.destroy();
  await cat.reaches('saved');
  const dan = open(server.url, cat.key);
  await dan.reaches('saved');
  expect([...dan.shared.doc.getMap('comments').keys()]).toEqual(['waits']);
});
