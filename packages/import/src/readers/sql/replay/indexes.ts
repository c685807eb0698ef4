import { quoteIdentifier } from '@entiform/core';
import type { IndexElem, IndexStmt } from 'libpg-query';
import { resultName } from '../bind/result-name';
import type { Catalog } from '../catalog/catalog';
import { columnOf, findColumn, partitionsOf } from '../catalog/family';
import { moveTo, render } from '../catalog/fragment';
import type { Column, Index, IndexKey, Table, View } from '../catalog/objects';
import { Refusal } from '../catalog/refusal';
import { all, as, relationName, strings } from '../syntax/ast';
import type { Range } from '../syntax/source';
import { viewColumn } from './columns';
import { chooseIndexName, collationName, distinctNames } from './names';
import { parametersSql, readParameters, tablespaceName } from './parameters';
import { keepRaw } from './raw';
import { expression, skip, type Replay } from './replay';

export type IndexShape = Omit<Index, 'kind' | 'table' | 'name'> & { name?: string };

export function createIndex(replay: Replay, statement: IndexStmt): void {
  const { catalog, source } = replay;
  const { idxname: name, relation, whereClause } = statement;
  const table = catalog.relation(relationName(relation));
  if (table.kind === 'raw') return keepRaw(replay, statement, { owner: table, stage: 'end' });
  if (table.kind !== 'table' && table.kind !== 'view')
    throw new Refusal(`${table.name} cannot have an index`);
  if (statement.if_not_exists && table.namespace.relations.has(name ?? ''))
    return skip(replay, 'It exists already.');

  const list = source.parentheses(source.at(relation?.location));
  const elements = all(statement.indexParams, 'IndexElem');
  const included = all(statement.indexIncludingParams, 'IndexElem');
  const where = { from: source.find(['where'], list.to + 1) + 1, to: source.whole.to };
  const shape: IndexShape = {
    name,
    role: 'index',
    unique: statement.unique ?? false,
    method: statement.accessMethod ?? 'btree',
    keys: readKeys(replay, table, elements, list),
    include: included.map((element) => indexedColumn(catalog, table, element.name)),
    columnNames: elementNames([...elements, ...included]),
    where: whereClause && expression(replay, whereClause, where, table),
    nullsNotDistinct: statement.nulls_not_distinct,
    parameters: readParameters(statement.options),
    tablespace: tablespaceName(statement.tableSpace ?? catalog.defaults.tablespace),
  };
  addIndex(catalog, table, shape, relation?.inh ?? false);
}

/** @param recurse Whether the table's partitions get it too. */
export function addIndex(catalog: Catalog, table: Table | View, shape: IndexShape, recurse: boolean): Index {
  const index: Index = { ...shape, kind: 'index', table, name: shape.name ?? chooseIndexName(table, shape) };
  if (index.role === 'primary' && table.indexes.some(({ role }) => role === 'primary')) {
    throw new Refusal(`${table.name} has a primary key already`);
  }
  catalog.list(index);
  catalog.journal.insert(table.indexes, catalog.track(index));
  if (recurse) for (const partition of partitionsOf(table)) extendIndex(catalog, index, partition);
  return index;
}

/** A partition's matching index becomes part of its parent's; if it has none, it gets a copy. */
export function extendIndex(catalog: Catalog, parent: Index, partition: Table): void {
  const wanted = indexDefinition(parent);
  const match = partition.indexes.find(
    (index) =>
      !index.parent &&
      (parent.role === 'index' || index.role !== 'index') &&
      indexDefinition(index) === wanted,
  );
  if (match) attachIndex(catalog, parent, match);
  else addIndex(catalog, partition, { ...copyIndex(parent, partition), parent }, true);
}

export function attachIndex(catalog: Catalog, parent: Index, child: Index): void {
  catalog.journal.set(child, { parent });
  catalog.track(child);
}

/** The same index on another table with the same columns, yet to be named. */
export function copyIndex(index: Index, table: Table): IndexShape {
  const {
    role,
    unique,
    method,
    columnNames,
    nullsNotDistinct,
    withoutOverlaps,
    deferrable,
    parameters,
    tablespace,
  } = index;
  return {
    ...{
      role,
      unique,
      method,
      columnNames,
      nullsNotDistinct,
      withoutOverlaps,
      deferrable,
      parameters,
      tablespace,
    },
    keys: index.keys.map((key) =>
      key.column
        ? { ...key, column: columnOf(table, key.column.name) }
        : { ...key, expression: moveTo(key.expression, table) },
    ),
    include: index.include.map(({ name }) => columnOf(table, name)),
    where: index.where && moveTo(index.where, table),
  };
}

/** Equal for two indexes that PostgreSQL takes for the same. */
export function indexDefinition({
  unique,
  method,
  keys,
  include,
  where,
  nullsNotDistinct,
}: IndexShape): string {
  const bare = (sql: string): string => sql.replace(/[\s()]/g, '');
  const parts = keys.map((key) => [
    key.column?.name ?? bare(render(key.expression ?? [])),
    key.opclass,
    key.collation,
    key.operator,
  ]);
  return JSON.stringify([
    unique,
    method,
    parts,
    include.map(({ name }) => name),
    bare(render(where ?? [])),
    Boolean(nullsNotDistinct),
  ]);
}

export function elementNames(elements: readonly IndexElem[]): string[] {
  return distinctNames(elements.map(({ name, expr }) => name ?? resultName(expr)?.name ?? 'expr'));
}

/** @param list What the parentheses around the elements enclose. */
export function readKeys(
  replay: Replay,
  table: Table | View,
  elements: readonly IndexElem[],
  list: Range,
): IndexKey[] {
  const { catalog, source } = replay;
  const items = source.items(list);
  return elements.map((element, position) => {
    const { expr, opclass, opclassopts, nulls_ordering: nulls } = element;
    const descending = element.ordering === 'SORTBY_DESC';
    const parameters = parametersSql(readParameters(opclassopts));
    const className = strings(opclass).filter(
      (part, at) => at > 0 || opclass?.length === 1 || !['public', 'pg_catalog'].includes(part),
    );
    const options = {
      descending: descending || undefined,
      // NULLs come last going up and first going down, unless stated.
      nulls:
        nulls === (descending ? 'SORTBY_NULLS_LAST' : 'SORTBY_NULLS_FIRST')
          ? descending
            ? ('last' as const)
            : ('first' as const)
          : undefined,
      opclass: opclass && className.map(quoteIdentifier).join('.') + (parameters ? ` (${parameters})` : ''),
      collation: collationName(catalog, element.collation),
    };
    const name =
      element.name ?? strings(as(expr, 'ColumnRef')?.fields).find((field) => findColumn(table, field));
    if (name !== undefined) return { ...options, column: indexedColumn(catalog, table, name) };
    const from = items[position]?.from ?? list.from;
    return {
      ...options,
      expression: expression(replay, expr, { from, to: source.parentheses(from).to + 1 }, table),
    };
  });
}

function indexedColumn(catalog: Catalog, table: Table | View, name: string | undefined): Column {
  return table.kind === 'view' ? viewColumn(catalog, table, name ?? '') : columnOf(table, name);
}
