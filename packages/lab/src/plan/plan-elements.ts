import {
  columnNames,
  sameName,
  type Id,
  type Schema,
  type Table,
  type TableIndexPart,
  type View,
} from '@entiform/core';
import type { PlanNode } from './plan';

export interface PlanElements {
  table: Id;
  /** The partitioned tables above it, which stand for it on the canvas. */
  parents: Id[];
  /** The index or constraint, where the diagram has it. */
  index?: Id;
  /** The members whose columns are that index's keys. */
  columns: Id[];
}

const partColumns = (parts: readonly TableIndexPart[]): string[] =>
  parts.flatMap(({ column, sql }) => column ?? columnNames(sql));

function indexesOf(table: Table | View): { name: string; origin: Id; columns: string[] }[] {
  const keys = 'uniques' in table ? [...(table.primaryKey ? [table.primaryKey] : []), ...table.uniques] : [];
  const withParts = [...table.indexes, ...('exclusions' in table ? table.exclusions : [])];
  return [
    ...keys,
    ...withParts.map(({ name, origin, parts }) => ({ name, origin, columns: partColumns(parts) })),
  ];
}

function parentsOf(table: Table | View, schema: Schema): Id[] {
  const above = 'partitionOf' in table ? table.partitionOf?.parent : undefined;
  const parent = above && schema.tables.find((each) => sameName(each, above));
  return parent ? [parent.origin, ...parentsOf(parent, schema)] : [];
}

/** The diagram's elements behind the table and the index that a node reads. */
export function planElements(
  { relation, index: indexName }: PlanNode,
  schema: Schema,
): PlanElements | undefined {
  // A Bitmap Index Scan names its index alone.
  const table = [...schema.tables, ...schema.views].find((each) =>
    relation
      ? each.schema === relation.schema && each.name === relation.name
      : indexName !== undefined && indexesOf(each).some(({ name }) => name === indexName),
  );
  if (!table) return undefined;
  const index = indexesOf(table).find(({ name }) => name === indexName);
  const columns = table.columns
    .filter(({ name }) => index?.columns.includes(name))
    .map(({ origin }) => origin);
  return { table: table.origin, parents: parentsOf(table, schema), index: index?.origin, columns };
}
