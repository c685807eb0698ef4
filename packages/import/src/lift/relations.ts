import {
  databaseName,
  type JoinColumn,
  type Relation,
  type Table,
  type TableForeignKey,
  type TableKey,
} from '@entiform/core';
import { foreignKeyOptions, isPlainKey, uniqueName } from './constraints';
import { sameList, sameSet, type Context } from './context';

export interface LiftedKey {
  relation: Relation;
  /** The unique constraint that the relation stands for. */
  unique?: TableKey;
}

/** @param makesColumns Otherwise its columns are fields. */
export function liftRelation(
  context: Context,
  table: Table,
  key: TableForeignKey,
  name: string,
  makesColumns: boolean,
): LiftedKey {
  const matching = table.uniques.filter(({ columns }) => sameSet(key.columns, columns));
  const isWholeKey = sameSet(key.columns, table.primaryKey?.columns);
  const [only, second] = isWholeKey ? [] : matching;
  const isShared = table.foreignKeys.some((other) => other !== key && sameSet(key.columns, other.columns));
  const unique =
    only && !second && !isShared && isPlainKey(only) && sameList(key.columns, only.columns)
      ? only
      : undefined;
  const primary = makesColumns && key.columns.every((column) => table.primaryKey?.columns.includes(column));
  return {
    unique,
    relation: {
      kind: 'relation',
      id: key.origin,
      name,
      cardinality: isWholeKey || only ? 'oneToOne' : 'manyToOne',
      target: context.table(key.target)?.origin ?? '',
      nullable:
        (!primary && key.columns.some((column) => context.column(table, column)?.nullable)) || undefined,
      primary: primary || undefined,
      joinColumns: joinColumns(
        context,
        key,
        makesColumns ? { prefix: databaseName(name, context.naming) } : { fieldsOf: table },
      ),
      foreignKey: foreignKeyOptions(context, table, key),
      uniqueName: unique && uniqueName(context, table, unique),
    },
  };
}

/**
 * Nothing where `map` would choose the same columns. With no `prefix`, every name is stated. So it is with an outside
 * table, whose key the user or a later import may correct.
 */
export function joinColumns(
  context: Context,
  key: TableForeignKey,
  { prefix, fieldsOf }: { prefix?: string; fieldsOf?: Table },
): JoinColumn[] | undefined {
  const target = context.table(key.target);
  const toPrimaryKey =
    sameList(key.references, target?.primaryKey?.columns) &&
    (!target?.outside || target.physical?.guessedKey);
  const columns = key.columns.map((name, at): JoinColumn => {
    const referenced = key.references[at] ?? '';
    return {
      name:
        fieldsOf || (prefix !== undefined && !target?.outside && name === `${prefix}_${referenced}`)
          ? undefined
          : name,
      field: fieldsOf && context.path(fieldsOf, name),
      references: target && !toPrimaryKey ? context.path(target, referenced) : undefined,
    };
  });
  return columns.some((column) => Object.values(column).some(Boolean)) ? columns : undefined;
}
