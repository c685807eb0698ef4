import { nameOf, objectName, rawObject, sameName, shownName, type Schema } from '@entiform/core';
import { wordsOf } from '../statement-text';
import type { Foresight } from './foresight';
import { emptyTable } from './outside-tables';

/** A table whose partitions are made elsewhere, by pg_partman or a nightly job, could take no row. */
export function* missingPartitions({ tables, rawStatements }: Schema): Generator<Foresight> {
  for (const table of tables.filter(({ partitionBy }) => partitionBy)) {
    const makesOne = ({ sql }: { sql: string }): boolean =>
      /partition\s+of|attach\s+partition/i.test(sql) &&
      wordsOf(sql).has(table.name.toLowerCase()) &&
      !rawObject(sql)?.routine;
    if (
      tables.some(({ partitionOf }) => sameName(table, partitionOf?.parent)) ||
      rawStatements.some(makesOne)
    )
      continue;
    const name = { schema: table.schema, name: objectName(table.name, [], 'stand_in') };
    const bound = /^\s*hash/i.test(table.partitionBy ?? '')
      ? 'FOR VALUES WITH (MODULUS 1, REMAINDER 0)'
      : 'DEFAULT';
    const id = `stand-in-${table.origin.slice(-55)}`;
    const element = { ...emptyTable(id, name), partitionOf: { parent: table.origin, bound } };
    const message = `${shownName(table)} has no partitions. One that takes every row stands in for them.`;
    yield {
      edits: [{ op: 'add', list: 'entities', element }],
      standIn: { kind: 'stand-in', element: table.origin, message, tables: [nameOf(table), name] },
    };
  }
}
