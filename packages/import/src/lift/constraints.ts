import {
  columnNames,
  type ColumnPath,
  type Constraint,
  type ForeignKeyOptions,
  type Index,
  type IndexPart,
  type PrimaryKey,
  type ReferentialAction,
  type Table,
  type TableForeignKey,
  type TableIndex,
  type TableIndexPart,
  type TableKey,
  type View,
} from '@entiform/core';
import { sameList, type Context } from './context';

/** Whether a key is its name and columns, and nothing more. */
export function isPlainKey({
  comment,
  include,
  clustered,
  physical,
  nullsNotDistinct,
  deferrable,
}: TableKey): boolean {
  return !(comment ?? include ?? clustered ?? physical ?? nullsNotDistinct ?? deferrable);
}

export function uniqueName(
  context: Context,
  table: Table,
  { name, columns, include = [] }: TableKey,
): string | undefined {
  return context.statedName(table, name, [...columns, ...include], 'key');
}

export function indexName(
  context: Context,
  table: Table | View,
  { name, parts, include = [] }: Pick<TableIndex, 'name' | 'parts' | 'include'>,
  label = 'idx',
): string | undefined {
  const columns = [...parts.map(({ column }) => column ?? ''), ...include];
  const isPredictable = !columns.includes('') && new Set(columns).size === columns.length;
  return isPredictable ? context.statedName(table, name, columns, label) : name || undefined;
}

export function foreignKeyOptions(
  context: Context,
  table: Table,
  key: TableForeignKey,
  usual: ReferentialAction = 'no action',
): ForeignKeyOptions | undefined {
  const options = {
    name: context.statedName(table, key.name, key.columns, 'fkey'),
    description: key.comment,
    onDelete: key.onDelete === usual ? undefined : key.onDelete,
    onUpdate: key.onUpdate === 'no action' ? undefined : key.onUpdate,
    deferrable: key.deferrable,
    physical: key.physical,
  };
  return Object.values(options).some(Boolean) ? options : undefined;
}

export function liftPrimaryKey(context: Context, table: Table): PrimaryKey | undefined {
  const key = table.primaryKey;
  if (!key) return undefined;
  const marked = table.columns
    .filter(({ name, inherited }) => !inherited && key.columns.includes(name))
    .map(({ name }) => name);
  const options = {
    ...keyOptions(context, table, key),
    name: context.statedName(table, key.name, [], 'pkey'),
    order: sameList(marked, key.columns) ? undefined : paths(context, table, key.columns),
    deferrable: key.deferrable,
  };
  return Object.values(options).some(Boolean) ? options : undefined;
}

/** @param absorbed The unique constraints and foreign keys that a field or a relation stands for. */
export function liftConstraints(
  context: Context,
  table: Table,
  absorbed: ReadonlySet<TableKey | TableForeignKey>,
): Constraint[] {
  const uniques = table.uniques
    .filter((key) => !absorbed.has(key))
    .map((key): Constraint => ({
      kind: 'unique',
      id: key.origin,
      name: uniqueName(context, table, key),
      columns: paths(context, table, key.columns),
      nullsNotDistinct: key.nullsNotDistinct,
      deferrable: key.deferrable,
      ...keyOptions(context, table, key),
    }));
  const checks = table.checks.map(({ origin, name, comment, sql, physical }): Constraint => {
    const named = columnNames(sql);
    const [only] = named.length === 1 ? named : [];
    const column =
      only !== undefined && context.column(table, only)?.inherited === undefined
        ? context.column(table, only)
        : undefined;
    return {
      kind: 'check',
      id: origin,
      name: context.statedName(table, name, only === undefined ? [] : [only], 'check'),
      description: comment,
      sql,
      column: column && context.path(table, column.name),
      physical,
    };
  });
  const exclusions = table.exclusions.map((exclusion): Constraint => ({
    kind: 'exclusion',
    id: exclusion.origin,
    name: indexName(context, table, exclusion, 'excl'),
    method: exclusion.method === 'gist' ? undefined : exclusion.method,
    parts: exclusion.parts.map((part) => ({ ...liftPart(context, table, part), operator: part.operator })),
    where: exclusion.where,
    deferrable: exclusion.deferrable,
    ...keyOptions(context, table, exclusion),
  }));
  const foreignKeys = table.foreignKeys.flatMap((key): Constraint[] => {
    const target = context.table(key.target);
    if (!target || absorbed.has(key)) return [];
    const references = sameList(key.references, target.primaryKey?.columns)
      ? undefined
      : paths(context, target, key.references);
    const columns = paths(context, table, key.columns);
    return [
      {
        kind: 'foreignKey',
        id: key.origin,
        columns,
        target: target.origin,
        references,
        ...foreignKeyOptions(context, table, key),
      },
    ];
  });
  return [...uniques, ...checks, ...exclusions, ...foreignKeys];
}

export function liftIndex(context: Context, table: Table | View, index: TableIndex): Index {
  return {
    id: index.origin,
    name: indexName(context, table, index),
    parts: index.parts.map((part) => liftPart(context, table, part)),
    unique: index.unique,
    nullsNotDistinct: index.nullsNotDistinct,
    method: index.method === 'btree' ? undefined : index.method,
    where: index.where,
    ...keyOptions(context, table, index),
  };
}

function liftPart(context: Context, table: Table | View, part: TableIndexPart): IndexPart {
  return part.column === undefined ? part : { ...part, column: context.path(table, part.column) };
}

function paths(context: Context, table: Table | View, columns: readonly string[]): ColumnPath[] {
  return columns.map((name) => context.path(table, name));
}

function keyOptions(
  context: Context,
  table: Table | View,
  { comment, include, clustered, physical }: Omit<TableKey, 'columns'>,
): Pick<Index, 'description' | 'include' | 'clustered' | 'physical'> {
  return { description: comment, include: include && paths(context, table, include), clustered, physical };
}
