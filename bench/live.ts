import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import * as build from '@entiform/core/builder';
import { buildServer, ServerProcess } from '../apps/server/test/server-process';
import { Editor, type Timings } from './live-editor';
import { machine } from './machine';

// Usage: pnpm bench live [--seconds 20] [--entities 50]
// The built server with its embedded store, and the real client. All editors share this process and so one clock.

const { values } = parseArgs({
  options: { seconds: { type: 'string', default: '20' }, entities: { type: 'string', default: '50' } },
});
const [seconds, entities] = [Number(values.seconds), Number(values.entities)];
if (!(seconds > 0 && entities >= 5))
  throw new Error('--seconds takes a positive number, and --entities 5 or more.');

const CASES = [
  { label: '50 editors on one diagram', diagrams: 1, editors: 50 },
  { label: '200 diagrams, 2 editors each', diagrams: 200, editors: 2 },
];
const WARM_UP_MS = 3000;

const diagram = build.diagram(
  'Benchmark',
  Array.from({ length: entities }, (_, at) =>
    build.entity(`Entity${at}`, [
      build.id(),
      ...Array.from({ length: 11 }, (_, column) => build.field(`field${column}`, 'varchar(255)')),
    ]),
  ),
);

function residentMegabytes({ pid }: ServerProcess): number {
  return Math.round(
    Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024,
  );
}

function percentile(times: number[], share: number): string {
  return (times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1] ?? NaN).toFixed(1);
}

async function until(done: () => boolean, what: string): Promise<void> {
  for (const deadline = Date.now() + 120_000; !done(); await sleep(50)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
  }
}

async function measure(
  server: ServerProcess,
  { diagrams, editors }: (typeof CASES)[number],
): Promise<object> {
  const idle = residentMegabytes(server);
  const timings: Timings = { from: Infinity, made: 0, reached: [], saved: [] };
  const all: Editor[] = [];
  try {
    for (let n = 0; n < diagrams; n++) {
      const key = await server.api('createDiagram', { body: { diagram } });
      for (let seat = 0; seat < editors; seat++)
        all.push(new Editor(server.url, key, `Entity${Math.floor(seat / 11)}-field${seat % 11}`, timings));
    }
    await until(() => all.every(({ isSaved }) => isSaved), 'every diagram was open');
    timings.from = performance.now() + WARM_UP_MS;
    const end = timings.from + seconds * 1000;
    await Promise.all(all.map((editor, at) => editor.work(at / all.length, end)));
    const memory = residentMegabytes(server);
    await until(
      () => timings.reached.length === timings.made * (editors - 1),
      'every edit had reached every editor',
    );
    await until(() => all.every(({ isSaved }) => isSaved), 'every edit was saved');
    return {
      edits: timings.made,
      'p50 ms': percentile(timings.reached, 0.5),
      'p95 ms': percentile(timings.reached, 0.95),
      'p99 ms': percentile(timings.reached, 0.99),
      'saved, p95 ms': percentile(timings.saved, 0.95),
      'MB idle': idle,
      'MB at work': memory,
    };
  } finally {
    for (const editor of all) editor.leave();
  }
}

const main = buildServer();
const results: Record<string, object> = {};
for (const each of CASES) {
  const folder = await mkdtemp(join(tmpdir(), 'entiform-bench-'));
  const server = await new ServerProcess(main, { ENTIFORM_DATA_DIR: folder }).start();
  try {
    results[each.label] = await measure(server, each);
  } finally {
    await server.stop();
    await rm(folder, { recursive: true, maxRetries: 20 });
  }
}
console.log(`${machine()}; ${entities} entities a diagram, ${seconds} s`);
console.table(results);
