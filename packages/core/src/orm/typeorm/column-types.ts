import type { BuiltinType } from '../../model/field-type';
import type { ColumnType } from '../../schema/schema';
import { findType } from '../../types/catalogue';
import { baseType } from '../../types/type-family';
import type { Options } from '../../typescript/values';
import type { Site } from '../plan';
import { driverType, intervalType } from '../value-types';

const UNSUPPORTED = ['oid', 'pg_lsn'];
/** It would save an array of these as one value. */
const MANGLED_IN_ARRAYS = ['json', 'jsonb'];
const EXTENSION_TYPE =
  /^(?:\w+\.)?(?:(vector|halfvec)(?:\((\d+)\))?|(cube|geometry|geography|citext|hstore|ltree))$/;
/** The options that name a column's type, if TypeORM has that type. An enum is the caller's. */
export function typeOptions(type: ColumnType): (Options & { type: string }) | undefined {
  const base = baseType(type);
  const array = (base ?? type).array ? true : undefined;
  if (type.kind === 'custom' && type.base && type.array) return undefined;
  if (!base) {
    const known = type.kind === 'custom' ? EXTENSION_TYPE.exec(type.sql) : null;
    return known
      ? { type: known[1] ?? known[3] ?? '', length: known[2] ? Number(known[2]) : undefined, array }
      : undefined;
  }
  if (UNSUPPORTED.includes(base.name) || (array && MANGLED_IN_ARRAYS.includes(base.name))) return undefined;
  const { name, length, precision, scale } = base;
  const modifier = findType(name)?.modifier;
  return {
    type: name === 'bpchar' ? 'char' : name,
    length:
      modifier === 'length' && !(length === 1 && (name === 'char' || name === 'bit')) ? length : undefined,
    // It reads six digits of a second as no precision at all, and none from an array.
    precision:
      modifier === 'precisionAndScale' || (modifier === 'precision' && precision !== 6 && !array)
        ? precision
        : undefined,
    scale: modifier === 'precisionAndScale' && precision !== undefined ? scale : undefined,
    array,
  };
}

export function typeOrmValueType(type: BuiltinType, site: Site): string {
  if (type.name === 'interval')
    return type.array ? `(${intervalType(site)})${'[]'.repeat(type.array)}` : intervalType(site);
  // The driver parses these points, and can send them only as text.
  if (type.name === 'point' && type.array) return `${driverType(type)} | string`;
  return type.name === 'hstore' && !type.array ? 'Record<string, string | null>' : driverType(type);
}
