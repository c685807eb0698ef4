import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import type { DiagramKey } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { startCluster, withClient, type Cluster } from '@entiform/postgres';
import { decodeDiagram } from '@entiform/sync';
import { RedisProcess } from '../team/redis-process';
import { plainDiagram } from '../test/plain-diagram';
import { buildServer, ServerProcess } from '../test/server-process';
import { Editor } from './editor';
import { Forwarder } from './forwarder';
import { until } from './until';

// Usage: pnpm proof soak [--seed 1] [--faults 100]
// The seed fixes the faults, their pauses and each editor's choices. How those interleave is up to the machine.

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, faults: { type: 'string', default: '100' } },
});
if (!(Number(values.faults) > 0)) throw new Error('--faults takes a positive number.');

/** The last is large enough for the worker threads and the slices. */
const ENTITIES = [1, 10, 100];
const EDITORS_EACH = 3;

/** Gives whole numbers below a limit. Each name has a sequence of its own. */
function seeded(name: string): (limit: number) => number {
  let draws = 0;
  return (limit) =>
    createHash('sha256').update(`${values.seed} ${name} ${draws++}`).digest().readUInt32LE() % limit;
}
const [below, balance, cut] = [seeded('faults'), seeded('balancer'), seeded('drops')];
const portOf = ({ url }: { url: string }): number => Number(new URL(url).port);

const main = buildServer();
const folder = await mkdtemp(join(tmpdir(), 'entiform-soak-'));
const startStore = (): Promise<Cluster> => startCluster({ kind: 'durable', folder: join(folder, 'store') });
const redis = new RedisProcess(['--save', '']);
let store = await startStore();
let storeIsUp = true;
const servers: ServerProcess[] = [];
const toStore = new Forwarder(() => (storeIsUp ? portOf(store) : undefined));
const toServers = new Forwarder(() => portOf(servers[balance(2)]!));
const origin = `http://${await toServers.start()}`;
const everyone: Editor[] = [];
const present = new Set<Editor>();

function arrive(key: DiagramKey): void {
  const name = `e${everyone.length}`;
  const editor = new Editor(name, origin, key, seeded(name));
  everyone.push(editor);
  present.add(editor);
}

function replace(editor: Editor): void {
  editor.close();
  present.delete(editor);
  arrive(editor.key);
}

/** Reads the store itself, so that no server's or editor's copy can hide a loss. */
async function audit({ id }: DiagramKey): Promise<Diagram> {
  const promised = everyone
    .filter(({ key }) => key.id === id)
    .map((editor) => [editor, editor.saved.length] as const);
  const sql = 'SELECT data FROM entiform.diagram_update WHERE diagram_id = $1 ORDER BY revision';
  const { rows } = await withClient(store.url, (client) => client.query<{ data: Buffer }>(sql, [id]));
  const stored = decodeDiagram(rows.map(({ data }) => data));
  const lost = promised.flatMap(([editor, count]) => editor.missingFrom(stored, count));
  assert.deepEqual(lost, [], 'The store lacks edits that were shown as saved.');
  return stored;
}

const keys: DiagramKey[] = [];
const auditAll = (): Promise<unknown> => Promise.all(keys.map(audit));

/** Each strikes, and gives the way to recover. */
const FAULTS = {
  async 'a server killed'() {
    const server = servers[below(2)]!;
    await server.stop('SIGKILL');
    await auditAll();
    return () => server.start();
  },
  async 'the store killed'() {
    storeIsUp = false;
    process.kill(store.pid, 'SIGKILL');
    await store.ended;
    return async () => {
      // It does not start while a process of the last one is left.
      await until('the store was back', () =>
        startStore().then(
          (started) => Boolean((store = started)),
          () => false,
        ),
      );
      await auditAll();
      storeIsUp = true;
    };
  },
  async 'Redis killed'() {
    await redis.kill();
    return () => redis.start();
  },
  'connections dropped'() {
    for (const forwarder of [toServers, toStore]) forwarder.drop(() => cut(2) === 0);
    return Promise.resolve(auditAll);
  },
};
const KINDS = Object.keys(FAULTS) as (keyof typeof FAULTS)[];
const counts = new Map(KINDS.map((kind) => [kind, 0]));

try {
  await redis.start();
  const DATABASE_URL = store.url.replace(new URL(store.url).host, await toStore.start());
  const settings = { DATABASE_URL, REDIS_URL: `redis://127.0.0.1:${redis.port}` };
  for (const name of ['one', 'two'])
    servers.push(
      await new ServerProcess(main, { ...settings, ENTIFORM_DATA_DIR: join(folder, name) }).start(),
    );
  for (const entities of ENTITIES)
    keys.push(await servers[0]!.api('createDiagram', { body: { diagram: plainDiagram(entities) } }));
  for (const key of keys) for (let seat = 0; seat < EDITORS_EACH; seat++) arrive(key);

  for (let left = Number(values.faults); left > 0;) {
    // Every round starts with everyone saving again, which also shows that the last one was got over.
    const before = [...present].map((editor) => [editor, editor.saved.length] as const);
    await until('every editor had saved more', () =>
      before.every(([{ saved }, count]) => saved.length > count),
    );
    await sleep(below(1000));
    // One fault, or several at once. A server needs the store to start, so that recovers first.
    const first = below(KINDS.length);
    const kinds = KINDS.filter((_, at) => at === first || below(4) === 0).slice(0, left);
    const recoveries: (() => Promise<unknown>)[] = [];
    for (const kind of kinds) {
      recoveries[kind === 'the store killed' ? 'unshift' : 'push'](await FAULTS[kind]());
      counts.set(kind, counts.get(kind)! + 1);
    }
    for (const editor of [...present]) if (below(6) === 0) replace(editor);
    await sleep(below(1500));
    for (const recover of recoveries) await recover();
    await auditAll();
    console.error(`${(left -= kinds.length)} to go after: ${kinds.join(', ')}`);
  }

  for (const editor of present) editor.stopEditing();
  await until('all was saved', () => [...present].every(({ connection }) => connection.status === 'saved'));
  for (const key of keys)
    await until('the store, both servers and all editors agreed', async () => {
      const stored = await audit(key);
      const answers = await Promise.all(servers.map(({ api }) => api('getContent', { key })));
      const open = [...present].filter((editor) => editor.key === key).map(({ shared }) => shared);
      const { name } = await servers[0]!.api('getDiagram', { key });
      return (
        name === stored.name &&
        [...answers, ...open].every(({ diagram }) => isDeepStrictEqual(diagram, stored))
      );
    });
  const saved = everyone.reduce((sum, editor) => sum + editor.saved.length, 0);
  console.table(Object.fromEntries(counts));
  console.log(
    `Seed ${values.seed}: all ${saved} saved edits of ${everyone.length} editors are there, and the copies agree.`,
  );
} catch (error) {
  for (const { log } of servers) console.error(log.slice(-3000));
  console.error([...present].map(({ connection }) => connection.status).join(' '));
  throw error;
} finally {
  for (const editor of present) editor.close();
  await Promise.all([...servers.map((server) => server.stop()), redis.kill()]);
  await store.stop();
  await rm(folder, { recursive: true, maxRetries: 20 });
}
