import { createApiClient, type ApiClient, type DiagramKey } from '@entiform/api';
import { emptyDiagram } from '@entiform/core';
import { createTestDatabase, createTestAdministrator } from '@entiform/postgres/testing';
import { GuardedDoc, SharedDiagram } from '@entiform/sync';
import { DiagramConnection, type SaveStatus } from '@entiform/sync/client';
import { expect, onTestFinished } from 'vitest';
import type * as Y from 'yjs';
import { readConfig, startServer } from '../src';
import type { ProjectOptions } from '../src/project/hosted-project';
import { NodeSocket } from './node-socket';

export const eventually = { timeout: 30_000, interval: 20 };

export async function serve(environment: NodeJS.ProcessEnv = {}, webRoot?: string, project?: ProjectOptions) {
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
    project,
  });
  return { ...server, databaseUrl, api: createApiClient({ origin: server.url }) };
}
export type TestServer = Awaited<ReturnType<typeof serve>>;

/** A new diagram, and a key to it in each role. */
export async function create({ api }: { api: ApiClient }, diagram = emptyDiagram('start')) {
  const owner = await api('createDiagram', { body: { diagram } });
  const { edit = '', view = '' } = await api('getLinks', { key: owner });
  return { id: owner.id, owner, edit: { id: owner.id, token: edit }, view: { id: owner.id, token: view } };
}

/** A browser tab with the diagram open, until the test ends. */
export function open(origin: string, key: DiagramKey, doc: Y.Doc = new GuardedDoc(), cookie = '') {
  const shared = new SharedDiagram(doc);
  const statuses: SaveStatus[] = [];
  const connection = new DiagramConnection({
    origin,
    key,
    doc: shared.doc,
    WebSocket: class extends NodeSocket {
      constructor(url: string) {
        super(url, cookie);
      }
    },
    onStatus: (status) => statuses.push(status),
  });
  onTestFinished(() => {
    connection.destroy();
  });
  const { provider } = connection;
  const others = () =>
    [...provider.awareness!.getStates()]
      .filter(([client]) => client !== doc.clientID)
      .map(([, state]) => state);
  return {
    key,
    shared,
    connection,
    statuses,
    rename(name: string) {
      shared.write({ ...shared.diagram, name });
    },
    addNote(id: string) {
      shared.write({ ...shared.diagram, notes: [...shared.diagram.notes, { id, text: id }] });
    },
    notes: () => shared.diagram.notes.map(({ id }) => id).sort(),
    names: () =>
      others()
        .flatMap(({ name }) => name ?? [])
        .sort(),
    show: (state: Record<string, unknown>) => provider.awareness!.setLocalState(state),
    /** The deadline is short of the 15 seconds after which awareness would put itself right. */
    seesOthers: (...states: object[]) =>
      expect.poll(others, { ...eventually, timeout: 10_000 }).toEqual(states),
    /** As when the network goes: neither side says goodbye. */
    dropSocket: () => (provider.configuration.websocketProvider.webSocket as NodeSocket | null)?.terminate(),
    reaches: (status: SaveStatus) => expect.poll(() => connection.status, eventually).toBe(status),
    sees: (name: string) => expect.poll(() => shared.diagram.name, eventually).toBe(name),
  };
}
export type Tab = ReturnType<typeof open>;
