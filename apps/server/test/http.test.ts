import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import {
  allows,
  createApiClient,
  MAX_MESSAGE_BYTES,
  OPENAPI_PATH,
  ROUTES,
  SOCKET_PATH,
  type Route,
} from '@entiform/api';
import { emptyDiagram } from '@entiform/core';
import { EXAMPLES } from '@entiform/editing/examples';
import { withClient } from '@entiform/postgres';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../src';
import { create, eventually, serve, type TestServer } from './harness';

const webRoot = mkdtempSync(join(tmpdir(), 'entiform-test-'));
let server: TestServer;
beforeAll(async () => {
  mkdirSync(join(webRoot, 'assets'));
  writeFileSync(join(webRoot, 'index.html'), 'the page');
  writeFileSync(join(webRoot, 'assets/app.js'), 'code');
  writeFileSync(join(webRoot, 'assets/app.js.gz'), gzipSync('code'));
  server = await serve({}, webRoot);
});
afterAll(async () => {
  await server.stop();
  rmSync(webRoot, { recursive: true });
});

const statusOf = (url: string, headers: Record<string, string>) =>
  new Promise<IncomingMessage>((resolve) => get(url, { headers }, resolve)).then(
    (response) => response.resume().statusCode,
  );

test.each(EXAMPLES)('the example $id is stored, read back, applied and explained', async (example) => {
  const diagram = example.build();
  const { owner: key } = await create(server, diagram);
  expect(await server.api('getContent', { key })).toEqual({ diagram });
  expect(await server.api('apply', { key, body: { diagram } })).toMatchObject({ outcome: 'applied' });
  expect(await server.api('explain', { key, body: { sql: 'SELECT 1', analyze: true } })).toMatchObject({
    outcome: 'plan',
  });
});

test('every route on a diagram refuses no token, a token of another diagram, and a lesser role', async () => {
  const [keys, other] = [await create(server), await create(server)];
  const guarded = Object.values<Route>(ROUTES).filter(({ path }) => path.includes(':id'));
  for (const { method, path, role } of guarded) {
    const call = async (token?: string) =>
      (
        await fetch(server.url + path.replace(':id', keys.owner.id), {
          method,
          headers: token ? { authorization: `Bearer ${token}` } : {},
        })
      ).status;
    expect([path, await call(), await call(other.owner.token)]).toEqual([path, 401, 404]);
    for (const lesser of ['view', 'edit'] as const) {
      expect([path, (await call(keys[lesser].token)) === 403]).toEqual([
        path,
        !allows(lesser, role ?? 'owner'),
      ]);
    }
  }
});

test('a holder sees no link above their own, and the list has only the diagrams that one has keys to', async () => {
  const [{ owner, edit, view }, other] = [await create(server), await create(server)];
  expect(await server.api('getLinks', { key: view })).toEqual({ view: view.token });
  expect(await server.api('getDiagram', { key: view })).not.toHaveProperty('token');
  const keys = [edit, view, { id: other.owner.id, token: owner.token }, { id: '\0', token: '' }];
  expect((await server.api('lookUpDiagrams', { body: { keys } })).diagrams).toMatchObject([
    { id: owner.id, role: 'edit' },
  ]);
});

test('rename, duplicate, delete and restore', async () => {
  const { owner, view } = await create(server);
  expect(await server.api('renameDiagram', { key: owner, body: { name: "O'Neil 🙂" } })).toMatchObject({
    name: "O'Neil 🙂",
  });
  const copy = await server.api('duplicateDiagram', { key: view, body: {} });
  expect(copy).toMatchObject({ name: "O'Neil 🙂 (copy)", role: 'owner' });

  expect(await server.api('deleteDiagram', { key: owner })).toHaveProperty('deletedAt');
  await expect(server.api('getContent', { key: owner })).rejects.toMatchObject({ status: 410 });
  await expect(server.api('getContent', { key: view })).rejects.toMatchObject({ status: 404 });
  await server.api('restoreDiagram', { key: owner });
  expect((await server.api('getContent', { key: view })).diagram.name).toBe("O'Neil 🙂");
});

