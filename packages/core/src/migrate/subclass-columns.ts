import { quoteIdentifier, quoteLiteral, type Column, type Table } from '../postgres';
import type { Side } from './side';

// In a single table, a subclass's column is nullable, and stays NULL in the rows of other classes.

/** The condition for the rows of the classes that have this column. Nothing if all do. */
export function rowsHolding({ storage }: Side, table: Table, column: Column): string | undefined {
  const classes = storage.filter(
    ({ mapped }) => mapped.table === table && mapped.discriminator?.value !== undefined,
  );
  const holders = classes
    .filter(({ columns }) => [...columns.values()].some((each) => each.column === column))
    .flatMap(({ mapped }) => mapped.discriminator ?? []);
  if (!holders[0] || holders.length === classes.length) return undefined;
  const values = holders.map(({ value = '' }) => quoteLiteral(value));
  return `${quoteIdentifier(holders[0].column.name)} IN (${values.join(', ')})`;
}

/** Of the check by which a subclass requires this column, the condition for the rows that it lets off. */
export function rowsLetOff({ checks }: Table, { origin, name }: Column): string | undefined {
  const ending = ` OR ${quoteIdentifier(name)} IS NOT NULL`;
  return checks
    .find((check) => check.origin === origin && check.sql.endsWith(ending))
    ?.sql.slice(0, -ending.length);
}
