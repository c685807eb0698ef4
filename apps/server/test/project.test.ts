import { readFileSync, rmSync, statSync } from 'node:fs';
import type { DiagramKey } from '@entiform/api';
import { applyEdits } from '@entiform/core';
import { field } from '@entiform/core/builder';
import { createTestDatabase } from '@entiform/postgres/testing';
import { setUpProject } from '@entiform/project';
import { expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import {
  BOOK,
  entityNamed,
  FILE,
  membersOf,
  projectFolder,
  typeormClass,
} from '../../../packages/project/test/library-project';
import { create, eventually, open, serve, type Tab } from './harness';
import { rawClient } from './raw-client';

async function openProject() {
  const folder = projectFolder();
  const environment = {
    DATABASE_URL: (await createTestDatabase()).url,
    ENTIFORM_DATA_DIR: projectFolder({}).root,
  };
  const { project, diagram } = await setUpProject(folder.root);
  const start = async (last?: DiagramKey) => {
    const server = await serve(environment, undefined, { project, diagram, key: last });
    let stopping: Promise<void> | undefined;
    const stop = () => (stopping ??= server.stop());
    onTestFinished(stop);
    const key = server.projectKey!;
    const tab = open(server.url, key);
    await expect.poll(() => tab.shared.state, eventually).toBe('ready');
    const status = () => server.api('getProject', { key });
    return { ...server, stop, key, tab, status };
  };
  return { ...folder, ...(await start()), start };
}

function addField({ shared }: Tab, name: string, type = 'text'): void {
  const parent = entityNamed(shared.diagram, 'Book').id;
  shared.write(
    applyEdits(shared.diagram, [{ op: 'add', list: 'members', parent, element: field(name, type) }]),
  );
}

const shows = ({ shared }: Tab, members: string[]) =>
  expect.poll(() => membersOf(shared.diagram, 'Book'), eventually).toEqual(members);

test('"saved" means that the file has the edit, in its own line ends; opening or a checkout writes nothing', async () => {
  const { tab, read, write, at, api, key } = await openProject();
  const theirs = `\uFEFF${read(FILE).replace('{', '{\n  "$schema": "x",').replace('library', 'Pulled').replaceAll('\n', '\r\n')}`;
  write(FILE, theirs);
  const { ino, mtimeMs } = statSync(at(FILE));
  await tab.sees('Pulled');
  await api('planCode', { key });
  expect(statSync(at(FILE))).toMatchObject({ ino, mtimeMs });
  for (const name of ['One', 'Two', 'Three']) {
    tab.rename(name);
    await tab.reaches('saved');
    expect(read(FILE)).toBe(theirs.replace('Pulled', name));
  }
});

test('a broken or missing file is named and left alone, and the edits wait for it, through a restart too', async () => {
  const { tab, read, write, at, status, stop, start, key, diagram } = await openProject();
  const good = read(FILE);
  rmSync(at(FILE));
  await expect.poll(status, eventually).toMatchObject({ fileProblem: `${FILE}: There is no such file.` });
  write(FILE, good.replace('"library",', '"library"'));
  addField(tab, 'isbn');
  await tab.reaches('delayed');
  await expect
    .poll(status, eventually)
    .toMatchObject({ fileProblem: expect.stringContaining(`${FILE}:4:3: `) });
  await stop();
  expect(read(FILE)).toBe(good.replace('"library",', '"library"'));

  write(FILE, good.replace('library', 'Mended'));
  expect((await start(key)).key).toEqual(key);
  expect([diagram().name, membersOf(diagram(), 'Book')]).toEqual(['Mended', ['id', 'title', 'isbn']]);
});

test('what changed on disk while it was stopped is the truth, and what it replaced is in the history', async () => {
  const { tab, stop, start, key, read, write, replace } = await openProject();
  const committed = read(FILE);
  tab.rename('Thrown away');
  await tab.reaches('saved');
  await stop();
  write(FILE, committed);
  replace(BOOK, 'title', 'heading');
  const next = await start(key);
  expect([next.tab.shared.diagram.name, membersOf(next.tab.shared.diagram, 'Book')]).toEqual([
    'library',
    ['id', 'heading'],
  ]);
  const { versions } = await next.api('listVersions', { key });
  const kept = await Promise.all(
    versions.map(({ id }) => next.api('getVersion', { key, params: { version: id } })),
  );
  expect(kept.map(({ diagram }) => diagram.name)).toContain('Thrown away');
});

test('a class in a new folder reaches the canvas, and one that is cut and pasted keeps its place', async () => {
  const { tab, write, read, at } = await openProject();
  const names = () => tab.shared.diagram.entities.map(({ name }) => name).sort();
  const layout = { [entityNamed(tab.shared.diagram, 'Book').id]: { x: 7, y: 8 } };
  tab.shared.write({ ...tab.shared.diagram, layout });
  await tab.reaches('saved');
  const book = read(BOOK);
  rmSync(at(BOOK));
  write('src/a/b/shelf.ts', typeormClass('Shelf'));
  await expect.poll(names, eventually).toEqual(['Author', 'Shelf']);
  write('src/a/b/book.ts', book);
  await expect.poll(names, eventually).toEqual(['Author', 'Book', 'Shelf']);
  expect(tab.shared.diagram.layout).toEqual(layout);
});

test('a conflict outlasts a restart and holds back only itself; the side that is kept is then written', async () => {
  const { tab, replace, status, stop, start, key, read } = await openProject();
  addField(tab, 'pages', 'smallint');
  await tab.reaches('saved');
  replace(BOOK, /}\n$/, '\n  @Column()\n  pages: number;\n\n  @Column()\n  isbn: string;\n}\n');
  const conflicts = [{ subject: 'Book.pages', canvas: 'type: smallint', code: 'type: integer' }];
  await expect.poll(status, eventually).toMatchObject({ conflicts });
  await shows(tab, ['id', 'title', 'pages', 'isbn']);
  await stop();

  const next = await start(key);
  const waiting = (await next.status()).conflicts;
  expect(waiting).toMatchObject(conflicts);
  await expect(next.api('planCode', { key })).rejects.toThrow('Choose between them first');
  await next.api('chooseSides', { key, body: { choices: { [waiting[0]!.key]: 'canvas' } } });
  await next.api('writeCode', { key, body: await next.api('planCode', { key }) });
  expect(read(BOOK)).toContain('smallint');
  expect(await next.api('planCode', { key })).toMatchObject({ changes: [], left: [] });
});

