import { databaseName, typeFamily, typeSql, type Column, type Field, type FieldType } from '@entiform/core';
import type { Context } from './context';

export function liftField(context: Context, column: Column, name: string, primary: boolean): Field {
  return {
    kind: 'field',
    id: column.origin,
    name,
    column: databaseName(name, context.naming) === column.name ? undefined : column.name,
    description: column.comment,
    type: fieldType(context, column),
    primary: primary || undefined,
    nullable: (column.nullable && !primary) || undefined,
    ...filling(context, column),
    collation: column.collation,
    physical: column.physical,
  };
}

function fieldType(context: Context, { type }: Column): FieldType {
  if (type.kind !== 'enum') return type;
  const { array } = type;
  const id = context.idOf('enum', type);
  return id === undefined
    ? { kind: 'custom', sql: typeSql({ ...type, array: undefined }), array }
    : { kind: 'enum', enum: id, array };
}

function filling(
  context: Context,
  { generation, default: value, type }: Column,
): Pick<Field, 'default' | 'generation' | 'computed'> {
  switch (generation?.kind) {
    case undefined: {
      const isRandom =
        value?.kind === 'expression' && value.sql === 'gen_random_uuid()' && typeFamily(type) === 'uuid';
      return isRandom ? { generation: { kind: 'uuid' } } : { default: value };
    }
    case 'computed':
      return { computed: { sql: generation.sql, virtual: generation.virtual } };
    case 'identity':
      return { generation: { ...generation, always: generation.always || undefined } };
    case 'serial':
      return { generation };
    case 'sequence':
      return {
        generation: { kind: 'sequence', sequence: context.idOf('sequence', generation.sequence) ?? '' },
      };
  }
}
