import { once } from 'node:events';
import { createApiClient } from '@entiform/api';
import { DiagramConnection } from '@entiform/sync/client';
import * as Y from 'yjs';
import { NodeSocket } from '../apps/server/test/node-socket';
import { plainDiagram } from '../apps/server/test/plain-diagram';

// The user of the large diagram in `live.ts`. It has a process of its own, or its work would count as the server's delay.

const [origin = '', entities] = process.argv.slice(2);
const api = createApiClient({ origin });
const diagram = plainDiagram(Number(entities));

/** Naming a step also says that the last one is over. */
async function step<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  process.send?.(name);
  await once(process, 'message');
  return work();
}

const key = await step('creating it', () => api('createDiagram', { body: { diagram } }));
await step('opening it', async () => {
  const doc = new Y.Doc();
  await new Promise((saved) => {
    new DiagramConnection({
      origin,
      key,
      doc,
      WebSocket: NodeSocket,
      onStatus: (status) => status === 'saved' && saved(status),
    });
  });
  if (doc.getMap('elements').size !== Number(entities) * 13)
    throw new Error('The diagram did not arrive whole.');
});
await step('saving a version, and reading it', async () => {
  const { id: version } = await api('createVersion', { key, body: { name: 'Named' } });
  await api('getVersion', { key, params: { version } });
});
await step('reading it, and copying it', async () => {
  await api('getContent', { key });
  await api('duplicateDiagram', { key, body: {} });
});
await step('compiling and applying it', async () => {
  const { outcome } = await api('apply', { key, body: { diagram } });
  if (outcome !== 'applied') throw new Error(`Apply ended as ${outcome}.`);
});
process.send?.(false);