test('only its owner writes code, and only what was shown', async () => {
  const server = await openProject();
  const { tab, api, key, read } = server;
  const before = read(BOOK);
  addField(tab, 'isbn');
  await tab.reaches('saved');
  const body = await api('planCode', { key });
  const editor = { id: key.id, token: (await api('getLinks', { key })).edit! };
  await expect(api('writeCode', { key: editor, body })).rejects.toMatchObject({ status: 403 });
  await expect(api('writeCode', { key: (await create(server)).owner, body })).rejects.toMatchObject({
    status: 404,
  });
  await expect(api('deleteDiagram', { key })).rejects.toMatchObject({ status: 409 });

  const guest = open(server.url, editor);
  await guest.sees('library');
  addField(guest, 'slippedIn');
  await guest.reaches('saved');
  await expect(api('writeCode', { key, body })).rejects.toThrow('has changed since this preview');
  expect(read(BOOK)).toBe(before);
});

test('saving goes on after an update so broken that the diagram is reloaded', async () => {
  const { tab, url, key, at, replace } = await openProject();
  const client = await rawClient(url, key);
  const doc = new Y.Doc();
  for (let depth = 0, map = doc.getMap('comments'); depth < 100; depth++) map = map.set('inner', new Y.Map());
  client.update(Y.encodeStateAsUpdate(doc));
  expect(await client.closed).toContain('malformed');
  tab.rename('Afterwards');
  await tab.reaches('saved');
  expect(readFileSync(at(FILE), 'utf8')).toContain('Afterwards');
  replace(BOOK, 'title', 'heading');
  await shows(tab, ['id', 'heading']);
});
