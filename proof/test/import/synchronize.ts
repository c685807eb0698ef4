import { quoteIdentifier } from '@entiform/core';
import { withTestDatabase } from '@entiform/postgres/testing';
import { DataSource, Table, type DataSourceOptions } from 'typeorm';
import { catalogLines } from '../harness/catalog';
import { absent, loadEntities } from './load-entities';

export interface Synchronized {
  /** Makes the tables that TypeORM is told to leave alone, which both sides need beforehand. */
  outside: string;
  lines: string[];
}

/** The catalog that the real TypeORM's `synchronize` makes of the entities under a folder. */
export function synchronize(folder: string, before = ''): Promise<Synchronized> {
  const entities = [...new Set(loadEntities(folder))] as DataSourceOptions['entities'];
  return withTestDatabase(async (client, url) => {
    await client.query(before);
    const source = await new DataSource({ type: 'postgres', url, entities }).initialize();
    try {
      const outside = await outsideTables(source);
      await client.query(outside);
      await client.query(schemasOf(source.entityMetadatas));
      for (const each of source.entityMetadatas) {
        // `synchronize` stops at an index that two subclasses declare, and the import reports a view built by code as lost.
        each.indices = each.indices.filter(
          ({ name }, at, all) => all.findIndex((other) => other.name === name) === at,
        );
        if (each.tableType === 'view' && typeof each.expression !== 'string') each.synchronize = false;
        for (const column of each.columns) if (column.default === absent) column.default = undefined;
      }
      await source.synchronize();
      return { outside, lines: await catalogLines(client) };
    } finally {
      await source.destroy();
    }
  });
}

function schemasOf(tables: DataSource['entityMetadatas']): string {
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