test('a start purges what was deleted over 30 days ago, and refuses a store from a newer version', async () => {
  const keys = [(await create(server)).owner, (await create(server)).owner];
  const sql = (text: string, values?: unknown[]) =>
    withClient(server.databaseUrl, (client) => client.query(text, values));
  for (const [at, { id }] of keys.entries()) {
    await sql('UPDATE entiform.diagram SET deleted_at = now() - make_interval(days => $2) WHERE id = $1', [
      id,
      29 + 2 * at,
    ]);
  }
  const second = await serve({ DATABASE_URL: server.databaseUrl });
  onTestFinished(second.stop);
  await expect
    .poll(async () => (await second.api('lookUpDiagrams', { body: { keys } })).diagrams, eventually)
    .toMatchObject([{ id: keys[0]?.id }]);
  await sql(`INSERT INTO entiform.migration (number, name) VALUES (999, 'later')`);
  await expect(serve({ DATABASE_URL: server.databaseUrl })).rejects.toThrow(
    /newer Entiform \(migration 999\)/,
  );
});

test('editors share a sandbox, each viewer has their own, and a caller who goes away is cancelled', async () => {
  const { owner, edit, view } = await create(server);
  const body = { diagram: emptyDiagram('d') };
  const viewer = (visitor: string) => createApiClient({ origin: server.url, visitor });
  await viewer('ann')('apply', { key: view, body });
  expect([
    await viewer('bob')('getSandbox', { key: view }),
    await server.api('getSandbox', { key: edit }),
  ]).toEqual([{}, {}]);
  await server.api('apply', { key: owner, body });
  expect(await server.api('getSandbox', { key: edit })).toHaveProperty('applied');

  const sql = `SELECT pg_sleep(600), '${owner.id}'`;
  const count = () =>
    withClient(
      server.databaseUrl,
      async (client) => (await client.query('SELECT FROM pg_stat_activity WHERE query = $1', [sql])).rowCount,
    );
  const leave = new AbortController();
  const sleeping = server.api('query', { key: edit, body: { sql }, signal: leave.signal });
  await expect.poll(count, eventually).toBe(1);
  leave.abort();
  await expect(sleeping).rejects.toThrow(/abort/);
  await expect.poll(count, { timeout: 20_000 }).toBe(0);
});

test('progress comes before the result, and a deleted diagram loses its sandbox', async () => {
  const diagram = EXAMPLES[0]!.build();
  const { owner: key } = await create(server, diagram);
  const labels: string[] = [];
  const result = await server.api('fill', {
    key,
    body: { diagram, rows: 10, seed: 1 },
    onProgress: ({ label }) => labels.push(label),
  });
  expect([labels[0], result]).toMatchObject(['Creating the schema', { outcome: 'applied', rows: 70 }]);

  const [[name] = []] = await server
    .api('query', { key, body: { sql: 'SELECT current_database()' } })
    .then((answer) => (answer.outcome === 'rows' ? answer.rows : []));
  const count = () =>
    withClient(
      server.databaseUrl,
      async (client) => (await client.query('SELECT FROM pg_roles WHERE rolname = $1', [name])).rowCount,
    );
  expect(await count()).toBe(1);
  await server.api('deleteDiagram', { key });
  await expect.poll(count, eventually).toBe(0);
});

test('bad requests say what is wrong', async () => {
  const post = (diagram: object) =>
    server.api('createDiagram', { body: { diagram: { ...emptyDiagram('d'), ...diagram } } });
  await expect(post({ notes: [{ id: 'n' }] })).rejects.toThrow('/diagram/notes/0/text');
  await expect(post({ notes: [{ id: 'n', text: '' }], groups: [{ id: 'n', name: '' }] })).rejects.toThrow(
    'Two elements have the id "n".',
  );
  const headers = { 'content-type': 'application/json', 'content-length': String(MAX_MESSAGE_BYTES + 1) };
  const tooLarge = await new Promise<IncomingMessage>((resolve) =>
    get(`${server.url}/api/diagrams`, { method: 'POST', headers }, resolve),
  );
  expect(tooLarge.resume().statusCode).toBe(413);
});

test('other hosts and origins are refused, on the socket too, unless PUBLIC_URL names them', async () => {
  const health = `${server.url}/api/health`;
  const upgrade = {
    connection: 'upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': btoa('0123456789abcdef'),
  };
  expect(await statusOf(health, { origin: server.url })).toBe(200);
  expect(await statusOf(health, { host: 'design.example' })).toBe(403);
  expect(await statusOf(health, { origin: 'null' })).toBe(403);
  expect(await statusOf(server.url + SOCKET_PATH, { ...upgrade, origin: 'https://design.example' })).toBe(
    403,
  );
  expect(await server.api('serverInfo', {})).toEqual({ version: 'test', loopback: true });

  const published = await serve({ PUBLIC_URL: 'https://design.example/' });
  onTestFinished(published.stop);
  expect(
    await statusOf(`${published.url}/api/health`, {
      host: 'design.example',
      origin: 'https://design.example',
    }),
  ).toBe(200);
  expect(await published.api('serverInfo', {})).toMatchObject({
    publicUrl: 'https://design.example',
    loopback: false,
  });
});

