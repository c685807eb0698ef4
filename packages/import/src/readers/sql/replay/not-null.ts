import type { Catalog } from '../catalog/catalog';
import { findColumn, parentColumns } from '../catalog/family';
import type { Column, NotNull, Table } from '../catalog/objects';
import { Refusal } from '../catalog/refusal';
import { claimConstraintName } from './names';

// PostgreSQL 18 keeps NOT NULL as a named constraint, which children inherit under the same name.

export type NotNullRequest = Partial<Pick<NotNull, 'name' | 'noInherit' | 'notValid'>>;

export function putNotNull(catalog: Catalog, column: Column, notNull: NotNull | undefined): void {
  const { namespace } = column.table;
  if (column.notNull) catalog.countConstraint(namespace, column.notNull.name, -1);
  if (notNull) catalog.countConstraint(namespace, notNull.name, 1);
  catalog.journal.set(column, { notNull });
}

/** Gives a column a NOT NULL of its own, in place of any that it inherits. */
export function declareNotNull(
  catalog: Catalog,
  table: Table,
  column: Column,
  request: NotNullRequest,
): void {
  putNotNull(catalog, column, undefined);
  const name = claimConstraintName(catalog, table, request.name, [column.name], 'not_null');
  catalog.journal.set(column, { notNull: { ...request, name, local: true } });
}

export function setNotNull(
  catalog: Catalog,
  table: Table,
  column: Column,
  request: NotNullRequest = {},
): void {
  if (column.notNull)
    putNotNull(catalog, column, {
      ...column.notNull,
      local: true,
      notValid: request.notValid && column.notNull.notValid,
    });
  else declareNotNull(catalog, table, column, request);
  passDown(catalog, column);
}

export function dropNotNull(catalog: Catalog, column: Column, recurse: boolean): void {
  if (inheritedNotNull(column)) throw new Refusal(`${column.name} is NOT NULL in the parent table`);
  putNotNull(catalog, column, undefined);
  for (const copy of childCopies(column)) {
    if (!copy.notNull || inheritedNotNull(copy)) continue;
    if (recurse && !copy.notNull.local) dropNotNull(catalog, copy, true);
    else putNotNull(catalog, copy, { ...copy.notNull, local: true });
  }
}

/** What a column gets from its parents. */
export function inheritedNotNull(column: Column): NotNull | undefined {
  const found = parentColumns(column).find(({ notNull }) => notNull && !notNull.noInherit)?.notNull;
  return found && { name: found.name, local: false };
}

export function findNotNull(table: Table, name: string | undefined): Column | undefined {
  return table.columns.find(({ notNull }) => notNull && notNull.name === name);
}

function passDown(catalog: Catalog, column: Column): void {
  for (const copy of childCopies(column)) {
    if (!copy.notNull) putNotNull(catalog, copy, inheritedNotNull(copy));
    passDown(catalog, copy);
  }
}

function childCopies({ table, name }: Column): Column[] {
  return table.kind === 'table' ? table.children.flatMap((child) => findColumn(child, name) ?? []) : [];
}
