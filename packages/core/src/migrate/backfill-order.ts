import { columnNames, type Column, type Table } from '../postgres';
import { dependencyOrder } from '../print/ddl/dependency-order';
import { relationsRead } from '../print/ddl/view-sql';
import { refuseBackfill } from './backfill-expression';
import type { Fill, Fills } from './backfills';
import type { Comparison } from './compare';
import type { Retyped } from './rules';
import { parentsOf, plainName, type Side } from './side';

// Backfills run in the new names, once the columns are added and converted, and before what they read is dropped.

export interface FillOrder {
  /** Each after those whose columns it reads. */
  updates: Fill[];
  /** The updates that nothing in the transaction waits for. */
  batchable: Set<Fill>;
  /** The old columns that are dropped after the backfills, and the new generated ones that are added after them. */
  waiting: Set<Column>;
  dropsTablesLate: boolean;
}

const SYSTEM_COLUMNS = ['ctid', 'tableoid', 'xmin', 'xmax', 'cmin', 'cmax'];

const lineage = (side: Side, table: Table): Table[] => [
  table,
  ...parentsOf(side, table).flatMap((parent) => lineage(side, parent)),
];
const refuse = ({ name }: Fill, reason: string): never => refuseBackfill({ column: name }, reason);
const isComputed = ({ generation }: Column): boolean => generation?.kind === 'computed';

/** `linked` are the new columns that a join table's links fill, later on. */
export function orderBackfills(
  comparison: Comparison,
  fills: Fills,
  retyped: Retyped,
  linked: ReadonlySet<Column>,
): FillOrder {
  const { before, after, tables, columns } = comparison;
  const updates = [...fills.values()].filter(({ by }) => by === 'update');
  const order: FillOrder = {
    updates,
    batchable: new Set(updates),
    waiting: new Set(),
    dropsTablesLate: false,
  };
  for (const fill of updates) {
    const { table, column } = fill;
    const computed = columns
      .added(table.columns)
      .filter(
        ({ generation }) =>
          generation?.kind === 'computed' && columnNames(generation.sql).includes(column.name),
      );
    for (const each of computed) order.waiting.add(each);
    const isOfFamily = after.schema.tables.some((each) => parentsOf(after, each).includes(table));
    if (computed.length > 0 || isOfFamily || table.partitionBy || parentsOf(after, table).length > 0)
      order.batchable.delete(fill);
  }

  const needs = new Map<Fill, Fill[]>();
  for (const fill of fills.values()) {
    if (linked.has(fill.column)) refuse(fill, 'it takes its values from the join table that it replaces');
    checkNames(comparison, fill);
    const { kept, readsDropped } = tablesRead(comparison, fill);
    const read = kept
      .flatMap((table) => table.columns)
      .filter((each) => each !== fill.column && fill.words.has(each.name));
    for (const each of read) {
      const old = columns.previous(each);
      const isUnsettled = fill.by === 'using' && (!old || retyped.has(old) || fills.has(each));
      if (isUnsettled || order.waiting.has(each) || linked.has(each))
        refuse(
          fill,
          `it reads ${each.name}, which may get its values only afterwards. Make that change in a migration of its own`,
        );
    }
    needs.set(
      fill,
      updates.filter(({ column }) => read.includes(column)),
    );

    const oldTables = kept.flatMap((table) => tables.previous(table) ?? []);
    const dropped = before.schema.tables
      .filter((table) => lineage(before, table).some((each) => oldTables.includes(each)))
      .flatMap((table) =>
        columns
          .dropped(table.columns)
          .filter(
            ({ name }) =>
              fill.words.has(name) && tables.next(table)?.columns.every((each) => each.name !== name),
          ),
      );
    for (const each of dropped) {
      if (isComputed(each))
        refuse(
          fill,
          `it reads ${each.name}, a generated column that is dropped first. Use that column's expression`,
        );
      order.waiting.add(each);
    }
    if (readsDropped || dropped.length > 0) order.batchable.delete(fill);
    order.dropsTablesLate ||= readsDropped;
  }

  order.updates = dependencyOrder(updates, (fill) => needs.get(fill) ?? []);
  for (const [at, fill] of [...order.updates.entries()].reverse())
    for (const need of needs.get(fill) ?? []) {
      if (order.updates.indexOf(need) > at)
        refuse(fill, `it and the backfill of ${need.name} each need the other's values`);
      if (!order.batchable.has(fill)) order.batchable.delete(need);
    }
  return order;
}

/** Outside subqueries, a name can only be a column of the row. */
function checkNames({ tables, columns }: Comparison, fill: Fill): void {
  const { table, sql, words } = fill;
  if (fill.by === 'using' && words.has('select'))
    refuse(fill, 'PostgreSQL takes no subquery in a change of type. Call a function, or fill a new column');
  const known = [table.name, ...SYSTEM_COLUMNS, ...table.columns.map(({ name }) => name)];
  for (const name of columnNames(sql).filter((each) => !known.includes(each))) {
    const old = tables.previous(table)?.columns.find((each) => each.name === name);
    const renamed = columns.next(old);
    if (renamed) refuse(fill, `${name} is called ${renamed.name} by then`);
    if (!old) refuse(fill, `${plainName(table)} has no column ${name}. Text goes between single quotes`);
  }
}

/** The kept tables that it reads, its own and their parents included, and whether it reads a dropped one. */
function tablesRead(
  { before, after, tables }: Comparison,
  fill: Fill,
): { kept: Table[]; readsDropped: boolean } {
  const kept = [fill.table];
  const dropped = tables.dropped(before.schema.tables);
  let readsDropped = false;
  for (const name of relationsRead(`SELECT ${fill.sql}`)) {
    const [old, now] = [before.table(name), after.table(name)];
    const renamed = tables.next(old);
    if (now && !tables.previous(now))
      refuse(fill, `it reads ${plainName(now)}, which is created only afterwards`);
    if (now) kept.push(now);
    else if (renamed) refuse(fill, `${plainName(name)} is called ${plainName(renamed)} by then`);
    else if (old) readsDropped = true;
  }
  const inTheWay = readsDropped && dropped.find((table) => after.table(table));
  if (inTheWay)
    refuse(
      fill,
      `it reads a dropped table, and tables are dropped first to make way for the new ${plainName(inTheWay)}`,
    );
  return { kept: kept.flatMap((table) => lineage(after, table)), readsDropped };
}
