import { entityColumns, type Compilation } from '@entiform/core';
import { structure, type Value } from '../typescript/values';
import { storedIn, type Mapped } from './project';
import { sqlOf } from './sql-values';

/** The SQL of a check, an index or a generated column, whose function is given the names of the columns and the table. */
export function callbackSql(
  mapped: Mapped,
  compilation: Compilation,
  stated: Value,
  index?: string,
): string | undefined {
  const { project, entity } = mapped;
  const { schema, table: name = '' } = storedIn(mapped).entity;
  const text = schema === undefined ? name : `${schema}.${name}`;
  const table = { ...structure(Object.entries({ name, schema, qualifiedName: text })), text };
  const columns = structure(
    entityColumns(compilation, entity.id)
      .toReversed()
      .map(({ label, name: column }) => [label.split('.')[0] ?? label, column]),
  );
  const isTableFirst = project.major === '6' && index !== undefined;
  return sqlOf(project.evaluator, stated, isTableFirst ? [table, columns, index] : [columns, table, index]);
}
