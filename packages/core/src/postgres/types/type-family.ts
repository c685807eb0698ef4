import type { BuiltinType, FieldType } from '../../diagram';
import type { ColumnType } from '../schema';
import { findType, type TypeFamily } from './catalogue';

/** The built-in type that a column's values have: its own, or the one under its domain. */
export function baseType(type: FieldType | ColumnType): BuiltinType | undefined {
  if (type.kind === 'enum') return undefined;
  if (type.kind === 'builtin') return type;
  return type.base && { ...type.base, array: type.array ?? type.base.array };
}

/** The family of a scalar type. An array, an enum or an unknown type has none. */
export function typeFamily(type: FieldType | ColumnType): TypeFamily | undefined {
  const base = baseType(type);
  return base && !base.array ? findType(base.name)?.family : undefined;
}

export function isNumeric(type: FieldType | ColumnType): boolean {
  const family = typeFamily(type);
  return family === 'integer' || family === 'decimal' || family === 'float';
}
