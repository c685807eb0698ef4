import type { FilledTable, FillOptions } from '@entiform/api';
import { quoteQualified, type Compilation } from '@entiform/core';
import { seedTables, type SeedTable } from '@entiform/lab';
import type pg from 'pg';
import type { Design } from '../design';
import { isRefusal } from '../sql-error';
import { vacuum } from '../vacuum';
import type { Watching } from '../watching';
import { Filler } from './filler';
import { Obstacles } from './obstacles';
import { readTypeFacts } from './type-facts';

const SETTINGS = `
  SET synchronous_commit = off; SET client_min_messages = error; SET jit = off;
  SET timezone = 'UTC'; SET datestyle = 'ISO'; SET work_mem = '32MB'`;

/** Fills a newly built database with test data. */
export async function fill(
  client: pg.Client,
  { diagram, compilation, standIns }: Pick<Design, 'diagram' | 'compilation' | 'standIns'>,
  { rows, seed }: FillOptions,
  { onProgress }: Watching,
): Promise<FilledTable[]> {
  const { schema } = compilation;
  await client.query(SETTINGS);
  // For generators that call random().
  await client.query('SELECT setseed($1)', [Math.sin(seed)]);
  const tables = seedTables(diagram, compilation, rows, await readTypeFacts(client, schema));

  const total = tables.reduce((sum, table) => sum + table.rows, 0);
  const behind = new Map<SeedTable, number>();
  let done = 0;
  const obstacles = new Obstacles(client, schema, standIns);
  await obstacles.liftRowSecurity();
  const filler = new Filler({ query: (sql) => obstacles.query(sql) }, schema, seed, (table, count) => {
    done += count - (behind.get(table) ?? 0);
    behind.set(table, count);
    onProgress?.({ label: `Filling ${table.table.name}`, done, total });
  });
  await filler.fill(tables);

  onProgress?.({ label: 'Vacuuming and analysing', done: total, total });
  const views = await refreshViews(client, compilation);
  await obstacles.restore();
  await client.query('DISCARD TEMPORARY');
  await vacuum(client);

  const filled = tables.map((each) => ({
    table: quoteQualified(each.table),
    element: each.table.origin,
    wanted: each.rows,
    ...(filler.filled.get(each) ?? { rows: 0 }),
  }));
  return [...filled, ...views];
}

/** In the order of their creation, since one may read another. Returns those that failed. */
async function refreshViews(client: pg.Client, { schema }: Compilation): Promise<FilledTable[]> {
  const { rows } = await client.query<{ schema: string; name: string }>(
    `SELECT nspname AS schema, relname AS name FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind = 'm' ORDER BY c.oid`,
  );
  const failed: FilledTable[] = [];
  for (const table of rows.map(quoteQualified)) {
    await client.query(`REFRESH MATERIALIZED VIEW ${table}`).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      const element = schema.views.find((view) => quoteQualified(view) === table)?.origin ?? '';
      failed.push({
        table,
        element,
        wanted: 0,
        rows: 0,
        remark: { message: `It could not be refreshed: ${error.message}.`, element, problem: true },
      });
    });
  }
  return failed;
}
