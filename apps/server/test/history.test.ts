import { MAX_NAMED_VERSIONS, type DiagramKey } from '@entiform/api';
import { emptyDiagram } from '@entiform/core';
import { EXAMPLES } from '@entiform/editing/examples';
import { withClient } from '@entiform/postgres';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, open, serve, type TestServer } from './harness';

// Two servers on one store, so that each automatic version is raced for.
let server: TestServer;
let other: TestServer;
beforeAll(async () => {
  server = await serve();
  other = await serve({ DATABASE_URL: server.databaseUrl });
});
afterAll(() => Promise.all([server.stop(), other.stop()]));

const sql = async (text: string, values?: unknown[]) =>
  (await withClient(server.databaseUrl, (client) => client.query(text, values))).rows;
const create = (diagram = emptyDiagram('start')) => server.api('createDiagram', { body: { diagram } });
const list = async (key: DiagramKey) => (await server.api('listVersions', { key })).versions;
const read = async (key: DiagramKey, version: string) =>
  (await server.api('getVersion', { key, params: { version } })).diagram;
const diagramNames = async (key: DiagramKey) =>
  Promise.all((await list(key)).map(async ({ id }) => (await read(key, id)).name));

/** Moves one of the diagram's times back, and waits until history has dealt with it. */
async function age({ id }: DiagramKey, column: string, by: string) {
  await sql(`UPDATE entiform.diagram SET ${column} = ${column} - $2::interval WHERE id = $1`, [id, by]);
  await expect
    .poll(() => sql('SELECT unversioned_since FROM entiform.diagram WHERE id = $1', [id]), eventually)
    .toEqual([{ unversioned_since: null }]);
}

test('versions are made, read back whole, named and unnamed', async () => {
  const diagram = EXAMPLES[0]!.build();
  const key = await create(diagram);
  const [first] = await list(key);
  expect(await read(key, first!.id)).toEqual(diagram);
  expect(await server.api('createVersion', { key, body: {} })).toEqual(first);

  const named = await server.api('createVersion', { key, body: { name: " v1'; -- 🙂\0 " } });
  const given = await server.api('createVersion', { key, body: { diagram: emptyDiagram('given\0') } });
  expect(named.name).toBe("v1'; -- 🙂");
  expect(await list(key)).toEqual([given, named, first]);
  expect(await diagramNames(key)).toEqual(['given\0', diagram.name, diagram.name]);
  expect(await server.api('getContent', { key })).toEqual({ diagram });

  const name = (version: string, to: string | null) =>
    server.api('nameVersion', { key, params: { version }, body: { name: to } });
  expect(await name(given.id, 'kept')).toEqual({ ...given, name: 'kept' });
  expect(await name(named.id, null)).toEqual({ id: named.id, createdAt: named.createdAt });

  const [foreign] = await list(await create());
  for (const version of [foreign!.id, 'x', '9'.repeat(30)]) {
    await expect(read(key, version)).rejects.toMatchObject({ status: 404 });
    await expect(name(version, 'mine')).rejects.toMatchObject({ status: 404 });
  }
});

test('a version is made when editing pauses, as it goes on, and when the last editor leaves', async () => {
  const key = await create();
  const [ann, bob] = [open(server.url, key), open(server.url, key)];
  const rename = async (name: string) => {
    ann.rename(name);
    await ann.reaches('saved');
  };
  await Promise.all([ann.reaches('saved'), bob.reaches('saved')]);
  await rename('passing');
  await rename('paused');
  await age(key, 'updated_at', '2 minutes');
  await rename('going on');
  await age(key, 'unversioned_since', '10 minutes');

  await rename('changed back');
  ann.shared.doc.getMap('comments').set('thread', 'No part of the diagram');
  await rename('going on');
  await age(key, 'updated_at', '2 minutes');

  await rename('one left');
  bob.connection.destroy();
  await rename('both left');
  ann.connection.destroy();
  await expect
    .poll(() => diagramNames(key), eventually)
    .toEqual(['both left', 'going on', 'paused', 'start']);
});

/** Copies of the diagram's first version, for each row of `source`, which gives their names and times in order. */
const addVersions = ({ id }: DiagramKey, source: string) =>
  sql(
    `INSERT INTO entiform.diagram_version (diagram_id, name, created_at, digest, gzipped_file)
     SELECT diagram_id, added.name, at, digest, gzipped_file FROM entiform.diagram_version, (${source}) added (name, at)
     WHERE diagram_id = $1 ORDER BY at RETURNING id`,
    [id],
  );

test('old versions are thinned to one an hour, a day and a month; the first and the named stay', async () => {
  const key = await create();
  const [first] = await list(key);
  const ago = (unit: string, days: number) => `date_trunc('${unit}', now() - interval '${days} days', 'UTC')`;
  const cases = [
    [ago('month', 200), '1 day', 'named'],
    [ago('month', 200), '2 days', 'thinned'],
    [ago('month', 200), '3 days', 'kept'],
    [ago('day', 31), '1 hour', 'kept'],
    [ago('day', 30), '1 hour', 'thinned'],
    [ago('day', 30), '5 hours', 'kept'],
    [ago('hour', 3), '1 minute', 'thinned'],
    [ago('hour', 3), '2 minutes', 'kept'],
    [ago('hour', 3), '61 minutes', 'kept'],
    ['now()', '-2 seconds', 'kept'],
    ['now()', '-1 second', 'kept'],
  ] as const;
  const values = cases.map(
    ([from, plus, fate]) => `(nullif('${fate}', '${fate === 'named' ? '' : fate}'), ${from} + '${plus}')`,
  );
  const added = await addVersions(key, `VALUES ${values.join()}`);
  const kept = [first!, ...added.filter((_, at) => cases[at]![2] !== 'thinned')].map(({ id }) => id);
  await expect.poll(async () => (await list(key)).map(({ id }) => id).reverse(), eventually).toEqual(kept);
});

test('named versions have a limit, and so have the unnamed of one day', async () => {
  const key = await create();
  await addVersions(
    key,
    `SELECT CASE WHEN n > 300 THEN 'named' END, now() FROM generate_series(1, ${MAX_NAMED_VERSIONS + 300}) n`,
  );
  await expect.poll(() => list(key), eventually).toHaveLength(1 + 200 + MAX_NAMED_VERSIONS);
  await expect(server.api('createVersion', { key, body: { name: 'more' } })).rejects.toThrow(
    '1000 named versions',
  );
  const version = (await list(key)).find(({ name }) => name)!.id;
  expect(
    await server.api('nameVersion', { key, params: { version }, body: { name: 'other' } }),
  ).toMatchObject({ name: 'other' });
});