test('the app is served compressed and under its policy, with its page for its own routes', async () => {
  const [page, script] = [await fetch(`${server.url}/d/abc`), await fetch(`${server.url}/assets/app.js`)];
  expect([await page.text(), await script.text()]).toEqual(['the page', 'code']);
  expect(Object.fromEntries(page.headers)).toMatchObject({
    'cache-control': 'no-cache',
    'referrer-policy': 'no-referrer',
  });
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self' 'wasm-unsafe-eval';");
  expect([script.headers.get('content-encoding'), script.headers.get('cache-control')]).toEqual([
    'gzip',
    'public, max-age=31536000, immutable',
  ]);
  expect(await (await fetch(server.url)).text()).toBe('the page');
  for (const path of ['/assets/gone.js', '/api/gone'])
    expect(await statusOf(server.url + path, {})).toBe(404);
});

test('the OpenAPI description is valid, and has every route with its body and its need of a token', async () => {
  const description = await (await fetch(server.url + OPENAPI_PATH)).json();
  const validator = new Validator();
  expect(await validator.validate(description)).toEqual({ valid: true });
  const described = Object.entries<Record<string, Record<string, unknown>>>(description.paths).flatMap(
    ([path, methods]) =>
      Object.entries(methods).map(([method, { operationId, requestBody, security }]) =>
        [
          operationId,
          method.toUpperCase(),
          path.replace(/{(\w+)}/g, ':$1'),
          !!requestBody,
          !!security,
        ].join(),
      ),
  );
  expect(described.sort()).toEqual(
    Object.entries<Route>(ROUTES)
      .map(([name, { method, path, body, role, private: own }]) =>
        [name, method, path, !!body, !!(role ?? own)].join(),
      )
      .sort(),
  );
  expect(validator.resolveRefs()).toHaveProperty(
    [
      'paths',
      '/api/diagrams',
      'post',
      'requestBody',
      'content',
      'application/json',
      'schema',
      'properties',
      'diagram',
      'properties',
      'entities',
      'type',
    ],
    'array',
  );
});

test('an address past its rate is told when to come back; a proxy is believed only if it is trusted', async () => {
  const limited = await serve({ RATE_LIMIT: '10' });
  const proxied = await serve({ RATE_LIMIT: '10', TRUST_PROXY: '10.0.0.0/8, loopback' });
  onTestFinished(async () => void (await Promise.all([limited.stop(), proxied.stop()])));
  const from = ({ url }: TestServer, address: string) =>
    fetch(`${url}/api/server`, { headers: { 'x-forwarded-for': address } });
  await create(limited);
  await expect(create(limited)).rejects.toThrow(
    /more than 1 diagrams and versions in a minute. Try again in \d+ s/,
  );
  for (let n = 0; n < 10; n++) {
    expect((await from(limited, `192.0.2.${n}`)).status).toBe(n < 7 ? 200 : 429);
    expect((await from(proxied, '192.0.2.1')).status).toBe(200);
  }
  const refused = await from(proxied, '192.0.2.1');
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, expect.stringMatching(/^\d+$/)]);
  expect((await from(proxied, '192.0.2.2')).status).toBe(200);
  expect(await limited.api('health', {})).toEqual({ status: 'ok' });
});

test.each([
  [{ REDIS_URL: 'secret@cache:6379' }, 'REDIS_URL must look like redis://'],
  [{ TRUST_PROXY: 'true' }, "TRUST_PROXY must list your proxies' addresses"],
  [{ RATE_LIMIT: '-1' }, 'RATE_LIMIT must be a whole number'],
  [{ PORT: '80a' }, 'PORT must be a number'],
  [{ DATABASE_URL: 'mysql://me:secret@db/x' }, 'DATABASE_URL must look like postgres://'],
  [{ PUBLIC_URL: 'https://example.com/secret' }, 'PUBLIC_URL must be an address without a path'],
])('a bad setting is named, and its value is not: %j', (environment, message) => {
  expect(() => readConfig(environment)).toThrow(message);
  expect(() => readConfig(environment)).not.toThrow('secret');
});
