import { sameNames, type Table } from '../postgres';
import type { Comparison } from './compare';
import { parentsOf, type Side, type Storage } from './side';

/**
 * The old and new tables whose rows must be copied, since objects or their values go to other tables: after a change
 * of inheritance strategy, superclass, secondary table or partition key. They are unpaired, so dropped and created.
 */
export function partRebuiltTables(comparison: Comparison): Set<Table> {
  const { before, after, tables, columns, classes } = comparison;
  const neighbours = new Map<Table, Table[]>();
  const join = ([first, ...others]: Table[]): void => {
    for (const other of first ? others : []) {
      for (const [from, to] of [
        [first, other],
        [other, first],
      ] as [Table, Table][]) {
        const known = neighbours.get(from);
        if (known) known.push(to);
        else neighbours.set(from, [to]);
      }
    }
  };
  const tablesOf = ({ parts }: Storage): Table[] => parts.map(({ table }) => table);
  const rebuilt = new Set<Table>();
  for (const [old, now] of classes)
    if (isStoredElsewhere(comparison, old, now)) rebuilt.add(old.mapped.table);
  for (const [old, now] of tables)
    if (old.partitionBy !== now.partitionBy && !now.partitionOf) rebuilt.add(old);
  if (rebuilt.size === 0) return rebuilt;

  for (const [old, now] of classes) join([old.mapped.table, now.mapped.table]);
  for (const pair of tables) join(pair);
  for (const side of [before, after]) {
    for (const storage of side.storage) join(tablesOf(storage));
    for (const table of side.schema.tables) join([table, ...parentsOf(side, table)]);
  }
  for (const table of rebuilt) for (const other of neighbours.get(table) ?? []) rebuilt.add(other);

  // Under table per class, each concrete class has its own copy of an inherited join or collection table.
  const owned = [...before.ownerKeys, ...after.ownerKeys];
  const regrouped = new Set(
    owned.flatMap(([table, key]) =>
      rebuilt.has(key.target.table) && !tables.next(table) && !tables.previous(table) ? [table.origin] : [],
    ),
  );
  const inBoth = (origin: string): boolean =>
    [before, after].every(({ ownerKeys }) => [...ownerKeys.keys()].some((each) => each.origin === origin));
  for (const [table] of owned) if (regrouped.has(table.origin) && inBoth(table.origin)) rebuilt.add(table);

  for (const table of rebuilt) {
    tables.part(table);
    for (const column of table.columns) columns.part(column);
  }
  return rebuilt;
}

/**
 * Whether the tables that a class lies in, on one side, hold it on the other too. They do also where that side knows of
 * no hierarchy, as after an import, but each table's key refers to the next.
 */
function keepsChain(
  chain: Table[],
  other: Table[],
  side: Side,
  partner: (table: Table) => Table | undefined,
): boolean {
  const partners = chain.map(partner);
  const sharesKey = (table: Table | undefined, parent: Table | undefined): boolean =>
    table?.foreignKeys.some(
      ({ columns, target }) =>
        side.table(target) === parent && sameNames(columns, table.primaryKey?.columns ?? []),
    ) ?? false;
  return partners.every((table, at) =>
    at < other.length ? table === other[at] : sharesKey(partners[at - 1], table),
  );
}

function isStoredElsewhere(
  { before, after, tables, columns }: Comparison,
  old: Storage,
  now: Storage,
): boolean {
  const chain = ({ parts }: Storage): Table[] =>
    parts.map(({ table }) => table).filter(({ role }) => role === 'entity');
  const [oldChain, newChain] = [chain(old), chain(now)];
  if (
    !keepsChain(oldChain, newChain, after, (table) => tables.next(table)) ||
    !keepsChain(newChain, oldChain, before, (table) => tables.previous(table))
  )
    return true;
  return [...old.columns].some(([key, { column }]) => {
    const place = now.columns.get(key);
    // A join column that now is an existing field's has not moved: it is dropped.
    const isMerged =
      place !== undefined &&
      key.includes('/') &&
      column.origin !== place.column.origin &&
      old.columns.has(place.column.origin);
    return place !== undefined && columns.next(column) !== place.column && !isMerged;
  });
}
