import type { BuiltinType, CustomType } from '../../diagram';
import { DEFAULT_SCHEMA, type ColumnType, type QualifiedName } from '../schema';
import { quoteQualified } from '../text/quote';
import { findType } from './catalogue';

/**
 * A column's type as SQL.
 *
 * @example typeSql({ kind: 'builtin', name: 'numeric', precision: 10, scale: 2, array: 1 }) // numeric(10,2)[]
 */
export function typeSql(type: ColumnType): string {
  return elementSql(type) + '[]'.repeat(type.array ?? 0);
}

const OTHER_BUILT_INS =
  /^(name|[ctx]id|xid8|refcursor|record|trigger|void|unknown|internal|reg(class|config|proc|role|type))$/;

/** PostgreSQL looks among its own types first, so an enum that is named like one needs its schema. */
export function enumSql(type: QualifiedName): string {
  const isShadowed =
    type.name === type.name.toLowerCase() && (findType(type.name) ?? OTHER_BUILT_INS.test(type.name));
  return (isShadowed && type.schema === DEFAULT_SCHEMA ? `${DEFAULT_SCHEMA}.` : '') + quoteQualified(type);
}

function elementSql(type: ColumnType): string {
  switch (type.kind) {
    case 'builtin': {
      const modifiers = typeModifiers(type);
      return modifiers.length > 0 ? `${type.name}(${modifiers.join(',')})` : type.name;
    }
    case 'enum':
      return enumSql(type);
    case 'custom':
      return type.sql;
  }
}

function typeModifiers({ name, length, precision, scale }: BuiltinType): number[] {
  const modifier = findType(name)?.modifier;
  if (modifier === 'length') return length === undefined ? [] : [length];
  if (modifier === undefined || precision === undefined) return [];
  return modifier === 'precisionAndScale' && scale !== undefined ? [precision, scale] : [precision];
}

/**
 * Reads a type as people write it. What the catalogue does not know becomes a custom type.
 *
 * @example parseType('timestamp(3) with time zone') // { kind: 'builtin', name: 'timestamptz', precision: 3 }
 */
export function parseType(text: string): BuiltinType | CustomType {
  let element = text.trim();
  let dimensions = 0;
  for (let match; (match = /\[\d*\]$/.exec(element)); dimensions++)
    element = element.slice(0, match.index).trimEnd();
  const array = dimensions > 0 ? { array: Math.min(dimensions, 6) } : {};
  const custom: CustomType = { kind: 'custom', sql: element, ...array };

  const parentheses = /\( *(\d{1,9}) *(?:, *(-?\d{1,9}) *)?\)/.exec(element);
  const spelling = parentheses ? element.replace(parentheses[0], ' ') : element;
  const info = findType(spelling);
  if (!info) return custom;
  const builtin: BuiltinType = { kind: 'builtin', name: info.name, ...array };
  if (!parentheses) return builtin;

  const first = Number(parentheses[1]);
  if (parentheses[2] !== undefined) {
    return info.modifier === 'precisionAndScale'
      ? { ...builtin, precision: first, scale: Number(parentheses[2]) }
      : custom;
  }
  if (info.name === 'bpchar') return { ...builtin, name: 'char', length: first };
  if (info.modifier === undefined) return custom;
  return info.modifier === 'length' ? { ...builtin, length: first } : { ...builtin, precision: first };
}
