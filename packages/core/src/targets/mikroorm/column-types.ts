import type { BuiltinType } from '../../diagram';
import { baseType, findType, typeSql, type ColumnType } from '../../postgres';
import type { Options } from '../../print/typescript/values';
import type { Site } from '../classes/plan';
import { driverType, intervalType } from '../classes/value-types';

/** MikroORM's own types that stand for exactly one PostgreSQL type. */
const OWN_TYPES: Partial<Record<string, string>> = {
  integer: 'integer',
  smallint: 'smallint',
  bigint: 'bigint',
  boolean: 'boolean',
  text: 'text',
  uuid: 'uuid',
  date: 'date',
  real: 'float',
  'double precision': 'double',
  bytea: 'blob',
  jsonb: 'json',
};

export interface TypeOptions {
  options: Options;
  /** Whether it reads the type back as something other than was written. */
  misread: boolean;
}

/** The options that name a column's type. An enum is the caller's. */
export function typeOptions(type: ColumnType): TypeOptions {
  const base = baseType(type);
  const columnType = typeSql(type);
  if (!base) return { options: { type: 'unknown', columnType }, misread: true };
  const own = builtinOptions(base);
  return type.kind === 'builtin' ? own : { options: { type: own.options.type, columnType }, misread: true };
}

function builtinOptions(type: BuiltinType): TypeOptions {
  const { name, length, precision, scale } = type;
  const columnType = typeSql(type);
  const exact = (options: Options): TypeOptions => ({ options, misread: false });
  if (type.array) {
    return {
      options: { type: 'array', columnType },
      misread: !['text[]', 'uuid[]'].includes(columnType),
    };
  }
  const own = OWN_TYPES[name];
  if (own) return exact({ type: own });
  switch (name) {
    case 'varchar':
      return exact(
        length === undefined
          ? { type: 'string', columnType }
          : { type: 'string', length: length === 255 ? undefined : length },
      );
    case 'char':
      return exact({ type: 'character', length: length ?? 1 });
    case 'numeric':
      return exact(
        precision === undefined
          ? { type: 'decimal', columnType }
          : { type: 'decimal', precision, scale: scale ?? 0 },
      );
    case 'timestamptz':
      return exact({ type: 'datetime', length: precision });
    case 'timestamp':
      return exact({ type: 'datetime', columnType: `timestamp(${precision ?? 6})` });
    case 'time':
      return exact({ type: 'time', length: precision ?? 6 });
    case 'json':
      return exact({ type: 'json', columnType });
    case 'interval':
      return exact({ type: 'interval', length: precision });
    default:
      return {
        options: { type: name === 'oid' ? 'integer' : 'string', columnType },
        misread: findType(name)?.modifier !== undefined || name === 'bpchar',
      };
  }
}

/** Whether MikroORM would not save a value of the type as it loaded it. */
export function needsTextForm({ name, array = 0 }: BuiltinType): boolean {
  return (
    array > 1 ||
    name === 'point' ||
    (array === 1 ? ['json', 'jsonb', 'bytea'].includes(name) : ['circle', 'tsvector'].includes(name))
  );
}

export function mikroValueType(type: BuiltinType, site: Site): string {
  if (needsTextForm(type)) return 'string';
  if (type.array) return /^(number|boolean)\[/.test(driverType(type)) ? driverType(type) : 'string[]';
  if (type.name === 'bigint') return 'bigint';
  if (type.name === 'interval') return intervalType(site);
  return driverType(type);
}
