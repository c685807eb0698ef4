import {
  camelCase,
  databaseName,
  DEFAULT_SCHEMA,
  pascalCase,
  type Column,
  type Entity,
  type Field,
  type Member,
  type Table,
  type TableForeignKey,
  type TableKey,
  type View,
} from '@entiform/core';
import { isPlainKey, liftConstraints, liftIndex, liftPrimaryKey, uniqueName } from './constraints';
import { sameList, type Context } from './context';
import { liftField } from './fields';
import { isRelation } from './key-columns';
import { NamePool, propertyName, relationName } from './names';
import { liftRelation } from './relations';

/** @param names Takes the names of the class's properties. */
export function liftTable(
  context: Context,
  table: Table,
  makingColumns: ReadonlySet<TableForeignKey>,
  names: NamePool,
): Entity {
  const keys = table.foreignKeys.filter((key) => isRelation(context, table, key));
  const wanted = new Map(
    keys.map((key) => [key, relationName(key, context.className(context.table(key.target) ?? table))]),
  );
  for (const { name, inherited } of table.columns) if (inherited) names.take(camelCase(name));

  const fields = new Map<Column, Field>();
  for (const column of table.columns.filter((each) => !each.inherited && !context.paths.has(each))) {
    const own = propertyName(column.name);
    // A column called `owner` leaves that name to its relation.
    const yields = keys.some((key) => wanted.get(key) === own && key.columns.includes(column.name));
    const primary = table.primaryKey?.columns.includes(column.name) ?? false;
    fields.set(column, liftField(context, column, names.take(yields ? `${own}Id` : own), primary));
  }

  const absorbed = new Set<TableKey | TableForeignKey>(keys);
  const afterColumn = new Map<Column | undefined, Member[]>();
  for (const key of keys) {
    const name = wanted.get(key) ?? '';
    const target = context.className(context.table(key.target) ?? table);
    const taken = names.take(
      name,
      name.endsWith(target) || name === camelCase(target) ? `related${pascalCase(name)}` : name + target,
    );
    const { relation, unique } = liftRelation(context, table, key, taken, makingColumns.has(key));
    if (unique) absorbed.add(unique);
    if (unique) context.standIns.set(unique.origin, relation.id);
    const last = table.columns.findLast((column) => key.columns.includes(column.name));
    afterColumn.set(last, [...(afterColumn.get(last) ?? []), relation]);
  }
  for (const key of table.uniques) {
    const column = key.columns.length === 1 ? context.column(table, key.columns.join()) : undefined;
    const field = column && fields.get(column);
    if (
      !field ||
      field.unique ||
      absorbed.has(key) ||
      !isPlainKey(key) ||
      sameList(key.columns, table.primaryKey?.columns)
    )
      continue;
    Object.assign(field, { unique: true, uniqueName: uniqueName(context, table, key) });
    context.standIns.set(key.origin, field.id);
    absorbed.add(key);
  }
  if (table.primaryKey) context.standIns.set(table.primaryKey.origin, table.origin);

  const members: Member[] = [];
  for (const column of table.columns) {
    const field = fields.get(column);
    if (field) members.push(field);
    members.push(...(afterColumn.get(column) ?? []));
  }
  const parents = context.parentsOf(table).map(({ origin }) => origin);
  return {
    ...head(context, table),
    kind: 'entity',
    partitionBy: table.partitionBy,
    partitionOf:
      table.partitionOf && parents[0] ? { parent: parents[0], bound: table.partitionOf.bound } : undefined,
    inherits: table.inherits && parents,
    physical: table.physical,
    outside: table.outside,
    keyless: (!table.primaryKey && !table.partitionOf) || undefined,
    primaryKey: liftPrimaryKey(context, table),
    members,
    constraints: liftConstraints(context, table, absorbed),
  };
}

export function liftView(context: Context, view: View): Entity {
  const names = new NamePool();
  return {
    ...head(context, view),
    kind: 'view',
    view: { sql: view.sql, materialized: view.materialized, physical: view.physical },
    members: view.columns.map((column) =>
      liftField(context, column, names.take(propertyName(column.name)), false),
    ),
    constraints: [],
  };
}

function head(
  context: Context,
  relation: Table | View,
): Pick<Entity, 'id' | 'name' | 'table' | 'schema' | 'description' | 'indexes'> {
  const name = context.className(relation);
  return {
    id: relation.origin,
    name,
    table: databaseName(name, context.naming) === relation.name ? undefined : relation.name,
    schema: relation.schema === DEFAULT_SCHEMA ? undefined : relation.schema,
    description: relation.comment,
    indexes: relation.indexes.map((index) => liftIndex(context, relation, index)),
  };
}
