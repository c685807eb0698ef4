import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DiagramKey } from '@entiform/api';
import { setDiagramName } from '@entiform/sync';
import { DiagramConnection } from '@entiform/sync/client';
import * as Y from 'yjs';
import { NodeSocket } from '../test/node-socket';
import { plainDiagram } from '../test/plain-diagram';
import { buildServer, ServerProcess } from '../test/server-process';
import { until } from './until';

// Usage: pnpm proof memory
// Opens more large diagrams at once than fit in the server's heap: with the default MEMORY_LIMIT, and then with none.

const HEAP_MEGABYTES = 384;
const DIAGRAMS = 16;
const ENTITIES = 1000;

const main = buildServer();
const folder = await mkdtemp(join(tmpdir(), 'entiform-memory-'));
const settings = { ENTIFORM_DATA_DIR: folder, NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}` };
const [bounded, unbounded] = [
  new ServerProcess(main, settings),
  new ServerProcess(main, { ...settings, MEMORY_LIMIT: '0' }),
];
const tabs = new Set<DiagramConnection>();

function open({ url }: ServerProcess, key: DiagramKey): DiagramConnection {
  const tab = new DiagramConnection({
    origin: url,
    key,
    doc: new Y.Doc(),
    WebSocket: NodeSocket,
    onStatus: () => undefined,
  });
  tabs.add(tab);
  return tab;
}

function close(tab: DiagramConnection): void {
  if (tabs.delete(tab)) tab.destroy();
}

const isSaved = ({ status }: DiagramConnection): boolean => status === 'saved';

try {
  const { api } = await bounded.start();
  const diagram = plainDiagram(ENTITIES);
  const keys = await Promise.all(
    Array.from({ length: DIAGRAMS }, () => api('createDiagram', { body: { diagram } })),
  );
  const large = keys.map((key) => open(bounded, key));
  await until('each was open or refused', () => large.every((tab) => isSaved(tab) || tab.obstacle));
  const [opened, refused] = [large.filter(isSaved), large.filter((tab) => !isSaved(tab))];
  assert(opened.length > 0 && refused.length > 0);
  console.log(
    `In a heap of ${HEAP_MEGABYTES} MB, ${opened.length} of ${DIAGRAMS} opened. The others: ${refused[0]?.obstacle}`,
  );

  const small = open(bounded, await api('createDiagram', { body: { diagram: plainDiagram(50) } }));
  for (const { provider } of opened) setDiagramName(provider.document, 'Edited');
  await until('a small diagram was open, and the edits saved', () => [small, ...opened].every(isSaved));
  await until('each had had its turn', () => {
    for (const tab of large.filter(isSaved)) close(tab);
    return large.every((tab) => !tabs.has(tab));
  });
  close(small);
  assert.equal(await bounded.stop(), 0);
  console.log('Editing went on, a small diagram opened, and the refused ones opened as others were closed.');

  await unbounded.start();
  const all = keys.map((key) => open(unbounded, key));
  await until('the server with no limit had died', () => {
    assert(!all.every(isSaved), 'They all fit, so this shows nothing.');
    return unbounded.log.includes('heap out of memory');
  });
  console.log('With MEMORY_LIMIT=0, the same diagrams killed the server.');
} finally {
  for (const tab of tabs) close(tab);
  await Promise.all([bounded.stop(), unbounded.stop('SIGKILL')]);
  await rm(folder, { recursive: true, maxRetries: 50 });
}
