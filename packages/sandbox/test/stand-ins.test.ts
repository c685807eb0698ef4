import { randomUUID } from 'node:crypto';
import { ddlFingerprint, type StandIn } from '@entiform/api';
import { compile, locate, printDdl, type Diagram } from '@entiform/core';
import { diagram, entity, field, id } from '@entiform/core/builder';
import { withClient } from '@entiform/postgres';
import { createTestAdministrator } from '@entiform/postgres/testing';
import { beforeAll, expect, test } from 'vitest';
import { Sandboxes } from '../src';
import { sandboxName } from '../src/catalog';
import { filled, imported } from './harness';
import { STAND_IN_CASES } from './stand-in-cases';

let url: string;
beforeAll(async () => {
  url = await createTestAdministrator();
});
const start = (design: Diagram) => filled(design, {}, {}, () => Promise.resolve(url));
const messagesOf = (result?: { outcome?: string; standIns?: StandIn[] }) =>
  result?.outcome === 'failed' ? result : result?.standIns?.map(({ message }) => message);

test.each(Object.entries(STAND_IN_CASES))('%s', async (_, { sql, listed, holds = [] }) => {
  const design = await imported(sql);
  const ddl = printDdl(compile(design).schema);
  const { sandbox, remarks, tables, one } = await start(design);
  const { standIns = [], fingerprint } = (await sandbox.applied())!;
  expect(
    standIns.map(({ message }) => listed.find((part) => message.includes(part)) ?? message).sort(),
  ).toEqual(listed.toSorted());
  expect(standIns.filter(({ element }) => !locate(design, element))).toEqual([]);
  expect([remarks, tables.filter(({ rows }) => rows !== 200)]).toEqual([[], []]);
  for (const query of holds) expect(await one(query), query).toBe('t');
  // The diagram is as it was, and the sandbox is known to be up to date with it.
  expect([printDdl(compile(design).schema), fingerprint]).toEqual([ddl, ddlFingerprint(ddl)]);
  expect(await sandbox.apply(await imported(sql))).toMatchObject({
    outcome: 'applied',
    migration: { steps: [] },
  });
});

test('Apply keeps the rows as stand-ins come, change and give way to the real thing', async () => {
  const version = (more: string, before = '') =>
    imported(`${before}; create table t (id int primary key ${more})`);
  const { sandbox, one } = await start(await version(''));
  const step = async (design: Diagram) => {
    let result = await sandbox.apply(design);
    if (result.outcome === 'needs-consent')
      result = await sandbox.apply(design, {
        accepted: result.steps.flatMap(({ hazards }) => hazards.map(({ message }) => message)),
      });
    expect(result).toMatchObject({ outcome: 'applied' });
    expect(await one('SELECT count(*) FROM t')).toBe('200');
    expect(messagesOf(await sandbox.applied()) ?? []).toEqual(messagesOf(result) ?? []);
    return (await sandbox.applied())?.standIns?.length;
  };
  const code = ', code text default next_code()';
  expect(await step(await version(code))).toBe(1);
  expect(await step(await version(`${code}, v vector(3), owner uuid references auth.users`))).toBe(4);
  const own = `create function next_code() returns text language sql return 'real'`;
  expect(await step(await version(`${code}, v vector(3)`, own))).toBe(2);
  expect(await one('SELECT next_code()')).toBe('real');
  expect(await step(await version(code, own))).toBeUndefined();
  expect(
    await sandbox.apply(await version(`${code}, n int default pg_backend_pid(1), v vector(3)`, own)),
  ).toMatchObject({
    outcome: 'failed',
    error: { message: 'function pg_backend_pid(integer) does not exist' },
  });
});

test('a foreign key that a format 1 diagram keeps as SQL gets a table, and is followed by Fill', async () => {
  const key = (column: string, rest: string) => ({
    id: column,
    sql: `ALTER TABLE memo ADD CONSTRAINT ${column}_key FOREIGN KEY (${column}) REFERENCES auth.users ${rest}`,
    phase: 'end' as const,
  });
  const { remarks, one } = await start(
    diagram(
      'd',
      [entity('Memo', [id(), field('owner', 'uuid'), field('mail', 'text', { nullable: true })])],
      {
        rawStatements: [key('owner', 'ON DELETE CASCADE'), key('mail', '(email) ON DELETE SET NULL')],
      },
    ),
  );
  expect(remarks).toEqual([]);
  expect(await one('SELECT count(*) FROM memo JOIN auth.users u ON u.id = owner')).toBe('200');
  expect(await one('DELETE FROM auth.users; SELECT count(*) FROM memo')).toBe('0');
});

test('a plan and an advice name the stand-ins that they touch, and no others', async () => {
  const { sandbox, diagram: design } = await start(
    await imported(`
      create table plain (id int primary key, code text default next_code(), owner uuid references auth.users);
      create table hit (at date, v vector(3)) partition by range (at);
      create table hit_all partition of hit default;
      create view mine as select * from plain where owner = auth.uid()`),
  );
  const touched = async (sql: string) => messagesOf(await sandbox.explain({ sql, analyze: false }));
  expect(await touched('SELECT * FROM plain')).toBeUndefined();
  expect(await touched('SELECT * FROM hit')).toEqual([expect.stringContaining('hit.v has the type real[]')]);
  expect(await touched('SELECT * FROM mine')).toEqual([expect.stringContaining('auth.uid()')]);
  expect(await touched('SELECT * FROM plain WHERE code = next_code()')).toEqual([
    expect.stringContaining('next_code'),
  ]);
  expect(await sandbox.advise(design, { sql: 'SELECT * FROM auth.users' })).toMatchObject({
    standIns: [{ message: expect.stringContaining('auth.users') }],
  });
});

test('other sandboxes cannot read the list', async () => {
  const owner = randomUUID();
  await new Sandboxes(() => Promise.resolve(url))
    .get(owner)
    .rebuild(await imported('create table secret (v vector(3))'));
  const sql = `SELECT shobj_description(oid, 'pg_database') AS comment FROM pg_database WHERE datname = $1`;
  const { rows } = await withClient(url, (client) => client.query(sql, [sandboxName(owner)]));
  expect(rows).toEqual([{ comment: expect.stringContaining('"standIns":[]') }]);
});
