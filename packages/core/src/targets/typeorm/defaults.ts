import { perObject } from '../../diagram';
import {
  baseType,
  CLOCK_TYPES,
  isNumeric,
  typeFamily,
  type Column,
  type ColumnType,
  type Schema,
} from '../../postgres';
import { defaultSql } from '../../print/ddl/column-sql';
import { stringLiteral } from '../../print/typescript/text';
import { code, type Value } from '../../print/typescript/values';
import { domainOf } from '../classes/raw-objects';
import { bareType, CAST, type Printed } from './printed-constants';
import { clockSql, printedDefault } from './printed-default';

// TypeORM strips the casts from what PostgreSQL prints, quotes a bare integer, and compares that with the entity's
// text in lower case. Nothing turns the comparison off, so the entity must say just that.

export interface TypeOrmDefault {
  /** What PostgreSQL prints once the default is respelled; nothing if it then holds none. */
  sql?: string;
  /** The entity's `default`. */
  value?: Value;
  /** The database must hold it as `sql` has it, and not as it was written. */
  respelled?: boolean;
}

export const rawDefault = (sql: string): Value => code(`() => ${stringLiteral(sql)}`);

/** It keeps the casts of a default that has this in it. */
const KEEPS_CASTS = "'now'::text";

const settled = perObject<Schema, Map<Column, TypeOrmDefault | undefined>>(() => new Map());

/** The column's default in a form that TypeORM finds unchanged, if there is one for sure. */
export function typeOrmDefault(schema: Schema, column: Column): TypeOrmDefault | undefined {
  if (!column.default) return {};
  const known = settled(schema);
  if (!known.has(column))
    known.set(column, settle(schema, column.type, defaultSql(column.default, column.type)));
  return known.get(column);
}

/** 0.3 does not escape the quotes in a JSON value, and puts whatever an enum's default is between quotes. */
export function forTypeOrm03(type: ColumnType, stated: TypeOrmDefault): TypeOrmDefault | undefined {
  const read = stated.sql?.replace(CAST, '');
  if (read === undefined) return stated;
  if (typeFamily(type) === 'json' && read.includes("''")) return { ...stated, value: rawDefault(read) };
  if (type.kind !== 'enum') return stated;
  const text = /^'((?:[^']|'')*)'$/.exec(read)?.[1];
  return text === undefined ? undefined : { ...stated, value: text };
}

function settle(schema: Schema, type: ColumnType, stated: string): TypeOrmDefault | undefined {
  const printed = printedDefault(schema, type, stated);
  if (!printed) return undefined;
  if (printed.value === null) return nullDefault(schema, type, printed);
  let { sql, respelled } = printed;
  // It would leave a cast's modifiers behind, or take a minus for part of the type.
  const isGarbled = (): boolean => !sql.includes(KEEPS_CASTS) && /::[\w\s.[\]"]+[(-]/.test(sql);
  if (isGarbled())
    [sql, respelled] = [
      sql.replace(/(?<![\w.])now\(\)(?=([^']*'[^']*')*[^']*$)/, clockSql('timestamptz')),
      true,
    ];
  const read = sql.includes(KEEPS_CASTS) ? sql : sql.replace(CAST, '').replace(/^-?\d+$/, "'$&'");
  const hasCapitals = read.split("'").some((part, at) => at % 2 === 0 && part !== part.toLowerCase());
  return isGarbled() || hasCapitals ? undefined : { sql, respelled, value: entityValue(type, read) };
}

/** PostgreSQL keeps a NULL default only where it has to convert it, and TypeORM cannot state that one. */
function nullDefault(schema: Schema, type: ColumnType, printed: Printed): TypeOrmDefault | undefined {
  const domain = domainOf(schema, type);
  // The domain's default would take its place.
  if (domain?.hasDefault ?? (type.kind === 'custom' && type.base)) return undefined;
  const base = baseType(type);
  const hasModifiers = base
    ? ['char', 'bit'].includes(base.name) ||
      (base.name !== 'interval' && (base.length ?? base.precision) !== undefined)
    : type.kind === 'custom' && type.sql.includes('(');
  return {
    respelled:
      domain !== undefined || hasModifiers || printed.type !== bareType(type) || printed.sql.includes('('),
  };
}

function entityValue(type: ColumnType, read: string): Value {
  if (read === 'true' || read === 'false')
    return typeFamily(type) === 'boolean' ? read === 'true' : rawDefault(read);
  const text = /^'((?:[^']|'')*)'$/.exec(read)?.[1];
  if (text === undefined) return rawDefault(clockKeyword(read) ?? read);
  if (typeFamily(type) === 'json') return jsonContainer(text.replaceAll("''", "'")) ?? rawDefault(read);
  if (text.includes("'") || baseType(type)?.name.startsWith('json')) return rawDefault(read);
  return isNumeric(type) && /^-?\d+$/.test(text) && String(Number(text)) === text ? Number(text) : text;
}

/** The keyword that TypeORM itself writes out as this SQL. */
function clockKeyword(sql: string): string | undefined {
  const precision = /\(\d\)/.exec(sql)?.[0] ?? '';
  const word = Object.keys(CLOCK_TYPES).find((each) => clockSql(`${CLOCK_TYPES[each]}${precision}`) === sql);
  return word === undefined || (word === 'current_timestamp' && !precision)
    ? undefined
    : word.toUpperCase() + precision;
}

/** TypeORM compares an object or array by value, which must not lose a number's digits. */
function jsonContainer(text: string): Value | undefined {
  try {
    const value = JSON.parse(text) as Value;
    return typeof value === 'object' && value !== null && !/\d{16}/.test(text) ? value : undefined;
  } catch {
    return undefined;
  }
}
