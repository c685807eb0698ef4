import { pascalCase, type BuiltinType } from '../../diagram';
import { baseType, extensionType, findType, type ColumnType } from '../../postgres';
import type { Options } from '../../print/typescript/values';
import type { Site } from '../classes/plan';
import { driverType, intervalType } from '../classes/value-types';
import { isTypeOrm03 } from './target';

const UNSUPPORTED = ['oid', 'pg_lsn'];
/** It would save an array of these as one value. */
const MANGLED_IN_ARRAYS = ['json', 'jsonb'];
const PLAIN_CUSTOM_TYPE = /^(?:\w+\.)?(cube|citext|hstore|ltree)$/;

function customOptions(type: ColumnType): (Options & { type: string }) | undefined {
  const array = type.array ? true : undefined;
  const { name, extension, modifiers = [] } = extensionType(type) ?? {};
  const [first, srid] = modifiers;
  if (name === 'vector' || name === 'halfvec')
    return array ? undefined : { type: name, length: first === undefined ? undefined : Number(first) };
  if (name && extension === 'postgis') {
    // A geography with a shape and no SRID is in WGS 84.
    const implied = name === 'geography' && first !== undefined ? 4326 : undefined;
    const shape = first?.replace(/multi|point|line|string|polygon|geometry|collection|z?m?$/g, (word) =>
      /^z?m?$/.test(word) ? word.toUpperCase() : pascalCase(word),
    );
    return array ? undefined : { type: name, spatialFeatureType: shape, srid: Number(srid) || implied };
  }
  const plain = type.kind === 'custom' ? PLAIN_CUSTOM_TYPE.exec(type.sql)?.[1] : undefined;
  return plain === undefined ? undefined : { type: plain, array };
}

/** What TypeORM makes of an extension's value, where that is not its text. */
export function extensionValueType(type: ColumnType): string | undefined {
  const known = customOptions(type) && extensionType(type);
  return known && (known.extension === 'postgis' ? "import('typeorm').Geometry" : 'number[]');
}

/** The options that name a column's type, if TypeORM has that type. An enum is the caller's. */
export function typeOptions(type: ColumnType): (Options & { type: string }) | undefined {
  const base = baseType(type);
  const array = (base ?? type).array ? true : undefined;
  if (type.kind === 'custom' && type.base && type.array) return undefined;
  if (!base) return customOptions(type);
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
    scale: modifier === 'precisionAndScale' && precision !== undefined ? (scale ?? 0) : undefined,
    array,
  };
}

export function typeOrmValueType(type: BuiltinType, site: Site): string {
  if (type.name === 'interval')
    return type.array ? `(${intervalType(site)})${'[]'.repeat(type.array)}` : intervalType(site);
  // The driver parses these shapes, and can send them only as text. TypeORM 1 converts a single one itself.
  const isText = type.array
    ? type.name === 'point'
    : isTypeOrm03(site.plan) && ['point', 'circle'].includes(type.name);
  if (isText) return `${driverType(type)} | string`;
  return type.name === 'hstore' && !type.array ? 'Record<string, string | null>' : driverType(type);
}
