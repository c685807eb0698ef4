import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { buildServer, ServerProcess } from '../apps/server/test/server-process';
import { plainDiagram } from '../apps/server/test/plain-diagram';
import { Editor, type Timings } from './live-editor';
import { machine } from './machine';

// Usage: pnpm bench live [--seconds 20] [--entities 50] [--large 5000] [--only large]
// The built server with its embedded store, and the real client. All editors share this process and so one clock.

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '20' },
    entities: { type: 'string', default: '50' },
    large: { type: 'string', default: '5000' },
    only: { type: 'string', default: '' },
  },
});
const [seconds, entities, large] = [Number(values.seconds), Number(values.entities), Number(values.large)];
if (!(seconds > 0 && entities >= 5 && large >= 1))
  throw new Error('--seconds and --large take a positive number, and --entities 5 or more.');

const CASES = [
  { label: '50 editors on one diagram', diagrams: 1, editors: 50, beside: false },
  { label: '200 diagrams, 2 editors each', diagrams: 200, editors: 2, beside: false },
  { label: '25 diagrams, 2 editors each, beside a large one', diagrams: 25, editors: 2, beside: true },
];
const WARM_UP_MS = 3000;

const diagram = plainDiagram(entities);
const results: Record<string, object> = {};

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

/** Has another process work on a large diagram, and times the others' edits during each of its steps. */
async function besideLarge(server: ServerProcess, during: During): Promise<void> {
  const user = fork(new URL('live-large.ts', import.meta.url), [server.url, String(large)]);
  const failed = once(user, 'exit').then(() => Promise.reject(new Error('The large diagram failed.')));
  const nextStep = async (): Promise<unknown> => (await Promise.race([once(user, 'message'), failed]))[0];
  try {
    for (let step = await nextStep(); typeof step === 'string';) {
      await during(`  ${step}`, async () => {
        user.send('go');
        step = await nextStep();
      });
    }
  } finally {
    user.kill();
  }
}

type During = (label: string, work: () => Promise<unknown>) => Promise<void>;

async function measure(
  server: ServerProcess,
  { label, diagrams, editors, beside }: (typeof CASES)[number],
): Promise<void> {
  const idle = residentMegabytes(server);
  const timings: Timings = { from: Infinity, until: Infinity, made: 0, reached: [], saved: [] };
  const all: Editor[] = [];
  const during: During = async (row, work) => {
    Object.assign(timings, { from: Infinity, until: Infinity, made: 0, reached: [], saved: [] });
    const editing = Promise.all(all.map((editor, at) => editor.work(at / all.length)));
    await sleep(WARM_UP_MS);
    timings.from = performance.now();
    await work().finally(() => (timings.until = performance.now()));
    await editing;
    const memory = residentMegabytes(server);
    await until(
      () => timings.reached.length === timings.made * (editors - 1),
      'every edit had reached every editor',
    );
    await until(() => all.every(({ isSaved }) => isSaved), 'every edit was saved');
    results[row] = {
      seconds: ((timings.until - timings.from) / 1000).toFixed(1),
      edits: timings.made,
      'p50 ms': percentile(timings.reached, 0.5),
      'p95 ms': percentile(timings.reached, 0.95),
      'p99 ms': percentile(timings.reached, 0.99),
      'saved, p95 ms': percentile(timings.saved, 0.95),
      'MB idle': idle,
      'MB at work': memory,
    };
  };
  try {
    for (let n = 0; n < diagrams; n++) {
      const key = await server.api('createDiagram', { body: { diagram } });
      for (let seat = 0; seat < editors; seat++)
        all.push(new Editor(server.url, key, `Entity${Math.floor(seat / 11)}-field${seat % 11}`, timings));
    }
    await until(() => all.every(({ isSaved }) => isSaved), 'every diagram was open');
    await during(label, () => sleep(seconds * 1000));
    if (beside) await besideLarge(server, during);
  } finally {
    for (const editor of all) editor.leave();
  }
}

const main = buildServer();
for (const each of CASES.filter(({ label }) => label.includes(values.only))) {
  const folder = await mkdtemp(join(tmpdir(), 'entiform-bench-'));
  const server = await new ServerProcess(main, { ENTIFORM_DATA_DIR: folder }).start();
  try {
    await measure(server, each);
  } finally {
    await server.stop();
    await rm(folder, { recursive: true, maxRetries: 20 });
  }
}
console.log(`${machine()}; ${entities} entities a diagram, and ${large} in the large one`);
console.table(results);
