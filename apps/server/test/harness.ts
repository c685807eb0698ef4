import { createApiClient, type DiagramKey } from '@entiform/api';
import { createTestDatabase, createTestAdministrator } from '@entiform/postgres/testing';
import { SharedDiagram } from '@entiform/sync';
import { DiagramConnection, type SaveStatus } from '@entiform/sync/client';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { readConfig, startServer } from '../src';

export const eventually = { timeout: 30_000, interval: 20 };

export async function serve(environment: NodeJS.ProcessEnv = {}, webRoot?: string) {
  const databaseUrl = environment.DATABASE_URL ?? (await createTestDatabase()).url;
  const defaults = {
    PORT: '0',
    LOG_LEVEL: 'silent',
    DATABASE_URL: databaseUrl,
    SANDBOX_DATABASE_URL: await createTestAdministrator(),
  };
  const server = await startServer({
    ...readConfig({ ...defaults, ...environment }),
    version: 'test',
    choresEveryMs: 200,
    webRoot,
  });
  return { ...server, databaseUrl, api: createApiClient({ origin: server.url }) };
}
export type TestServer = Awaited<ReturnType<typeof serve>>;

/** A browser tab with the diagram open, until the test ends. */
export function open(origin: string, key: DiagramKey) {
  const shared = new SharedDiagram(new Y.Doc());
  const statuses: SaveStatus[] = [];
  const connection = new DiagramConnection({
    origin,
    key,
    doc: shared.doc,
    WebSocket,
    onStatus: (status) => statuses.push(status),
  });
  onTestFinished(() => {
    connection.destroy();
  });
  return {
    shared,
    connection,
    statuses,
    rename(name: string) {
      shared.write({ ...shared.diagram, name });
    },
    reaches: (status: SaveStatus) => expect.poll(() => connection.status, eventually).toBe(status),
    sees: (name: string) => expect.poll(() => shared.diagram.name, eventually).toBe(name),
  };
}
