import type { SqlError } from '@entiform/api';
import { typeSql, type Id, type Schema, type Table } from '@entiform/core';

/** The element behind the constraint or column that a database error names. `subject` is the table that was written. */
export function constraintElement(
  schema: Schema,
  subject: Table,
  error: Pick<SqlError, 'schema' | 'table' | 'column' | 'constraint' | 'message'>,
): Id {
  const named = schema.tables.find((table) => table.schema === error.schema && table.name === error.table);
  // A partition has copies of its parent's constraints.
  const tables = [...(named ? [named] : []), subject];
  const constraints = tables.flatMap(({ primaryKey, uniques, checks, exclusions, foreignKeys, indexes }) => [
    ...(primaryKey ? [primaryKey] : []),
    ...[uniques, checks, exclusions, foreignKeys, indexes].flat(),
  ]);
  const columns = tables.flatMap((table) => table.columns);
  const [, domain] = /^(?:value for )?domain (\S+) /.exec(error.message) ?? [];
  const found =
    constraints.find(({ name }) => name === error.constraint) ??
    columns.find(({ name }) => name === error.column) ??
    columns.find(({ type }) => typeSql(type).replace(/^public\./, '') === domain);
  return (found ?? named ?? subject).origin;
}
