import { typeSql, type Column, type EnumType, type Table } from '../postgres';
import type { Comparison } from './compare';
import type { Rename } from './migration';
import { Pairs } from './pairs';
import { plainName } from './side';

/** Dropped and added objects that are alike, where no other is as alike. */
export function likelyRenames(
  { before, after, tables, columns, enums }: Comparison,
  rebuilt: ReadonlySet<Table>,
): Rename[] {
  const free = (list: Table[]): Table[] => list.filter((table) => !rebuilt.has(table));
  const ofTables = new Pairs<Table>().match(
    free(tables.dropped(before.schema.tables)),
    free(tables.added(after.schema.tables)),
    (table) =>
      table.columns
        .map(({ name }) => name)
        .sort()
        .join(),
    (table) => table.columns.map(({ type }) => typeSql(type)).join(),
    ({ name }) => name,
  );
  const ofEnums = new Pairs<EnumType>().match(
    enums.dropped(before.schema.enums),
    enums.added(after.schema.enums),
    ({ values }) => values.map(({ label }) => label).join(),
  );
  const ofColumns = [...tables].flatMap(([old, now]) => {
    const stored = (list: Column[]): Column[] =>
      list.filter(({ generation, inherited }) => generation?.kind !== 'computed' && !inherited);
    const alike = new Pairs<Column>().match(
      stored(columns.dropped(old.columns)),
      stored(columns.added(now.columns)),
      (column) =>
        `${typeSql(column.type)} ${Math.max(old.columns.indexOf(column), now.columns.indexOf(column))}`,
      ({ type }) => typeSql(type),
    );
    return Array.from(alike, ([from, to]) => ({ from: plainName(old, from), to: plainName(now, to) }));
  });
  return [
    ...[...ofTables, ...ofEnums].map(([from, to]) => ({ from: plainName(from), to: plainName(to) })),
    ...ofColumns,
  ];
}
