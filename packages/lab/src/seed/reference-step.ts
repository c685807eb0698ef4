import { quoteIdentifier } from '@entiform/core';
import type { Step } from './row-query';
import type { KeyFacts, SeedReference } from './seed-table';

export interface Lookup {
  reference: SeedReference;
  /** The columns that it sets. The others are set before it, and the key must match them. */
  own: string[];
}

const keyColumn = ({ columns }: SeedReference, column: string): string => `k${columns.indexOf(column)}`;

export function sharedColumns({ reference, own }: Lookup): string[] {
  return reference.columns.filter((column) => !own.includes(column));
}

function matching(lookup: Lookup, row: string): string {
  const tests = sharedColumns(lookup).map(
    (column) => `"#key".${keyColumn(lookup.reference, column)} = ${row}.${quoteIdentifier(column)}`,
  );
  return tests.join(' AND ');
}

/** Takes the key with the number `pick`, folded into the keys that match the shared columns. A NULL picks none. */
export function lookupStep(lookup: Lookup, alias: string, pick: string, { offset }: KeyFacts): Step {
  const { reference, own } = lookup;
  if (offset !== undefined)
    return { values: new Map(own.map((column) => [column, `${pick} + ${offset}`])), needs: [] };
  const needs = sharedColumns(lookup);
  const columns = own.map(
    (column) => `${keyColumn(reference, column)} AS "#${keyColumn(reference, column)}"`,
  );
  const select = (condition: string): string =>
    `SELECT ${columns.join(', ')} FROM ${reference.keys.name} AS "#key" WHERE ${condition}`;
  const match = matching(lookup, '"#row"');
  const span = '(max("#key".n) - min("#key".n) + 1)';
  const folded = `SELECT min("#key".n) + ((${pick} - min("#key".n)) % ${span} + ${span}) % ${span} FROM ${reference.keys.name} AS "#key" WHERE ${match}`;
  const query = select(
    needs.length === 0 ? `"#key".n = ${pick}` : `${match} AND "#key".n <= (${folded}) ORDER BY "#key".n DESC`,
  );
  return {
    values: new Map(own.map((column) => [column, `${alias}."#${keyColumn(reference, column)}"`])),
    needs,
    join: `LEFT JOIN LATERAL (${query} LIMIT 1) AS ${alias} ON true`,
  };
}

/** What a row must meet where a key may not be found. `row` is the row's alias. */
export function lookupCondition(lookup: Lookup, row: string): string | undefined {
  const { reference, own } = lookup;
  const shared = sharedColumns(lookup).map(quoteIdentifier);
  if (shared.length === 0) return undefined;
  if (own.length > 0)
    return reference.nullable || reference.scope ? undefined : `${quoteIdentifier(own[0] ?? '')} IS NOT NULL`;
  return `num_nulls(${shared.join(', ')}) > 0 OR EXISTS (SELECT FROM ${reference.keys.name} AS "#key" WHERE ${matching(lookup, row)} OFFSET 0)`;
}

export function lookupIndex(lookup: Lookup): string | undefined {
  const columns = sharedColumns(lookup).map((column) => keyColumn(lookup.reference, column));
  const { name } = lookup.reference.keys;
  const index = quoteIdentifier(`${name.replace(/\W/g, '')} ${columns.join(' ')}`);
  return columns.length > 0
    ? `CREATE INDEX IF NOT EXISTS ${index} ON ${name} (${columns.join(', ')}, n)`
    : undefined;
}
