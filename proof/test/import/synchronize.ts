import { quoteIdentifier } from '@entiform/core';
import { withTestDatabase } from '@entiform/postgres/testing';
import * as typeorm from 'typeorm';
import { DataSource, EntitySchema, Table, type DataSourceOptions, type EntityMetadata } from 'typeorm';
import { catalogLines } from '../harness/catalog';
import { absent, loadEntities } from './load-entities';

export interface Synchronized {
  /** Makes the tables that TypeORM is told to leave alone, which both sides need beforehand. */
  outside: string;
  lines: string[];
}

/** The catalog that the real TypeORM's `synchronize` makes of the entities under a folder, less the named view classes. */
export function synchronize(folder: string, before = '', lostViews: string[] = []): Promise<Synchronized> {
  const exported = loadEntities(folder, {
    globals: typeorm,
    exportsOf: (name) => (name === 'typeorm' ? typeorm : undefined),
  });
  const entities = [...new Set(exported)].filter(
    (each) => typeof each === 'function' || each instanceof EntitySchema,
  ) as DataSourceOptions['entities'];
  return withTestDatabase(async (client, url) => {
    await client.query(before);
    const source = await new DataSource({ type: 'postgres', url, entities }).initialize();
    try {
      const outside = await outsideTables(source);
      await client.query(outside);
      await client.query(schemasOf(source.entityMetadatas));
      for (const each of source.entityMetadatas) {
        // `synchronize` stops at an index that two subclasses declare.
        each.indices = each.indices.filter(
          ({ name }, at, all) => all.findIndex((other) => other.name === name) === at,
        );
        if (each.tableType === 'view' && lostViews.includes(each.name)) each.synchronize = false;
        for (const column of each.columns) if (column.default === absent) column.default = undefined;
      }
      source.entityMetadatas.sort((a, b) => viewDepth(a, source) - viewDepth(b, source));
      await source.synchronize();
      return { outside, lines: await catalogLines(client) };
    } finally {
      await source.destroy();
    }
  });
}

/** TypeORM makes views in the order that it is given them, unless they state `dependsOn`. */
function viewDepth(view: EntityMetadata, source: DataSource): number {
  const words = typeof view.expression === 'string' ? view.expression.split(/\W+/) : [];
  const read = source.entityMetadatas.filter(
    (each) => each !== view && each.expression && words.includes(each.tableName),
  );
  return Math.max(0, ...read.map((each) => 1 + viewDepth(each, source)));
}

function schemasOf(tables: EntityMetadata[]): string {
  return tables
    .flatMap(({ tablePath }) => tablePath.split('.').slice(0, -1))
    .map((schema) => `CREATE SCHEMA IF NOT EXISTS ${quoteIdentifier(schema)};`)
    .join('');
}

async function outsideTables({ entityMetadatas, driver }: DataSource): Promise<string> {
  const tables = entityMetadatas.filter(
    ({ tableType, tablePath }) =>
      tableType === 'regular' &&
      !entityMetadatas.some(
        (each) => each.tablePath === tablePath && each.synchronize && each.tableType !== 'entity-child',
      ),
  );
  const runner = driver.createQueryRunner('master');
  runner.enableSqlMemory();
  for (const each of tables) await runner.createTable(Table.create(each, driver), false, false);
  await runner.release();
  const statements = runner.getMemorySql().upQueries.map(({ query }) => `${query};`);
  const extension = statements.join().includes('uuid_generate_v4')
    ? 'CREATE EXTENSION IF NOT EXISTS "uuid-ossp";'
    : '';
  return extension + schemasOf(tables) + statements.join('');
}
