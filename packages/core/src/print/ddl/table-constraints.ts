import type { Id } from '../../diagram';
import type { Table, TableCheck, TableExclusion, TableKey } from '../../postgres';
import { checkSql, exclusionSql, keySql } from './constraint-sql';

export interface PlacedConstraint {
  origin: Id;
  name: string;
  comment?: string;
  sql: string;
  /** `inline`: in `CREATE TABLE`. `next`: in an `ALTER TABLE` right after it. `late`: once every table exists. */
  place: 'inline' | 'next' | 'late';
  only?: boolean;
}

/** A table's constraints other than its foreign keys, each with the place where PostgreSQL takes it as meant. */
export function placeConstraints(table: Table): PlacedConstraint[] {
  const definitions = new Set<string>();
  // `CREATE TABLE` silently drops a key that repeats an earlier one.
  const placeKey = (key: TableKey | TableExclusion, sql: string): PlacedConstraint => {
    const { origin, name, comment, physical } = key;
    const definition = JSON.stringify([
      'parts' in key ? [key.parts, key.where] : key.columns,
      key.include ?? [],
    ]);
    const place = physical?.only
      ? 'late'
      : physical?.separate || definitions.has(definition)
        ? 'next'
        : 'inline';
    definitions.add(definition);
    return { origin, name, comment, sql, place, only: physical?.only };
  };
  return [
    ...(table.primaryKey ? [placeKey(table.primaryKey, keySql(table.primaryKey, 'PRIMARY KEY'))] : []),
    ...table.uniques.map((key) => placeKey(key, keySql(key, 'UNIQUE'))),
    ...table.checks.map(placeCheck),
    ...table.exclusions.map((exclusion) => placeKey(exclusion, exclusionSql(exclusion))),
  ];
}

/** `CREATE TABLE` ignores `NOT VALID`, since the table is empty. */
export function placeCheck(check: TableCheck): PlacedConstraint {
  const { origin, name, comment, physical } = check;
  return {
    origin,
    name,
    comment,
    sql: checkSql(check),
    place: physical?.notValid || physical?.late ? 'late' : 'inline',
  };
}
