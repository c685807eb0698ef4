import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { createApiClient } from '@entiform/api';
import { parseDiagramFile } from '@entiform/core';
import type { Project } from './install';
import { ENV } from './shell';

/** `entiform serve` gives the pages, stores a diagram and runs it in a sandbox, and writes only to the user's data folder. */
export async function checkApp({ folder, command }: Project): Promise<void> {
  const home = join(folder, 'home');
  const installed = async (): Promise<string[]> =>
    (await readdir(join(folder, 'node_modules'), { recursive: true })).sort();
  const before = await installed();
  const env = { ...ENV, HOME: home, XDG_DATA_HOME: '' };
  const server = spawn(command, ['serve', '--port', '0'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(server, 'exit');
  try {
    const [origin] = /http:\S+/.exec(String(await Promise.race([once(server.stdout, 'data'), exit]))) ?? [];
    assert.ok(origin, 'The server did not start.');
    const page = await (await fetch(origin)).text();
    const script = await fetch(
      new URL(/<script[^>]* type="module"[^>]* src="([^"]+)"/.exec(page)?.[1] ?? '', origin),
    );
    assert.match(script.headers.get('content-type') ?? '', /javascript/);
    assert.notEqual(await script.text(), '');

    const api = createApiClient({ origin });
    const diagram = parseDiagramFile(await readFile(join(folder, 'old.entiform.json'), 'utf8'));
    const key = await api('createDiagram', { body: { diagram } });
    await api('fill', { key, body: { diagram, rows: 12, seed: 1 } });
    const answer = await api('query', { key, body: { sql: 'SELECT count(*) FROM customer' } });
    assert.deepEqual(answer.outcome === 'rows' ? answer.rows : answer, [['12']]);
  } finally {
    server.kill('SIGINT');
    await exit;
  }
  assert.equal(server.exitCode, 0);
  const kept = await readdir(home, { recursive: true });
  assert.ok(
    kept.some((path) => path.endsWith(join('entiform', 'store', 'data', 'PG_VERSION'))),
    'The data folder has no store.',
  );
  assert.deepEqual(await installed(), before);
}
