import { DISCRIMINATOR_PATH } from '../diagram';
import { DEFAULT_SCHEMA, quoteIdentifier, type Column, type Table } from '../postgres';
import { backfillSql, refuseBackfill } from './backfill-expression';
import { declaredColumns, ownColumns } from './child-tables';
import type { Comparison } from './compare';
import { holdsRemovedValue, type Convert } from './conversion';
import type { Backfill } from './migration';
import type { Rule } from './rule';
import { plainName } from './side';
import { wordsIn } from './sql-text';
import { rowsHolding, rowsLetOff } from './subclass-columns';

/** A backfill, with the column that it is for and what it does there. */
export interface Fill {
  table: Table;
  column: Column;
  /** The column's name for messages. */
  name: string;
  sql: string;
  words: ReadonlySet<string>;
  /** `update` sets rows once the columns have their new form; `using` gives the values in a change of type. */
  by: 'update' | 'using';
  /** The condition for the rows that take it. Left out, all do. */
  where?: string;
}

export type Fills = ReadonlyMap<Column, Fill>;

/** Whether a backfill can give the values of this column, when it is new. */
export const takesValues = ({ generation, path }: Column): boolean =>
  !generation && path !== DISCRIMINATOR_PATH;

/** The column of a new table that a backfill names. The table may go by its old name, as in a rename. */
export function backfilledColumn(
  { after, tables }: Comparison,
  backfill: Backfill,
): { table: Table; column: Column } {
  for (const spelling of [
    (table: Table): Table => table,
    (table: Table): Table => tables.previous(table) ?? table,
  ])
    for (const table of after.schema.tables) {
      const column = table.columns.find((each) => {
        const name = plainName(spelling(table), each);
        return backfill.column === name || backfill.column === `${DEFAULT_SCHEMA}.${name}`;
      });
      if (column) return { table, column };
    }
  return refuseBackfill(backfill, 'the new schema has no such column. Name it as table.column');
}

export function resolveBackfills(
  comparison: Comparison,
  convert: Convert,
  rebuilt: ReadonlySet<Table>,
  backfills: readonly Backfill[],
): Fills {
  const fills = new Map<Column, Fill>();
  for (const backfill of backfills) {
    const { table, column } = backfilledColumn(comparison, backfill);
    const refuse = (reason: string): never => refuseBackfill(backfill, reason);
    if (fills.has(column)) refuse('it is given twice');
    if (rebuilt.has(table))
      refuse(`this migration moves the rows of ${plainName(table)}. Make the two changes in two migrations`);
    if (!comparison.tables.previous(table)) refuse(`${plainName(table)} is new, and has no rows`);
    const old = comparison.columns.previous(column);
    if (!(old ? ownColumns : declaredColumns)(comparison, table).includes(column))
      refuse('it is inherited. Name the column of the parent table');
    if (old ? column.generation?.kind === 'computed' : !takesValues(column))
      refuse('its values are generated');
    const sql = backfillSql(backfill);
    const words = wordsIn(sql);
    const use = old
      ? useInKept(comparison, convert, table, old, column, words)
      : useInNew(comparison, table, column);
    if (!use)
      return refuse('it is not new, does not become required, keeps its type and loses no enum value');
    if (use.by === 'update' && column.generation?.kind === 'identity') refuse('its values are generated');
    fills.set(column, { table, column, name: plainName(table, column), sql, words, ...use });
  }
  return fills;
}

/** The column that a check of its own wants a value for: a subclass requires it, or it is text that loses an enum value. */
export function wantedByCheck(comparison: Comparison, fills: Fills, rule: Rule): string | undefined {
  if (rule.kind !== 'CHECK' || !comparison.tables.previous(rule.table)) return undefined;
  const { table, origin, object } = rule;
  const column = ownColumns(comparison, table).find((now) => {
    if (now.origin !== origin || fills.has(now) || !takesValues(now) || !wordsIn(object.sql).has(now.name))
      return false;
    const old = comparison.columns.previous(now);
    return newlyRequired(comparison, table, now) ?? (old && holdsRemovedValue(comparison, 'x', old, now));
  });
  return column && plainName(table, column);
}

/** The condition for the rows that lack a value which a subclass now requires. */
function newlyRequired({ tables, columns }: Comparison, table: Table, now: Column): string | undefined {
  const [oldTable, old] = [tables.previous(table), columns.previous(now)];
  const others = rowsLetOff(table, now);
  if (!others || (oldTable && old && (!old.nullable || rowsLetOff(oldTable, old) === others)))
    return undefined;
  return `${quoteIdentifier(now.name)} IS NULL AND NOT (${others})`;
}

function useInNew({ after }: Comparison, table: Table, column: Column): Pick<Fill, 'by' | 'where'> {
  const rows = rowsHolding(after, table, column);
  return { by: 'update', where: rows && `${quoteIdentifier(column.name)} IS NULL AND ${rows}` };
}

function useInKept(
  comparison: Comparison,
  convert: Convert,
  table: Table,
  old: Column,
  now: Column,
  words: ReadonlySet<string>,
): Pick<Fill, 'by' | 'where'> | undefined {
  const name = quoteIdentifier(now.name);
  const isConverted = convert(name, old, now) !== undefined;
  const isNull = old.nullable && !now.nullable ? `${name} IS NULL` : newlyRequired(comparison, table, now);
  const isRemoved = holdsRemovedValue(comparison, name, old, now);
  if (isRemoved)
    return { by: isConverted ? 'using' : 'update', where: isNull ? `${isRemoved} OR ${isNull}` : isRemoved };
  const staysEnum = old.type.kind === 'enum' && now.type.kind === 'enum' && old.type.array === now.type.array;
  // Where both are wanted, a value that does not come from the old one is meant for the rows that have none.
  if (isConverted && !staysEnum && (!isNull || words.has(now.name))) return { by: 'using' };
  return isNull ? { by: 'update', where: isNull } : undefined;
}
