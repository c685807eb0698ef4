import { readFile } from 'node:fs/promises';
import type { StoredDiagram } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { StartupError, withClient } from '@entiform/postgres';
import { SharedDiagram } from '@entiform/sync';
import * as Y from 'yjs';
import type { Config } from '../config';
import { addressFile } from '../databases';
import { Diagrams } from '../store/diagrams';
import { Links } from '../store/links';
import { lastMigration, migrate } from '../store/migrate';
import { recover } from '../store/recover';
import { Store } from '../store/store';
import { noStore, placeOf, withStoreUrl } from './reach-store';

// Only `recoverLink` writes, so the others leave a store that an older release can still run on.

export function listDiagrams(config: Config): Promise<StoredDiagram[]> {
  return withStore(config, (store) => new Diagrams(store).list());
}

export function exportDiagram(config: Config, id: string): Promise<Diagram> {
  return withStore(config, async (store) => {
    const sql = 'SELECT data FROM entiform.diagram_update WHERE diagram_id = $1';
    const updates = await store.query<{ data: Buffer }>(sql, [id]);
    if (updates.length === 0) throw noDiagram(config, id);
    const doc = new Y.Doc();
    for (const { data } of updates) Y.applyUpdate(doc, data);
    const { state, diagram } = new SharedDiagram(doc);
    if (state === 'newer')
      throw new StartupError('This diagram was saved by a newer Entiform. Upgrade to export it.');
    return diagram;
  });
}

export function recoverLink(config: Config, id: string): Promise<string> {
  return withStore(config, async (store) => {
    const diagrams = new Diagrams(store);
    if (await diagrams.exists(id)) await migrate(store);
    const key = await recover(diagrams, new Links(store), id);
    if (!key) throw noDiagram(config, id);
    const last = config.databaseUrl
      ? undefined
      : await readFile(addressFile(config), 'utf8').catch(() => undefined);
    return `${config.publicUrl ?? last ?? `http://127.0.0.1:${config.port}`}/d/${key.id}#${key.token}`;
  });
}

function noDiagram(config: Config, id: string): StartupError {
  return new StartupError(`There is no diagram "${id}" in ${placeOf(config)}. See: entiform diagrams list`);
}

function withStore<Result>(config: Config, work: (store: Store) => Promise<Result>): Promise<Result> {
  return withStoreUrl(config, 'refuse', async (url) => {
    if ((await withClient(url, lastMigration)) === 0) throw noStore(config);
    const store = new Store(() => Promise.resolve(url));
    try {
      return await work(store);
    } finally {
      await store.close();
    }
  });
}
