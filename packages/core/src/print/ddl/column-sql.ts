import type { Default } from '../../diagram';
import {
  embedDefault,
  embedSql,
  findType,
  quoteIdentifier,
  quoteLiteral,
  quoteQualified,
  typeSql,
  type Column,
  type ColumnGeneration,
  type ColumnType,
  type QualifiedName,
} from '../../postgres';
import { clauses } from './clauses';
import { sequenceOptionsSql } from './sequence-sql';

export const SERIAL_TYPES = new Map([
  ['smallint', 'smallserial'],
  ['integer', 'serial'],
  ['bigint', 'bigserial'],
]);

/**
 * A column as `CREATE TABLE` and `ADD COLUMN` take it.
 *
 * @example columnSql(status) // status text NOT NULL DEFAULT 'new'
 */
export function columnSql(column: Column): string {
  const { generation, physical } = column;
  const type = embedSql(typeSql(column.type));
  const serial = generation?.kind === 'serial' ? SERIAL_TYPES.get(type) : undefined;
  const defaultValue = physical?.lateDefault ? undefined : columnDefaultSql(column);
  return clauses(
    quoteIdentifier(column.name),
    serial ?? type,
    physical?.compression && `COMPRESSION ${quoteIdentifier(physical.compression)}`,
    column.collation && `COLLATE ${quoteIdentifier(column.collation)}`,
    notNullSql(column, serial !== undefined || generation?.kind === 'identity'),
    defaultValue && `DEFAULT ${defaultValue}`,
    generation && generatedSql(generation),
  );
}

function notNullSql({ nullable, physical }: Column, implied: boolean): string | undefined {
  if (nullable || physical?.notNullNotValid || (implied && !physical?.notNullName)) return undefined;
  return clauses(
    physical?.notNullName && `CONSTRAINT ${quoteIdentifier(physical.notNullName)}`,
    'NOT NULL',
    physical?.notNullNoInherit && 'NO INHERIT',
  );
}

/** The `GENERATED` clause of an identity or computed column. */
export function generatedSql(generation: ColumnGeneration): string | undefined {
  switch (generation.kind) {
    case 'identity': {
      const options = clauses(
        generation.sequenceName && `SEQUENCE NAME ${quoteIdentifier(generation.sequenceName)}`,
        sequenceOptionsSql(generation.options),
      );
      return clauses(
        `GENERATED ${generation.always ? 'ALWAYS' : 'BY DEFAULT'} AS IDENTITY`,
        options && `(${options})`,
      );
    }
    case 'computed':
      return `GENERATED ALWAYS AS (${embedSql(generation.sql)}) ${generation.virtual ? 'VIRTUAL' : 'STORED'}`;
    case 'serial':
    case 'sequence':
      return undefined;
  }
}

/** What follows `DEFAULT`, for a column with a default or a named sequence. */
export function columnDefaultSql({ generation, default: value, type }: Column): string | undefined {
  if (generation?.kind === 'sequence') return nextvalSql(generation.sequence);
  return value && defaultSql(value, type);
}

/** @example nextvalSql({ schema: 'public', name: 'invoice_no' }) // nextval('invoice_no') */
export function nextvalSql(sequence: QualifiedName): string {
  return `nextval(${quoteLiteral(quoteQualified(sequence))})`;
}

/** @example defaultSql({ kind: 'literal', value: '0' }, text) // '0', and 0 for an integer */
export function defaultSql(value: Default, type: ColumnType): string {
  if (value.kind === 'expression') return embedDefault(value.sql);
  return isBareLiteral(value.value, type) ? value.value : quoteLiteral(value.value);
}

/** Whether a literal default is written without quotes: a number on a numeric type, true or false on boolean. */
export function isBareLiteral(value: string, type: ColumnType): boolean {
  const builtin = type.kind === 'custom' ? type.base : type.kind === 'builtin' ? type : undefined;
  if (!builtin || builtin.array || type.array) return false;
  const family = findType(builtin.name)?.family;
  if (family === 'boolean') return value === 'true' || value === 'false';
  const numeric = family === 'integer' || family === 'decimal' || family === 'float';
  return numeric && /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/.test(value);
}
