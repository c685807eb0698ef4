import { readFileSync } from 'node:fs';
import { emptyDiagram, parseDiagramFile } from '@entiform/core';
import { withClient } from '@entiform/postgres';
import { createTestDatabase } from '@entiform/postgres/testing';
import { encodeDiagram } from '@entiform/sync';
import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS } from '../src/store/migrations';
import { eventually, open, serve } from './harness';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const id = '0123456789abcdef';
const key = (role: string) => ({ id, token: `frozen-${role}` });

async function serveStore(sql: string) {
  const { url } = await createTestDatabase();
  await withClient(url, (client) => client.query(sql));
  const server = await serve({ DATABASE_URL: url });
  onTestFinished(server.stop);
  return server;
}

test('the frozen store opens with its diagram, links and history, and takes new edits', async () => {
  const diagram = parseDiagramFile(read('../../../packages/core/test/fixtures/format-1.entiform.json'));
  const { api, url } = await serveStore(read('fixtures/store-2.sql'));
  for (const role of ['view', 'edit', 'owner']) {
    expect(await api('getDiagram', { key: key(role) })).toMatchObject({ name: diagram.name, role });
  }
  expect(await api('getContent', { key: key('view') })).toEqual({ diagram });

  const { versions } = await api('listVersions', { key: key('edit') });
  expect(versions.map(({ name }) => name)).toEqual(['Release 1', undefined]);
  expect(
    await Promise.all(
      versions.map(({ id: version }) => api('getVersion', { key: key('edit'), params: { version } })),
    ),
  ).toMatchObject([{ diagram }, { diagram: { name: 'Draft' } }]);

  const tab = open(url, key('edit'));
  await tab.sees(diagram.name);
  tab.rename('Edited');
  await tab.reaches('saved');
  await api('createVersion', { key: key('edit'), body: { name: 'Release 2' } });
  expect(await api('getContent', { key: key('view') })).toEqual({ diagram: { ...diagram, name: 'Edited' } });
});

test('a store from before there was history keeps its diagrams, and each gets a first version', async () => {
  const document = Buffer.from(encodeDiagram(emptyDiagram('Old'))).toString('hex');
  const { api } = await serveStore(`
    CREATE SCHEMA entiform;
    CREATE TABLE entiform.migration AS SELECT 1 AS number, '' AS name;
    ${MIGRATIONS[0]!.sql}
    INSERT INTO entiform.diagram (id, name, updated_at) VALUES ('${id}', 'Old', '2000-01-01');
    INSERT INTO entiform.diagram_link VALUES ('${id}', 'owner', sha256('frozen-owner'));
    INSERT INTO entiform.diagram_update (diagram_id, data) SELECT '${id}', '\\x${document}' FROM generate_series(1, 3)`);
  await expect
    .poll(async () => (await api('listVersions', { key: key('owner') })).versions, eventually)
    .toHaveLength(1);
  expect(await api('renameDiagram', { key: key('owner'), body: { name: 'New' } })).toMatchObject({
    name: 'New',
  });
});
