import { emptyDiagram } from '@entiform/core';
import { withClient, withLogin } from '@entiform/postgres';
import { createTestDatabase } from '@entiform/postgres/testing';
import { expect, onTestFinished, test } from 'vitest';
import { startServers } from '../../../packages/postgres/test/urls/servers';
import { create, serve } from './harness';

test('the store needs no CREATE on the database when its role owns the schema', async () => {
  const { url, name } = await createTestDatabase();
  const run = (sql: string) => withClient(url, (client) => client.query(sql));
  await run(`CREATE ROLE ${name} LOGIN PASSWORD 'sesame'`);
  const environment = { DATABASE_URL: withLogin(url, name, 'sesame') };
  await expect(serve(environment)).rejects.toThrow(`permission denied for database ${name}`);
  await run(`CREATE SCHEMA entiform AUTHORIZATION ${name}`);
  const server = await serve(environment);
  onTestFinished(server.stop);
  const { owner } = await create(server);
  expect((await server.api('getContent', { key: owner })).diagram.name).toBe('start');
});

test('the store and the sandboxes are reached as psql would reach them', async () => {
  const servers = await startServers();
  onTestFinished(servers.stop);
  const login = 'postgres://keeper:sesame@';
  for (const url of [
    `${login}localhost:{closed},localhost:{secure}/a%26b+c%2Fd%20é?sslmode=require&channel_binding=require`,
    `${login}localhost:{secure}/shop?sslmode=verify-full&sslrootcert={files}/ca.crt`,
    `${login}/shop?host={files}&port={secure}`,
  ].map(servers.fill)) {
    const server = await serve({ DATABASE_URL: url, SANDBOX_DATABASE_URL: url });
    try {
      const { owner: key } = await create(server);
      const applied = await server.api('apply', { key, body: { diagram: emptyDiagram('start') } });
      expect(applied).toMatchObject({ outcome: 'applied' });
    } finally {
      await server.stop();
    }
  }
  const untrusted = servers.fill(`${login}localhost:{secure}/shop?sslrootcert=system`);
  await expect(serve({ SANDBOX_DATABASE_URL: untrusted })).rejects.toThrow(
    /^Cannot connect to SANDBOX_DATABASE_URL: .*certificate/,
  );
  await expect(serve({ DATABASE_URL: `${untrusted}&schema=public` })).rejects.toThrow(
    "Cannot connect to DATABASE_URL: the parameter schema is not one of PostgreSQL's.",
  );
});

test('a bad ENTIFORM_POSTGRES_BIN stops the start', async () => {
  await expect(
    serve({ SANDBOX_DATABASE_URL: '', ENTIFORM_POSTGRES_BIN: import.meta.dirname }),
  ).rejects.toThrow(/^ENTIFORM_POSTGRES_BIN is .*, but /);
});
