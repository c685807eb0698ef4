import { perObject, quoteQualified, type QualifiedName, type Schema, type Table } from '@entiform/core';

const byName = perObject(
  ({ tables }: Schema) => new Map(tables.map((table) => [quoteQualified(table), table])),
);

export function tableNamed(schema: Schema, name: QualifiedName): Table | undefined {
  return byName(schema).get(quoteQualified(name));
}

/** The table of that name or, for a partition, the one that it is part of. */
export function wholeTable(schema: Schema, name: QualifiedName): Table | undefined {
  const seen = new Set<Table>();
  let table = tableNamed(schema, name);
  while (table?.partitionOf && !seen.has(table)) {
    seen.add(table);
    table = tableNamed(schema, table.partitionOf.parent);
  }
  return table;
}
