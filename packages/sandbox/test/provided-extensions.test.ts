import { expect, test } from 'vitest';
import { filled, imported } from './harness';

// Every PostgreSQL has these, and lets only a superuser create them. `../extensions` tests vector and PostGIS.

const TOUCHED = `
  create extension moddatetime with schema tools;
  create table t (id int primary key, at timestamptz);
  create trigger touch before update on t for each row execute function moddatetime(at)`;

test('the administrator creates the safe extensions, and none that reaches out', async () => {
  const unsafe = ['dblink', 'file_fdw', 'postgres_fdw', 'pageinspect', 'pg_walinspect'];
  const { sandbox, one } = await filled(
    await imported(
      `${TOUCHED}; create extension earthdistance cascade; ${unsafe.map((name) => `create extension ${name};`).join('')}`,
    ),
  );
  expect(await one(`SELECT string_agg(extname, ' ' ORDER BY extname) FROM pg_extension`)).toBe(
    'cube earthdistance moddatetime plpgsql',
  );
  expect((await sandbox.applied())?.standIns?.map(({ kind }) => kind)).toEqual(unsafe.map(() => 'omission'));
  expect(await one('UPDATE t SET at = NULL; SELECT count(at) FROM t')).toBe('200');
});

test('Apply adds and drops one with the rows kept', async () => {
  const table = 'create table t (id int primary key, at timestamptz)';
  const { sandbox, one } = await filled(await imported(table));
  const sql = `create extension bloom; create extension intagg; ${table}; create index b on t using bloom (id)`;
  expect(await sandbox.apply(await imported(sql))).toMatchObject({
    outcome: 'applied',
    rows: 200,
    standIns: undefined,
  });
  expect(await one(`SELECT count(*) FROM public.int_array_enum('{1,2}'::int[])`)).toBe('2');
  expect(
    await one(`SELECT nspowner = current_user::regrole FROM pg_namespace WHERE nspname = 'public'`),
  ).toBe('t');
  expect(await sandbox.apply(await imported(table))).toMatchObject({ outcome: 'applied', rows: 200 });
});
