import {
  isBareLiteral,
  objectName,
  quoteLiteral,
  type Column as SchemaColumn,
  type ColumnGeneration,
  type ColumnType,
  type Default,
} from '@entiform/core';
import { baseType, dataTypeSql, sameType, typeObject } from '../catalog/data-type';
import { references, render } from '../catalog/fragment';
import type { Column, ColumnDefault, DataType } from '../catalog/objects';
import { parametersSql } from '../replay/parameters';
import type { Conversion } from './conversion';
import { qualifiedName, stated } from './origins';
import { defaultSequence, plainSequenceName, sequenceOptions } from './sequences';

export function toColumn(conversion: Conversion, column: Column): SchemaColumn {
  const { name, comment, collation, notNull, table } = column;
  const origin = conversion.origins.of(column);
  const type = toType(column.type);
  const generation = toGeneration(conversion, column);
  // A child's column that says nothing of NULLs has its parents' NOT NULL.
  const own = table.kind === 'table' && (table.bound || notNull?.local) ? notNull : undefined;
  return {
    origin,
    path: origin,
    name,
    comment,
    type,
    nullable: !own,
    collation,
    generation,
    default: generation ? undefined : column.default && toDefault(column.default, type),
    physical: stated({
      notNullName: own && !hasPlainNotNullName(conversion, column) ? own.name : undefined,
      notNullNoInherit: own?.noInherit,
      notNullNotValid: own?.notValid,
      lateDefault: column.default && conversion.ordering.waitsForATable(column.default),
      ...column.physical,
      options: parametersSql(column.parameters),
    }),
  };
}

/** Whether PostgreSQL is sure to choose the name that the column's NOT NULL has. */
export function hasPlainNotNullName({ notNullNames }: Conversion, { table, name, notNull }: Column): boolean {
  const plain = objectName(table.name, [name], 'not_null');
  return notNull?.name === plain && (notNullNames.get(`${table.namespace.name}\0${plain}`) ?? 0) <= 1;
}

function toType(type: DataType): ColumnType {
  if (type.kind === 'builtin') return type;
  const object = typeObject(type);
  const array = type.array ? { array: type.array } : {};
  if (object?.kind === 'enum') return { kind: 'enum', ...qualifiedName(object), ...array };
  const base = baseType({ ...type, array: undefined });
  return { kind: 'custom', sql: render(type.text), ...(base && { base }), ...array };
}

function toGeneration({ implicit }: Conversion, column: Column): ColumnGeneration | undefined {
  const { computed, identity } = column;
  if (computed)
    return { kind: 'computed', sql: render(computed.expression), ...stated({ virtual: computed.virtual }) };
  if (identity) {
    const { always, sequence } = identity;
    const sequenceName = sequence.name === plainSequenceName(column) ? undefined : sequence.name;
    return { kind: 'identity', always, ...stated({ options: sequenceOptions(sequence), sequenceName }) };
  }
  const sequence = defaultSequence(column);
  if (!sequence) return undefined;
  if (!implicit.has(sequence)) return { kind: 'sequence', sequence: qualifiedName(sequence) };
  return sequence.owner === column && !column.identity ? { kind: 'serial' } : undefined;
}

/** A literal where printing it gives the constant that PostgreSQL holds, of the same type; otherwise the SQL. */
export function toDefault({ form, expression, column }: ColumnDefault, type = toType(column.type)): Default {
  const sql: Default = { kind: 'expression', sql: render(expression) };
  if (form.kind === 'bare')
    return isBareLiteral(form.value, type) ? { kind: 'literal', value: form.value } : sql;
  if (form.kind === 'null' && !sameType(form.type, column.type))
    return { kind: 'expression', sql: `NULL::${withoutModifiers(form.type)}` };
  if (form.kind !== 'string') return sql;
  const label = references(expression).find(({ target }) => target?.kind === 'label')?.target;
  const value = label?.name ?? form.value;
  const unchanged = sameType(form.type, column.type);
  const same = isBareLiteral(value, type)
    ? form.type.kind === 'builtin' && form.type.name === typeOfBare(value)
    : unchanged && !(form.cast && typeObject(form.type)?.kind === 'raw');
  if (same) return { kind: 'literal', value };
  return form.cast || unchanged
    ? sql
    : { kind: 'expression', sql: `${quoteLiteral(value)}::${withoutModifiers(form.type)}` };
}

function typeOfBare(value: string): string {
  if (value === 'true' || value === 'false') return 'boolean';
  if (!/^-?\d{1,18}$/.test(value)) return 'numeric';
  return Math.abs(Number(value)) < 2 ** 31 ? 'integer' : 'bigint';
}

function withoutModifiers(type: DataType): string {
  if (type.kind !== 'builtin') return dataTypeSql(type);
  const name = { char: 'bpchar', bit: '"bit"' }[type.name] ?? type.name;
  return name + '[]'.repeat(type.array ?? 0);
}
