import { dependencyOrder, typeSql, type Column, type Table, type TableForeignKey } from '@entiform/core';
import type { Context } from './context';

/** A key made of a key made of a key has a long path, so past this many the columns become fields. */
const MOST_LINKS = 8;

/** Whether a foreign key can be a relation: a partition has no class, and neither has a table with no primary key. */
export function isRelation(context: Context, table: Table, key: TableForeignKey): boolean {
  const target = context.table(key.target);
  return target?.primaryKey !== undefined && !target.partitionOf && !table.partitionOf;
}

/**
 * The foreign keys whose columns a relation would make just as they are, so that they need no fields. It notes
 * the paths of those columns in the context.
 */
export function keysThatMakeColumns(context: Context): Set<TableForeignKey> {
  const { tables } = context.schema;
  const referenced = new Set(
    tables.flatMap(({ foreignKeys }) =>
      foreignKeys.flatMap(({ target, references }) => {
        const table = context.table(target);
        return table ? references.map((name) => context.column(table, name)) : [];
      }),
    ),
  );
  const candidates = new Map(
    tables.map((table) => [table, table.foreignKeys.filter((key) => hasPlainColumns(context, table, key))]),
  );
  const isLink = (table: Table, key: TableForeignKey): boolean =>
    key.columns.some(
      (name) => table.primaryKey?.columns.includes(name) || referenced.has(context.column(table, name)),
    );
  const keysOf = (table: Table, links: boolean): TableForeignKey[] =>
    (candidates.get(table) ?? []).filter((key) => isLink(table, key) === links);

  const making = new Set<TableForeignKey>();
  const claim = (table: Table, key: TableForeignKey, target: Table): void => {
    const paths = key.references.map((name) => `${key.origin}/${context.path(target, name)}`);
    if (paths.some((path) => path.split('/').length > MOST_LINKS)) return;
    making.add(key);
    key.columns.forEach((name, at) => {
      const column = context.column(table, name);
      if (!column) return;
      context.paths.set(column, paths[at] ?? '');
      context.standIns.set(column.origin, key.origin);
    });
  };
  // Columns that others refer to come first, each after those that it refers to. In a cycle, they stay fields.
  const settled = new Set<Table>();
  const needs = (table: Table): Table[] => [
    ...context.parentsOf(table),
    ...keysOf(table, true).flatMap(({ target }) => context.table(target) ?? []),
  ];
  for (const table of dependencyOrder(tables, needs)) {
    const hasChildren = table.partitionBy !== undefined;
    for (const key of keysOf(table, true)) {
      const target = context.table(key.target);
      if (target && settled.has(target) && !hasChildren && !target.inherits) claim(table, key, target);
    }
    settled.add(table);
  }
  for (const table of tables) {
    for (const key of keysOf(table, false)) {
      const target = context.table(key.target);
      if (target) claim(table, key, target);
    }
  }
  return making;
}

function hasPlainColumns(context: Context, table: Table, key: TableForeignKey): boolean {
  const target = context.table(key.target);
  const start = table.columns.findIndex(({ name }) => name === key.columns[0]);
  const first = table.columns[start];
  if (!target || !first || table.inherits || !isRelation(context, table, key)) return false;
  const isPrimary = ({ name }: Column): boolean => table.primaryKey?.columns.includes(name) ?? false;
  return key.columns.every((name, at) => {
    const column = table.columns[start + at];
    const model = context.column(target, key.references[at] ?? '');
    return (
      column?.name === name &&
      model !== undefined &&
      typeSql(column.type) === typeSql(model.type) &&
      column.collation === model.collation &&
      column.nullable === first.nullable &&
      isPrimary(column) === isPrimary(first) &&
      !(column.default ?? column.generation ?? column.comment ?? column.physical) &&
      !table.foreignKeys.some((other) => other !== key && other.columns.includes(name))
    );
  });
}
