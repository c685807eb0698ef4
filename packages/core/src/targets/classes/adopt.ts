import { quoteIdentifier, quoteQualified, type Column, type Schema } from '../../postgres';
import type { Plan } from './plan';

/** The schema with each default spelled as the ORM reads it back. */
export function respelledSchema({ compilation: { schema }, respelled }: Plan): Schema {
  if (respelled.size === 0) return schema;
  // The DDL states an inherited column's default only on the table that declares it.
  const inherited = [...respelled].filter(([column]) => column.inherited);
  const respell = (column: Column): Column => {
    const found =
      respelled.get(column) ??
      inherited.find(([{ origin, name }]) => origin === column.origin && name === column.name)?.[1];
    if (!found) return column;
    return {
      ...column,
      default: found.sql === undefined ? undefined : { kind: 'expression', sql: found.sql },
    };
  };
  return {
    ...schema,
    tables: schema.tables.map((table) => ({ ...table, columns: table.columns.map(respell) })),
  };
}

/** The script that gives an existing database those spellings. `ONLY` spares a child table's own default. */
export function printAdoption({ dialect, respelled }: Plan): string {
  const statements = Array.from(respelled, ([{ name }, { table, sql }]) => {
    const change = sql === undefined ? 'DROP DEFAULT' : `SET DEFAULT ${sql}`;
    return `ALTER TABLE ONLY ${quoteQualified(table)}\n  ALTER COLUMN ${quoteIdentifier(name)} ${change};\n`;
  });
  const head = `-- Run this on a database that was not built from schema.sql,
-- before ${dialect.title} compares it with the entities.
-- It respells the defaults that ${dialect.title} misreads, and each still gives the same value.
-- It touches no row, constraint or index, and can be run again.
`;
  return [head, ...statements].join('\n');
}
