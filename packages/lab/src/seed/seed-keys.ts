import { columnNames, type Table, type TableIndexPart } from '@entiform/core';
import type { SeedKey } from './seed-table';

const columnsOf = ({ column, sql }: TableIndexPart): string[] =>
  column === undefined ? columnNames(sql) : [column];

/** Primary keys, unique constraints and indexes, and exclusion constraints, as sets of columns. */
export function seedKeys({ primaryKey, uniques, indexes, exclusions }: Table): SeedKey[] {
  return [
    ...[...(primaryKey ? [primaryKey] : []), ...uniques].map(
      ({ name, columns, nullsNotDistinct, physical }) => ({
        name,
        columns,
        nullsCount: nullsNotDistinct,
        spaced: physical?.withoutOverlaps ? columns.at(-1) : undefined,
      }),
    ),
    ...indexes
      .filter(({ unique }) => unique)
      .map(({ name, parts, where, nullsNotDistinct }) => ({
        name,
        columns: [...new Set(parts.flatMap(columnsOf))],
        loose: where !== undefined,
        nullsCount: nullsNotDistinct,
      })),
    ...exclusions.map(({ name, parts, where }) => {
      const equal = parts.filter(({ operator }) => operator === '=').flatMap(columnsOf);
      const [spaced] = parts.filter(({ operator }) => operator === '&&').flatMap(columnsOf);
      return {
        name,
        columns: spaced === undefined ? equal : [...equal, spaced],
        spaced,
        loose: where !== undefined,
        nullsCount: true,
      };
    }),
  ];
}

export function hasDeferrableKey({ primaryKey, uniques, exclusions }: Table): boolean {
  return [primaryKey, ...uniques, ...exclusions].some((key) => key?.deferrable !== undefined);
}
