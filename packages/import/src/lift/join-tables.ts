import {
  camelCase,
  databaseName,
  type JoinSide,
  type JoinTableIndex,
  type Relation,
  type Table,
  type TableForeignKey,
  type TableIndex,
} from '@entiform/core';
import { foreignKeyOptions, indexName, isPlainKey, uniqueName } from './constraints';
import { sameList, type Context } from './context';
import { joinColumns } from './relations';

/** A table that a many-to-many relation would make just as it is. */
export interface JoinTable {
  table: Table;
  keys: Record<JoinSide, TableForeignKey>;
  owner: Table;
  target: Table;
  indexes: JoinTableIndex[];
}

const SIDES: JoinSide[][] = [['owner'], ['target'], ['owner', 'target'], ['target', 'owner']];

export function findJoinTables(context: Context, makingColumns: ReadonlySet<TableForeignKey>): JoinTable[] {
  const { tables, sequences } = context.schema;
  const needed = new Set([
    ...tables.flatMap((table) => [
      ...context.parentsOf(table),
      ...table.foreignKeys.map(({ target }) => context.table(target)),
    ]),
    ...sequences.map(({ ownedBy }) => ownedBy && context.table(ownedBy.table)),
  ]);
  return tables.flatMap((table) =>
    needed.has(table) ? [] : (asJoinTable(context, table, makingColumns) ?? []),
  );
}

function asJoinTable(
  context: Context,
  table: Table,
  makingColumns: ReadonlySet<TableForeignKey>,
): JoinTable | undefined {
  const { primaryKey, foreignKeys, columns } = table;
  if (!primaryKey || foreignKeys.length !== 2 || !foreignKeys.every((key) => makingColumns.has(key)))
    return undefined;
  if (
    !isPlainKey(primaryKey) ||
    table.checks.length + table.exclusions.length > 0 ||
    table.physical ||
    table.partitionBy
  )
    return undefined;
  const [first, second] =
    foreignKeys[0]?.columns[0] === columns[0]?.name ? foreignKeys : foreignKeys.toReversed();
  const [owner, target] = [first, second].map((key) => key && context.table(key.target));
  if (!first || !second || !owner || !target) return undefined;
  const keys = { owner: first, target: second };
  const sidesOf = (names: readonly string[]): JoinSide[] | undefined =>
    SIDES.find((sides) =>
      sameList(
        sides.flatMap((side) => keys[side].columns),
        names,
      ),
    );
  if (sidesOf(primaryKey.columns) !== SIDES[2] || columns.length !== primaryKey.columns.length)
    return undefined;

  const indexes: JoinTableIndex[] = [];
  for (const key of table.uniques) {
    const sides = isPlainKey(key) && sidesOf(key.columns);
    if (!sides) return undefined;
    indexes.push({ kind: 'unique', name: uniqueName(context, table, key), sides });
  }
  for (const index of table.indexes) {
    const sides = isPlainIndex(index) && sidesOf(index.parts.map(({ column }) => column ?? ''));
    if (!sides) return undefined;
    indexes.push({ kind: 'index', name: indexName(context, table, index), sides });
  }
  return { table, keys, owner, target, indexes };
}

function isPlainIndex(index: TableIndex): boolean {
  const plainParts = index.parts.every(
    ({ descending, nulls, opclass, collation }) => !(descending ?? nulls ?? opclass ?? collation),
  );
  return (
    plainParts &&
    index.method === 'btree' &&
    !index.unique &&
    !index.where &&
    isPlainKey({ ...index, columns: [] })
  );
}

export function liftJoinTable(
  context: Context,
  { table, keys, owner, target, indexes }: JoinTable,
  name: string,
): Relation {
  for (const part of [
    ...table.columns,
    ...table.foreignKeys,
    ...table.uniques,
    ...table.indexes,
    table.primaryKey ?? table,
  ]) {
    context.standIns.set(part.origin, table.origin);
  }
  const [ownerName, targetName] = [owner, target].map((side) => camelCase(context.className(side)));
  const prefix = (side: string | undefined): string | undefined =>
    side && ownerName !== targetName ? databaseName(side, context.naming) : undefined;
  const [index, more] = indexes;
  const hasUsualIndex = index?.kind === 'index' && !index.name && index.sides === SIDES[1] && !more;
  const joinTable = {
    name: table.name === `${owner.name}_${databaseName(name, context.naming)}` ? undefined : table.name,
    schema: table.schema === owner.schema ? undefined : table.schema,
    description: table.comment,
    primaryKeyName: context.statedName(table, table.primaryKey?.name ?? '', [], 'pkey'),
    ownerColumns: joinColumns(context, keys.owner, { prefix: prefix(ownerName) }),
    targetColumns: joinColumns(context, keys.target, { prefix: prefix(targetName) }),
    ownerKey: foreignKeyOptions(context, table, keys.owner, 'cascade'),
    targetKey: foreignKeyOptions(context, table, keys.target, 'cascade'),
    indexes: hasUsualIndex ? undefined : indexes,
  };
  return {
    kind: 'relation',
    id: table.origin,
    name,
    cardinality: 'manyToMany',
    target: target.origin,
    joinTable: Object.values(joinTable).some(Boolean) ? joinTable : undefined,
  };
}
